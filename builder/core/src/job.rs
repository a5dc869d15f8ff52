//! What is known of a table before any method is tried.

use crate::{Failure, Keys, MAX_KEY_LEN, Options};
use perfect_map_runtime::form::{BUFFER_BYTES, Form};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::{Integer, Shape};

/// The keys and the options, looked over.
#[non_exhaustive]
pub struct Job<'a> {
    /// The keys.
    pub keys: Keys<'a>,
    /// What was asked for.
    pub options: &'a Options,
    /// The number of keys.
    pub len: usize,
    /// The form that they all fit.
    pub form: Form,
    /// By position: an integer key's word.
    pub words: &'a [u64],
    /// The bytes that the widest word takes.
    pub width: u8,
    /// The length of the shortest key.
    pub shortest: u16,
    /// The length of the longest key.
    pub longest: u16,
}

impl<'a> Job<'a> {
    #[inline]
    pub(crate) const fn new(
        keys: Keys<'a>,
        options: &'a Options,
        words: &'a mut [u64],
    ) -> Result<Self, Failure> {
        let len = keys.ends.len();
        let (mut shortest, mut longest, mut start, mut at) = (u32::MAX, 0, 0, 0);
        while at < len {
            let size = keys.ends[at] - start;
            if size > MAX_KEY_LEN as u32 {
                return Err(Failure::KeyTooLong(at));
            }
            shortest = if size < shortest { size } else { shortest };
            longest = if size > longest { size } else { longest };
            (start, at) = (keys.ends[at], at + 1);
        }
        let (form, width) = decode_words(&keys, words);
        let (shortest, longest) = (shortest as u16, longest as u16);
        Ok(Self { keys, options, len, form, words, width, shortest, longest })
    }

    /// Whether the keys are kept as words.
    #[inline]
    pub const fn has_words(&self) -> bool {
        !matches!(self.form, Form::Bytes)
    }

    /// Whether lookups must hash a key in pieces, which only some methods can.
    #[inline]
    pub const fn is_streamed(&self) -> bool {
        let encoded = !self.has_words() && !matches!(self.keys.shape, Shape::Text);
        matches!(self.options.fold, Fold::Unicode)
            || encoded && self.longest as usize > BUFFER_BYTES
    }

    /// Fails if the keys at two positions are the same.
    #[inline]
    pub(crate) const fn differ(&self, first: usize, second: usize) -> Result<(), Failure> {
        let fold = self.options.fold;
        match self.keys.folded(first, fold).equals(self.keys.folded(second, fold)) {
            true => Err(Failure::Duplicate(first, second)),
            false => Ok(()),
        }
    }
}

/// Turns the keys into words, if they all fit one form. Returns it, and the words' width.
#[inline]
const fn decode_words(keys: &Keys<'_>, words: &mut [u64]) -> (Form, u8) {
    if matches!(keys.shape, Shape::Integer) {
        if let Some(width) = decode_as(Form::Unsigned, keys.pool, words) {
            return (Form::Unsigned, width);
        } else if let Some(width) = decode_as(Form::Zigzag, keys.pool, words) {
            return (Form::Zigzag, width);
        }
    }
    (Form::Bytes, 0)
}

#[inline]
const fn decode_as(form: Form, mut pool: &[u8], mut words: &mut [u64]) -> Option<u8> {
    let mut bits = 0;
    while let [word, rest @ ..] = words {
        let Some(integer) = Integer::decode(&mut pool) else { return None };
        let Some(decoded) = integer.to_word(form) else { return None };
        (*word, bits, words) = (decoded, bits | decoded, rest);
    }
    Some(width_of(bits))
}

/// The bytes that a number takes: 1, 2, 4 or 8.
#[inline]
pub(crate) const fn width_of(number: u64) -> u8 {
    match number {
        ..=0xff => 1,
        0x100..=0xffff => 2,
        0x1_0000..=0xffff_ffff => 4,
        _ => 8,
    }
}
