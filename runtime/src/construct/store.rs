//! The last step: numbering the entries, and writing their keys out.

use super::Construction;
use super::input::width_of;
use crate::table::levels::Line;
use crate::table::{Form, Method};

impl Construction<'_> {
    /// Fills `positions`, given each key's slot in `places`.
    ///
    /// Where it can, each slot is its own entry, which saves a lookup one load. Otherwise entries
    /// keep the order of the input, behind an index.
    #[inline]
    pub(super) const fn number_entries(&mut self, slots: u32) {
        let len = self.places.len();
        let (mut direct, mut at) = (slots == self.header.plan.len, 0);
        while at < len && direct && self.options.ordered {
            direct = self.places[at] == at as u32;
            at += 1;
        }
        if !direct {
            return self.write_index(slots);
        }
        at = 0;
        while at < len {
            self.positions[self.places[at] as usize] = at as u32;
            at += 1;
        }
    }

    /// After [`squeeze`](Self::squeeze), which leaves each slot as its own entry: adds an index, if
    /// the entries must keep the order of the input.
    #[inline]
    pub const fn keep_order(&mut self) {
        if self.options.ordered {
            self.write_index(self.header.plan.len);
        }
    }

    /// Makes each key's position its entry, and appends the index from slot to entry.
    #[inline]
    pub const fn write_index(&mut self, slots: u32) {
        // All ones marks an empty slot, so it must not be an entry.
        let width = width_of(self.header.plan.len as u64);
        let index = self.out.reserve(slots as usize * width as usize);
        self.out.fill(index, u8::MAX);
        let mut at = 0;
        while at < self.places.len() {
            self.out.set(index, width, self.places[at] as usize, at as u64);
            self.positions[at] = at as u32;
            at += 1;
        }
        (self.header.index, self.header.plan.index_width) = (index, width);
    }

    /// Appends the keys in the order of their entries: as words, or as a pool and its offsets.
    #[inline]
    pub const fn store_keys(&mut self) {
        if matches!(self.header.plan.form, Form::Bytes) {
            return self.store_pool();
        }
        let (len, width) = (self.positions.len(), self.header.plan.row_width);
        self.header.rows = self.out.reserve(len * width as usize);
        let mut entry = 0;
        while entry < len {
            let word = self.words[self.positions[entry] as usize];
            self.out.set(self.header.rows, width, entry, word);
            entry += 1;
        }
    }

    #[inline]
    const fn store_pool(&mut self) {
        let len = self.positions.len();
        let (line, width) = self.narrowest_line();
        (self.header.plan.pool_line, self.header.plan.row_width) = (line, width);
        self.header.rows = self.out.reserve((len + 1) * width as usize);
        let (pool, mut entry) = (self.out.len, 0);
        loop {
            let distance = ((self.out.len - pool) as u32).wrapping_sub(line.at(entry as u32));
            self.out.set(self.header.rows, width, entry, distance as u64);
            if entry == len {
                break;
            }
            self.out.bytes(self.keys.get(self.positions[entry] as usize));
            entry += 1;
        }
        self.header.pool = self.out.since(pool);
    }

    /// The line that gives the narrowest offsets, and their width. Of two that tie, the one with
    /// the rounder step wins, as it takes a lookup less arithmetic.
    #[inline]
    const fn narrowest_line(&self) -> (Line, u8) {
        let is_small = matches!(self.header.plan.method, Method::Small);
        let mean = (self.keys.pool.len() as u64 * 256 / self.header.plan.len as u64) as u32;
        let whole = (mean + 128) / 256 * 256;
        // A small table has whole steps, and offsets even where the line alone would do.
        let (steps, least) = ([0, whole, if is_small { whole } else { mean }], is_small as u8);
        let (mut best, mut at) = ((Line::FLAT, u8::MAX), 0);
        while at < steps.len() && best.1 > least {
            let (line, width) = self.fit_line(steps[at]);
            if width < best.1 {
                best = (line, if width < least { least } else { width });
            }
            at += 1;
        }
        best
    }

    #[inline]
    const fn fit_line(&self, step: u32) -> (Line, u8) {
        let line = Line { step, bias: 0 };
        let (mut below, mut above, mut offset, mut entry) = (0, 0, 0, 0);
        while entry < self.positions.len() {
            offset += self.keys.len_of(self.positions[entry] as usize) as i64;
            entry += 1;
            let distance = offset - line.at(entry as u32) as i64;
            below = if -distance > below { -distance } else { below };
            above = if distance > above { distance } else { above };
        }
        let width = match above + below {
            0 => 0,
            range => width_of(range as u64),
        };
        (Line { step, bias: below as u32 }, width)
    }
}
