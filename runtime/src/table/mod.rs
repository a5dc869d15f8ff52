//! A built table, which turns a key into the number of its entry. It knows no key or value types.
//!
//! A lookup goes from key to fingerprint to bucket to slot to entry, and then compares the key with
//! that entry's. [`plain`] does so for every method, simply, in a `const fn`. The other modules do
//! the same for one method each, as fast or as small as they can, and `route` picks between them.

mod batch;
mod compact;
mod fast_text;
mod fast_word;
pub mod filter;
mod finder;
mod found;
mod header;
pub mod levels;
pub mod plain;
mod plan;
mod route;
pub mod row;
pub mod small;
mod text;

pub use batch::BATCH;
pub use found::Found;
pub use header::{FORMAT_VERSION, Header, Numbers, Section};
pub use plan::{Form, Method, Plan};

use crate::bytes::{number, span, word};
use finder::Finder;
use levels::Descriptor;
use route::{TextRoute, WordRoute};

/// A table: a plan and the sections of its data, which [`Header`] describes.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub(crate) plan: Plan,
    text_route: TextRoute,
    word_route: WordRoute,
    finder: Finder,
    rows: &'a [u8],
    pool: &'a [u8],
    buckets: &'a [u8],
    index: &'a [u8],
    extra: &'a [u8],
    filter: &'a [u8],
}

/// Puts a table's data where no row of the `fast` layout straddles two cache lines.
#[repr(C, align(16))]
pub struct Aligned<T>(pub T);

impl<'a> Table<'a> {
    /// The table with no entries.
    pub const EMPTY: Self = Self::new(&Header::new(Plan::EMPTY), &[]);

    /// The table that generated code describes.
    #[inline]
    pub const fn from_numbers(numbers: &[u32], data: &'a [u8]) -> Self {
        Self::new(&Header::from_numbers(numbers), data)
    }

    /// The table that `header` describes. Panics if a section lies outside `data`.
    #[inline(always)]
    pub const fn new(header: &Header, data: &'a [u8]) -> Self {
        Self {
            plan: header.plan,
            text_route: TextRoute::of(header),
            word_route: WordRoute::of(header),
            finder: Finder::of(&header.plan),
            rows: header.rows.of(data),
            pool: header.pool.of(data),
            buckets: header.buckets.of(data),
            index: header.index.of(data),
            extra: header.extra.of(data),
            filter: header.filter.of(data),
        }
    }

    /// The number of entries.
    #[inline(always)]
    pub const fn entries(&self) -> usize {
        self.plan.len as usize
    }

    /// The number of buckets. One level counts as one bucket.
    #[inline]
    pub const fn buckets(&self) -> usize {
        match self.plan.bucket_width {
            0 => (self.plan.len > 0) as usize,
            width => self.buckets.len() / width as usize,
        }
    }

    /// The number of slots, empty ones included.
    #[inline]
    pub const fn slots(&self) -> usize {
        match self.plan.index_width {
            0 => self.entries(),
            width => self.index.len() / width as usize,
        }
    }

    /// The size of the data.
    #[inline]
    pub const fn data_bytes(&self) -> usize {
        let others = self.rows.len() + self.pool.len() + self.buckets.len() + self.index.len();
        self.extra.len()
            + self.filter.len()
            + if matches!(self.plan.method, Method::Small) { 0 } else { others }
    }

    /// The key of an entry, in a table of words.
    #[inline(always)]
    pub(crate) const fn word(&self, entry: usize) -> Option<u64> {
        match self.plan.row_width {
            // A dense table without gaps need not store its keys.
            0 => Some(self.plan.seed.wrapping_add(entry as u64)),
            width => word(self.rows, width, entry),
        }
    }

    /// The key of an entry, in a table of bytes.
    #[inline]
    pub(crate) const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        match self.plan.method {
            Method::OneLevel | Method::TwoLevel => row::key(self.rows, self.pool, entry),
            _ => {
                let (start, end) = some!(self.pool_range(entry));
                span(self.pool, start, end)
            }
        }
    }

    /// Where an entry's key starts and ends in the pool.
    #[inline(always)]
    const fn pool_range(&self, entry: usize) -> Option<(usize, usize)> {
        let (line, width, next) = (self.plan.pool_line, self.plan.row_width, entry.wrapping_add(1));
        let start = line.at(entry as u32).wrapping_add(some!(number(self.rows, width, entry)));
        let end = line.at(next as u32).wrapping_add(some!(number(self.rows, width, next)));
        Some((start as usize, end as usize))
    }

    /// The entry in a slot. For an empty slot, a number past the last entry.
    #[inline(always)]
    const fn entry_in(&self, slot: usize) -> Option<usize> {
        match self.plan.index_width {
            0 => Some(slot),
            width => Some(some!(number(self.index, width, slot)) as usize),
        }
    }

    /// The entry that both levels lead to, given the width of a descriptor.
    #[inline(always)]
    const fn descend(&self, fingerprint: u64, width: u8) -> Option<usize> {
        self.enter(self.plan.spread.bucket(fingerprint), fingerprint, width)
    }

    /// The second level of [`descend`](Self::descend).
    #[inline(always)]
    const fn enter(&self, bucket: u32, fingerprint: u64, width: u8) -> Option<usize> {
        let bits = some!(number(self.buckets, width, bucket as usize));
        let descriptor = Descriptor { bits, width };
        let start = match width {
            2 => descriptor.offset(),
            _ => self.plan.slot_line.at(bucket).wrapping_add(descriptor.offset()),
        };
        self.entry_in(start.wrapping_add(descriptor.place(fingerprint)) as usize)
    }
}
