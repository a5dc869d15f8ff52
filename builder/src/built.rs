//! The builder's output.

use alloc::vec;
use alloc::vec::Vec;
use perfect_map_builder_core::{Effort, Keys, Summary, entry_of};
use perfect_map_runtime::hint::prefetch;
use perfect_map_runtime::key::{Integer, KeyFormat, Shape};
use perfect_map_runtime::table::{Aligned, BRANCHING, Table};

/// How many keys are fetched together to be verified.
const RUN: usize = 128;
/// The alignment that keeps each row of the `fast` layout within one cache line.
const ALIGNMENT: usize = 16;

/// A table in which every key has been found.
#[derive(Clone, Debug)]
pub struct Built {
    /// Its header and its sizes.
    pub summary: Summary,
    /// Its bytes.
    pub data: Buffer,
    /// For each entry, the position of its key. Values must be put in this order.
    pub positions: Vec<u32>,
    /// What the search cost.
    pub effort: Effort,
    /// At index k, the number of buckets of k keys. Empty for a table of one level.
    pub bucket_sizes: Vec<usize>,
    /// The shape of the keys, and which of their fields are text.
    pub(crate) key_kind: (Shape, Option<u128>),
}

impl Built {
    /// The table.
    pub fn table(&self) -> Table<'_> {
        let data = Aligned::from_bytes(self.data.bytes()).expect("the buffer aligns its bytes");
        Table::new(&self.summary.header, data)
    }

    /// The position of a key, written as in a [`KeySet`](crate::KeySet) of the table's shape.
    pub fn position(&self, key: &[u8]) -> Option<usize> {
        Some(self.positions[self.find(&self.table(), key)?] as usize)
    }

    /// Whether a lookup finds each key at its entry.
    pub(crate) fn finds_every_key(&self, keys: &Keys<'_>) -> bool {
        // In the order of the entries, a large table is read from start to end. Fetching each run
        // of keys first lets their cache misses overlap.
        let (table, mut run) = (self.table(), [&[][..]; RUN]);
        (0..).step_by(RUN).zip(self.positions.chunks(RUN)).all(|(first, positions)| {
            for (key, &position) in run.iter_mut().zip(positions) {
                *key = keys.get(position as usize);
                prefetch(key, 0);
            }
            (0..positions.len()).all(|at| self.find(&table, run[at]) == Some(first + at))
        })
    }

    /// The lookup of fields is written for each type of key, so those get the reference lookup.
    fn find(&self, table: &Table<'_>, mut key: &[u8]) -> Option<usize> {
        match table.key_format() {
            KeyFormat::Packed | KeyFormat::Fields => {
                entry_of(table, &self.summary.header, self.key_kind, key)
            }
            KeyFormat::Bytes => table.check_text(key),
            format => {
                table.find_integer::<BRANCHING>(Integer::decode(&mut key)?.to_u64(format)?).entry()
            }
        }
    }
}

/// A table's data, aligned as generated code would have it.
#[derive(Debug)]
pub struct Buffer {
    memory: Vec<u8>,
    start: usize,
}

impl Buffer {
    /// A copy of these bytes.
    pub fn new(bytes: &[u8]) -> Self {
        let mut memory = vec![0; bytes.len() + ALIGNMENT];
        let start = memory.as_ptr().addr().wrapping_neg() % ALIGNMENT;
        memory.truncate(start + bytes.len());
        memory[start..].copy_from_slice(bytes);
        Self { memory, start }
    }

    /// The data.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.memory[self.start..]
    }
}

impl Clone for Buffer {
    fn clone(&self) -> Self {
        Self::new(self.bytes())
    }
}

/// At index k, the number of buckets of k keys.
pub(crate) fn histogram(bounds: &[u32]) -> Vec<usize> {
    let mut counts = Vec::new();
    for bucket in bounds.windows(2) {
        let size = (bucket[1] - bucket[0]) as usize;
        if size >= counts.len() {
            counts.resize(size + 1, 0);
        }
        counts[size] += 1;
    }
    counts
}
