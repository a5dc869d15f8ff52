//! The hashes of the `compact` layout, which need no more than a 32-bit multiply.
//!
//! Stored tables depend on these functions: see `docs/format.md` before changing one.

use super::block::{Block, letters};
use super::fold::fold_byte;
use crate::bytes::padded;

/// The fingerprint of a key's length and first `prefix` bytes: the least code, for small sets.
#[inline(always)]
pub const fn prefix(key: &[u8], prefix: u8, seed: u64, fold: bool) -> u64 {
    let prefix = prefix as usize;
    let mut left = if key.len() < prefix { key.len() } else { prefix };
    let mut hash = (key.len() as u32) << 8;
    while left > 0 {
        left -= 1;
        hash = (hash ^ fold_byte(key[left], fold) as u32).wrapping_mul(seed as u32);
    }
    join(hash, hash)
}

/// The fingerprint of an integer key, in a table whose keys take `width` bytes.
#[inline(always)]
pub const fn word(word: u64, width: u8, seed: u64) -> u64 {
    if width > 4 {
        let mut lanes = Lanes::new(seed);
        lanes.push(word as u32);
        lanes.push((word >> 32) as u32);
        return lanes.finish(8);
    }
    // One multiply alone would keep evenly spaced keys evenly spaced, or bunch them.
    let product = (word as u32).wrapping_mul(seed as u32);
    let mixed = (product ^ product >> 16).wrapping_mul(seed as u32);
    join(mixed, mixed ^ product)
}

/// The fingerprint of a whole key, four bytes at a time.
#[inline(always)]
pub const fn text(key: &[u8], seed: u64, fold: bool) -> u64 {
    let mut lanes = Lanes::new(seed);
    let (mut words, tail) = key.as_chunks();
    while let [word, rest @ ..] = words {
        lanes.push(fold_word(u32::from_le_bytes(*word), fold));
        words = rest;
    }
    lanes.push(fold_word(padded(tail) as u32, fold));
    lanes.finish(key.len())
}

/// What [`text`] gives for the short key in `block`, without a loop.
#[inline(always)]
pub fn short_text(block: Block, len: usize, seed: u64) -> u64 {
    let mut lanes = Lanes::new(seed);
    let [first, second, third, fourth] = block.words();
    lanes.push(first);
    lanes.push(second);
    if len >= 8 {
        lanes.push(third);
        lanes.push(fourth);
    }
    lanes.finish(len)
}

/// What [`text`] gives for a long key, sixteen bytes at a time.
#[inline(always)]
pub fn long_text(key: &[u8], seed: u64, fold: bool) -> u64 {
    let mut lanes = Lanes::new(seed);
    for block in key.as_chunks().0 {
        let bytes = Block::from_bytes(block).folded(fold).to_bytes();
        bytes.as_chunks().0.iter().for_each(|word| lanes.push(u32::from_le_bytes(*word)));
    }
    for word in Block::tail(key).folded(fold).words() {
        lanes.push(word);
    }
    lanes.finish(key.len())
}

/// Two 32-bit sums over the words of a key. One alone would stop telling keys apart near 100,000.
///
/// A word of zeros adds nothing to either, so a key may be padded at will.
#[derive(Clone, Copy)]
pub(crate) struct Lanes {
    seed: u32,
    multiplier: u32,
    high: u32,
    low: u32,
}

impl Lanes {
    #[inline(always)]
    pub(crate) const fn new(seed: u64) -> Self {
        Self { seed: seed as u32, multiplier: seed as u32, high: 0, low: 0 }
    }

    #[inline(always)]
    pub(crate) const fn push(&mut self, word: u32) {
        // The step is even, so an odd seed gives odd multipliers, which lose no bit.
        self.multiplier = self.multiplier.wrapping_add(0x9e37_79ba);
        let product = word.wrapping_mul(self.multiplier);
        let mixed = product ^ product >> 16;
        self.low = self.low.wrapping_add(mixed);
        self.high = self.high.wrapping_add(mixed.wrapping_mul(self.multiplier));
    }

    #[inline(always)]
    pub(crate) const fn finish(self, len: usize) -> u64 {
        let high = self.high.wrapping_add((len as u32).wrapping_mul(self.seed));
        join(high, self.low.wrapping_add(high))
    }
}

/// The first level reads the high half of a fingerprint, and the second level the low half.
#[inline(always)]
const fn join(high: u32, low: u32) -> u64 {
    (high as u64) << 32 | low as u64
}

#[inline(always)]
const fn fold_word(word: u32, fold: bool) -> u32 {
    if fold { word | letters(word as u64) as u32 } else { word }
}
