//! Turns keys into the tokens of a [`perfect_map`](https://docs.rs/perfect_map) table.
//!
//! The procedural macros and [`perfect_map_codegen`](https://docs.rs/perfect_map_codegen) share this
//! crate, so both give the same code. Depend on the latter, which re-exports everything here that is
//! meant for people.

mod emit;
mod error;
mod key;
mod key_list;
mod key_type;
mod large;
mod options;
mod range_list;
#[doc(hidden)]
pub mod records;
mod scan;
mod values;

pub use error::Error;
pub use key::Key;
pub use options::{Case, Collection, Family, Layout};

/// The most keys in a table: eight million.
pub const MAX_KEYS: usize = perfect_map_builder::MAX_KEYS as usize;
/// The most bytes in a key: 65,535. Each field of a tuple or an array may count a few more.
pub const MAX_KEY_LEN: usize = perfect_map_builder::MAX_KEY_LEN as usize;
/// The most ranges in a range table: four million. It then takes under 100 MB, values aside.
pub const MAX_RANGES: usize = perfect_map_builder::range::MAX_RANGES;
/// The most bytes that a table's keys may take together, and the most for its packed values. The
/// compiler needs up to 18 times as many in memory, and their source may be four times as long.
const MAX_BYTES: usize = 512 << 20;

/// What the procedural macros and `perfect_map_codegen` use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::emit::{
        ConstantKey, ConstantKeys, Emitter, Prebuilt, Types, located, oldest_format,
    };
    pub use crate::error::overlap;
    pub use crate::key::KeyData;
    pub use crate::key_list::KeyList;
    pub use crate::large::{Code, Large};
    pub use crate::options::Options;
    pub use crate::range_list::{BuiltRanges, RangeList};
    pub use crate::scan::{Role, expression_len, is_punct, ungrouped, write_expression};
    pub use crate::values::Sharing;
    pub use crate::values::{Array, Expression, List, Packing, Storage, Tokens, Value, ValueError};
    pub use crate::values::{encode_str_list, is_plain, lex, outer_self};
    pub use perfect_map_builder::range;
    pub use perfect_map_builder::{Built, Layout as BuilderLayout, MAX_CONSTANT_KEYS};
    pub use perfect_map_runtime::compile_time::version::FORMAT_4;
    pub use perfect_map_runtime::key::Integer;
}
