//! The hash families and lookups behind [`perfect_map`](https://docs.rs/perfect_map).
//!
//! Depend on that crate, which re-exports everything here that is meant for people. The hidden
//! modules serve generated code and the sibling crates, and may change in any release.
//!
//! Nearly every function is `#[inline]`, even where speed does not matter. It is then compiled only
//! by a program that uses it, which shortens every project's first build.

#![no_std]
// A lookup never panics. Each exception to these lints says why it cannot reach one.
#![cfg_attr(
    not(test),
    deny(
        clippy::expect_used,
        clippy::indexing_slicing,
        clippy::panic,
        clippy::string_slice,
        clippy::unreachable,
        clippy::unwrap_used
    )
)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(test)]
extern crate std;

/// `?` on an `Option`, which a `const fn` cannot use yet, and a debug build makes two calls of.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// Like `some!`, but in a lookup: `None` makes it return a miss.
macro_rules! or_miss {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return $crate::table::Found::MISS,
        }
    };
}

/// Whether the target has 64-bit registers. Such processors also predict branches, and have the
/// memory to spare for inlined lookups.
const IS_64_BIT: bool = cfg!(target_pointer_width = "64");

/// Whether 64-bit arithmetic is as quick as 32-bit. WebAssembly has it, though its pointers are narrow.
const HAS_64_BIT_ARITHMETIC: bool = IS_64_BIT || cfg!(target_family = "wasm");

/// Whether the target loads 32 bits from any address in one instruction. The Arm cores that cannot
/// also lack atomic swaps, which a stable compiler can be asked about.
const HAS_UNALIGNED_LOADS: bool = HAS_64_BIT_ARITHMETIC
    || cfg!(target_arch = "x86")
    || cfg!(all(target_arch = "arm", target_has_atomic = "32"));

mod collection;
pub mod family;
mod keyword;
mod lexeme;
mod value;

#[doc(hidden)]
pub mod bytes;
#[doc(hidden)]
pub mod compile_time;
#[doc(hidden)]
pub mod hash;
#[doc(hidden)]
pub mod hint;
#[doc(hidden)]
pub mod key;
#[doc(hidden)]
pub mod range;
#[doc(hidden)]
pub mod records;
#[doc(hidden)]
pub mod table;

pub use collection::{Map, OrderedMap, OrderedSet, Set, Stats, iter};
pub use key::{Key, Query};
#[doc(hidden)]
pub use keyword::{DefaultField, NotText};
pub use keyword::{Keywords, ParseKeywordError};
pub use lexeme::{ByteSet, Lexeme};
#[doc(inline)]
pub use range::{RangeKey, RangeMap, RangeSet};
#[doc(hidden)]
pub use value::{ListArray, ListPool, Spans, TextPool};
pub use value::{StrList, Value};
