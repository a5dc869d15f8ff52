//! Ranges in, a verified range table out. The runtime's `range/table.rs` has a picture of one.
//!
//! | File | Its job |
//! |---|---|
//! | `choice` | weighs the forms that a table could take |
//! | `trie` | finds the distinct blocks of every size, and the cheapest bits at which to cut stages |
//! | `stages` | writes those stages, with their blocks overlapped |
//! | `sorted` | writes the columns of a search, and divides them into windows |
//!
//! All of it works from the ends of the ranges, so their sizes cost nothing.

mod choice;
mod sorted;
mod stages;
mod trie;

use crate::{Buffer, Layout};
use alloc::vec::Vec;
use perfect_map_runtime::range::{RangeTable, Stage};
use perfect_map_runtime::table::Aligned;

/// The most ranges in a table. It then takes under 100 MB, and 32 bits can count a column's bits.
pub const MAX_RANGES: usize = 4_000_000;

const SURROGATES: core::ops::Range<i128> = 0xd800..0xe000;
const LAST_CHAR: i128 = char::MAX as i128;

/// Some keys, both ends included, and the number of their value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Range {
    pub first: i128,
    pub last: i128,
    pub number: u32,
}

/// What to build a table of.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    /// In ascending order, and disjoint. All their keys fit in `u64`, or all in `i64`.
    pub ranges: &'a [Range],
    /// The number of values, which is above every range's number.
    pub values: u32,
    /// Whether the keys are characters.
    pub is_char: bool,
    /// `Fast`, or any other for the smallest form.
    pub layout: Layout,
}

/// A table that has given the right answer at each range's ends, and next to them.
#[derive(Clone, Debug)]
pub struct Built {
    /// The numbers for `RangeTable::new`.
    pub header: [u32; 13],
    /// The numbers for each `Stage::new`.
    pub stages: Vec<[u32; 5]>,
    /// Its bytes.
    pub data: Buffer,
    /// The number of ranges, once neighbours with one value are joined.
    pub len: usize,
    /// How many times its search halves the window.
    pub search_steps: usize,
}

/// The offsets from `first` up to the next segment, which all have one number.
#[derive(Clone, Copy)]
struct Segment {
    first: u64,
    number: u32,
}

/// A table while it is being written.
#[derive(Default)]
struct Draft {
    data: Vec<u8>,
    stages: Vec<[u32; 5]>,
    /// The last offset that the stages cover.
    limit: Option<u64>,
    /// The search's window, and the start and the width of each of its three columns.
    search: [u32; 7],
}

/// Builds a table and verifies it. Only a bug would make that fail.
pub fn build(input: &Input<'_>) -> Option<Built> {
    let ranges = joined(input);
    let origin = origin(&ranges);
    // No query lies past the last character, unless it wraps around from below the origin.
    let end = if input.is_char && origin == 0 { LAST_CHAR } else { origin + i128::from(u64::MAX) };
    let segments = segments(&ranges, origin, end, input.values);
    let draft = match ranges.is_empty() {
        true => Draft::default(),
        false => choice::best(&segments, (end - origin) as u64, input),
    };
    // A search needs no limit, and the lookup is quicker without one.
    let limit = draft.limit.unwrap_or(u64::MAX);
    let [window, search @ ..] = draft.search;
    let mut header = [0; 13];
    header[..2]
        .copy_from_slice(&[ranges.len() as u32, if ranges.is_empty() { 0 } else { input.values }]);
    header[2..6].copy_from_slice([halves(origin as u64), halves(limit)].as_flattened());
    header[6] = window;
    header[7..].copy_from_slice(&search);
    let built = Built {
        header,
        data: Buffer::new(&draft.padded_data()),
        stages: draft.stages,
        len: ranges.len(),
        search_steps: steps(window as usize),
    };
    built.with_lookup(|find| input.is_served_by(find)).then_some(built)
}

/// The ranges, with those that touch and have one value made one.
fn joined(input: &Input<'_>) -> Vec<Range> {
    let mut ranges = input.ranges.to_vec();
    ranges.dedup_by(|next, range| {
        let across_surrogates = input.is_char && (range.last + 1..next.first) == SURROGATES;
        let joins =
            range.number == next.number && (range.last + 1 == next.first || across_surrogates);
        if joins {
            range.last = next.last;
        }
        joins
    });
    ranges
}

