//! The hash families and lookups behind [`perfect_map`](https://docs.rs/perfect_map).
//!
//! Depend on that crate, which re-exports everything here that is meant for people. The hidden
//! modules serve generated code and the sibling crates, and may change in any release.

#![no_std]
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

/// Whether this target has the registers to handle sixteen bytes in one go, and predicts branches.
const WIDE: bool = cfg!(target_pointer_width = "64");

/// Whether it loads a word from any address in one instruction. Of the ARM cores, those that lack
/// this also lack atomic swaps, which a stable compiler can be asked about.
const UNALIGNED: bool = WIDE
    || cfg!(any(target_arch = "x86", target_family = "wasm"))
    || cfg!(all(target_arch = "arm", target_has_atomic = "32"));

mod collection;
pub mod family;
mod keyword;
mod lexeme;

#[doc(hidden)]
pub mod bytes;
#[doc(hidden)]
pub mod form;
#[doc(hidden)]
pub mod hash;
#[doc(hidden)]
pub mod hint;
#[doc(hidden)]
pub mod key;
#[doc(hidden)]
pub mod message;
#[doc(hidden)]
pub mod table;

#[doc(hidden)]
pub use collection::lookup;
pub use collection::{Map, OrderedMap, OrderedSet, Set, Stats, iter};
pub use key::{Key, Query};
pub use keyword::ParseKeywordError;
#[doc(hidden)]
pub use keyword::{DefaultField, NotText};
pub use lexeme::{ByteSet, Lexeme};
