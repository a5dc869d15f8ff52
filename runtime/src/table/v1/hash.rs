//! The fitted hashes and the two levels of stored format 1.

use crate::bytes::{load, read, rest};
use crate::hash::fold::{Folded, fold_byte, letters};

/// `step` 256ths for each of `count` items.
#[inline(always)]
pub(super) const fn estimate(step: u32, count: u32) -> u32 {
    count.wrapping_mul(step >> 8).wrapping_add(count.wrapping_mul(step & 0xff) >> 8)
}

#[inline(always)]
pub(super) const fn bucket(fingerprint: u64, scale: u16, shift: u8) -> u32 {
    ((fingerprint >> 40) as u32).wrapping_mul(scale as u32).wrapping_shr(shift as u32)
}

/// The slot that a descriptor of `width` bytes gives. The whole descriptor is the multiplier.
#[inline(always)]
pub(super) const fn slot(
    fingerprint: u64,
    bucket: u32,
    descriptor: u32,
    width: u8,
    step: u32,
) -> u32 {
    let (offset, size) = match (width, step) {
        (2, _) => (descriptor & 0xff, descriptor >> 13),
        (_, 0) => (descriptor & 0xffff, descriptor >> 27),
        _ => (
            estimate(step, bucket).wrapping_add(descriptor & 0xffff).wrapping_sub(1 << 15),
            descriptor >> 27,
        ),
    };
    offset.wrapping_add((((fingerprint as u32).wrapping_mul(descriptor) >> 8) * size) >> 24)
}

/// The fingerprint of a key's length and first `prefix` bytes.
#[inline(always)]
pub(super) const fn prefix(key: &[u8], prefix: u8, seed: u32, fold: bool) -> u64 {
    let mut left = if key.len() < prefix as usize { key.len() } else { prefix as usize };
    let mut hash = (key.len() as u32) << 8;
    while left > 0 {
        left -= 1;
        let [byte] = load(key, left);
        hash = (hash ^ fold_byte(byte, fold) as u32).wrapping_mul(seed);
    }
    join(hash, hash)
}

/// The fingerprint of an integer key, in a table whose keys take `width` bytes.
#[inline(always)]
pub(super) const fn integer(key: u64, width: u8, seed: u32) -> u64 {
    if width > 4 {
        return text(&key.to_le_bytes(), seed, false);
    }
    let product = (key as u32).wrapping_mul(seed);
    let mixed = (product ^ product >> 16).wrapping_mul(seed);
    join(mixed, mixed ^ product)
}

/// The fingerprint of a whole key.
#[inline(always)]
pub(super) const fn text(key: &[u8], seed: u32, fold: bool) -> u64 {
    let (mut lanes, mut at) = (Lanes::new(seed), 0);
    while let Some(word) = read(key, at) {
        lanes.push(fold_word(u32::from_le_bytes(word), fold));
        at += 4;
    }
    (lanes.pending, lanes.len) = (fold_word(rest(key, at) as u32, fold), key.len() as u32);
    lanes.finish()
}

#[inline]
pub(super) const fn folded_text(mut key: Folded<'_>, seed: u32) -> u64 {
    let mut lanes = Lanes::new(seed);
    while let Some(byte) = key.next_byte() {
        lanes.push_byte(byte);
    }
    lanes.finish()
}

/// Two sums over the words of a key, and the bytes of the word that is not complete yet.
pub(super) struct Lanes {
    seed: u32,
    multiplier: u32,
    high: u32,
    low: u32,
    pending: u32,
    len: u32,
}

impl Lanes {
    #[inline(always)]
    pub(super) const fn new(seed: u32) -> Self {
        Self { seed, multiplier: seed, high: 0, low: 0, pending: 0, len: 0 }
    }

    #[inline]
    pub(super) const fn push_byte(&mut self, byte: u8) {
        self.pending |= (byte as u32) << (8 * (self.len % 4));
        self.len = self.len.wrapping_add(1);
        if self.len % 4 == 0 {
            self.push(self.pending);
            self.pending = 0;
        }
    }

    #[inline(always)]
    const fn push(&mut self, word: u32) {
        self.multiplier = self.multiplier.wrapping_add(0x9e37_79ba);
        let product = word.wrapping_mul(self.multiplier);
        let mixed = product ^ product >> 16;
        self.low = self.low.wrapping_add(mixed);
        self.high = self.high.wrapping_add(mixed.wrapping_mul(self.multiplier));
    }

    #[inline(always)]
    pub(super) const fn finish(mut self) -> u64 {
        self.push(self.pending);
        let high = self.high.wrapping_add(self.len.wrapping_mul(self.seed));
        join(high, self.low.wrapping_add(high))
    }
}

#[inline(always)]
const fn join(high: u32, low: u32) -> u64 {
    (high as u64) << 32 | low as u64
}

#[inline(always)]
const fn fold_word(word: u32, fold: bool) -> u32 {
    if fold { word | letters(word as u64) as u32 } else { word }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Tables of over 65,536 keys rely on these values, and are too large to keep as files.
    #[test]
    fn large_tables_keep_their_arithmetic() {
        assert_eq!(bucket(0xabcd_ef01 << 32, 229, 17), 19_671);
        assert_eq!(slot(0, 100_000, 0x1800_8005, 4, 0x37f), 349_614);
        assert_eq!(slot(0xdead_beef, 100_000, 0x1801_7000, 4, 0x37f), 345_513);
    }
}
