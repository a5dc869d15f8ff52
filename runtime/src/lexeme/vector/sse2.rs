//! Testing sixteen bytes with SSE2. It has no table lookup, so a set is a few ranges to compare with.

use super::ByteSet;
use super::scan::mask;
use core::arch::x86_64::{
    _mm_add_epi8, _mm_and_si128, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
    _mm_set1_epi8,
};
use core::mem::transmute;

/// The most ranges that are worth testing one after another.
const MAX_RANGES: usize = 8;

/// The bit in which an ASCII letter differs from its capital.
const CASE: u8 = 0x20;

/// The place of the first byte that is not in a set whose plan works.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn first_outsider(chunk: &[u8; 16], set: &ByteSet) -> Option<usize> {
    // SAFETY: this module is compiled only for processors with SSE2. The load needs no alignment,
    // and reads the sixteen bytes of `chunk`.
    let outsiders = unsafe {
        let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
        let mut outside = _mm_set1_epi8(-1);
        for range in set.plan.ranges.iter().take(set.plan.len) {
            // Comparisons are signed. With the range moved to start at -128, one is enough.
            let shift = i8::MIN.wrapping_sub_unsigned(range.first);
            let last = shift.wrapping_add_unsigned(range.last);
            let folded = _mm_or_si128(bytes, _mm_set1_epi8(range.ignored as i8));
            let moved = _mm_add_epi8(folded, _mm_set1_epi8(shift));
            outside = _mm_and_si128(outside, _mm_cmpgt_epi8(moved, _mm_set1_epi8(last)));
        }
        _mm_movemask_epi8(outside)
    };
    (outsiders as u16 != 0).then(|| outsiders.trailing_zeros() as usize)
}

/// The first `len` bytes, which are fewer than sixteen, and then zeros.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn truncated(chunk: &[u8; 16], len: usize) -> [u8; 16] {
    // SAFETY: as above. Each load has sixteen bytes to read, and any bits are valid as bytes.
    unsafe {
        let [bytes, mask] = [chunk.as_ptr(), mask(len).as_ptr()];
        transmute(_mm_and_si128(_mm_loadu_si128(bytes.cast()), _mm_loadu_si128(mask.cast())))
    }
}

/// A set as a union of ranges.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    ranges: [Range; MAX_RANGES],
    /// More than `ranges` holds, once one did not fit.
    len: usize,
}

/// The bytes that lie in `first..=last` once their `ignored` bit is set.
#[derive(Clone, Copy)]
struct Range {
    first: u8,
    last: u8,
    ignored: u8,
}

impl Plan {
    pub(super) const EMPTY: Self =
        Self { ranges: [Range { first: 0, last: 0, ignored: 0 }; MAX_RANGES], len: 0 };

    /// Adds a range, as part of an earlier one if it can be.
    #[inline]
    #[expect(clippy::indexing_slicing, reason = "`len` is at most `MAX_RANGES` while it works")]
    pub(super) const fn add(&mut self, first: u8, last: u8) {
        if first > last || !self.works() {
            return;
        }
        let mut at = 0;
        while at < self.len {
            if self.ranges[at].absorb(first, last) {
                return;
            }
            at += 1;
        }
        if at < MAX_RANGES {
            self.ranges[at] = Range { first, last, ignored: 0 };
        }
        self.len += 1;
    }

    /// Whether [`first_outsider`] can test the set.
    #[inline(always)]
    pub(super) const fn works(&self) -> bool {
        self.len <= MAX_RANGES
    }
}

impl Range {
    /// Takes in a range that touches this one, or that is this one in the other case.
    #[inline]
    const fn absorb(&mut self, first: u8, last: u8) -> bool {
        let touches = first <= self.last.saturating_add(1) && self.first <= last.saturating_add(1);
        let in_one_case = first / CASE == last / CASE;
        let is_twin = in_one_case && first ^ CASE == self.first && last ^ CASE == self.last;
        *self = match (self.ignored, touches, is_twin) {
            (0, true, _) => Self {
                first: if first < self.first { first } else { self.first },
                last: if last > self.last { last } else { self.last },
                ignored: 0,
            },
            (_, _, true) => Self { first: first | CASE, last: last | CASE, ignored: CASE },
            _ => return false,
        };
        true
    }
}

#[test]
fn ranges_are_merged_as_the_docs_say() {
    assert_eq!(ByteSet::WORD.plan.len, 3);
    assert_eq!(b"0123456789".iter().fold(ByteSet::EMPTY, |set, &b| set.with(b)).plan.len, 1);
    let spaced = |count| (0..count).fold(ByteSet::EMPTY, |set, at| set.with(3 * at));
    assert_eq!([8, 9].map(|count| spaced(count).plan.works()), [true, false]);
}
