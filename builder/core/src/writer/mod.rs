//! Writing a table out: its data, the order of its entries, and last its header.

mod pool;

pub(crate) use pool::Line;

use crate::Input;
use crate::input::width_of;
use crate::packing::{pack, split_key};
use perfect_map_runtime::bytes::copy;
use perfect_map_runtime::key::KeyFormat;
use perfect_map_runtime::key::packing::Packing;
use perfect_map_runtime::table::column::{Column, Integers};
use perfect_map_runtime::table::fast::rows::Rows;
use perfect_map_runtime::table::header::{Header, Parameters, Store};
use perfect_map_runtime::table::packed::High;

/// Writes one table into a buffer that the caller supplies.
pub struct Writer<'a> {
    data: &'a mut [u8],
    /// The bytes of `data` that are in use.
    len: usize,
    /// By entry: the key's position.
    positions: &'a mut [u32],
    /// The header, as far as it is known.
    header: Header,
    keys_start: usize,
}

/// A finished table, but for its data and the order of its entries.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// Its header.
    pub header: Header,
    /// The size of the data, a multiple of four.
    pub data_len: usize,
    /// Where text keys start in the data. If the keys are strings, the data is valid UTF-8 from
    /// there on.
    pub keys_start: usize,
}

impl<'a> Writer<'a> {
    #[inline]
    pub(crate) const fn new(data: &'a mut [u8], positions: &'a mut [u32]) -> Self {
        Self { data, len: 0, positions, header: Header::EMPTY, keys_start: 0 }
    }

    /// Forgets what an attempt that failed has written.
    #[inline]
    pub const fn restart(&mut self) {
        (self.len, self.header) = (0, Header::EMPTY);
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
    pub const fn number_entries(&mut self, input: &Input<'_>, slots: &[u32], count: u32) -> u8 {
        let (mut direct, mut at) = (count as u64 == input.len as u64, 0);
        while at < input.len && direct && input.config.ordered {
            direct = slots[at] == at as u32;
            at += 1;
        }
        if !direct {
            return self.write_index(slots, count);
        }
        at = 0;
        while at < input.len {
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
        self.header.index = Column::new(start as u32, width);
        width
    }

    /// Appends the keys in the least room: as integers, or as foldings, offsets and a pool.
    #[inline]
    pub const fn store_keys(&mut self, input: &Input<'_>) {
        if input.has_integers() {
            return self.store_integers(input.integers, input.width);
        }
        self.header.foldings_start = self.append(input.keys.foldings) as u32;
        self.header.foldings_end = self.len as u32;
        self.store_pool(input, self.narrowest_line(input));
    }

    /// Appends `integers`, which are by position, in the order of their entries.
    #[inline]
    pub const fn store_integers(&mut self, integers: &[u64], width: u8) {
        let (len, mut entry) = (integers.len(), 0);
        let start = self.column(len as u32, width as usize, 4);
        while entry < len {
            self.set(
                start + entry * width as usize,
                width,
                integers[self.positions[entry] as usize],
            );
            entry += 1;
        }
        self.header.store = Store::Integers(Integers::new(start as u32, width));
    }

    /// Appends what the integers leave out of packed keys: their high parts, and the constant bits.
    #[inline]
    const fn store_packing(&mut self, input: &Input<'_>, packing: Packing) {
        if let Store::Integers(integers) = &mut self.header.store {
            integers.packing = Some(packing);
        }
        let ((middle, upper), mut entry) = (High::bytes(input.width, packing.bits()), 0);
        while middle > 0 && entry < input.len {
            let high =
                split_key(input.keys.get(self.positions[entry] as usize), &packing, input.width).1;
            self.append(high.middle.to_le_bytes().split_at(middle).0);
            self.append(high.upper.to_le_bytes().split_at(upper).0);
            entry += 1;
        }
        if packing.has_constant_bits {
            self.column(0, 0, 4);
            self.append(&packing.outside(pack(input.keys.get(0), &packing).number).to_le_bytes());
        }
    }

    /// Notes that the keys have been written as these rows.
    #[inline]
    pub const fn note_rows(&mut self, rows: Rows) {
        (self.header.store, self.keys_start) = (Store::Rows(rows), rows.start as usize);
    }

    /// Pads the data to a multiple of four, and completes the header.
    #[inline]
    pub const fn finish(
        &mut self,
        input: &Input<'_>,
        parameters: Parameters,
        key_format: KeyFormat,
    ) -> Summary {
        if let Some(packing) = input.packing {
            self.store_packing(input, packing);
        }
        self.column(0, 0, 4);
        let (fold, len, longest) = (input.config.fold, input.len as u32, input.longest);
        let header = Header { parameters, key_format, fold, len, longest, ..self.header };
        let has_integers = matches!(header.store, Store::Integers(_));
        Summary {
            header,
            data_len: self.len,
            keys_start: if has_integers { self.len } else { self.keys_start },
        }
    }
}
