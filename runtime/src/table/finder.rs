//! The pointer that each table has to its own lookup.
//!
//! A program links in only the finders that its tables point to, and tables of one method share
//! theirs. The common finders are plain functions, of which a program has one copy. Closures
//! are compiled by each crate that needs them, and cost the others no build time. The shortest are
//! inlined wherever their table is in sight.

use super::found::or_miss;
use super::route::{dense, direct};
use super::text::Text;
use super::{Found, Method, Plan, Table, small};
use crate::family::Kind;
use crate::hash::fold::Fold;

/// The lookup for one method.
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
            (Method::Small, true, _) => Self::SmallWord(small_word),
            (Method::Small, _, false) => Self::SmallBytes(small_text),
            (Method::Small, _, true) => Self::SmallBytes(small_folded_text),
            (_, true, _) => Self::Word(Self::for_words(plan)),
            (_, false, _) => Self::Bytes(Self::for_bytes(plan)),
        }
    }

    #[inline(always)]
    const fn for_bytes(plan: &Plan) -> fn(&Table<'_>, &[u8]) -> Found {
        use {Kind::*, Method::*};
        match (plan.method, plan.fold) {
            (Narrow, Fold::None) => narrow_text,
            (Narrow, Fold::Ascii) => narrow_folded_text,
            (OneLevel, _) => one_level,
            (TwoLevel, Fold::None) => two_levels,
            (TwoLevel, _) => two_levels_folded,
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
            Narrow => narrow_word,
            OneLevel => direct,
            TwoLevel => |t, key| or_miss(t.find_filtered::<true>(key)),
            Universal(CarterWegman) => |t, key| or_miss(t.find_universal_word(key, CarterWegman)),
            Universal(DotProduct) => |t, key| or_miss(t.find_universal_word(key, DotProduct)),
            Universal(BinaryMatrix) => |t, key| or_miss(t.find_universal_word(key, BinaryMatrix)),
            Dense | Small => dense::<true>,
        }
    }
}

/// Calls the finder of a table of bytes.
#[inline(always)]
pub(super) fn bytes_finder<T: Text>(table: &Table<'_>, key: T) -> Found {
    match (table.finder, key.bytes()) {
        (Finder::Bytes(find), Some(key)) => find(table, key),
        (Finder::SmallBytes(find), Some(key)) => found(table, find(table.extra, key)),
        _ => Found::MISS,
    }
}

/// Calls the finder of a table of words.
#[inline(always)]
pub(super) fn word_finder(table: &Table<'_>, key: u64) -> Found {
    match (table.finder, u32::try_from(key)) {
        (Finder::Word(find), _) => find(table, key),
        (Finder::SmallWord(find), Ok(key)) => found(table, find(table.extra, key)),
        _ => Found::MISS,
    }
}

fn small_word(data: &[u8], key: u32) -> usize {
    small::find_word(data, key).unwrap_or(NO_ENTRY)
}

fn small_text(data: &[u8], key: &[u8]) -> usize {
    small::find_text(data, key, false).unwrap_or(NO_ENTRY)
}

fn small_folded_text(data: &[u8], key: &[u8]) -> usize {
    small::find_text(data, key, true).unwrap_or(NO_ENTRY)
}

fn narrow_word(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_narrow(key))
}

fn narrow_text(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_pooled::<true>(key, false))
}

fn narrow_folded_text(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_pooled::<true>(key, true))
}

fn two_levels(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_in_two_levels::<true, true>(key, false))
}

fn two_levels_folded(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_in_two_levels::<true, true>(key, true))
}

#[inline(always)]
fn one_level(table: &Table<'_>, key: &[u8]) -> Found {
    or_miss(table.find_in_one_level::<true>(key, table.plan.folds()))
}

#[inline(always)]
fn found(table: &Table<'_>, entry: usize) -> Found {
    Found::at(entry, entry < table.entries())
}
