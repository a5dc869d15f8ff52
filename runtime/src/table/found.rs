//! The answer of a lookup, in a shape that needs no branch to make or to use.

use crate::HAS_64_BIT_ARITHMETIC;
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
    pub const MISS: Self = Self::new(usize::MAX, false);

    #[inline(always)]
    pub(crate) const fn new(entry: usize, is_hit: bool) -> Self {
        Self { entry, difference: !is_hit as usize }
    }

    /// A hit if `difference` is zero, and otherwise a miss.
    #[inline(always)]
    pub(crate) const fn hit_if_zero(entry: usize, difference: u64) -> Self {
        match usize::BITS {
            64 => Self { entry, difference: difference as usize },
            _ => Self::new(entry, difference == 0),
        }
    }

    /// The same answer if the rest of the key `matches` too, and otherwise a miss.
    #[inline(always)]
    pub(crate) const fn and(self, matches: bool) -> Self {
        Self { difference: self.difference | !matches as usize, ..self }
    }

    /// The same answer, with an entry that the compiler knows to be below `len`. Without that, a
    /// rare path through a call would cost the common path a second bounds check.
    #[inline(always)]
    pub(crate) fn clamped(self, len: u32) -> Self {
        Self { entry: self.entry.min((len as usize).wrapping_sub(1)), ..self }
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

    /// The key's value or `default`, without a branch on which.
    #[inline(always)]
    pub fn value_or<V: Copy>(self, values: &[V], default: V) -> V {
        let Some(value) = values.get(self.entry) else { return default };
        if !HAS_64_BIT_ARITHMETIC || size_of::<V>() > 16 {
            return *select(self.is_hit(), value, &default);
        }
        // LLVM turns a select that is a load's only use back into a branch, so it gets another use.
        let (is_hit, value) = (self.is_hit(), *value);
        black_box(value);
        select(is_hit, value, default)
    }
}
