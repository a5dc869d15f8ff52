//! The index of `#![prefixes]`, which says at what lengths a text could be a key.
//!
//! It splits the lengths into groups of four, and has a byte for each group. The byte for lengths 4
//! to 7 is found by a hash of the text's first four bytes, the one for 8 to 11 by a hash of its first
//! eight, and so on. The one for 0 to 3 is found by the first byte alone.
//!
//! ```text
//! bits 0 to 3   a key that starts so has the group's last length, its last but one, and so on
//! bit 4         a key that starts so is longer than the group's lengths
//! ```
//!
//! Here is `longest_prefix("notice")` among the keys `not`, `notin;` and `notinva;`:
//!
//! 1. The byte for `n` has length 3, and says that there are longer keys.
//! 2. So does the byte for `noti`, with length 6. The text is too short for the next group.
//! 3. `notice` is looked up and misses. `not` is looked up and hits.
//!
//! As in a Bloom filter, each hash marks two bytes, and a bit counts only if both have it. Marks that
//! collide can add a length, which costs a lookup, but never lose one.
//!
//! The index ends the table's data, so that its size is all that the handle needs. Its bytes are
//! ASCII, which keeps the data valid UTF-8 from the first key on.

use super::Match;
use super::lengths::Lengths;
use super::long_index::FOR_LONG_KEYS;
use crate::bytes::{load, span};
use crate::table::Table;

/// The bit that says that some key goes on past a group.
pub const LONGER: u8 = 1 << 4;

/// The bit for a length, in the byte of its group.
#[inline(always)]
pub const fn length_bit(len: usize) -> u8 {
    8 >> (len % 4)
}

/// Finds the bytes of one group after another, for the builder and the lookup alike.
#[derive(Clone, Copy)]
pub struct Hasher {
    state: u32,
    /// The index has `2^bits` bytes.
    bits: u8,
    /// Where case is ignored, bit 5 of each byte is set, which merges the two cases of a letter.
    case: u32,
}

impl Hasher {
    /// Starts on a text, for an index of `2^bits` bytes.
    #[inline(always)]
    pub const fn new(bits: u8, fold: bool) -> Self {
        Self { state: 0, bits, case: if fold { 0x2020_2020 } else { 0 } }
    }

    /// The same, with another hash for each seed.
    #[inline(always)]
    pub(super) const fn seeded(self, seed: u32) -> Self {
        Self { state: seed, ..self }
    }

    /// The place of the first group's byte.
    #[inline(always)]
    pub const fn first(&self, byte: u8) -> usize {
        (byte | self.case as u8) as usize & !usize::MAX.wrapping_shl(self.bits as u32)
    }

    /// The two places of the next group's byte, given the next four bytes of the text.
    #[inline(always)]
    pub const fn next(&mut self, bytes: [u8; 4]) -> [usize; 2] {
        let input = self.state.rotate_left(16) ^ (u32::from_le_bytes(bytes) | self.case);
        self.state = input.wrapping_mul(0x9e37_79b1);
        let (other, shift) = (input.wrapping_mul(0x85eb_ca6b), (self.bits as u32).wrapping_neg());
        [self.state.wrapping_shr(shift) as usize, other.wrapping_shr(shift) as usize]
    }
}

pub(super) struct Index<'a> {
    bytes: &'a [u8],
    pub(super) hasher: Hasher,
    pub(super) is_for_long_keys: bool,
    /// The byte of the group that was read last.
    group: u8,
}

impl<'a> Table<'a> {
    #[inline(always)]
    pub(super) fn prefix_index(&self) -> Option<Index<'a>> {
        let (data, form) = (&self.data.0, self.tail.prefix_bits());
        let bits @ 1.. = form % FOR_LONG_KEYS else { return None };
        let start = data.len().wrapping_sub(1usize.wrapping_shl(bits.into()));
        let (bytes, hasher) =
            (some!(span(data, start, data.len())), Hasher::new(bits, self.fold.is_on()));
        Some(Index { bytes, hasher, is_for_long_keys: form >= FOR_LONG_KEYS, group: 0 })
    }
}

impl Index<'_> {
    /// The bits that the bytes at both places have.
    #[inline(always)]
    pub(super) fn marks(&self, [one, other]: [usize; 2]) -> u8 {
        load::<1>(self.bytes, one)[0] & load::<1>(self.bytes, other)[0]
    }

    /// Those of the first four lengths at which a text could be a key.
    #[inline(always)]
    pub(super) fn start(&mut self, first_byte: Option<u8>) -> Lengths {
        [self.group] = load(self.bytes, self.hasher.first(first_byte.unwrap_or(0)));
        // The empty key has no first byte, so it is always tried.
        Lengths::first(4, self.group | length_bit(0))
    }

    /// Adds the greater such lengths, of which up to three may pass the end of the text. `next_four`
    /// gives its bytes from the first on, for as long as a key could have them.
    #[inline(always)]
    pub(super) fn extend(
        &mut self,
        lengths: &mut Lengths,
        mut next_four: impl FnMut() -> Option<[u8; 4]>,
    ) {
        while self.group & LONGER != 0 {
            let Some(bytes) = next_four() else { break };
            let places = self.hasher.next(bytes);
            self.group = self.marks(places);
            lengths.add_four(self.group);
        }
    }

    /// The longest match that `hit` finds at those lengths. It takes them in runs that fit a register.
    #[inline(always)]
    pub(super) fn search_in_runs(
        mut self,
        first_byte: Option<u8>,
        mut next_four: impl FnMut() -> Option<[u8; 4]>,
        hit: impl Fn(usize) -> Match,
    ) -> Match {
        let (mut lengths, mut from, mut best) = (self.start(first_byte), 0, None);
        loop {
            let mut room = Lengths::EXACT / 4;
            self.extend(&mut lengths, || {
                room -= 1;
                if room > 0 { next_four() } else { None }
            });
            let end = lengths.end();
            best = lengths.take_while(|&len| len >= from).find_map(&hit).or(best);
            if room > 0 {
                return best;
            }
            (from, lengths) = (end, Lengths::all(end - 1));
        }
    }
}

/// Takes the first four bytes off a text.
#[inline(always)]
pub(super) fn take_four(text: &mut &[u8]) -> Option<[u8; 4]> {
    let (bytes, rest) = some!(text.split_first_chunk());
    *text = rest;
    Some(*bytes)
}
