//! The bytes that a word may hold.

use super::vector::Plan;
use core::fmt;

/// A set of bytes, which tells [`Lexeme::scan`](crate::Lexeme::scan) what a word is made of.
///
/// Make it a `const`, so that the compiler can fit the scan to it. Any set works. On x86-64 each
/// separate range adds about three instructions, and with more than eight ranges the scan goes a
/// byte at a time; `WORD` counts as three.
///
/// ```
/// use perfect_map::{ByteSet, Lexeme};
///
/// // Every byte of a character beyond ASCII is 0x80 or more.
/// const NAME: ByteSet = ByteSet::WORD.with(b'-').with_range(0x80, 0xff);
/// assert_eq!(Lexeme::scan("café-crème;", 0, NAME).as_bytes(), "café-crème".as_bytes());
/// ```
#[derive(Clone, Copy)]
pub struct ByteSet {
    /// Bit `byte % 8` of `bits[byte / 8]` is set for each member.
    pub(super) bits: [u8; 32],
    /// Whatever else this processor's vectors need in order to test the set.
    pub(super) plan: Plan,
}

#[expect(clippy::indexing_slicing, reason = "an eighth of a byte is below 32")]
impl ByteSet {
    /// No byte at all.
    pub const EMPTY: Self = Self { bits: [0; 32], plan: Plan::EMPTY };

    /// `A` to `Z`, `a` to `z`, `0` to `9` and `_`.
    pub const WORD: Self =
        Self::EMPTY.with_range(b'A', b'Z').with_range(b'a', b'z').with_range(b'0', b'9').with(b'_');

    /// This set and one more byte.
    #[inline]
    #[must_use]
    pub const fn with(self, byte: u8) -> Self {
        self.with_range(byte, byte)
    }

    /// This set and the bytes `first..=last`, of which there are none if `first` is the greater.
    #[inline]
    #[must_use]
    pub const fn with_range(mut self, first: u8, last: u8) -> Self {
        let mut byte = first as usize;
        while byte <= last as usize {
            self.bits[byte / 8] |= 1 << (byte % 8);
            byte += 1;
        }
        self.plan.add(first, last);
        self
    }

    /// Whether the set has this byte.
    ///
    /// ```
    /// assert!(perfect_map::ByteSet::WORD.contains(b'_'));
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn contains(&self, byte: u8) -> bool {
        self.bits[byte as usize / 8] >> (byte % 8) & 1 != 0
    }
}

impl fmt::Debug for ByteSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ByteSet(\"")?;
        let mut members = (0..=u8::MAX).filter(|&byte| self.contains(byte));
        members.try_for_each(|byte| write!(f, "{}", byte.escape_ascii()))?;
        f.write_str("\")")
    }
}
