//! The two levels of `fast` and `compact`: from fingerprint to bucket, and from bucket to slot.
//!
//! As in the textbook, a bucket has a sparse table of its own, and a function that is redrawn
//! until its few keys do not collide there. The function is a *turn*: a key's *place* in the table
//! is the top bits of its fingerprint's low half, rotated by that much.
//!
//! The tables are then laid over each other, each at an *offset* where its keys fall into the gaps
//! of the others, so that no slot stays empty:
//!
//! ```text
//! bucket 0, offset  0     a . . b . c . .
//! bucket 1, offset  1       d . . e . . f .
//! bucket 2, offset -1   . . . g . . . h
//! slots                   a d g b e c h f
//! ```
//!
//! A bucket's *descriptor* is a signed number: its offset above five bits of turn.

/// The number of turns, which is also what an offset of one adds to a descriptor.
pub const TURNS: i32 = 32;

/// The first level: spreads fingerprints evenly over `scale * 2^(24 - shift)` buckets.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    /// Its product with 24 bits fits in 32.
    pub scale: u8,
    /// At most 24.
    pub shift: u8,
}

impl Spread {
    /// The bucket of a fingerprint.
    #[inline(always)]
    pub const fn bucket(self, fingerprint: u64) -> u32 {
        ((fingerprint >> 40) as u32 * self.scale as u32) >> (self.shift % 32)
    }

    /// The number of buckets.
    #[inline(always)]
    pub const fn buckets(self) -> u32 {
        (self.scale as u32) << (24 - self.shift)
    }
}

/// The second level, for tables of `2^(32 - narrowing)` places. A miss may lead outside the slots.
#[inline(always)]
pub const fn slot(descriptor: i32, fingerprint: u64, narrowing: u8) -> u32 {
    let place = (fingerprint as u32).rotate_right(descriptor as u32) >> (narrowing % 32);
    place.wrapping_add((descriptor >> 5) as u32)
}
