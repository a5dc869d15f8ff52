//! The method for integers that lie close together. It needs no hash: a key's slot is its distance
//! from the least key, so one range test settles most misses.
//!
//! Keys with no gaps and no order of their own need no data at all. Others have:
//!
//! ```text
//! index       for each slot, its entry, or all ones in a gap
//! distances   for each entry, its key's distance from the least, which only iteration reads
//! ```
//!
//! Constant keys in up to 255 slots may go without the distances, and iteration then searches the index.
//! Such a table is never stored.
//!
//! The ordered keys 10, 14 and 11 have five slots, and the index `0 2 - - 1`. The query 14 is at
//! distance 4, which holds entry 1. The query 12 finds a gap, and 15 is out of range.

use super::column::Integers;
use super::{Found, Method, Table};
use crate::hint::{below_or_zero, select};

/// The parameters of a dense table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Dense {
    /// The least key.
    pub least: u64,
    /// The number of integers from the least key to the greatest.
    pub slots: u32,
}

#[inline(always)]
pub(super) fn find<const EARLY_EXIT: bool>(table: &Table, query: u64) -> Found {
    let Method::Dense(dense, _) = &table.method else { return Found::MISS };
    let distance = query.wrapping_sub(dense.least);
    let inside = distance < dense.slots as u64;
    let slot = match EARLY_EXIT {
        true if !inside => return Found::MISS,
        true => distance as u32,
        false => select(inside, distance as u32, 0),
    };
    let entry = match table.index.width() {
        0 => slot,
        _ => or_miss!(table.index.get(table.data, slot as usize)),
    };
    // A gap's entry is past the values, where `get_or` would have to branch.
    let readable = if EARLY_EXIT { entry } else { below_or_zero(entry, table.len) };
    Found::new(readable as usize, inside & (entry < table.len))
}

impl Dense {
    /// The entry of a key, for the reference lookup.
    #[inline(always)]
    pub(super) const fn entry(&self, table: &Table, key: u64) -> Option<usize> {
        let distance = key.wrapping_sub(self.least);
        if distance < self.slots as u64 { table.entry_in(distance as u32) } else { None }
    }

    /// The key of an entry.
    #[inline(always)]
    pub(super) fn key(&self, table: &Table, distances: Integers, entry: usize) -> Option<u64> {
        let distance = match (table.index.width(), distances.width) {
            (0, _) => entry as u64,
            (_, 0) => {
                (0..self.slots.min(255)).find(|&it| table.entry_in(it) == Some(entry))?.into()
            }
            _ => distances.get(table.data, entry)?,
        };
        Some(self.least.wrapping_add(distance))
    }
}
