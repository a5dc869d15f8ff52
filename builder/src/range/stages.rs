//! Writing a trie's stages. Where one block ends as another starts, the two share those numbers,
//! which saves up to a third.

use super::Draft;
use super::trie::{Plan, Trie};
use alloc::vec;
use alloc::vec::Vec;

/// Appends the stages of a plan. It goes from the last one up, as each says where the blocks of the
/// next one start.
pub(super) fn write(trie: &Trie, plan: &Plan, draft: &mut Draft) {
    let (mut stages, mut starts) = (Vec::new(), Vec::new());
    for cut in plan.cuts.windows(2).rev() {
        let (high, low) = (cut[0], cut[1]);
        let mut numbers = trie.expand(high, low);
        if low > trie.low {
            numbers.iter_mut().for_each(|block| *block = starts[*block as usize]);
        }
        let mut unit = 0;
        if high < plan.cuts[0] {
            (numbers, starts, unit) = overlapped(&numbers, high - low, trie.width(high));
        }
        stages.push((numbers, [trie.width(low), low, high - low, unit]));
    }
    draft.limit = Some(trie.limit);
    // With the large stages last, the compiler can tell that most loads from the others are in bounds.
    for (numbers, [width, shift, bits, unit]) in stages.into_iter().rev() {
        let start = draft.push_column(width, numbers.len(), &|at| numbers[at].into());
        draft.stages.push([start, width, shift, bits, unit]);
    }
}

/// Overlaps blocks of 2^bits numbers. Also returns where each starts, in steps of 2^unit, and the
/// least unit at which those starts fit in `width` bits.
fn overlapped(numbers: &[u32], bits: u32, width: u32) -> (Vec<u32>, Vec<u32>, u32) {
    let blocks = Blocks::new(numbers, 1 << bits);
    let fits = |len: usize, unit: u32| (len - blocks.len) as u64 >> unit >> width == 0;
    let mut unit = (0..bits).find(|&unit| fits(numbers.len(), unit)).unwrap_or(bits);
    let mut best = blocks.lay_out(unit);
    // A finer unit overlaps more, but seldom twice as much.
    while unit > 0 && fits(best.0.len() - (best.0.len() - blocks.len) / 4, unit - 1) {
        let finer = blocks.lay_out(unit - 1);
        if !fits(finer.0.len(), unit - 1) {
            break;
        }
        (best, unit) = (finer, unit - 1);
    }
    (best.0, best.1, unit)
}

/// Distinct blocks of `len` numbers, end to end.
struct Blocks<'a> {
    numbers: &'a [u32],
    len: usize,
    /// A polynomial hash of each prefix of `numbers`. Two of them give the hash of any part.
    hashes: Vec<u64>,
}

impl<'a> Blocks<'a> {
    const BASE: u64 = 0x9e37_79b9_7f4a_7c15;

    fn new(numbers: &'a [u32], len: usize) -> Self {
        let mut hashes = vec![0u64; numbers.len() + 1];
        for (at, &number) in numbers.iter().enumerate() {
            hashes[at + 1] = hashes[at].wrapping_add(number.into()).wrapping_mul(Self::BASE);
        }
        Self { numbers, len, hashes }
    }

    /// The blocks overlapped, and where each starts, in steps of 2^unit.
    fn lay_out(&self, unit: u32) -> (Vec<u32>, Vec<u32>) {
        let (firsts, next) = self.chains(unit);
        let (mut laid, mut starts) = (Vec::new(), vec![0; next.len()]);
        for first in firsts {
            let mut link = Some((first, 0));
            while let Some((block, overlap)) = link {
                starts[block] = ((laid.len() - overlap) >> unit) as u32;
                laid.extend_from_slice(&self.numbers[block * self.len..][overlap..self.len]);
                link = next[block];
            }
        }
        (laid, starts)
    }

    /// The greedy shortest superstring: it joins blocks into chains, the longest overlaps first.
    /// Returns the first of each chain, and for each block, the next one and their overlap.
    fn chains(&self, unit: u32) -> (Vec<usize>, Vec<Option<(usize, usize)>>) {
        let mut firsts: Vec<_> = (0..self.numbers.len() / self.len).collect();
        let (mut lasts, mut other_end) = (firsts.clone(), firsts.clone());
        let (mut next, mut buckets) = (vec![None; firsts.len()], vec![Vec::new(); firsts.len()]);
        for overlap in (1..self.len >> unit).rev().map(|units| units << unit) {
            let (power, count) = (Self::BASE.wrapping_pow(overlap as u32), firsts.len());
            let part = |start: usize| &self.numbers[start..start + overlap];
            let hash = |start: usize| {
                self.hashes[start + overlap].wrapping_sub(self.hashes[start].wrapping_mul(power))
            };
            let bucket = |start: usize| (hash(start) >> 32) as usize % count;
            firsts.drain(..).for_each(|first| buckets[bucket(first * self.len)].push(first));
            lasts.retain(|&last| {
                let tail = (last + 1) * self.len - overlap;
                let is_tail = |head| hash(head) == hash(tail) && part(head) == part(tail);
                let follows =
                    |&first: &usize| first != other_end[last] && is_tail(first * self.len);
                let bucket = &mut buckets[bucket(tail)];
                let Some(at) = bucket.iter().rposition(follows) else { return true };
                let first = bucket.swap_remove(at);
                let (start, end) = (other_end[last], other_end[first]);
                (next[last], other_end[start], other_end[end]) =
                    (Some((first, overlap)), end, start);
                false
            });
            buckets[..count].iter_mut().for_each(|bucket| firsts.append(bucket));
        }
        (firsts, next)
    }
}
