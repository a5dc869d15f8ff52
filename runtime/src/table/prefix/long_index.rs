//! The index of `#![prefixes]` for long keys, which would fill the [usual one](super::index) up: there
//! a key leaves a mark for every four of its bytes, and here it leaves three in all.
//!
//! It splits the lengths from 8 on into ranges of 343, each of those into seven of 49, and each of
//! those into seven of 7. A range's byte has a bit for each seventh in which some key ends. That byte
//! is found by a hash of the range and of the eight bytes of text that end at its first length, so it
//! speaks only of keys that have those bytes. The lengths 1 to 7 go by the text's first byte instead.
//!
//! Here is `longest_prefix("/usr/share/doc/git/README")` with the key `/usr/share/doc/git`:
//!
//! 1. The byte for the lengths 8 to 350 and `/usr/sha` has the bit for 8 to 56. For most texts that
//!    start with no key, it would be zero.
//! 2. The byte for 8 to 56 and `/usr/sha` has the bit for 15 to 21.
//! 3. The byte for 15 to 21 and `are/doc/` has the bit for 18. That length is looked up, and hits.
//!
//! Each hash marks three bytes, and a bit counts only if all have it. Bit 0 is the last seventh.

use super::index::{Hasher, Index};
use super::lengths::Lengths;
use super::{Match, Table};
use crate::bytes::{load, read};

/// The bit of a header's `prefix_bits` that says that the index has this form.
pub const FOR_LONG_KEYS: u8 = 32;

/// The bytes of text that a hash takes, which is also where the ranges start.
pub const WINDOW: usize = 8;
/// The number of lengths in each level's ranges.
pub const SIZES: [usize; 3] = [343, 49, 7];

/// The places of the byte for the `size` lengths from `start` on.
#[inline(always)]
pub const fn places(hasher: Hasher, text: &[u8], start: usize, size: usize) -> [usize; 3] {
    let mut hasher = hasher.seeded((size as u32) << 16 | start as u32);
    let [one, other] = match read::<WINDOW>(text, start.wrapping_sub(WINDOW)) {
        Some([a, b, c, d, last @ ..]) => {
            hasher.next([a, b, c, d]);
            hasher.next(last)
        }
        None => hasher.next([load::<1>(text, 0)[0], 0, 0, 0]),
    };
    [one, other, hasher.next([0; 4])[0]]
}

/// Searches a text that has been cut to the length of the longest key.
#[inline(always)]
pub(super) fn longest_prefix(table: &Table, index: Index<'_>, text: &[u8]) -> Match {
    let [large, middle, small] = SIZES;
    let marks = |start, size| {
        let [one, other, third] = places(index.hasher, text, start, size);
        index.marks([one, other]) & index.marks([third; 2])
    };
    // The first length of each seventh of a range that has its bit, from the last down.
    let marked = |start: usize, size: usize| {
        Lengths::first(7, marks(start, size)).map(move |nth| start.wrapping_add(nth * (size / 7)))
    };
    // In 16 bits, a small core needs no routine to divide.
    let ranges =
        (text.len() as u16).checked_sub(WINDOW as u16).map_or(0, |len| len / large as u16 + 1);
    for range in (0..usize::from(ranges)).rev() {
        for start in marked(WINDOW + range * large, large) {
            for start in marked(start, middle) {
                for len in marked(start, small) {
                    return_if_found!(table.prefix(text, len));
                }
            }
        }
    }
    if table.shortest() >= WINDOW {
        return None;
    }
    // The empty key has no first byte, so it is always tried.
    Lengths::first(8, marks(1, small) | 0x80).find_map(|len| table.prefix(text, len))
}
