//! Stretching one seed into the parameters of a function.

/// The SplitMix64 generator, which unlike ChaCha runs in a `const fn` and needs no dependency.
pub struct Draws(u64);

impl Draws {
    /// Starts the sequence that `seed` names.
    #[inline]
    pub const fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// The next 64 bits.
    #[inline]
    pub const fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A number below `bound`. It is within 2^-37 of uniform for every bound that a family uses:
    /// those are either small or within 2 of a power of two.
    #[inline]
    pub const fn below(&mut self, bound: u64) -> u64 {
        ((self.word() as u128 * bound as u128) >> 64) as u64
    }
}
