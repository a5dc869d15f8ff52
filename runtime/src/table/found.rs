//! The outcome of a lookup, in a shape that needs no branch to make or to use.

use crate::WIDE;
use crate::hint::select;
use core::hint::black_box;

/// The one entry that could hold a key, and whether it does.
#[derive(Clone, Copy)]
pub struct Found {
    /// The key's entry on a hit, and any number otherwise.
    pub(crate) entry: usize,
    /// Zero on a hit. A comparison leaves it so, and a `bool` would cost two more instructions.
    difference: usize,
}

impl Found {
    /// A miss. Its entry is past all values, so the compiler sends it straight to the default.
    pub const MISS: Self = Self::at(usize::MAX, false);

    #[inline(always)]
    pub(crate) const fn new(entry: Option<usize>) -> Self {
        match entry {
            Some(entry) => Self::at(entry, true),
            None => Self::MISS,
        }
    }

    /// The outcome of a lookup that gives `None` to leave early, which is a miss.
    #[inline(always)]
    pub(crate) const fn or_miss(found: Option<Self>) -> Self {
        match found {
            Some(found) => found,
            None => Self::MISS,
        }
    }

    #[inline(always)]
    pub(crate) const fn at(entry: usize, hit: bool) -> Self {
        Self { entry, difference: !hit as usize }
    }

    /// A hit, unless the key differs from the entry's in any of these bits.
    #[inline(always)]
    pub(crate) const fn unless(entry: usize, difference: u64) -> Self {
        if WIDE {
            Self { entry, difference: difference as usize }
        } else {
            Self::at(entry, difference == 0)
        }
    }

    /// The same outcome, with an entry that the compiler knows to be one of `entries`. Without
    /// that, a rare path through a call would cost the common path a second test of its entry.
    #[inline(always)]
    pub(crate) fn below(self, entries: usize) -> Self {
        Self { entry: self.entry.min(entries.wrapping_sub(1)), ..self }
    }

    /// Whether the table has the key.
    #[inline(always)]
    pub const fn is_hit(self) -> bool {
        self.difference == 0
    }

    /// The key's entry, if it has one.
    #[inline(always)]
    pub const fn entry(self) -> Option<usize> {
        if self.is_hit() { Some(self.entry) } else { None }
    }

    /// The key's value, if it has one.
    #[inline(always)]
    pub const fn value<V>(self, values: &[V]) -> Option<&V> {
        if self.is_hit() && self.entry < values.len() { Some(&values[self.entry]) } else { None }
    }

    /// The key's value or `default`, without a branch on which.
    #[inline(always)]
    pub fn value_or<V: Copy>(self, values: &[V], default: V) -> V {
        let Some(value) = values.get(self.entry) else { return default };
        if !WIDE || size_of::<V>() > 16 {
            return *select(self.is_hit(), value, &default);
        }
        // LLVM turns a choice that is a load's only use back into a branch, so it gets another use.
        let value = *value;
        black_box(value);
        select(self.is_hit(), value, default)
    }
}
