//! Case folding.

use crate::bytes::read;

/// Which spellings of a text key count as the same key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    /// Only the very same bytes.
    None,
    /// `A`-`Z` match `a`-`z`.
    Ascii,
    /// Besides that, the characters in the table's own list of foldings match what they fold to.
    Unicode,
}

impl Fold {
    /// Whether ASCII letters match in either case.
    #[inline(always)]
    pub const fn is_on(self) -> bool {
        !matches!(self, Self::None)
    }

    /// Whether a query is too long to match a key of `longest` bytes. Unicode folding stretches a
    /// character to at most three times its bytes, and shrinks it to no less than a third.
    #[inline(always)]
    pub(crate) const fn is_too_long(self, query: &[u8], longest: u16) -> bool {
        let stretch = if matches!(self, Self::Unicode) { 9 } else { 1 };
        query.len() as u64 > stretch * longest as u64
    }
}

/// One folding in a table's list: a character's UTF-8 in four bytes and what it folds to in
/// eight, both padded with zeros. The list is sorted, and holds just the characters that could
/// match a key, so a lookup needs no Unicode data of its own.
pub const FOLDING_BYTES: usize = 12;

/// The byte in lower case if `fold` is set, and as it is otherwise.
#[inline(always)]
pub(crate) const fn fold_byte(byte: u8, fold: bool) -> u8 {
    if fold { byte.to_ascii_lowercase() } else { byte }
}

/// Bit 5 of each of the eight bytes that is an ASCII letter.
#[inline(always)]
pub(crate) const fn letters(bytes: u64) -> u64 {
    const EACH: u64 = u64::MAX / 255;
    // With the top bits cleared, adding to each byte cannot carry into the next.
    let lower = (bytes | (0x20 * EACH)) & (0x7f * EACH);
    let from_a = lower + (0x80 - b'a' as u64) * EACH;
    let past_z = lower + (0x7f - b'z' as u64) * EACH;
    (from_a & !(past_z | bytes) & (0x80 * EACH)) >> 2
}

/// The bytes of a key after folding.
pub struct Folded<'a> {
    rest: &'a [u8],
    fold: Fold,
    foldings: &'a [u8],
    /// What remains of the last folding, lowest byte first.
    pending: u64,
}

impl<'a> Folded<'a> {
    /// Starts at the first byte of `key`.
    #[inline]
    pub const fn new(key: &'a [u8], fold: Fold, foldings: &'a [u8]) -> Self {
        Self { rest: key, fold, foldings, pending: 0 }
    }

    /// The next byte.
    #[inline]
    pub const fn next_byte(&mut self) -> Option<u8> {
        if self.pending == 0 {
            let (&byte, rest) = some!(self.rest.split_first());
            if byte < 0xc0 || !self.take_folding(byte.leading_ones() as usize) {
                self.rest = rest;
                return Some(fold_byte(byte, self.fold.is_on()));
            }
        }
        let byte = self.pending as u8;
        self.pending >>= 8;
        Some(byte)
    }

    /// How many bytes of the key are left, unless only part of a character's folding has been read.
    #[inline]
    pub(crate) const fn unread(&self) -> Option<usize> {
        if self.pending == 0 { Some(self.rest.len()) } else { None }
    }

    /// Whether the two give the same bytes.
    #[inline]
    pub const fn equals(mut self, mut other: Self) -> bool {
        // Keys are mostly spelled alike, and const evaluation is slow to call a function a byte.
        while let ([a @ ..0x80, rest @ ..], [b, others @ ..], 0) =
            (self.rest, other.rest, self.pending | other.pending)
        {
            if *a != *b {
                break;
            }
            (self.rest, other.rest) = (rest, others);
        }
        loop {
            match (self.next_byte(), other.next_byte()) {
                (None, None) => return true,
                (Some(a), Some(b)) if a == b => {}
                _ => return false,
            }
        }
    }

    /// Replaces the next character, of `len` bytes, if the list has it.
    #[inline]
    const fn take_folding(&mut self, len: usize) -> bool {
        let (wanted, rest) = match (len, self.rest) {
            (2, [a, b, rest @ ..]) => ([*a, *b, 0, 0], rest),
            (3, [a, b, c, rest @ ..]) => ([*a, *b, *c, 0], rest),
            (4, [a, b, c, d, rest @ ..]) => ([*a, *b, *c, *d], rest),
            _ => return false,
        };
        let wanted = u32::from_be_bytes(wanted);
        let (mut from, mut to) = (0, self.foldings.len() / FOLDING_BYTES);
        while from < to {
            let middle = (from + to) / 2;
            let record = read::<FOLDING_BYTES>(self.foldings, middle * FOLDING_BYTES);
            let Some([a, b, c, d, folding @ ..]) = record else { break };
            let found = u32::from_be_bytes([a, b, c, d]);
            if found == wanted {
                (self.pending, self.rest) = (u64::from_le_bytes(folding), rest);
                return true;
            } else if found < wanted {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        false
    }
}
