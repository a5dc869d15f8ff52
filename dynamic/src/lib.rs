//! Hash tables for keys that are known only at run time, on the hashing of
//! [`perfect_map`](https://docs.rs/perfect_map).
//!
//! | Table | Keys are known | Memory | A lookup costs |
//! |---|---|---|---|
//! | `FrozenMap` (feature `alloc`) | at start-up | the heap | O(1) in the worst case |
//! | [`ChainedMap`] | as they come | inline, for `N` entries | O(1) expected, even when full |
//! | [`ProbedMap`] | as they come | inline, for `N` entries | O(1) expected, while not near full |
//!
//! ```
//! use perfect_map_dynamic::ChainedMap;
//!
//! let mut ports = ChainedMap::<[u8; 6], u8, 2>::with_seed(0x5eed);
//! assert_eq!(ports.insert([2, 0, 0, 0, 0, 1], 1), Ok(None));
//! assert_eq!(ports.insert([2, 0, 0, 0, 0, 2], 4), Ok(None));
//! assert_eq!(ports.get(&[2, 0, 0, 0, 0, 2]), Some(&4));
//!
//! // A full map hands the entry back.
//! assert_eq!(ports.insert([2, 0, 0, 0, 0, 3], 1), Err(([2, 0, 0, 0, 0, 3], 1)));
//! ```
//!
//! # Seeds
//!
//! The seed picks one function from a universal [`family`]. The expected costs hold for any keys
//! that were chosen *without knowing which*. So if someone else chooses the keys, take the seed
//! from a source of randomness and keep it secret. Otherwise any constant will do.
//!
//! Universality is not cryptography. It does not protect against someone who can watch the table,
//! through the time that lookups take or the order of iteration, and choose further keys from what
//! they learn. Nor does it help keys whose [`Hash`](core::hash::Hash) writes the same data.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

mod chained;
#[cfg(feature = "alloc")]
pub mod frozen;
mod hashing;
mod mutable;
pub mod probe;
mod probed;

pub use chained::ChainedMap;
#[cfg(feature = "alloc")]
#[doc(inline)]
pub use frozen::FrozenMap;
pub use mutable::Iter;
#[doc(inline)]
pub use perfect_map_runtime::family;
pub use probed::ProbedMap;
