//! Writing keys of bytes end to end, with the low bytes of their starts as offsets.

use super::Writer;
use crate::Input;
use crate::input::width_of;
use perfect_map_runtime::table::column::Column;
use perfect_map_runtime::table::compact::pool::{Pool, estimate};
use perfect_map_runtime::table::header::Store;

/// A straight line through the starts of the keys, from which a lookup estimates them.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    /// Its slope for each key, in 256ths.
    pub(crate) step: u32,
    /// The bias: how far the line is lowered, so that it lies below every start.
    pub(crate) bias: u32,
    /// The bytes that the greatest distance from it takes.
    pub(crate) width: u8,
}

impl Writer<'_> {
    /// Appends the offsets and the pool, and returns the origin of the line, modulo 2^32.
    #[inline]
    pub(crate) const fn store_pool(
        &mut self,
        input: &Input<'_>,
        Line { step, bias, width }: Line,
    ) -> u32 {
        let offsets = self.column(input.len as u32 + 1, width as usize, 4);
        let (origin, mut entry) = ((self.len as u32).wrapping_sub(bias), 0);
        let pool = Pool { offsets: Column::new(offsets as u32, width), step, origin };
        (self.header.store, self.keys_start) = (Store::Pool(pool), self.len);
        loop {
            let start = (self.len - self.keys_start) as u64 + bias as u64;
            self.set(offsets + entry * width as usize, width, start);
            if entry == input.len {
                return origin;
            }
            self.append(input.keys.get(self.positions[entry] as usize));
            entry += 1;
        }
    }

    /// The line that gives the narrowest offsets. Of two that tie, the one with the rounder step
    /// wins, as it takes a lookup less arithmetic.
    #[inline]
    pub(crate) const fn narrowest_line(&self, input: &Input<'_>) -> Line {
        let total = input.keys.pool.len() as u64;
        let mean = (total * 256 / input.len as u64) as u32;
        if input.shortest == input.longest {
            return Line { step: mean, bias: 0, width: 0 };
        }
        let mut best = Line { step: 0, bias: 0, width: width_of(total) };
        let mut steps: &[u32] = &[(mean + 128) / 256 * 256, mean];
        while let ([step, later @ ..], 2..) = (steps, best.width) {
            let fitted = self.fit_line(input, *step);
            (best, steps) = (if fitted.width < best.width { fitted } else { best }, later);
        }
        best
    }

    #[inline]
    const fn fit_line(&self, input: &Input<'_>, step: u32) -> Line {
        let (mut below, mut above, mut offset, mut entry) = (0, 0, 0, 0);
        while entry < input.len {
            offset += input.keys.len_of(self.positions[entry] as usize) as i64;
            entry += 1;
            let distance = offset - estimate(step, entry as u32) as i64;
            below = if -distance > below { -distance } else { below };
            above = if distance > above { distance } else { above };
        }
        Line { step, bias: below as u32, width: width_of((above + below) as u64) }
    }
}
