//! Telling text keys apart by their length and a few chosen bytes, with no loop.
//!
//! Keys of different lengths differ already, and two or three bytes settle most sets of keywords.
//! The construction picks the bytes. Their *sample* is 32 bits, which are hashed like an integer.

use crate::WIDE;
use crate::hint::select;

/// The most bytes that a sample takes.
pub const MAX_PICKS: usize = 8;

/// The place of a byte: from the lowest bit, an anchor in two bits and a signed distance in six.
///
/// The anchor counts halves of the key's length, so 0 is the start, 1 the middle and 2 the end.
/// A place outside the key picks nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick(pub u8);

impl Pick {
    /// Fills the places that a table does not need.
    pub const NONE: Self = Self(3);

    /// The index of the byte in a key of `len` bytes.
    #[inline(always)]
    pub const fn index(self, len: usize) -> usize {
        let anchor = len.wrapping_mul(self.0 as usize & 3) >> 1;
        anchor.wrapping_add((self.0 as i8 >> 2) as usize)
    }

    /// The sample with this byte of `key` taken in.
    #[inline(always)]
    pub const fn add(self, sample: u32, key: &[u8], fold: bool) -> u32 {
        let at = self.index(key.len());
        if at < key.len() { mix(sample, key[at], fold) } else { sample }
    }

    /// As [`add`](Self::add), without a branch on the length, for a processor that predicts them.
    #[inline(always)]
    fn add_evenly(self, sample: u32, key: &[u8], fold: bool) -> u32 {
        let at = self.index(key.len());
        match key.get(select(at < key.len(), at, 0)) {
            Some(&byte) => select(at < key.len(), mix(sample, byte, fold), sample),
            None => sample,
        }
    }
}

/// With `fold`, bit 5 of the byte is set, which merges the two cases of an ASCII letter.
#[inline(always)]
const fn mix(sample: u32, byte: u8, fold: bool) -> u32 {
    sample.rotate_left(7) ^ (byte | (fold as u8) << 5) as u32
}

/// The sample of a key.
#[inline]
pub const fn of(key: &[u8], picks: &[Pick; MAX_PICKS], fold: bool) -> u32 {
    let (mut sample, mut at) = (key.len() as u32, 0);
    while at < MAX_PICKS && picks[at].0 != Pick::NONE.0 {
        sample = picks[at].add(sample, key, fold);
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
            sample = match WIDE {
                true => picks[$at].add_evenly(sample, key, fold),
                false => picks[$at].add(sample, key, fold),
            };
        )*};
    }
    take!(0 1 2 3 4 5 6 7);
    sample
}
