//! The builder's output.

use alloc::vec::Vec;
use perfect_map_runtime::construct::{Construction, Effort};
use perfect_map_runtime::key::Integer;
use perfect_map_runtime::prefetch::prefetch;
use perfect_map_runtime::table::{Form, Header, Table};

/// How many keys are fetched together to be verified.
const RUN: usize = 128;

/// A table in which every key has been found.
#[derive(Clone, Debug)]
pub struct Built {
    /// How to read `data`.
    pub header: Header,
    /// The table's bytes.
    pub data: Vec<u8>,
    /// For each entry, the position of its key. Values must be put in this order.
    pub positions: Vec<u32>,
    /// What the search cost.
    pub effort: Effort,
    /// At index k, the number of buckets of k keys. Empty for a table of one level.
    pub bucket_sizes: Vec<usize>,
}

impl Built {
    /// Takes the finished table, unless the real lookup fails to find one of its keys. `data` is
    /// left for the caller to move in, once the construction has given it back.
    pub(crate) fn verified(construction: &Construction<'_>) -> Option<Self> {
        let Construction { header, keys, words, positions, effort, starts, .. } = construction;
        let table = Table::new(header, construction.out.written());
        // In the order of the entries, a large table is read from start to end. Fetching each run
        // of keys first lets their cache misses overlap.
        let mut run = [&[][..]; RUN];
        for (first, positions) in (0..).step_by(RUN).zip(positions.chunks(RUN)) {
            for (key, &position) in run.iter_mut().zip(positions) {
                *key = keys.get(position as usize);
                prefetch(key, 0);
            }
            for (at, &position) in positions.iter().enumerate() {
                let found = match header.plan.form {
                    Form::Bytes => table.find_bytes::<true>(run[at]),
                    _ => table.find_word::<true>(words[position as usize]),
                };
                found.entry().filter(|&entry| entry == first + at)?;
            }
        }
        let has_buckets = header.plan.bucket_width > 0;
        Some(Self {
            header: *header,
            data: Vec::new(),
            positions: positions.to_vec(),
            effort: *effort,
            bucket_sizes: if has_buckets {
                histogram(&starts[..=table.buckets()])
            } else {
                Vec::new()
            },
        })
    }

    /// The table.
    #[inline]
    pub fn table(&self) -> Table<'_> {
        Table::new(&self.header, &self.data)
    }

    /// The position of a key, written as in a [`KeySet`](crate::KeySet) of the table's shape.
    pub fn position(&self, mut key: &[u8]) -> Option<usize> {
        let found = match self.header.plan.form {
            Form::Bytes => self.table().find_bytes::<true>(key),
            form => self.table().find_word::<true>(Integer::decode(&mut key)?.to_word(form)?),
        };
        Some(self.positions[found.entry()?] as usize)
    }
}

fn histogram(starts: &[u32]) -> Vec<usize> {
    let mut counts = Vec::new();
    for bucket in starts.windows(2) {
        let size = (bucket[1] - bucket[0]) as usize;
        if size >= counts.len() {
            counts.resize(size + 1, 0);
        }
        counts[size] += 1;
    }
    counts
}
