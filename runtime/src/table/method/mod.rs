//! The methods: the ways from a key to the one entry that could hold it. Each has a file with its
//! parameters, a picture of its bytes and its lookup, and the builder has one of the same name.
//!
//! This file has the *plain* lookup, which does the same for every method, step by step, in a
//! `const fn`. It defines what a table means: `get_const` runs it, and the tuned lookups are tested
//! against it.

mod dense;
pub mod filtered;
pub mod hashed;
mod over_rows;
pub mod sampled;
mod sparse;
pub mod universal;

pub(crate) use over_rows::OverRows;
pub(crate) use {dense::Dense, filtered::Filtered, hashed::Hashed};
pub(crate) use {sampled::Sampled, sparse::Sparse, universal::Universal};

use super::contents::Contents;
use crate::hash::polynomial;

/// A method, by its number in a header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// Integers that lie close together.
    Dense,
    /// `compact`, where 32 bits tell the keys apart.
    Sampled,
    /// `compact`, for any keys.
    Hashed,
    /// `fast`, for a few keys.
    Sparse,
    /// `fast`, for any keys.
    Filtered,
    /// Functions from a family with a proof.
    Universal,
}

/// A method with its parameters.
#[derive(Clone, Copy)]
pub(crate) enum Method {
    Dense(Dense),
    Sampled(Sampled),
    Hashed(Hashed),
    Sparse(Sparse),
    Filtered(Filtered),
    Universal(Universal),
}

impl Method {
    /// The method with this number, if this release knows it.
    #[inline]
    pub(crate) const fn open(name: u32, parameters: &[u32]) -> Option<Self> {
        Some(match name {
            0 => Self::Dense(some!(Dense::open(parameters))),
            1 => Self::Sampled(some!(Sampled::open(parameters))),
            2 => Self::Hashed(some!(Hashed::open(parameters))),
            3 => Self::Sparse(some!(Sparse::open(parameters))),
            4 => Self::Filtered(some!(Filtered::open(parameters))),
            5 => Self::Universal(some!(Universal::open(parameters))),
            _ => return None,
        })
    }

    /// The entry of an integer key.
    #[inline]
    pub(crate) const fn find_word(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        let entry = some!(match self {
            Self::Dense(dense) => return dense.entry(table, key),
            Self::Sampled(sampled) => sampled.entry(table, key as u32),
            Self::Hashed(hashed) => hashed.entry_of_word(table, key),
            Self::Sparse(sparse) => sparse.entry_of_word(table, key),
            Self::Filtered(filtered) => filtered.entry_of_word(table, key),
            Self::Universal(it) => it.entry(table, polynomial::word(key, it.seed), it.kind),
        });
        some!(table.confirm_word(entry, key)).entry()
    }

    /// The entry of a key of bytes.
    #[inline]
    pub(crate) const fn find_bytes(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        let entry = some!(match self {
            Self::Dense(_) => None,
            Self::Sampled(sampled) => sampled.entry_of_text(table, key),
            Self::Hashed(hashed) => hashed.entry_of_text(table, key),
            Self::Sparse(sparse) => sparse.entry_of_text(table, key),
            Self::Filtered(filtered) => filtered.entry_of_text(table, key),
            Self::Universal(universal) => universal.entry_of_text(table, key),
        });
        some!(table.confirm_plainly(entry, key)).entry()
    }

    /// The numbers of buckets and of slots. One level counts as one bucket.
    #[inline]
    pub(crate) const fn shape(&self, table: &Contents<'_>) -> (usize, usize) {
        let len = table.len as usize;
        match self {
            Self::Dense(dense) => ((len > 0) as usize, dense.slots as usize),
            Self::Sampled(_) => (Sampled::buckets(table), len),
            Self::Hashed(hashed) => (hashed.spread.buckets() as usize, len),
            Self::Sparse(sparse) => (1, sparse.slots()),
            Self::Filtered(filtered) => (1 << (64 - filtered.shift), len),
            Self::Universal(Universal { buckets: 0, slots, .. }) => (1, *slots as usize),
            Self::Universal(universal) => (universal.buckets as usize, universal.slots as usize),
        }
    }
}
