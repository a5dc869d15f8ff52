//! Choosing the lookup for a table, at no cost where the compiler can see the table.
//!
//! One type serves every method, so the choice is data. It is made by calling through a pointer,
//! in one of two ways:
//!
//! - Each table points to its own [`Finder`]. A program links in only the finders that its tables
//!   point to, and tables of one method share theirs. Narrow targets always go this way.
//! - On 64-bit targets the route of a fitted table indexes a list of functions that belongs to
//!   the calling code. If the table is in sight, even in another module, the compiler resolves the
//!   call, inlines the one function and folds the plan into it. If it is not, what is left at the
//!   call site is one well-predicted indirect call.

use super::fast_text::{Start, Text};
use super::{Found, Header, Method, Plan, Table, small};
use crate::WIDE;
use crate::family::Kind;
use crate::hash::block::MAX_INLINE;
use crate::hash::fold::Fold;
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

/// The lookup for one method. A closure stays one shared function; a named one, being short, is
/// inlined where the table is in sight.
#[derive(Clone, Copy)]
pub(super) enum Finder {
    Bytes(fn(&Table<'_>, &[u8]) -> Found),
    Word(fn(&Table<'_>, u64) -> Found),
    /// These two take the data alone, and give [`NO_ENTRY`] for a miss.
    SmallBytes(fn(&[u8], &[u8]) -> usize),
    SmallWord(fn(&[u8], u32) -> usize),
}

/// Being past all values, it spares `get` a test of its own.
const NO_ENTRY: usize = usize::MAX;

impl Finder {
    #[inline(always)]
    pub(super) const fn of(plan: &Plan) -> Self {
        match (plan.method, plan.is_of_words(), plan.folds()) {
            (Method::Small, true, _) => {
                Self::SmallWord(|data, key| small::find_word(data, key).unwrap_or(NO_ENTRY))
            }
            (Method::Small, _, false) => {
                Self::SmallBytes(|data, key| small::find_text(data, key, false).unwrap_or(NO_ENTRY))
            }
            (Method::Small, _, true) => {
                Self::SmallBytes(|data, key| small::find_text(data, key, true).unwrap_or(NO_ENTRY))
            }
            (_, true, _) => Self::Word(Self::for_words(plan)),
            (_, false, _) => Self::Bytes(Self::for_bytes(plan)),
        }
    }

    #[inline(always)]
    const fn for_bytes(plan: &Plan) -> fn(&Table<'_>, &[u8]) -> Found {
        use {Kind::*, Method::*};
        match (plan.method, plan.fold) {
            (Narrow, Fold::None) => |t, key| or_miss(t.find_pooled(key, false)),
            (Narrow, Fold::Ascii) => |t, key| or_miss(t.find_pooled(key, true)),
            (OneLevel, _) => one_level_finder,
            (TwoLevel, Fold::None) => |t, key| two_levels::<true, false, true, _>(t, key),
            (TwoLevel, _) => |t, key| two_levels::<true, true, true, _>(t, key),
            (Universal(kind), Fold::None | Fold::Ascii) => match kind {
                CarterWegman => |t, key| Found::new(t.find_universal_bytes(key, CarterWegman)),
                DotProduct => |t, key| Found::new(t.find_universal_bytes(key, DotProduct)),
                BinaryMatrix => |t, key| Found::new(t.find_universal_bytes(key, BinaryMatrix)),
            },
            _ => |t, key| Found::new(t.find_bytes_plainly(key)),
        }
    }

    #[inline(always)]
    const fn for_words(plan: &Plan) -> fn(&Table<'_>, u64) -> Found {
        use {Kind::*, Method::*};
        match plan.method {
            Narrow => |t, key| or_miss(t.find_narrow(key)),
            OneLevel => direct,
            TwoLevel => |t, key| filtered::<true>(t, key),
            Universal(CarterWegman) => |t, key| or_miss(t.find_universal_word(key, CarterWegman)),
            Universal(DotProduct) => |t, key| or_miss(t.find_universal_word(key, DotProduct)),
            Universal(BinaryMatrix) => |t, key| or_miss(t.find_universal_word(key, BinaryMatrix)),
            Dense | Small => dense::<true>,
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
                pooled,
            ]
        };
        routes[self.text_route as usize](self, key)
    }

    #[inline(always)]
    fn found(&self, entry: usize) -> Found {
        Found::at(entry, entry < self.entries())
    }
}

#[inline(always)]
fn bytes_finder<T: Text>(table: &Table<'_>, key: T) -> Found {
    match (table.finder, key.bytes()) {
        (Finder::Bytes(find), Some(key)) => find(table, key),
        (Finder::SmallBytes(find), Some(key)) => table.found(find(table.extra, key)),
        _ => Found::MISS,
    }
}

#[inline(always)]
fn word_finder(table: &Table<'_>, key: u64) -> Found {
    match (table.finder, u32::try_from(key)) {
        (Finder::Word(find), _) => find(table, key),
        (Finder::SmallWord(find), Ok(key)) => table.found(find(table.extra, key)),
        _ => Found::MISS,
    }
}

#[inline(always)]
fn one_level_finder(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_in_one_level::<true>(key, table.plan.folds()))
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
fn dense<const EAGER: bool>(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_dense::<EAGER>(key))
}

#[inline(always)]
fn direct(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_direct(key))
}

#[inline(always)]
fn filtered<const EAGER: bool>(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_filtered::<EAGER>(key))
}

#[inline(always)]
fn pooled<T: Text>(table: &Table<'_>, key: T) -> Found {
    let Some(key) = key.bytes() else { return Found::MISS };
    or_miss(table.find_pooled(key, false))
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

#[inline(always)]
pub(super) fn or_miss(found: Option<Found>) -> Found {
    found.unwrap_or(Found::MISS)
}
