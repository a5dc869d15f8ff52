//! Why a [`FrozenMap`](super::FrozenMap) could not be built.

use alloc::vec::Vec;
use core::fmt;
use perfect_map_builder::{self as builder, MAX_KEY_LEN, MAX_KEYS};

/// Why a map could not be built. A *position* counts entries from 0, in the order given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<K> {
    /// Two keys are the same. If there are several repeats, this is the earliest.
    Duplicate {
        /// The key.
        key: K,
        /// Where it first stood.
        first: usize,
        /// Where it stands again.
        second: usize,
    },
    /// A key is longer than 65,535 bytes.
    KeyTooLong {
        /// Where it stands.
        position: usize,
    },
    /// There are more than 8,000,000 keys.
    TooManyKeys,
    /// The keys take more than 1 GiB together.
    TooManyBytes,
    /// Every attempt failed. Unless the keys were chosen against the seed, that all but never happens.
    NotFound,
}

impl<K> Error<K> {
    pub(super) fn new(error: builder::Error, mut keys: Vec<K>) -> Self {
        match error {
            builder::Error::Duplicates(repeats) => match repeats[..] {
                [(first, second), ..] => {
                    Self::Duplicate { key: keys.swap_remove(second), first, second }
                }
                [] => Self::NotFound,
            },
            builder::Error::KeyTooLong(position) => Self::KeyTooLong { position },
            builder::Error::TooManyKeys => Self::TooManyKeys,
            builder::Error::TooManyBytes => Self::TooManyBytes,
            builder::Error::NoUnicode | builder::Error::NotFound => Self::NotFound,
        }
    }
}

impl<K: fmt::Debug> fmt::Display for Error<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Duplicate { key, first, second } => {
                write!(
                    f,
                    "entries {first} and {second}: duplicate key `{key:?}`; remove one of the two"
                )
            }
            Self::KeyTooLong { position } => {
                write!(
                    f,
                    "entry {position}: the key is longer than {MAX_KEY_LEN} bytes; shorten it"
                )
            }
            Self::TooManyKeys => write!(f, "there are more than {MAX_KEYS} keys; split the map"),
            Self::TooManyBytes => f.write_str("the keys take more than 1 GiB; split the map"),
            Self::NotFound => f.write_str("no table was found; try another seed"),
        }
    }
}

impl<K: fmt::Debug> core::error::Error for Error<K> {}
