//! Generates [`perfect_map`](https://docs.rs/perfect_map) tables from a build script.
//!
//! A [`Builder`] takes what the macros take, and gives the expression that they would.
//!
//! ```
//! use perfect_map_codegen::{Builder, Collection};
//!
//! let table = Builder::new(Collection::Map)
//!     .entry("loop", "Keyword::Loop")
//!     .entry("break", "Keyword::Break")
//!     .build()?;
//! let source = format!("static KEYWORDS: perfect_map::Map<&str, Keyword> = {table};");
//! // Write `source` to a file in `OUT_DIR`, and `include!` it.
//! # assert!(source.contains("Keyword::Break"));
//! # Ok::<(), perfect_map_codegen::Error>(())
//! ```
//!
//! The crate that includes it needs `perfect_map`, with or without its default features.
//!
//! | Feature | Adds |
//! |---|---|
//! | `files` | the `files` module, which reads entries from CSV, TSV, JSON and plain lists |
//! | `unicase` | [`Case::IgnoreUnicode`] |

#![cfg_attr(docsrs, feature(doc_cfg))]

mod builder;
mod emit;
mod error;
#[cfg(feature = "files")]
pub mod files;
mod generated;
mod key;
mod key_list;
mod key_type;
mod options;
mod print;
mod scan;

pub use builder::Builder;
pub use error::Error;
pub use generated::{Generated, Report};
pub use key::Key;
pub use options::{Case, Collection, Family, Layout};

/// The most keys in a table: eight million.
pub const MAX_KEYS: usize = perfect_map_builder::MAX_KEYS as usize;
/// The most bytes in a key: 65,535. Each field of a tuple or an array may count a few more.
pub const MAX_KEY_LEN: usize = perfect_map_builder::MAX_KEY_LEN as usize;

/// What the procedural macros share with [`Builder`]. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::emit::{ConstantKey, Emitter, Forecast, Types, split_types, write_key};
    pub use crate::key::Value;
    pub use crate::key_list::KeyList;
    pub use crate::options::Options;
    pub use crate::scan::{Role, expression_len, is_punct, ungrouped, write_expression};
    pub use perfect_map_builder::MAX_CONSTANT_KEYS;
    pub use perfect_map_runtime::key::Integer;
}
