#![doc = include_str!("guide.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "macros")]
mod fallbacks;
#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "macros")]
mod own_types;
#[cfg(feature = "macros")]
mod rank;
#[cfg(feature = "macros")]
mod records;

#[cfg(feature = "macros")]
pub use macros::derives::*;
#[doc(inline)]
pub use perfect_map_runtime::{
    ByteSet, Key, Keywords, Lexeme, Map, OrderedMap, OrderedSet, ParseKeywordError, Query,
    RangeKey, RangeMap, RangeSet, Set, Stats, StrList, Value, family, iter,
};

/// What generated code needs. Stored tables use `Table::from_numbers`, `Table::open`, `Data`,
/// `RowAligned`, `fit`, `Spans`, `TextPool`, `ListPool`, `ListArray`, `Aligned`, `RangeTable::new`,
/// `Stage::new` and `records`. These stay as they are; the rest may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::convert::{AsRef, From};
    pub use core::primitive::{bool, str, u8, u16, u32, u128, usize};
    pub use core::{
        fmt, iter::Iterator, marker::Sized, option::Option, result::Result, str::FromStr,
    };
    pub use perfect_map_runtime::compile_time::builtin_macros::{
        confirm_expansions, expansions_agree,
    };
    pub use perfect_map_runtime::compile_time::keys::{Builtin, Encoder, fit, placeholder};
    pub use perfect_map_runtime::compile_time::message::fail;
    pub use perfect_map_runtime::compile_time::witness::{TextKey, by_default};
    pub use perfect_map_runtime::family::Kind;
    pub use perfect_map_runtime::hash::fold::Fold;
    pub use perfect_map_runtime::key::{Decoder, EntryKey, Integer, Probe, Scalar, Shape, Sink};
    pub use perfect_map_runtime::range::{RangeTable, Stage};
    pub use perfect_map_runtime::records;
    pub use perfect_map_runtime::table::{Aligned, Data, RowAligned, Table};
    pub use perfect_map_runtime::{DefaultField, ListArray, ListPool, NotText, Spans, TextPool};

    #[cfg(feature = "macros")]
    pub use crate::fallbacks::{
        CopyOrBorrow, Elements, Named, NotConstant, NotCopy, UnsupportedArray,
    };
    #[cfg(feature = "macros")]
    pub use crate::own_types::{AsWritten, Lists, PackedOrOwn};
    #[cfg(feature = "macros")]
    pub use crate::rank::rank;
    #[cfg(feature = "macros")]
    pub use perfect_map_builder_core::{
        Layout, SeededConfig,
        constant::{Encoded, Outcome, Solution, room},
        distinct::Distinct,
        scratch_numbers, scratch_words,
    };
    #[cfg(feature = "macros")]
    pub use perfect_map_macros::Conditions;
    // This crate is compiled for the target, and the macros for the host.
    #[cfg(all(feature = "macros", target_pointer_width = "64"))]
    pub use perfect_map_macros::expand_for_64_bit as expand;
    #[cfg(all(feature = "macros", not(target_pointer_width = "64")))]
    pub use perfect_map_macros::expand_for_smaller as expand;
}
