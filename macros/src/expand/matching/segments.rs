//! Dividing the keys into segments that the same arms match, whatever the sizes of the ranges.

use crate::expand::key::WrittenKey;
use perfect_map_emitter::Key;
use perfect_map_emitter::internal::KeyData;
use std::collections::BTreeSet;

/// A key as the facade's `rank` gives it: whether it is at least zero, and its bits.
pub(super) type Rank = (bool, u128);

const LEAST: Rank = (false, i128::MIN as u128);
const GREATEST: Rank = (true, u128::MAX);

/// A range or a single key of an arm.
#[derive(Clone, Copy)]
pub(super) struct Interval {
    first: Rank,
    last: Rank,
    /// Its position among the written keys.
    position: usize,
}

/// Neighbouring keys, and the written keys that get to match them.
pub(super) struct Segment {
    pub(super) first: Rank,
    pub(super) last: Rank,
    /// Their positions. Each is in another arm, and all but the last have guards.
    pub(super) matched_by: Vec<usize>,
    /// The positions of a single key, and of a repeat of it that could never match.
    pub(super) duplicate: Option<(usize, usize)>,
}

impl Interval {
    /// A missing end is open.
    pub(super) fn new(first: Option<&Key>, last: Option<&Key>, position: usize) -> Self {
        Self { first: first.map_or(LEAST, rank), last: last.map_or(GREATEST, rank), position }
    }
}

/// The rank of a character or an integer.
pub(super) fn rank(key: &Key) -> Rank {
    match key.0 {
        KeyData::Char(letter) => (true, u32::from(letter).into()),
        KeyData::Integer(integer, _) => integer.rank(),
        _ => LEAST,
    }
}

/// The segments that some interval covers, in ascending order.
pub(super) fn divide(intervals: &[Interval], keys: &[WrittenKey<'_>]) -> Vec<Segment> {
    let mut changes = Vec::with_capacity(2 * intervals.len());
    for &Interval { first, last, position } in intervals {
        changes.push((first, position));
        changes.extend((last != GREATEST).then(|| (next(last), position)));
    }
    changes.sort_unstable();
    let (mut segments, mut covering) = (Vec::new(), BTreeSet::new());
    for (at, &(first, position)) in changes.iter().enumerate() {
        if !covering.insert(position) {
            covering.remove(&position);
        }
        let end = changes.get(at + 1).map(|&(end, _)| end);
        if end == Some(first) || covering.is_empty() {
            continue;
        }
        segments.push(Segment::new(first, end.map_or(GREATEST, previous), &covering, keys));
    }
    segments
}

impl Segment {
    /// As in a `match`, the first arm wins. A key in a range may be written again, but two single
    /// keys that are the same are a mistake.
    fn new(first: Rank, last: Rank, covering: &BTreeSet<usize>, keys: &[WrittenKey<'_>]) -> Self {
        let mut segment = Self { first, last, matched_by: Vec::new(), duplicate: None };
        for &position in covering {
            let (key, earlier) = (&keys[position], segment.matched_by.last().copied());
            match earlier.map(|earlier| &keys[earlier]) {
                Some(before) if before.entry.guard.is_none() && before.is_in_range => break,
                Some(before) if before.entry.guard.is_none() || before.value == key.value => {
                    let is_repeat = !before.is_in_range && !key.is_in_range;
                    let repeat = earlier.filter(|_| is_repeat).zip(Some(position));
                    segment.duplicate = segment.duplicate.or(repeat);
                }
                _ => segment.matched_by.push(position),
            }
        }
        segment
    }
}

pub(super) fn next((is_natural, bits): Rank) -> Rank {
    (is_natural || bits == u128::MAX, bits.wrapping_add(1))
}

fn previous((is_natural, bits): Rank) -> Rank {
    (is_natural && bits != 0, bits.wrapping_sub(1))
}
