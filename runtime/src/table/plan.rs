//! The numbers that say how to read a table's bytes.

use super::levels::{Line, Spread};
use crate::family::Kind;
use crate::hash::fold::Fold;

/// How a lookup finds the one entry that could hold a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Integers that lie close together: the slot is the distance from the least.
    Dense,
    /// `compact`, for small sets: two levels, with text hashed by a prefix. Descriptors take two
    /// bytes, pool offsets one and words at most four, and the data describes itself.
    Small,
    /// `compact`: two levels. Descriptors take four bytes.
    Narrow,
    /// Any keys, in one or two levels of functions from a universal family.
    Universal(Kind),
    /// `fast`, for small sets: one level.
    OneLevel,
    /// `fast`: two levels, behind a filter that settles most misses.
    TwoLevel,
}

/// How keys are handed to the table and kept in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// As bytes: text, or the encoding of a tuple, an array or an integer past 64 bits.
    Bytes,
    /// As a 64-bit word. No key is negative.
    Unsigned,
    /// As a 64-bit word with the sign in bit 0, which keeps small negative keys narrow.
    Signed,
}

/// Everything about a table but its bytes. A method ignores the fields that it has no use for.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// How a lookup finds its entry.
    pub method: Method,
    /// How keys are kept.
    pub form: Form,
    /// Which spellings match.
    pub fold: Fold,
    /// The number of entries.
    pub len: u32,
    /// The first-level draw. For [`Method::Dense`], the least word.
    pub seed: u64,
    /// The length of the longest key, in bytes.
    pub longest: u16,
    /// The bytes in a row: a word, an offset into the pool, or a block.
    pub row_width: u8,
    /// The bytes in a bucket's descriptor, or 0 in a table of one level.
    pub bucket_width: u8,
    /// The bytes in an index entry, or 0 where each slot is its own entry.
    pub index_width: u8,
    /// How many bytes [`Method::Small`] hashes.
    pub prefix: u8,
    /// The shift that turns a hash into a slot of [`Method::OneLevel`].
    pub shift: u8,
    /// The shift that turns a hash into a place in the filter.
    pub filter_shift: u8,
    /// The first level of a table with descriptors.
    pub spread: Spread,
    /// Predicts a bucket's first slot.
    pub slot_line: Line,
    /// Predicts where in the pool an entry's key starts.
    pub pool_line: Line,
    /// The bytes of Unicode foldings at the start of the `extra` section.
    pub foldings_len: u16,
}

impl Plan {
    /// The plan of a table with no entries.
    pub const EMPTY: Self = Self {
        method: Method::Dense,
        form: Form::Unsigned,
        fold: Fold::None,
        len: 0,
        seed: 0,
        longest: 0,
        row_width: 0,
        bucket_width: 0,
        index_width: 0,
        prefix: 0,
        shift: 0,
        filter_shift: 0,
        spread: Spread { scale: 0, shift: 0 },
        slot_line: Line::FLAT,
        pool_line: Line::FLAT,
        foldings_len: 0,
    };

    /// Whether keys are kept as words.
    #[inline(always)]
    pub const fn is_of_words(&self) -> bool {
        !matches!(self.form, Form::Bytes)
    }

    /// Whether ASCII letters match in either case.
    #[inline(always)]
    pub const fn folds(&self) -> bool {
        !matches!(self.fold, Fold::None)
    }
}
