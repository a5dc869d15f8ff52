//! The variants of the text lookups of `fast`.
//!
//! A *variant* is a copy of a lookup that is compiled for one shape of [`Rows`]. It has some of their
//! fields as constants, which a lookup that is not inlined would otherwise test at every step.

use super::rows::Rows;
use crate::HAS_64_BIT_ARITHMETIC;
use crate::hash::block::Loader::{FromFour, FromTwo, TwoToEight};
use crate::hash::fold::Fold;
use Variant::*;

/// Makes the enum, and `with_variants!`, which passes its names to the macro that it is given.
macro_rules! variants {
    ($($name:ident),* $(,)?) => {
        /// Most are named after the width of the rows and their loader. `General` takes any rows.
        #[derive(Clone, Copy)]
        pub(crate) enum Variant { $($name,)* General }
        const ALL: &[Variant] = &[$($name,)* General];
        macro_rules! with_variants { ($then:ident) => { $then!($($name)*); }; }
        pub(crate) use with_variants;
    };
}

variants! {
    Width4, Width8TwoToEight, Width8FromFour, Width16TwoToEight, Width16FromFour, Width16FromTwo,
    ManyLong, IgnoreCase,
}

impl Variant {
    /// The variant for these rows. Unchecked loads rely on it to have their width.
    #[inline]
    pub(crate) const fn of(rows: &Rows, fold: Fold) -> Self {
        match (rows.width, rows.loader) {
            _ if fold.is_on() => IgnoreCase,
            (4, _) => Width4,
            // With 32-bit arithmetic all loaders are alike, and long keys are never inlined.
            (8, TwoToEight) if HAS_64_BIT_ARITHMETIC => Width8TwoToEight,
            (8, _) => Width8FromFour,
            _ if !HAS_64_BIT_ARITHMETIC => Width16TwoToEight,
            _ if rows.many_long => ManyLong,
            (_, TwoToEight) => Width16TwoToEight,
            (_, FromFour) => Width16FromFour,
            (_, FromTwo) => Width16FromTwo,
        }
    }

    /// The variant as a lookup's `VARIANT`, which cannot be an enum. A debug build gains nothing from
    /// constants, and the macros contain every lookup, so it shortens a first build with one copy.
    pub(crate) const fn parameter(self) -> usize {
        (if cfg!(debug_assertions) { General } else { self }) as usize
    }
}

impl Rows {
    /// The same rows, with constants for what their variant says of them, and whether case is ignored.
    #[inline(always)]
    #[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
    pub(crate) fn as_variant<const VARIANT: usize>(&self, fold: Fold) -> (Self, bool) {
        let (width, loader, many_long) = match const { ALL[VARIANT] } {
            // Every loader takes up to three bytes one by one, so any would do here.
            Width4 => (4, FromFour, false),
            Width8TwoToEight => (8, TwoToEight, false),
            Width8FromFour => (8, FromFour, false),
            Width16TwoToEight => (16, TwoToEight, false),
            Width16FromFour => (16, FromFour, false),
            Width16FromTwo => (16, FromTwo, false),
            ManyLong => (16, self.loader, true),
            IgnoreCase => return (*self, true),
            General => return (*self, fold.is_on()),
        };
        // The remainder changes nothing, but shows the compiler which loads it can leave out.
        (Self { width, loader, longest: self.longest % width, many_long, ..*self }, false)
    }
}
