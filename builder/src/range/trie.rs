//! The distinct blocks of every size, and the cheapest way to cut them into stages.
//!
//! A block at *level* b is the numbers of 2^b neighbouring offsets, and is a pair of blocks of the
//! level below. So equal blocks are found from the bottom up, a bit at a time. A level is handled as
//! runs of equal blocks, of which it has at most twice as many as there are segments.
//!
//! With D(b) distinct blocks at level b, a stage from level h down to level l holds
//! D(h) × 2^(h − l) numbers, each wide enough for D(l). Dynamic programming chooses the cuts.

use super::{Segment, width_of};
use alloc::vec;
use alloc::vec::Vec;
use perfect_map_runtime::range::{MAX_STAGES, Stage};

const NONE: u32 = u32::MAX;
/// The most bits that index one stage.
const MAX_BITS: u32 = 24;

pub(super) struct Trie {
    /// The lowest level, whose blocks are plain numbers. Every segment starts at one of them.
    pub(super) low: u32,
    /// For each level above that, the two halves of each of its distinct blocks. The top level starts
    /// with the block of all offsets up to the limit.
    levels: Vec<Vec<[u32; 2]>>,
    /// The greatest offset that a lookup uses.
    pub(super) limit: u64,
    greatest_number: u32,
}

/// A way to cut a trie.
pub(super) struct Plan {
    /// The levels from the top one to the lowest. A stage lies between each two.
    pub(super) cuts: Vec<u32>,
    /// Its size before any blocks overlap.
    pub(super) bytes: usize,
}

impl Trie {
    /// Gives up once it has more than `max_blocks`, as each takes a byte or more in any plan.
    pub(super) fn new(segments: &[Segment], limit: u64, max_blocks: usize) -> Option<Self> {
        let low = segments.iter().fold(0, |bits, it| bits | it.first).trailing_zeros() % 64;
        let greatest_number = segments.iter().map(|it| it.number).max()?;
        let mut runs: Vec<_> =
            segments.iter().map(|it| Segment { first: it.first >> low, ..*it }).collect();
        let (mut levels, mut blocks, mut below) = (Vec::new(), 0, greatest_number as usize + 1);
        for _ in low..=(limit | 1).ilog2() {
            let mut pairs = Pairs::new(below, runs.len());
            runs = pair_up(&runs, &mut pairs);
            below = pairs.distinct.len();
            blocks += below;
            if blocks > max_blocks {
                return None;
            }
            levels.push(pairs.distinct);
        }
        Some(Self { low, levels, limit, greatest_number })
    }

    fn top(&self) -> u32 {
        self.low + self.levels.len() as u32
    }

    fn blocks(&self, level: u32) -> &[[u32; 2]] {
        &self.levels[(level - self.low - 1) as usize]
    }

    /// The bits in a number of a stage that ends at this level. Only the last is packed below a byte.
    pub(super) fn width(&self, level: u32) -> u32 {
        match level == self.low {
            true => width_of(self.greatest_number.into()),
            false => width_of(self.blocks(level).len() as u64 - 1).max(8),
        }
    }

    /// How many numbers the stage between two levels holds. The first stops at the limit.
    fn len(&self, high: u32, low: u32) -> u64 {
        match high == self.top() {
            true => (self.limit >> low) + 1,
            false => (self.blocks(high).len() as u64) << (high - low),
        }
    }

    /// The blocks of level `high`, end to end, each spelled out as blocks of level `low`.
    pub(super) fn expand(&self, high: u32, low: u32) -> Vec<u32> {
        let count = if high == self.top() { 1 } else { self.blocks(high).len() as u32 };
        let mut numbers: Vec<u32> = (0..count).collect();
        for level in (low + 1..=high).rev() {
            let (blocks, mut halves) = (self.blocks(level), Vec::with_capacity(2 * numbers.len()));
            for &block in &numbers {
                halves.extend_from_slice(&blocks[block as usize]);
            }
            numbers = halves;
        }
        numbers.truncate(self.len(high, low) as usize);
        numbers
    }

