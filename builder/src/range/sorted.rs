//! The columns of a binary search, and the windows that let stages shorten it.

use super::{Draft, Segment, steps, width_of};
use alloc::vec::Vec;

pub(super) struct Sorted {
    segments: Vec<Segment>,
    /// For each segment, its last offset minus its first. It is empty if the gaps are segments too.
    lengths: Vec<u64>,
    /// The bits that each first, length and number takes. A column with none is left out.
    widths: [u32; 3],
}

impl Sorted {
    /// The smaller of the forms with and without gaps. `end` is the last offset that a query can have.
    pub(super) fn new(segments: &[Segment], end: u64, miss: u32) -> Self {
        let (mut ranges, mut lengths) = (Vec::new(), Vec::new());
        for (at, segment) in segments.iter().enumerate().filter(|(_, it)| it.number != miss) {
            ranges.push(*segment);
            lengths.push(segments.get(at + 1).map_or(end, |next| next.first - 1) - segment.first);
        }
        let with_lengths = Self::of(ranges, lengths, miss);
        let with_gaps = Self::of(segments.to_vec(), Vec::new(), miss);
        if with_lengths.bytes() < with_gaps.bytes() { with_lengths } else { with_gaps }
    }

    fn of(segments: Vec<Segment>, lengths: Vec<u64>, miss: u32) -> Self {
        let is_implied = |(at, it): (usize, &Segment)| it.number == (miss - 1).min(at as u32);
        let numbers = match !lengths.is_empty() && segments.iter().enumerate().all(is_implied) {
            true => None,
            false => segments.iter().map(|it| it.number.into()).max(),
        };
        // Unpacking bits would slow each step of the search.
        let in_bytes = |greatest: Option<u64>| match greatest {
            Some(0x1_0000..=0xff_ffff) => 24,
            _ => greatest.map_or(0, |it| width_of(it).max(8)),
        };
        let widths = [
            in_bytes(segments.last().map(|it| it.first)),
            in_bytes(lengths.iter().copied().max()),
            numbers.map_or(0, width_of),
        ];
        Self { segments, lengths, widths }
    }

    pub(super) fn len(&self) -> usize {
        self.segments.len()
    }

    pub(super) fn bytes(&self) -> usize {
        self.len() * self.widths.iter().sum::<u32>() as usize / 8
    }

    /// The loads of a lookup that searches a window.
    pub(super) fn loads(&self, window: usize) -> usize {
        steps(window) + 2 * usize::from(self.widths[1] > 0) + usize::from(self.widths[2] > 0)
    }

    /// Appends the columns, for a search over so many segments.
    pub(super) fn write(&self, window: usize, draft: &mut Draft) {
        let ([firsts, lengths, numbers], len) = (self.widths, self.len());
        let mut column = |width, number: &dyn Fn(usize) -> u64| match width {
            0 => 0,
            _ => draft.push_column(width, len, number),
        };
        draft.search = [
            window as u32,
            column(firsts, &|at| self.segments[at].first),
            firsts,
            column(lengths, &|at| self.lengths[at]),
            lengths,
            column(numbers, &|at| self.segments[at].number.into()),
            numbers,
        ];
    }

    /// Divides the offsets into parts that each lie within `window` segments, and numbers each part
    /// with the first of those. The parts start at the roundest offsets, which keeps their trie small.
    pub(super) fn windows(&self, window: usize) -> Vec<Segment> {
        let (mut parts, mut first, mut at) = (Vec::<Segment>::new(), 0, 0);
        loop {
            while at + window < self.len() && self.segments[at + 1].first <= first {
                at += 1;
            }
            if parts.last().is_none_or(|part| part.number != at as u32) {
                parts.push(Segment { first, number: at as u32 });
            }
            let Some(beyond) = self.segments.get(at + window) else { return parts };
            first = beyond.first & u64::MAX << (first ^ beyond.first).ilog2();
        }
    }
}
