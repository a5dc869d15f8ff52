//! Integers that lie close together: a key's slot is its distance from the least.
//!
//! Keys with no gaps and no order of their own need no data at all. Others have:
//!
//! ```text
//! index   for each slot, its entry
//! words   for each entry, its distance, which only iteration reads
//! ```

use crate::hint::{below_or_zero, select};
use crate::table::contents::Contents;
use crate::table::found::Found;

#[derive(Clone, Copy)]
pub(crate) struct Dense {
    pub(crate) least: u64,
    pub(crate) slots: u32,
}

impl Dense {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[low, high, slots] = numbers else { return None };
        Some(Self { least: low as u64 | (high as u64) << 32, slots })
    }

    /// A range test, and for keys with gaps or an order of their own, one load.
    #[inline(always)]
    pub(crate) fn find<const EAGER: bool>(&self, table: &Contents<'_>, key: u64) -> Option<Found> {
        let distance = key.wrapping_sub(self.least);
        let inside = distance < self.slots as u64;
        let slot = match EAGER {
            true if !inside => return None,
            true => distance as u32,
            false => select(inside, distance as u32, 0),
        };
        let entry = match table.index.width {
            0 => slot,
            _ => some!(table.index.number(table.data, slot as usize)),
        };
        // A gap's entry is past the values, where `get_or` would have to branch.
        let near = if EAGER { entry } else { below_or_zero(entry, table.len) };
        Some(Found::at(near as usize, inside & (entry < table.len)))
    }

    #[inline(always)]
    pub(crate) const fn entry(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        let distance = key.wrapping_sub(self.least);
        if distance < self.slots as u64 { table.entry_in(distance as u32) } else { None }
    }

    /// The key of an entry.
    #[inline(always)]
    pub(crate) const fn word(&self, table: &Contents<'_>, entry: usize) -> Option<u64> {
        let distance = match table.index.width {
            0 => entry as u64,
            _ => some!(table.word(entry)),
        };
        Some(self.least.wrapping_add(distance))
    }
}
