//! Looking integers up in dense tables and in the `fast` layout.

use super::{Found, Table};
use crate::bytes::word;
use crate::hash::{multiply_shift, wide_word};
use core::hint::select_unpredictable;

impl Table<'_> {
    /// A range test, and for keys with gaps or an order of their own, one load.
    #[inline(always)]
    pub(super) fn find_dense<const EAGER: bool>(&self, key: u64) -> Option<Found> {
        let distance = key.wrapping_sub(self.plan.seed);
        let inside = distance < self.slots() as u64;
        if EAGER && !inside {
            return None;
        }
        let entry = self.entry_in(select_unpredictable(inside, distance as usize, 0))?;
        let found = Found::at(entry, inside & (entry < self.entries()));
        // A gap's entry is past the values, where `get_or` would have to branch.
        Some(if EAGER { found } else { found.below(self.entries()) })
    }

    /// One level. `extra` repeats the keys in slot order, so the outcome is one load away and does
    /// not wait for the index. An empty slot holds a key that belongs to another slot.
    #[inline(always)]
    pub(super) fn find_direct(&self, key: u64) -> Option<Found> {
        let slot = multiply_shift(key, self.plan.seed, self.plan.shift);
        let difference = self.fast_word(self.extra, slot)? ^ key;
        Some(Found::unless(usize::from(*self.index.get(slot)?), difference))
    }

    /// Two levels.
    #[inline(always)]
    pub(super) fn find_filtered<const EAGER: bool>(&self, key: u64) -> Option<Found> {
        let entry = self.filter_and_descend::<EAGER>(wide_word(key, self.plan.seed))?;
        self.confirm_fast_word(entry, key)
    }

    #[inline(always)]
    pub(super) fn confirm_fast_word(&self, entry: usize, key: u64) -> Option<Found> {
        Some(Found::unless(entry, self.fast_word(self.rows, entry)? ^ key))
    }

    /// This layout has two widths of word, so that a table out of sight costs one branch.
    #[inline(always)]
    fn fast_word(&self, column: &[u8], at: usize) -> Option<u64> {
        if self.plan.row_width == 4 { word(column, 4, at) } else { word(column, 8, at) }
    }
}
