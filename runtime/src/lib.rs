//! The hash families and lookups behind [`perfect_map`](https://docs.rs/perfect_map).
//!
//! Depend on that crate, which re-exports everything here that is meant for people. The hidden
//! modules serve generated code and the sibling crates, and may change in any release.

#![no_std]
#![expect(clippy::incompatible_msrv, reason = "the tables still use slice methods of Rust 1.88")]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(test)]
extern crate std;

/// `?` on an `Option`, which a `const fn` cannot use yet.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `?` on a `Result`, likewise.
macro_rules! ok {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// Whether this target has the registers to handle sixteen bytes in one go, and predicts branches.
const WIDE: bool = cfg!(target_pointer_width = "64");

mod bytes;
mod collection;
pub mod family;
mod lexeme;

#[doc(hidden)]
pub mod construct;
#[doc(hidden)]
pub mod hash;
#[doc(hidden)]
pub mod key;
#[doc(hidden)]
pub mod keyword;
#[doc(hidden)]
pub mod prefetch;
#[doc(hidden)]
pub mod table;

pub use collection::{Map, OrderedMap, OrderedSet, Set, Stats, iter};
pub use key::{Key, Query};
pub use keyword::ParseKeywordError;
pub use lexeme::Lexeme;
