//! Writing keys of bytes end to end, with the low bytes of their starts as offsets.

use super::Draft;
use crate::Job;
use crate::job::width_of;
use perfect_map_runtime::table::store::pool::line;

/// A line through the starts of the keys.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    /// Its rise for each key, in 256ths.
    pub(crate) step: u32,
    /// How far it is lowered to lie below every start.
    pub(crate) bias: u32,
    /// The bytes that the greatest distance from it takes.
    pub(crate) width: u8,
}

impl Draft<'_> {
    /// Appends the offsets and the pool, and returns the origin of the line, modulo 2^32.
    #[inline]
    pub(crate) const fn store_pool(
        &mut self,
        job: &Job<'_>,
        Line { step, bias, width }: Line,
    ) -> u32 {
        let offsets = self.column(job.len as u32 + 1, width as usize, 4);
        let (origin, mut entry) = ((self.len as u32).wrapping_sub(bias), 0);
        (self.store, self.keys_start) =
            ([1, offsets as u32, width as u32, step, origin, 0], self.len);
        loop {
            let start = (self.len - self.keys_start) as u64 + bias as u64;
            self.set(offsets + entry * width as usize, width, start);
            if entry == job.len {
                return origin;
            }
            self.append(job.keys.get(self.positions[entry] as usize));
            entry += 1;
        }
    }

    /// The line that gives the narrowest offsets. Of two that tie, the one with the rounder step
    /// wins, as it takes a lookup less arithmetic.
    #[inline]
    pub(crate) const fn narrowest_line(&self, job: &Job<'_>) -> Line {
        let total = job.keys.pool.len() as u64;
        let mean = (total * 256 / job.len as u64) as u32;
        if job.shortest == job.longest {
            return Line { step: mean, bias: 0, width: 0 };
        }
        let mut best = Line { step: 0, bias: 0, width: width_of(total) };
        let mut steps: &[u32] = &[(mean + 128) / 256 * 256, mean];
        while let ([step, later @ ..], 2..) = (steps, best.width) {
            let fitted = self.fit_line(job, *step);
            (best, steps) = (if fitted.width < best.width { fitted } else { best }, later);
        }
        best
    }

    #[inline]
    const fn fit_line(&self, job: &Job<'_>, step: u32) -> Line {
        let (mut below, mut above, mut offset, mut entry) = (0, 0, 0, 0);
        while entry < job.len {
            offset += job.keys.len_of(self.positions[entry] as usize) as i64;
            entry += 1;
            let distance = offset - line(step, entry as u32) as i64;
            below = if -distance > below { -distance } else { below };
            above = if distance > above { distance } else { above };
        }
        Line { step, bias: below as u32, width: width_of((above + below) as u64) }
    }
}