/// A key at or before the first, which is round enough to keep aligned ranges aligned.
fn origin(ranges: &[Range]) -> i128 {
    let (Some(Range { first, .. }), Some(Range { last, .. })) = (ranges.first(), ranges.last())
    else {
        return 0;
    };
    first & -1 << ((last - first) | 1).ilog2()
}

/// A segment for each range and each gap, from `origin` to `end`. A gap has the number `miss`.
fn segments(ranges: &[Range], origin: i128, end: i128, miss: u32) -> Vec<Segment> {
    let (mut segments, mut next) = (Vec::new(), origin);
    let mut push =
        |key: i128, number| segments.push(Segment { first: (key - origin) as u64, number });
    for range in ranges {
        if next < range.first {
            push(next, miss);
        }
        push(range.first, range.number);
        next = range.last + 1;
    }
    if next <= end {
        push(next, miss);
    }
    segments
}

fn halves(number: u64) -> [u32; 2] {
    [number as u32, (number >> 32) as u32]
}

/// The steps of a binary search over a window.
fn steps(window: usize) -> usize {
    window.next_power_of_two().ilog2() as usize
}

/// The bits that a column needs for each number, if this is its greatest.
fn width_of(greatest: u64) -> u32 {
    ((greatest | 1).ilog2() + 1).next_power_of_two()
}

impl Draft {
    /// Appends a column of `len` numbers of `width` bits, and returns its start.
    fn push_column(&mut self, width: u32, len: usize, number: &dyn Fn(usize) -> u64) -> u32 {
        let (start, width) = (self.data.len(), width as usize);
        self.data.resize(start + (len * width).div_ceil(32) * 4, 0);
        for at in 0..len {
            let (mut bits, mut byte) = (number(at) << (at * width % 8), start + at * width / 8);
            while bits != 0 {
                self.data[byte] |= bits as u8;
                (bits, byte) = (bits >> 8, byte + 1);
            }
        }
        start as u32
    }

    /// The data with room for a load of four bytes at its last number.
    fn padded_data(&self) -> Vec<u8> {
        [&self.data[..], if self.data.is_empty() { &[] } else { &[0; 4] }].concat()
    }

    fn bytes(&self) -> usize {
        self.data.len() + self.stages.len() * size_of::<Stage>()
    }
}

impl Built {
    /// The bytes of its data and of its list of stages.
    pub fn bytes(&self) -> usize {
        self.data.bytes().len() + self.stages.len() * size_of::<Stage>()
    }

    /// Gives `user` the runtime's lookup in it, which finds the number of a key's value.
    pub fn with_lookup<T>(&self, user: impl FnOnce(&dyn Fn(i128) -> Option<usize>) -> T) -> T {
        let stages: Vec<_> = self.stages.iter().map(|&numbers| Stage::new(numbers)).collect();
        let data = Aligned::from_bytes(self.data.bytes()).expect("the buffer aligns its bytes");
        let table = RangeTable::new(&self.header, &stages, data);
        user(&|key| table.find(key as u64, false).entry())
    }
}

impl Input<'_> {
    /// Whether a lookup is right at the ends of each range, and next to them.
    fn is_served_by(&self, find: &dyn Fn(i128) -> Option<usize>) -> bool {
        let Self { ranges, is_char, .. } = self;
        let has_sign = ranges.first().is_some_and(|it| it.first < 0);
        let is_key = |key: i128| match (is_char, has_sign) {
            (true, _) => (0..=LAST_CHAR).contains(&key) && !SURROGATES.contains(&key),
            (_, true) => i64::try_from(key).is_ok(),
            _ => u64::try_from(key).is_ok(),
        };
        let is_gap = |key| !is_key(key) || find(key).is_none();
        ranges.iter().enumerate().all(|(at, &Range { first, last, number })| {
            // A neighbour that is in a range is an end of that range.
            find(first) == Some(number as usize)
                && find(last) == Some(number as usize)
                && (at > 0 && ranges[at - 1].last == first - 1 || is_gap(first - 1))
                && (ranges.get(at + 1).is_some_and(|it| it.first == last + 1) || is_gap(last + 1))
        })
    }
}
