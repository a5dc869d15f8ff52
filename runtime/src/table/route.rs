//! Choosing the lookup for a table, at no cost where the compiler can see the table.
//!
//! One type serves every method, so the choice is data. It is made by calling through a pointer,
//! in one of two ways:
//!
//! - Each table points to its own [`Finder`](super::finder::Finder). Narrow targets always go this
//!   way.
//! - On 64-bit targets the route of a fitted table indexes a list of functions that belongs to
//!   the calling code. If the table is in sight, even in another module, the compiler resolves the
//!   call, inlines the one function and folds the plan into it. If it is not, what is left at the
//!   call site is one well-predicted indirect call.

use super::finder::{bytes_finder, word_finder};
use super::found::or_miss;
use super::text::{Start, Text};
use super::{Found, Header, Method, Table};
use crate::WIDE;
use crate::hash::block::MAX_INLINE;
use crate::hash::wide_word;

/// An index into the list in [`Table::route_text`].
#[derive(Clone, Copy)]
pub(super) enum TextRoute {
    Finder,
    OneLevel,
    OneLevelFolded,
    TwoLevel,
    TwoLevelFolded,
    TwoLevelLong,
    Narrow,
}

impl TextRoute {
    #[inline(always)]
    pub(super) const fn of(header: &Header) -> Self {
        // Then about a tenth of the keys are long, or more.
        let has_long_keys = header.pool.len > 2 * header.plan.len;
        match (header.plan.method, header.plan.folds()) {
            (Method::OneLevel, false) => Self::OneLevel,
            (Method::OneLevel, true) => Self::OneLevelFolded,
            (Method::TwoLevel, false) if has_long_keys => Self::TwoLevelLong,
            (Method::TwoLevel, false) => Self::TwoLevel,
            (Method::TwoLevel, true) => Self::TwoLevelFolded,
            (Method::Narrow, false) => Self::Narrow,
            _ => Self::Finder,
        }
    }
}

/// An index into the list in [`Table::find_word`].
#[derive(Clone, Copy)]
pub(super) enum WordRoute {
    Finder,
    Dense,
    OneLevel,
    TwoLevel,
    Narrow,
    /// The finder of a universal family, behind a filter.
    Guarded,
}

impl WordRoute {
    #[inline(always)]
    pub(super) const fn of(header: &Header) -> Self {
        match header.plan.method {
            Method::Narrow => Self::Narrow,
            Method::Universal(_) if header.filter.len > 0 => Self::Guarded,
            Method::Dense => Self::Dense,
            Method::OneLevel => Self::OneLevel,
            Method::TwoLevel => Self::TwoLevel,
            _ => Self::Finder,
        }
    }
}

impl Table<'_> {
    /// Looks up the word of an integer key, in a table of words.
    #[inline(always)]
    pub fn find_word<const EAGER: bool>(&self, key: u64) -> Found {
        if !WIDE {
            return word_finder(self, key);
        }
        let routes: &[fn(&Table<'_>, u64) -> Found; 6] = const {
            &[word_finder, dense::<EAGER>, direct, filtered::<EAGER>, narrow, guarded::<EAGER>]
        };
        routes[self.word_route as usize](self, key)
    }

    /// Looks up a key of bytes, in a table of bytes.
    #[inline(always)]
    pub fn find_bytes<const EAGER: bool>(&self, key: &[u8]) -> Found {
        self.route_text::<EAGER, _>(key)
    }

    /// Looks up the first `len` bytes of `source`, reading past them if that is quicker.
    #[inline(always)]
    pub fn find_start<const EAGER: bool>(&self, source: &[u8], len: usize) -> Found {
        let key = Start { source, len };
        if !WIDE {
            bytes_finder(self, key)
        } else if source.len() > MAX_INLINE {
            self.route_text::<EAGER, _>(key)
        } else {
            self.find_near_end(source, len).below(self.entries())
        }
    }

    #[cold]
    #[inline(never)]
    fn find_near_end(&self, source: &[u8], len: usize) -> Found {
        bytes_finder(self, Start { source, len })
    }

    #[inline(always)]
    fn route_text<const EAGER: bool, T: Text>(&self, key: T) -> Found {
        if !WIDE {
            return bytes_finder(self, key);
        }
        let routes: &[fn(&Table<'_>, T) -> Found; 7] = const {
            &[
                bytes_finder,
                one_level::<EAGER, false, T>,
                one_level::<EAGER, true, T>,
                two_levels::<EAGER, false, false, T>,
                two_levels::<EAGER, true, false, T>,
                two_levels::<EAGER, false, true, T>,
                pooled::<EAGER, T>,
            ]
        };
        routes[self.text_route as usize](self, key)
    }
}

#[inline(always)]
fn one_level<const EAGER: bool, const FOLD: bool, T: Text>(table: &Table<'_>, key: T) -> Found {
    or_miss(table.find_in_one_level::<EAGER>(key, FOLD))
}

#[inline(always)]
fn two_levels<const EAGER: bool, const FOLD: bool, const LONG: bool, T: Text>(
    table: &Table<'_>,
    key: T,
) -> Found {
    or_miss(table.find_in_two_levels::<EAGER, LONG>(key, FOLD))
}

#[inline(always)]
pub(super) fn dense<const EAGER: bool>(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_dense::<EAGER>(key))
}

#[inline(always)]
pub(super) fn direct(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_direct(key))
}

#[inline(always)]
fn filtered<const EAGER: bool>(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_filtered::<EAGER>(key))
}

#[inline(always)]
fn pooled<const EAGER: bool, T: Text>(table: &Table<'_>, key: T) -> Found {
    let Some(key) = key.bytes() else { return Found::MISS };
    or_miss(table.find_pooled::<EAGER>(key, false))
}

#[inline(always)]
fn narrow(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_narrow(key))
}

#[inline(always)]
fn guarded<const EAGER: bool>(table: &Table<'_>, key: u64) -> Found {
    if EAGER && table.rules_out(wide_word(key, table.plan.seed)) {
        return Found::MISS;
    }
    word_finder(table, key)
}
