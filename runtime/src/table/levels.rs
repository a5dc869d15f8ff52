//! The two levels of `fast` and `compact`: fingerprint to bucket, and bucket to slot.
//!
//! Both use 32-bit multiplies alone. Stored tables depend on them: see `docs/format.md`.

use crate::WIDE;

/// The first level: spreads fingerprints evenly over `scale * 2^(24 - shift)` buckets.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    /// At most 256, so that its product with 24 bits fits in 32.
    pub scale: u16,
    /// At most 24.
    pub shift: u8,
}

impl Spread {
    /// The spread over the fewest buckets that are at least `buckets`: under 1% more.
    #[inline]
    pub const fn over(buckets: u32) -> Self {
        let mut doublings = 0;
        while buckets > 256 << doublings {
            doublings += 1;
        }
        Self { scale: buckets.div_ceil(1 << doublings) as u16, shift: 24 - doublings }
    }

    /// The number of buckets.
    #[inline]
    pub const fn buckets(self) -> u32 {
        (self.scale as u32) << (24 - self.shift)
    }

    /// The bucket of a fingerprint.
    #[inline(always)]
    pub const fn bucket(self, fingerprint: u64) -> u32 {
        let scaled = ((fingerprint >> 40) as u32).wrapping_mul(self.scale as u32);
        scaled.wrapping_shr(self.shift as u32)
    }
}

/// A bucket's second-level table. From the lowest bit: its offset, a seed, and its size.
///
/// | Width | Offset | Seed | Size |
/// |---|---|---|---|
/// | 2 bytes | 8 bits | 5 bits | 3 bits |
/// | 4 bytes | 16 bits | 11 bits | 5 bits |
#[derive(Clone, Copy)]
pub struct Descriptor {
    /// The three fields.
    pub bits: u32,
    /// 2 or 4.
    pub width: u8,
}

impl Descriptor {
    /// Packs the fields, which must be below [`limits`](Self::limits).
    #[inline(always)]
    pub const fn new(width: u8, offset: u32, size: u32, seed: u32) -> Self {
        let (offsets, _, seeds) = Self::limits(width);
        let bits = offset + offsets * (seed + seeds * size);
        Self { bits, width }
    }

    /// The number of offsets, of sizes and of seeds.
    #[inline(always)]
    pub const fn limits(width: u8) -> (u32, u32, u32) {
        match width {
            2 => (1 << 8, 1 << 3, 1 << 5),
            _ => (1 << 16, 1 << 5, 1 << 11),
        }
    }

    /// Where the table starts, counted from the bucket's place on the slot line.
    #[inline(always)]
    pub const fn offset(self) -> u32 {
        self.bits % Self::limits(self.width).0
    }

    /// The number of slots in the table.
    #[inline(always)]
    pub const fn size(self) -> u32 {
        let (offsets, _, seeds) = Self::limits(self.width);
        self.bits / (offsets * seeds)
    }

    /// The place of a fingerprint within the table.
    #[inline(always)]
    pub const fn place(self, fingerprint: u64) -> u32 {
        place(fingerprint as u32, self.bits, self.size())
    }
}

/// The second level: a place below `size`. The whole descriptor is the multiplier, which saves a
/// lookup the work of making one from the seed.
#[inline(always)]
pub const fn place(low_half: u32, descriptor: u32, size: u32) -> u32 {
    ((low_half.wrapping_mul(descriptor) >> 8) * size) >> 24
}

/// A straight line through a rising sequence, so that only each term's distance from it is stored.
///
/// Sums of n random sizes stray about √n from their line, which halves the width of an offset.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// The rise from one term to the next, in 256ths.
    pub step: u32,
    /// How far the line is lowered to keep every distance positive.
    pub bias: u32,
}

impl Line {
    /// The line that predicts zero: distances from it are the terms themselves.
    pub const FLAT: Self = Self { step: 0, bias: 0 };

    /// A line for the offsets of descriptors, which unless it is flat runs through their middle.
    #[inline]
    pub const fn for_slots(step: u32) -> Self {
        let bias = if step == 0 { 0 } else { 1 << 15 };
        Self { step, bias }
    }

    /// The prediction for a term, modulo 2^32. `at` is below 2^24.
    #[inline(always)]
    pub const fn at(self, at: u32) -> u32 {
        if WIDE {
            return (((at as u64 * self.step as u64) >> 8) as u32).wrapping_sub(self.bias);
        }
        let whole = at.wrapping_mul(self.step >> 8);
        let fraction = at.wrapping_mul(self.step & 0xff) >> 8;
        whole.wrapping_add(fraction).wrapping_sub(self.bias)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Stored tables of over 65,536 keys rely on this, and are too large to keep as files.
    #[test]
    fn a_line_is_the_one_in_the_stored_format() {
        assert_eq!(Line::for_slots(0).at(1000), 0);
        assert_eq!(Line::for_slots(0x37f).at(100_000), 349_609 - 32_768);
        assert_eq!(Line { step: 0xff_ff81, bias: 5 }.at(0xff_ffff), 0xff7ffffb);
    }
}
