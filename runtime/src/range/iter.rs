//! Listing a table's ranges. Stages do not store them, so they are read back from the blocks.

use super::{RangeKey, RangeTable};
use crate::key::Integer;
use crate::value::Value;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::RangeInclusive;

/// The most stages in a table.
pub const MAX_STAGES: usize = 12;

/// The ranges of a [`RangeSet`](crate::RangeSet), in ascending order.
#[must_use = "iterators are lazy"]
pub struct KeyRanges<'a, K> {
    table: &'a RangeTable<'static>,
    /// Where the next range or gap starts.
    offset: u64,
    remaining: u32,
    key: PhantomData<fn() -> K>,
}

/// The ranges of a [`RangeMap`](crate::RangeMap) with their values, in ascending order.
#[must_use = "iterators are lazy"]
pub struct RangeEntries<'a, K, V: Value + ?Sized + 'static> {
    pub(super) ranges: KeyRanges<'a, K>,
    pub(super) values: &'static V::MapValues,
}

impl<'a, K: RangeKey> KeyRanges<'a, K> {
    pub(super) fn new(table: &'a RangeTable<'static>) -> Self {
        Self { table, offset: 0, remaining: table.len, key: PhantomData }
    }

    /// The next range, and the number of its value.
    fn next_numbered(&mut self) -> Option<(RangeInclusive<K>, usize)> {
        let table = self.table;
        self.remaining = self.remaining.checked_sub(1)?;
        // No gap follows another.
        let first = match table.at_offset(self.offset).is_hit() {
            true => self.offset,
            false => table.next_change(self.offset)?,
        };
        self.offset = table.next_change(first).unwrap_or(0);
        let key = |offset: u64| {
            K::from_integer(Integer::unsigned(offset.wrapping_add(table.origin).into()))
        };
        // A table of characters may let its last range run on past them.
        let last = key(self.offset.wrapping_sub(1)).unwrap_or(K::__GREATEST);
        Some((key(first)?..=last, table.at_offset(first).entry()?))
    }

    fn next_item(&mut self) -> Option<RangeInclusive<K>> {
        Some(self.next_numbered()?.0)
    }
}

impl<K: RangeKey, V: Value + ?Sized> RangeEntries<'_, K, V> {
    fn next_item(&mut self) -> Option<(RangeInclusive<K>, &'static V)> {
        let (range, number) = self.ranges.next_numbered()?;
        Some((range, V::get(self.values, number)?))
    }
}

macro_rules! iterator {
    ($name:ident<K $(, $V:ident)?>, $item:ty $(, $ranges:ident)?) => {
        impl<K: RangeKey, $($V: Value + ?Sized)?> Iterator for $name<'_, K, $($V)?> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.next_item()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self$(.$ranges)?.remaining as usize;
                (len, Some(len))
            }
        }

        impl<K: RangeKey, $($V: Value + ?Sized)?> ExactSizeIterator for $name<'_, K, $($V)?> {}

        impl<K: RangeKey, $($V: Value + ?Sized)?> FusedIterator for $name<'_, K, $($V)?> {}

        impl<K, $($V: Value + ?Sized)?> Clone for $name<'_, K, $($V)?> {
            fn clone(&self) -> Self {
                Self { $($ranges: self.$ranges.clone(),)? ..*self }
            }
        }

        impl<K: RangeKey, $($V: Value + fmt::Debug + ?Sized)?> fmt::Debug for $name<'_, K, $($V)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator!(KeyRanges<K>, RangeInclusive<K>);
iterator!(RangeEntries<K, V>, (RangeInclusive<K>, &'static V), ranges);

impl RangeTable<'_> {
    /// The next offset that has another answer than this one.
    #[inline]
    fn next_change(&self, offset: u64) -> Option<u64> {
        let at = self.locate(offset)?;
        if self.window == 0 {
            let change =
                (offset < self.limit).then(|| self.scan(0, 0, offset, at, &mut [None; MAX_STAGES]));
            return change?.filter(|&change| change <= self.limit);
        }
        let first = self.firsts.get(self.data, at)?;
        if offset < first {
            Some(first)
        } else if self.lengths.exists() && self.at_offset(offset).is_hit() {
            first.checked_add(self.lengths.get(self.data, at)?)?.checked_add(1)
        } else if at == self.locate(self.limit)? {
            None
        } else {
            self.firsts.get(self.data, at.wrapping_add(1))
        }
    }

    /// The first offset in a block, from `offset` on, whose number in the last stage is not `number`.
    ///
    /// Equal blocks are stored once, so each stage has at most one that leads to `number` alone.
    /// `uniform` remembers it, and a range of any size then takes a few blocks of each stage to cross.
    #[inline]
    fn scan(
        &self,
        depth: usize,
        block: u32,
        mut offset: u64,
        number: u32,
        uniform: &mut [Option<u32>; MAX_STAGES],
    ) -> Option<u64> {
        let Some(stage) = self.stages.get(depth) else {
            return (block != number).then_some(offset);
        };
        let step = 1u64.wrapping_shl(stage.shift.into());
        let is_whole = offset.trailing_zeros() >= u32::from(stage.shift) + u32::from(stage.bits);
        if *uniform.get(depth)? == Some(block) {
            return None;
        }
        for index in stage.index(offset)..=stage.index(u64::MAX) {
            let Some(next) = stage.get(self.data, block, index) else { return Some(offset) };
            if let Some(change) = self.scan(depth + 1, next, offset, number, uniform) {
                return Some(change);
            }
            offset = (offset | (step - 1)).wrapping_add(1);
        }
        // Only corrupted data has a second uniform block, and crossing many could take for ever.
        (is_whole && uniform.get_mut(depth)?.replace(block).is_some()).then_some(offset)
    }
}
