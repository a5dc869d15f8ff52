//! The second level of `fast` and `compact`: laying the buckets' tables over each other, so that
//! there are exactly as many slots as keys. The runtime's [`levels`] has a picture.
//!
//! A key's *place* is its slot within its bucket's own table. The largest buckets go first, while
//! most slots are free, and the buckets of one key last, as those fit anywhere. Shifting the bitmap
//! of free slots by each key's place and keeping the bits that all have in common tests 64 offsets
//! at once.

use super::Search;
use crate::{Failure, Input, Writer};
use perfect_map_runtime::table::levels::{self, FirstLevel, ROTATIONS};

/// A bucket's table has at most 2^8 places: the textbook's n_j² for up to sixteen keys.
const MAX_PLACE_BITS: u32 = 8;
/// The words past the last slot that a table can reach into, and one that is partly used.
pub(super) const SPARE_WORDS: usize = 2 + (1 << MAX_PLACE_BITS) / 64;
/// The most keys in a bucket. Eight million keys have none of over twenty.
const MAX_BUCKET: usize = 32;
/// How many words of the bitmap an attempt may try for each key. It takes about five.
const TRIES_PER_KEY: u64 = 64;

/// Where the descriptors go in a table's data.
#[derive(Clone, Copy)]
pub struct Descriptors {
    /// The first byte of the first.
    pub start: usize,
    /// The bytes from one to the next.
    pub stride: usize,
    /// The bytes that each takes.
    pub width: u8,
}

/// The state of one attempt.
struct Cursor {
    slot_shift: u8,
    /// The word of the bitmap where the last bucket fitted. Those just before it are full.
    word: usize,
    /// The number of words that have slots.
    words: usize,
    tries_left: u64,
}

impl Search<'_> {
    /// Gives each key a slot of its own and writes the descriptors, if the fingerprints allow it.
    /// Returns the `slot_shift` of [`levels::slot`].
    #[inline]
    pub const fn interleave(
        &mut self,
        input: &Input<'_>,
        first_level: FirstLevel,
        descriptors: Descriptors,
        writer: &mut Writer<'_>,
    ) -> Result<Option<u8>, Failure> {
        let mut at = 0;
        while at < input.len {
            self.places[at] = first_level.bucket(self.fingerprints[at]);
            at += 1;
        }
        if !ok!(self.group(input, first_level.buckets(), u32::MAX as u64)) {
            return Ok(None);
        }
        let (mut cursor, mut size) = (self.free_all(input.len), MAX_BUCKET);
        // Each pass places the buckets of one size, and finds the next. The first only finds.
        loop {
            let (mut bucket, mut next) = (0, 0);
            while bucket < self.buckets {
                let start = self.starts[bucket] as usize;
                let keys = self.starts[bucket + 1] as usize - start;
                if keys == size {
                    let Some(descriptor) = self.place(start, keys, &mut cursor) else {
                        return Ok(None);
                    };
                    let to = descriptors.start + bucket * descriptors.stride;
                    writer.set(to, descriptors.width, descriptor as u64);
                } else if keys >= MAX_BUCKET {
                    return Ok(None);
                } else if keys < size && keys > next {
                    next = keys;
                }
                bucket += 1;
            }
            if size == 0 {
                return Ok(Some(cursor.slot_shift));
            }
            size = next;
        }
    }

    #[inline]
    const fn free_all(&mut self, slots: usize) -> Cursor {
        let mut word = 0;
        while word < self.free.len() {
            self.free[word] = if word < slots / 64 { u64::MAX } else { 0 };
            word += 1;
        }
        self.free[slots / 64] = (1 << (slots % 64)) - 1;
        // A bucket's table that is much larger than the whole would seldom fit into it.
        let bits = match (slots | 4).ilog2() {
            bits @ ..MAX_PLACE_BITS => bits,
            _ => MAX_PLACE_BITS,
        };
        let tries_left = TRIES_PER_KEY * (slots as u64 + 64);
        Cursor { slot_shift: 32 - bits as u8, word: 0, words: slots.div_ceil(64), tries_left }
    }

    /// Finds a rotation that separates the keys of a bucket and an offset where they fit, takes those
    /// slots, and returns the descriptor.
    #[inline]
    const fn place(&mut self, start: usize, keys: usize, cursor: &mut Cursor) -> Option<i32> {
        if keys == 0 {
            return Some(0);
        }
        let (mut places, mut rotation) = ([0; MAX_BUCKET], 0);
        while rotation < ROTATIONS {
            self.effort.second_level_draws += (keys > 1) as u64;
            let (mut taken, mut least, mut at) = ([0u64; 4], u32::MAX, 0);
            while at < keys {
                let place = levels::slot(rotation, self.grouped[start + at], cursor.slot_shift);
                if taken[place as usize / 64] >> (place % 64) & 1 == 1 {
                    break;
                }
                taken[place as usize / 64] |= 1 << (place % 64);
                (places[at], least, at) =
                    (place, if place < least { place } else { least }, at + 1);
            }
            if at == keys {
                if let Some(first) = self.find_gaps(&places, keys, least, cursor) {
                    while at > 0 {
                        at -= 1;
                        let slot = first + places[at] - least;
                        self.free[slot as usize / 64] ^= 1 << (slot % 64);
                        self.places[self.members[start + at] as usize] = slot;
                    }
                    return Some((first as i32 - least as i32) * ROTATIONS + rotation);
                }
            }
            rotation += 1;
        }
        None
    }

    /// A slot for the least of a bucket's places, such that those of the others are free too.
    #[inline]
    const fn find_gaps(
        &self,
        places: &[u32; MAX_BUCKET],
        keys: usize,
        least: u32,
        cursor: &mut Cursor,
    ) -> Option<u32> {
        let mut words_left = cursor.words;
        while words_left > 0 && cursor.tries_left > 0 {
            let (mut fits, mut at) = (self.free[cursor.word], 0);
            while at < keys && fits != 0 {
                let distance = places[at] - least;
                let (word, bit) = (cursor.word + distance as usize / 64, distance % 64);
                fits &= self.free[word] >> bit | self.free[word + 1] << 1 << (63 - bit);
                at += 1;
            }
            if fits != 0 {
                return Some(64 * cursor.word as u32 + fits.trailing_zeros());
            }
            cursor.word = if cursor.word + 1 < cursor.words { cursor.word + 1 } else { 0 };
            (words_left, cursor.tries_left) = (words_left - 1, cursor.tries_left - 1);
        }
        None
    }
}