    /// The smallest plan for each number of stages that has one, the fewest first.
    pub(super) fn plans(&self) -> Vec<Plan> {
        // For each level, the smallest way from it to the lowest in as many stages as rounds so far.
        let mut best = vec![Plan { cuts: vec![self.low], bytes: 0 }];
        let mut plans = Vec::new();
        for _ in 0..MAX_STAGES {
            best =
                (self.low + 1..=self.top()).filter_map(|high| self.extended(high, &best)).collect();
            if best.last().is_some_and(|plan| plan.cuts[0] == self.top()) {
                plans.extend(best.pop());
            }
        }
        plans
    }

    /// Every plan of three stages.
    pub(super) fn plans_of_three(&self) -> Vec<Plan> {
        let (top, mut plans) = (self.top(), Vec::new());
        for upper in self.low + 2..top {
            for lower in self.low + 1..upper {
                let cuts = vec![top, upper, lower, self.low];
                let bytes = cuts.windows(2).map(|cut| self.bytes(cut[0], cut[1])).sum();
                plans.push(Plan { cuts, bytes });
            }
        }
        plans
    }

    /// The smallest plan from level `high` that is one stage more than one of these.
    fn extended(&self, high: u32, plans: &[Plan]) -> Option<Plan> {
        let below = plans.iter().filter(|it| it.cuts[0] < high && high - it.cuts[0] <= MAX_BITS);
        let sizes = below.map(|it| (self.bytes(high, it.cuts[0]).saturating_add(it.bytes), it));
        let (bytes, rest) = sizes.min_by_key(|&(bytes, _)| bytes)?;
        Some(Plan { cuts: [&[high], &rest.cuts[..]].concat(), bytes })
    }

    /// What the stage between two levels takes.
    fn bytes(&self, high: u32, low: u32) -> usize {
        let bytes = self.len(high, low) * u64::from(self.width(low)) / 8;
        usize::try_from(bytes + size_of::<Stage>() as u64).unwrap_or(usize::MAX)
    }
}

/// The runs of the next level. Each run's `first` counts blocks, and its number names a block.
fn pair_up(runs: &[Segment], pairs: &mut Pairs) -> Vec<Segment> {
    let mut above: Vec<Segment> = Vec::with_capacity(runs.len());
    let mut push = |first: u64, halves: [u32; 2]| {
        let number = pairs.number(halves);
        if above.last().is_none_or(|run| run.number != number) {
            above.push(Segment { first, number });
        }
    };
    for (at, &Segment { first, number }) in runs.iter().enumerate() {
        if first % 2 == 1 {
            push(first / 2, [runs[at - 1].number, number]);
        }
        // Whether the run holds a whole pair. The last one goes on for ever.
        if at + 1 == runs.len() || first.div_ceil(2) < runs[at + 1].first / 2 {
            push(first.div_ceil(2), [number, number]);
        }
    }
    above
}

/// Numbers the distinct pairs in the order that they come. It is a hash table with chaining, as a
/// `BTreeMap` takes several times as long in a macro, which runs unoptimised.
struct Pairs {
    distinct: Vec<[u32; 2]>,
    heads: Vec<u32>,
    next: Vec<u32>,
}

impl Pairs {
    /// For the pairs of `blocks` distinct blocks in so many `runs`.
    fn new(blocks: usize, runs: usize) -> Self {
        let chains = blocks.saturating_mul(blocks).min(2 * runs);
        Self { distinct: Vec::new(), heads: vec![NONE; chains], next: Vec::new() }
    }

    fn number(&mut self, pair @ [left, right]: [u32; 2]) -> u32 {
        let hash = ((left as u64) << 32 | right as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let chain = ((hash * self.heads.len() as u64) >> 32) as usize;
        let mut number = self.heads[chain];
        while number != NONE {
            let known = self.distinct[number as usize];
            if known[0] == left && known[1] == right {
                return number;
            }
            number = self.next[number as usize];
        }
        self.next.push(self.heads[chain]);
        self.heads[chain] = self.distinct.len() as u32;
        self.distinct.push(pair);
        self.heads[chain]
    }
}
