//! From a key to its fingerprint: the 64 bits that both levels of a table work on.
//!
//! Each hash is written here once, as a `const fn`, for the construction and the lookup alike.
//! Only [`polynomial`] comes with a proof. The others are chosen for speed or size, and are used
//! only where the construction has seen them keep every key apart.

pub mod block;
pub mod fold;
pub mod narrow;
pub mod polynomial;
pub(crate) mod stream;

/// Both halves of a full product, merged: every bit of either factor reaches every bit.
#[inline(always)]
pub const fn folded_multiply(a: u64, b: u64) -> u64 {
    let product = (a as u128).wrapping_mul(b as u128);
    product as u64 ^ (product >> 64) as u64
}

/// The fingerprint of an integer key in the `fast` layout.
#[inline(always)]
pub const fn wide_word(word: u64, seed: u64) -> u64 {
    folded_multiply(word ^ seed.rotate_left(32), seed)
}

/// The slot of an integer key in a one-level table of `2^(64 - shift)` slots.
#[inline(always)]
pub const fn multiply_shift(word: u64, seed: u64, shift: u8) -> usize {
    word.wrapping_mul(seed).wrapping_shr(shift as u32) as usize
}

/// The bytes that tell the keys of a small set apart, by their positions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Samples {
    /// Positions to read besides the first and the last. One past a key's end reads its last byte.
    pub positions: [u8; 2],
    /// How many of `positions` are in use.
    pub count: u8,
}

impl Samples {
    /// Packs the length and the sampled bytes of a key, or nothing if it is empty.
    ///
    /// With `blur`, bit 5 of each byte is set, which merges the two cases of an ASCII letter.
    #[inline(always)]
    pub const fn take(self, key: &[u8], blur: bool) -> Option<u32> {
        let (first, last) = (*some!(key.first()), *some!(key.last()));
        let mut packed = first as u32 | (last as u32) << 8;
        if self.count > 0 {
            packed |= (clamped(key, self.positions[0]) as u32) << 16;
        }
        if self.count > 1 {
            packed |= (clamped(key, self.positions[1]) as u32) << 24;
        }
        if blur {
            packed |= 0x2020_2020;
        }
        // The length starts at the top bit of the third byte, which ASCII leaves clear.
        Some(packed.wrapping_add((key.len() as u32) << 23))
    }

    /// The slot of packed samples in a one-level table of `2^(32 - shift)` slots.
    #[inline(always)]
    pub const fn slot(packed: u32, seed: u64, shift: u8) -> usize {
        packed.wrapping_mul(seed as u32).wrapping_shr(shift as u32) as usize
    }
}

/// The byte at `position` of a key that is not empty, or its last byte.
#[inline(always)]
const fn clamped(key: &[u8], position: u8) -> u8 {
    let (position, last) = (position as usize, key.len() - 1);
    key[if position < last { position } else { last }]
}
