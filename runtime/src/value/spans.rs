//! Where each packed value starts and ends in its pool.
//!
//! Each entry has a start and a length, side by side, and each takes the fewest bytes that the
//! largest needs. Equal values share a start. If no two values are equal, each ends where the next
//! starts, so the lengths are left out and one more start ends the list.
//!
//! ```text
//! values    the  and  the          the  and  them
//! pool      theand                 theandthem
//! offsets   0 3  3 3  0 3          0  3  6  10
//! ```

use crate::IS_64_BIT;
use crate::bytes::{read, rest, span};

/// How to read the offsets of a pool.
#[derive(Clone, Copy)]
pub struct Spans {
    /// The number of entries.
    pub(super) len: u32,
    /// The bytes in a start: 1 to 4.
    pub(super) start_width: u8,
    /// The bytes in a length: 1 to 4, or 0 if the lengths are left out.
    pub(super) len_width: u8,
}

impl Spans {
    /// Offsets for `len` entries, with starts and lengths of these widths.
    #[inline]
    pub const fn new(len: u32, start_width: u8, len_width: u8) -> Self {
        Self { len, start_width, len_width }
    }

    /// Where the offsets of an entry start.
    #[inline(always)]
    pub(super) const fn position(self, entry: usize) -> usize {
        entry.wrapping_mul(self.start_width as usize + self.len_width as usize)
    }

    /// Where the value of an entry starts and ends, given bytes that start with the offsets.
    #[inline(always)]
    pub(super) const fn get(self, offsets: &[u8], entry: usize) -> Option<(usize, usize)> {
        if entry as u64 >= self.len as u64 {
            return None;
        }
        let (at, has_lengths) = (self.position(entry), self.len_width > 0);
        let second_width = if has_lengths { self.len_width } else { self.start_width };
        let (start, second) = if IS_64_BIT {
            // One load covers both numbers, with no branch on their widths.
            let both = up_to_eight(offsets, at);
            let second = both.wrapping_shr(8 * self.start_width as u32);
            (low_bytes(both, self.start_width), low_bytes(second, second_width))
        } else {
            let second = at.wrapping_add(self.start_width as usize);
            let second = some!(number_at(offsets, second, second_width));
            (some!(number_at(offsets, at, self.start_width)), second)
        };
        Some((start, if has_lengths { start.wrapping_add(second) } else { second }))
    }
}

/// Eight bytes from `start` on, or as many as there are, as a number.
#[inline(always)]
pub(super) const fn up_to_eight(bytes: &[u8], start: usize) -> u64 {
    match read(bytes, start) {
        Some(bytes) => u64::from_le_bytes(bytes),
        None => rest(bytes, start),
    }
}

#[inline(always)]
const fn low_bytes(number: u64, width: u8) -> usize {
    (number & !u64::MAX.wrapping_shl(8 * width as u32)) as usize
}

/// The number of 1 to 4 bytes at `start`.
#[inline(always)]
const fn number_at(bytes: &[u8], start: usize, width: u8) -> Option<usize> {
    Some(match *some!(span(bytes, start, start.wrapping_add(width as usize))) {
        [a] => a as usize,
        [a, b] => u16::from_le_bytes([a, b]) as usize,
        [a, b, c] => u32::from_le_bytes([a, b, c, 0]) as usize,
        [a, b, c, d] => u32::from_le_bytes([a, b, c, d]) as usize,
        _ => return None,
    })
}
