//! What the construction is given: keys and options.

use super::Failure;
use super::classic::MAX_FUNCTIONS;
use crate::family::Kind;
use crate::hash::fold::{Fold, Folded};
use crate::key::{Integer, Shape};
use crate::table::Form;

/// The most keys in a table.
pub const MAX_KEYS: u32 = 8_000_000;
/// The most bytes in a key.
pub const MAX_KEY_LEN: u16 = u16::MAX;
/// The most attempts that one method gets, each with a seed of its own.
pub const ATTEMPTS: usize = 64;

/// Keys, end to end: text as it is, and anything else in its encoding.
#[derive(Clone, Copy)]
pub struct Keys<'a> {
    /// What kind of thing they are.
    pub shape: Shape,
    /// Their bytes.
    pub pool: &'a [u8],
    /// Where each ends in `pool`.
    pub ends: &'a [u32],
    /// The list that [`Fold::Unicode`] needs.
    pub foldings: &'a [u8],
}

/// How a table trades speed, size and proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// For speed.
    Fast,
    /// For size.
    Compact,
    /// FKS as published.
    Textbook,
    /// One level of n² slots.
    Quadratic,
}

/// What to build.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The layout.
    pub layout: Layout,
    /// A universal family, or none for the fitted one.
    pub family: Option<Kind>,
    /// Which spellings match.
    pub fold: Fold,
    /// Whether each key's entry must be its position.
    pub ordered: bool,
    /// Random numbers, one for each attempt.
    pub seeds: [u64; ATTEMPTS],
}

impl Layout {
    /// The most keys that the layout takes.
    #[inline]
    pub const fn max_keys(self) -> u32 {
        match self {
            // Two megabytes of index.
            Self::Quadratic => 1024,
            _ => MAX_KEYS,
        }
    }
}

impl Options {
    /// Whether the hashing may be fitted to the keys.
    #[inline]
    pub const fn is_fitted(&self) -> bool {
        self.family.is_none() && matches!(self.layout, Layout::Fast | Layout::Compact)
    }

    /// Room enough for any table of `keys` keys, whose pool and foldings take `bytes` bytes.
    #[inline]
    pub const fn data_bound(&self, keys: usize, bytes: usize) -> usize {
        let record = match self.family {
            Some(kind) => kind.record_bytes(),
            None => Kind::CarterWegman.record_bytes(),
        };
        let levels = match self.layout {
            Layout::Quadratic => 4 * keys * keys,
            // Under 2n descriptors of five bytes, and under 12n slots of four.
            _ => 58 * keys,
        };
        MAX_FUNCTIONS * record + levels + 8 * keys + bytes
    }
}

impl<'a> Keys<'a> {
    /// The key at a position.
    #[inline(always)]
    pub const fn get(&self, position: usize) -> &'a [u8] {
        let head = self.pool.split_at(self.ends[position] as usize).0;
        head.split_at(self.start(position) as usize).1
    }

    /// The length of the key at a position.
    #[inline(always)]
    pub const fn len_of(&self, position: usize) -> u32 {
        self.ends[position] - self.start(position)
    }

    #[inline(always)]
    const fn start(&self, position: usize) -> u32 {
        if position == 0 { 0 } else { self.ends[position - 1] }
    }

    /// The key at a position, as it is compared.
    #[inline]
    pub const fn folded(&self, position: usize, fold: Fold) -> Folded<'a> {
        Folded::new(self.get(position), fold, self.foldings)
    }

    #[inline]
    pub(super) const fn has_empty(&self) -> bool {
        let mut at = 0;
        while at < self.ends.len() && self.len_of(at) > 0 {
            at += 1;
        }
        at < self.ends.len()
    }

    #[inline]
    pub(super) const fn longest(&self) -> Result<u16, Failure> {
        let (mut longest, mut at) = (0, 0);
        while at < self.ends.len() {
            let len = self.len_of(at);
            if len > MAX_KEY_LEN as u32 {
                return Err(Failure::KeyTooLong(at));
            } else if len > longest {
                longest = len;
            }
            at += 1;
        }
        Ok(longest as u16)
    }

    /// Turns the keys into words, if they all fit one form. Returns it, and the words' width.
    #[inline]
    pub(super) const fn decode_words(&self, words: &mut [u64]) -> (Form, u8) {
        if matches!(self.shape, Shape::Integer) {
            if let Some(width) = self.decode_as(Form::Unsigned, words) {
                return (Form::Unsigned, width);
            } else if let Some(width) = self.decode_as(Form::Signed, words) {
                return (Form::Signed, width);
            }
        }
        (Form::Bytes, 0)
    }

    #[inline]
    const fn decode_as(&self, form: Form, words: &mut [u64]) -> Option<u8> {
        let (mut rest, mut bits, mut at) = (self.pool, 0, 0);
        while at < self.ends.len() {
            words[at] = some!(some!(Integer::decode(&mut rest)).to_word(form));
            bits |= words[at];
            at += 1;
        }
        Some(width_of(bits))
    }
}

/// The bytes that a number takes: 1, 2, 4 or 8.
#[inline]
pub(super) const fn width_of(number: u64) -> u8 {
    match number {
        ..=0xff => 1,
        0x100..=0xffff => 2,
        0x1_0000..=0xffff_ffff => 4,
        _ => 8,
    }
}
