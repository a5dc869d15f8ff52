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
#[cfg(feature = "files")]
pub mod files;
mod generated;
mod print;
pub mod records;
mod values;

pub use builder::Builder;
pub use generated::{Generated, Report};
#[doc(inline)]
pub use perfect_map_emitter::{
    Case, Collection, Error, Family, Key, Layout, MAX_KEY_LEN, MAX_KEYS, MAX_RANGES,
};
