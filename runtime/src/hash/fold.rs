//! Case folding, a byte at a time.

use crate::bytes::chunk;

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

/// One folding in a table's list: a character's UTF-8 in four bytes and what it folds to in
/// eight, both padded with zeros. The list is sorted, and holds just the characters that could
/// match a key, so a lookup needs no Unicode data of its own.
pub const FOLDING_BYTES: usize = 12;

/// The byte in lower case if `fold` is set, and as it is otherwise.
#[inline(always)]
pub(crate) const fn fold_byte(byte: u8, fold: bool) -> u8 {
    if fold { byte.to_ascii_lowercase() } else { byte }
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
                return Some(fold_byte(byte, !matches!(self.fold, Fold::None)));
            }
        }
        let byte = self.pending as u8;
        self.pending >>= 8;
        Some(byte)
    }

    /// Whether the two give the same bytes.
    #[inline]
    pub const fn equals(mut self, mut other: Self) -> bool {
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
            let Some(&[a, b, c, d, folding @ ..]) = chunk::<FOLDING_BYTES>(self.foldings, middle)
            else {
                break;
            };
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
