//! The lengths of prefix that are still to be looked up.

use crate::IS_64_BIT;

/// A set of lengths, which it yields from the longest down.
///
/// A register has a bit for only so many, and all that are shorter than those count as members.
pub(super) struct Lengths {
    /// One more than the length that bit 0 stands for.
    end: usize,
    /// Each further bit stands for a length that is one less. The sign bit is always set.
    bits: isize,
}

impl Lengths {
    /// How many of the longest lengths have a bit of their own, in whole groups of four.
    pub(super) const EXACT: usize = usize::BITS as usize - 4;

    /// Every length from 0 to `longest`.
    #[inline(always)]
    pub(super) const fn all(longest: usize) -> Self {
        Self { end: longest.saturating_add(1), bits: -1 }
    }

    /// Of the first `count` lengths, those that have a bit in `marks`, where bit 0 is the longest.
    #[inline(always)]
    pub(super) const fn first(count: usize, marks: u8) -> Self {
        Self { end: count, bits: marks as isize | -1 << count }
    }

    /// One more than the greatest length that it could hold.
    #[inline(always)]
    pub(super) const fn end(&self) -> usize {
        self.end
    }

    /// Adds the next four lengths in the same way.
    #[inline(always)]
    pub(super) const fn add_four(&mut self, group: u8) {
        self.end = self.end.wrapping_add(4);
        self.bits = self.bits << 4 | (group & 0xf) as isize | isize::MIN;
    }
}

impl Iterator for Lengths {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        // A loop would often be mispredicted, but a small core has no instruction to count zeros.
        if IS_64_BIT {
            let zeros = self.bits.trailing_zeros() % usize::BITS;
            (self.end, self.bits) =
                (some!(self.end.checked_sub(zeros as usize)), self.bits >> zeros);
        }
        loop {
            let is_member = IS_64_BIT || self.bits & 1 != 0;
            (self.end, self.bits) = (some!(self.end.checked_sub(1)), self.bits >> 1);
            if is_member {
                return Some(self.end);
            }
        }
    }
}
