//! Writing a table out: its data, the order of its entries, and last its header.

mod pool;

pub(crate) use pool::Line;

use crate::Job;
use crate::job::width_of;
use perfect_map_runtime::bytes::copy;
use perfect_map_runtime::form::Form;
use perfect_map_runtime::table::method::Name;

/// The numbers that every header starts with, and the most that a method adds.
const COMMON: usize = 15;
const MAX_PARAMETERS: usize = 7;

/// A table in the making.
pub struct Draft<'a> {
    data: &'a mut [u8],
    /// The bytes of `data` that are in use.
    len: usize,
    /// By entry: the key's position.
    positions: &'a mut [u32],
    /// The index's start and width, the foldings' start and end, and the six numbers of the store.
    index: [u32; 2],
    foldings: [u32; 2],
    store: [u32; 6],
    keys_start: usize,
}

/// A finished table, but for its data and the order of its entries.
#[derive(Clone, Copy, Debug)]
pub struct Outline {
    numbers: [u32; COMMON + MAX_PARAMETERS],
    count: usize,
    /// The method.
    pub method: Name,
    /// The size of the data, a multiple of four.
    pub data_len: usize,
    /// Where keys of bytes start in the data. If they are strings, so is all from there on.
    pub keys_start: usize,
}

impl Outline {
    /// The header.
    #[inline]
    pub const fn header(&self) -> &[u32] {
        self.numbers.split_at(self.count).0
    }

    /// The method's parameters, which end the header.
    #[inline]
    pub const fn parameters(&self) -> &[u32] {
        self.header().split_at(COMMON).1
    }
}

impl<'a> Draft<'a> {
    #[inline]
    pub(crate) const fn new(data: &'a mut [u8], positions: &'a mut [u32]) -> Self {
        Self {
            data,
            len: 0,
            positions,
            index: [0; 2],
            foldings: [0; 2],
            store: [0; 6],
            keys_start: 0,
        }
    }

    /// Forgets what an attempt that failed has written.
    #[inline]
    pub const fn restart(&mut self) {
        (self.len, self.index, self.foldings, self.store) = (0, [0; 2], [0; 2], [0; 6]);
    }

    /// By entry: the key's position. Values must be put in this order.
    #[inline]
    pub const fn positions(&self) -> &[u32] {
        self.positions
    }

    /// Appends room for `count` numbers of `width` bytes, and returns its start. Until they are
    /// set, they hold anything.
    #[inline]
    pub const fn reserve(&mut self, count: u32, width: usize) -> usize {
        assert!(
            count as u64 * width as u64 <= (self.data.len() - self.len) as u64,
            "on a 16-bit target, a table with a constant key may take 28 KiB; split it"
        );
        let start = self.len;
        self.len += count as usize * width;
        start
    }

    /// As [`reserve`](Self::reserve), at a multiple of `alignment`.
    #[inline]
    pub const fn column(&mut self, count: u32, width: usize, alignment: usize) -> usize {
        while self.len % alignment != 0 {
            self.append(&[0]);
        }
        self.reserve(count, width)
    }

    /// Appends bytes, and returns their start.
    #[inline]
    pub const fn append(&mut self, bytes: &[u8]) -> usize {
        let start = self.reserve(1, bytes.len());
        copy(bytes, self.data, start);
        start
    }

    /// Sets the number of `width` bytes at `start`.
    #[inline(always)]
    pub const fn set(&mut self, mut start: usize, width: u8, mut number: u64) {
        let end = start + width as usize;
        while start < end {
            self.data[start] = number as u8;
            (start, number) = (start + 1, number >> 8);
        }
    }

    /// What has been written from `start` on.
    #[inline]
    pub const fn since(&mut self, start: usize) -> &mut [u8] {
        self.data.split_at_mut(self.len).0.split_at_mut(start).1
    }

    /// Numbers the entries, given each key's slot by position, and returns the index's width.
    ///
    /// Where it can, each slot is its own entry, which saves a lookup one load. Otherwise entries
    /// keep the order of the input, behind an index.
    #[inline]
    pub const fn number_entries(&mut self, job: &Job<'_>, slots: &[u32], count: u32) -> u8 {
        let (mut direct, mut at) = (count as u64 == job.len as u64, 0);
        while at < job.len && direct && job.options.ordered {
            direct = slots[at] == at as u32;
            at += 1;
        }
        if !direct {
            return self.write_index(slots, count);
        }
        at = 0;
        while at < job.len {
            self.positions[slots[at] as usize] = at as u32;
            at += 1;
        }
        0
    }

    /// Makes each key's position its entry, and appends the index. Returns its width.
    #[inline]
    pub const fn write_index(&mut self, slots: &[u32], count: u32) -> u8 {
        // All ones marks an empty slot, so it must not be an entry.
        let (len, mut at) = (slots.len(), 0);
        let width = width_of(len as u64);
        let start = self.column(count, width as usize, 4);
        let mut rest = self.since(start);
        while !rest.is_empty() {
            let (run, later) = rest.split_at_mut(if rest.len() < 256 { rest.len() } else { 256 });
            copy([u8::MAX; 256].split_at(run.len()).0, run, 0);
            rest = later;
        }
        while at < len {
            self.set(start + slots[at] as usize * width as usize, width, at as u64);
            self.positions[at] = at as u32;
            at += 1;
        }
        self.index = [start as u32, width as u32];
        width
    }

    /// Appends the keys in the least room: as words, or as foldings, offsets and a pool.
    #[inline]
    pub(crate) const fn store_keys(&mut self, job: &Job<'_>) {
        if job.has_words() {
            return self.store_words(job.words, job.width);
        }
        self.foldings = [self.append(job.keys.foldings) as u32, self.len as u32];
        self.store_pool(job, self.narrowest_line(job));
    }

    /// Appends `words`, which are by position, in the order of their entries.
    #[inline]
    pub const fn store_words(&mut self, words: &[u64], width: u8) {
        let (len, mut entry) = (words.len(), 0);
        let start = self.column(len as u32, width as usize, 4);
        while entry < len {
            self.set(start + entry * width as usize, width, words[self.positions[entry] as usize]);
            entry += 1;
        }
        self.store = [0, start as u32, width as u32, 0, 0, 0];
    }

    /// Notes that the keys are in rows from `start` on, with the numbers that describe those.
    #[inline]
    pub const fn note_rows(&mut self, start: usize, [width, shortest, longest, advice]: [u32; 4]) {
        self.store = [2, start as u32, width, shortest, longest, advice];
        self.keys_start = start;
    }

    /// Ends the data, and sums the table up.
    #[inline]
    pub const fn finish(
        &mut self,
        job: &Job<'_>,
        method: Name,
        form: Form,
        parameters: &[u32],
    ) -> Outline {
        self.column(0, 0, 4);
        let what = [method as u32, form as u32, job.options.fold as u32];
        let sizes = [job.len as u32, job.longest as u32];
        let mut parts: &[&[u32]] =
            &[&what, &sizes, &self.index, &self.foldings, &self.store, parameters];
        let (mut numbers, mut count) = ([0; COMMON + MAX_PARAMETERS], 0);
        while let [part, later @ ..] = parts {
            let mut rest = *part;
            while let [number, others @ ..] = rest {
                (numbers[count], count, rest) = (*number, count + 1, others);
            }
            parts = later;
        }
        let keys_start = if self.store[0] == 0 { self.len } else { self.keys_start };
        Outline { numbers, count, method, data_len: self.len, keys_start }
    }
}
