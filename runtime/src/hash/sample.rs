//! Telling text keys apart by their length and a few chosen bytes, with no loop.
//!
//! Keys of different lengths differ already, and two or three bytes settle most sets of keywords.
//! The construction picks the bytes. Their *sample* is 32 bits, which are hashed like an integer.

use crate::WIDE;
use crate::bytes::load;

/// The most bytes that a sample takes.
pub const MAX_PICKS: usize = 8;

/// The place of a byte: from the lowest bit, an anchor in two bits and a signed distance in six.
///
/// The anchor counts halves of the key's length, so 0 is the start, 1 the middle and 2 the end.
/// A place outside the key picks its first byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick(pub u8);

impl Pick {
    /// Fills the places that a table does not need.
    pub const NONE: Self = Self(3);

    /// The index of the byte in a key of `len` bytes.
    #[inline(always)]
    pub const fn index(self, len: usize) -> usize {
        let anchor = match self.0 & 3 {
            0 => 0,
            1 => len / 2,
            _ => len,
        };
        anchor.wrapping_add((self.0 as i8 >> 2) as usize)
    }

    /// What this byte of `key` adds to a sample, as its `nth` pick. The first four have room of
    /// their own for the five bits in which letters differ. With `fold`, bit 5 is set, which merges
    /// the two cases of a letter.
    #[inline(always)]
    pub const fn term(self, nth: usize, key: &[u8], fold: bool) -> u32 {
        const SHIFTS: [u8; MAX_PICKS] = [6, 12, 18, 24, 3, 9, 15, 21];
        let at = self.index(key.len());
        let byte = match key {
            // A processor that predicts branches does better without one on the length.
            _ if WIDE => load::<1>(key, if at < key.len() { at } else { 0 })[0],
            _ if at < key.len() => key[at],
            [first, ..] => *first,
            [] => 0,
        };
        ((byte | (fold as u8) << 5) as u32) << SHIFTS[nth % MAX_PICKS]
    }
}

/// The sample of a key: its length plus a term for each pick.
#[inline]
pub const fn of(key: &[u8], picks: &[Pick; MAX_PICKS], fold: bool) -> u32 {
    let (mut sample, mut at) = (key.len() as u32, 0);
    while at < MAX_PICKS && picks[at].0 != Pick::NONE.0 {
        sample = sample.wrapping_add(picks[at].term(at, key, fold));
        at += 1;
    }
    sample
}

/// What [`of`] gives, written out: a build for size unrolls no loop, even over known picks.
#[inline(always)]
pub(crate) fn unrolled(key: &[u8], picks: &[Pick; MAX_PICKS], fold: bool) -> u32 {
    let mut sample = key.len() as u32;
    macro_rules! take {
        ($($at:literal)*) => {$(
            if picks[$at].0 == Pick::NONE.0 {
                return sample;
            }
            sample = sample.wrapping_add(picks[$at].term($at, key, fold));
        )*};
    }
    take!(0 1 2 3 4 5 6 7);
    sample
}
