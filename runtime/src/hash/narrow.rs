//! The hashes of the `compact` layout, which need no more than a 32-bit multiply.
//!
//! The first level reads the high half of their fingerprints, and the second level the low half.

use super::block::Block;
use super::fold::{Folded, letters};
use crate::bytes::{read, rest};

/// Breaks up evenly spaced words, which a multiply would keep evenly spaced. It loses no bit.
#[inline(always)]
pub const fn scramble(word: u32) -> u32 {
    let product = word.wrapping_mul(0x9e37_79b1);
    product ^ product >> 16
}

/// The fingerprint of 32 bits: one product, in both halves. No two words share it.
#[inline(always)]
pub const fn half_word(word: u32, seed: u32) -> u64 {
    let product = word.wrapping_mul(seed) as u64;
    product << 32 | product
}

/// The fingerprint of an integer key, in a table whose keys take `width` bytes.
#[inline(always)]
pub const fn word(word: u64, width: u8, seed: u32) -> u64 {
    if width <= 4 {
        // In a large table, the bucket would leave the second level too few bits of one product.
        let product = (word as u32).wrapping_mul(seed);
        return ((product ^ product >> 16).wrapping_mul(seed) as u64) << 32 | product as u64;
    }
    let mut lanes = Lanes::new(seed);
    lanes.push(word as u32);
    lanes.push((word >> 32) as u32);
    lanes.finish(8)
}

/// The fingerprint of a whole key, four bytes at a time.
#[inline(always)]
pub const fn text(key: &[u8], seed: u32, fold: bool) -> u64 {
    let (mut lanes, mut at) = (Lanes::new(seed), 0);
    while let Some(word) = read(key, at) {
        lanes.push(fold_word(u32::from_le_bytes(word), fold));
        at += 4;
    }
    lanes.push(fold_word(rest(key, at) as u32, fold));
    lanes.finish(key.len())
}

/// What [`text`] gives for the short key in `block`, without a loop.
#[inline(always)]
pub(crate) const fn short_text(block: Block, len: usize, seed: u32) -> u64 {
    let mut lanes = Lanes::new(seed);
    lanes.push(block.low as u32);
    lanes.push((block.low >> 32) as u32);
    lanes.push(block.high as u32);
    lanes.push((block.high >> 32) as u32);
    lanes.finish(len)
}

/// What [`text`] gives for the bytes of a key after Unicode folding.
#[inline]
pub const fn folded_text(mut key: Folded<'_>, seed: u32) -> u64 {
    let mut stream = Stream::new(seed);
    while let Some(byte) = key.next_byte() {
        stream.push(byte);
    }
    stream.finish()
}

/// Gives what [`text`] would for the bytes pushed so far.
pub(crate) struct Stream {
    lanes: Lanes,
    /// The bytes of the word that is not complete yet.
    pending: u32,
    len: usize,
}

impl Stream {
    #[inline]
    pub(crate) const fn new(seed: u32) -> Self {
        Self { lanes: Lanes::new(seed), pending: 0, len: 0 }
    }

    #[inline]
    pub(crate) const fn push(&mut self, byte: u8) {
        self.pending |= (byte as u32) << (8 * (self.len % 4));
        self.len = self.len.wrapping_add(1);
        if self.len % 4 == 0 {
            self.lanes.push(self.pending);
            self.pending = 0;
        }
    }

    #[inline]
    pub(crate) const fn finish(mut self) -> u64 {
        self.lanes.push(self.pending);
        self.lanes.finish(self.len)
    }
}

/// Two 32-bit sums over the words of a key. One alone would stop telling keys apart near 100,000.
///
/// A word of zeros adds nothing to either, so a key may be padded at will.
struct Lanes {
    seed: u32,
    multiplier: u32,
    high: u32,
    low: u32,
}

impl Lanes {
    #[inline(always)]
    const fn new(seed: u32) -> Self {
        Self { seed, multiplier: seed, high: 0, low: 0 }
    }

    #[inline(always)]
    const fn push(&mut self, word: u32) {
        // The step is even, so an odd seed gives odd multipliers, which lose no bit.
        self.multiplier = self.multiplier.wrapping_mul(self.seed).wrapping_add(0x9e37_79ba);
        // A multiply carries bits upward only. Without the first shift, words that differ in their
        // top bytes would move the sums by too few amounts.
        let product = (word ^ word >> 16).wrapping_mul(self.multiplier);
        let mixed = product ^ product >> 15;
        self.low = self.low.wrapping_add(mixed);
        self.high = self.high.wrapping_add(mixed.wrapping_mul(self.multiplier));
    }

    #[inline(always)]
    const fn finish(self, len: usize) -> u64 {
        let high = self.high.wrapping_add((len as u32).wrapping_mul(self.seed));
        let high = (high ^ high >> 16).wrapping_mul(self.seed);
        (high as u64) << 32 | self.low.wrapping_add(high) as u64
    }
}

#[inline(always)]
const fn fold_word(word: u32, fold: bool) -> u32 {
    if fold { word | letters(word as u64) as u32 } else { word }
}
