//! Looking integers up in dense tables and in the `fast` layout.

use super::{Found, Table};
use crate::bytes::word;
use crate::hash::{multiply_shift, wide_word};
use core::hint::select_unpredictable;

impl Table<'_> {
    /// A range test, and for keys with gaps or an order of their own, one load.
    #[inline(always)]
    pub(super) fn find_dense(&self, key: u64) -> Option<Found> {
        let distance = key.wrapping_sub(self.plan.seed);
        let inside = distance < self.slots() as u64;
        let entry = self.entry_in(select_unpredictable(inside, distance as usize, 0))?;
        let hit = inside & (entry < self.entries());
        // A gap's entry is past the values, where `get_or` would have to branch.
        Some(Found { entry: select_unpredictable(hit, entry, 0), hit })
    }

    /// One level. `extra` repeats the keys in slot order, so the outcome is one load away and does
    /// not wait for the index. An empty slot holds a key that belongs to another slot.
    #[inline(always)]
    pub(super) fn find_direct(&self, key: u64) -> Option<Found> {
        let slot = multiply_shift(key, self.plan.seed, self.plan.shift);
        let hit = word(self.extra, self.plan.row_width, slot)? == key;
        let entry = usize::from(*self.index.get(slot)?);
        Some(Found { entry, hit })
    }

    /// Two levels.
    #[inline(always)]
    pub(super) fn find_filtered<const EAGER: bool>(&self, key: u64) -> Option<Found> {
        let entry = self.filter_and_descend::<EAGER>(wide_word(key, self.plan.seed))?;
        self.confirm_word(entry, key)
    }
}
