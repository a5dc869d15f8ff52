//! From a key to its code, the 26 bits that a mutable map keeps of it, and from that to a slot.
//!
//! A family has only some sizes, and `N` may be any. So the function is drawn at the largest size
//! and its values are cut into `N` equal runs. Each family sends two distinct keys to independent
//! values, or to distinct ones, so they share a run with probability at most 1/N + 2^-24.

use core::hash::Hash;
use perfect_map_runtime::family::{MAX_SLOTS, Universal};

/// The bits in a code.
const BITS: u32 = MAX_SLOTS.ilog2();

/// A function of the family `F`. A `const fn` cannot call the trait's method that draws it, so it
/// is drawn at the first insertion.
#[derive(Clone)]
pub(crate) enum Hashing<F> {
    Seed(u64),
    Drawn(F),
}

impl<F: Universal> Hashing<F> {
    pub(crate) const fn new<const N: usize>(seed: u64) -> Self {
        const { assert!(N as u64 <= 1 << 24, "a map holds at most 2^24 entries; lower `N`") };
        Self::Seed(seed)
    }

    /// The code of a key, or nothing if no key was ever inserted.
    #[inline(always)]
    pub(crate) fn code<Q: Hash + ?Sized>(&self, key: &Q) -> Option<u32> {
        match self {
            Self::Seed(_) => None,
            Self::Drawn(function) => Some(scramble(function.slot(key))),
        }
    }

    /// The code of a key that is to be inserted.
    #[inline]
    pub(crate) fn code_to_insert<Q: Hash + ?Sized>(&mut self, key: &Q) -> u32 {
        if let Self::Seed(seed) = *self {
            *self = Self::Drawn(F::draw(seed, MAX_SLOTS));
        }
        self.code(key).unwrap_or_default()
    }
}

/// A fixed permutation of the codes, which leaves the bound as it is. The families are linear, so
/// without it evenly spaced keys would get evenly spaced slots, and some seeds very long clusters.
#[inline(always)]
fn scramble(value: u32) -> u32 {
    (value ^ value >> (BITS / 2)).wrapping_mul(0x9e37_79b1) % MAX_SLOTS
}

/// The slot below `slots` where the search for a code starts.
#[inline(always)]
pub(crate) fn home(code: u32, slots: usize) -> usize {
    ((u64::from(code) * slots as u64) >> BITS) as usize
}
