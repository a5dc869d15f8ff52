//! The two levels that `filtered`, `sampled` and `hashed` share. They take a key's *fingerprint*,
//! which is its 64-bit hash, to a bucket and then to a slot.
//!
//! As in the textbook, each bucket has a small table of its own, and a function that is redrawn
//! until the bucket's few keys do not collide there. That function rotates the low half of the
//! fingerprint by one of 32 amounts, and takes the top bits.
//!
//! Most of each small table is empty. So the builder lays the tables over each other, each at an
//! offset where its keys fall into the gaps of the others, and no slot stays empty:
//!
//! ```text
//! bucket 0, offset  0     a . . b . c . .
//! bucket 1, offset  1       d . . e . . f .
//! bucket 2, offset -1   . . . g . . . h
//! slots                   a d g b e c h f
//! ```
//!
//! All that a bucket stores is its *descriptor*: a signed number with the rotation in its lowest
//! five bits, and the offset above them.

/// The number of rotations, which is also what an offset of one adds to a descriptor.
pub const ROTATIONS: i32 = 32;

/// The first level: spreads fingerprints evenly over `scale * 2^(24 - shift)` buckets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FirstLevel {
    /// It has eight bits, so that its product with 24 bits of a fingerprint fits in 32.
    pub scale: u8,
    /// At most 24.
    pub shift: u8,
}

impl FirstLevel {
    /// The bucket of a fingerprint.
    #[inline(always)]
    pub const fn bucket(self, fingerprint: u64) -> u32 {
        ((fingerprint >> 40) as u32 * self.scale as u32) >> (self.shift % 32)
    }

    /// The number of buckets.
    #[inline(always)]
    pub const fn buckets(self) -> u32 {
        ((self.scale as u32) << 24) >> (self.shift % 32)
    }
}

/// The second level, for small tables of `2^(32 - slot_shift)` slots. A query that is no key may
/// get a slot outside the table.
#[inline(always)]
pub const fn slot(descriptor: i32, fingerprint: u64, slot_shift: u8) -> u32 {
    let within_bucket = (fingerprint as u32).rotate_right(descriptor as u32) >> (slot_shift % 32);
    within_bucket.wrapping_add((descriptor >> 5) as u32)
}
