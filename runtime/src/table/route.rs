//! Choosing the lookup for a table, at no cost where the compiler can see the table.
//!
//! One type serves every method, so the choice is data. It is made by calling through a pointer,
//! in one of two ways:
//!
//! - Each table points to its own [`Finder`]. A program links in only the finders that its tables
//!   point to, and tables of one method share theirs. Narrow targets always go this way.
//! - On 64-bit targets the [`Route`] of a `fast` table indexes a list of functions that belongs to
//!   the calling code. If the table is in sight, even in another module, the compiler resolves the
//!   call, inlines the one function and folds the plan into it. If it is not, what is left at the
//!   call site is one well-predicted indirect call.

use super::compact::WIDE;
use super::fast_text::{Padded, Text};
use super::{Form, Found, Method, Plan, Table};
use crate::family::Kind;
use crate::hash::fold::Fold;

/// An index into the lists in [`Table::find_word`] and [`Table::route_text`].
#[derive(Clone, Copy)]
pub(super) enum Route {
    Finder,
    OneLevel,
    TwoLevel,
    Dense,
}

impl Route {
    #[inline(always)]
    pub(super) const fn of(plan: &Plan) -> Self {
        match plan.method {
            Method::OneLevel => Self::OneLevel,
            Method::TwoLevel => Self::TwoLevel,
            Method::Dense => Self::Dense,
            _ => Self::Finder,
        }
    }
}

/// The lookup for one method.
#[derive(Clone, Copy)]
pub(super) enum Finder {
    Bytes(fn(&Table<'_>, &[u8]) -> Found),
    Word(fn(&Table<'_>, u64) -> Found),
}

impl Finder {
    #[inline(always)]
    pub(super) const fn of(plan: &Plan) -> Self {
        match plan.form {
            Form::Bytes => Self::Bytes(Self::for_bytes(plan)),
            Form::Unsigned | Form::Signed => Self::Word(Self::for_words(plan)),
        }
    }

    #[inline(always)]
    const fn for_bytes(plan: &Plan) -> fn(&Table<'_>, &[u8]) -> Found {
        use {Kind::*, Method::*};
        match (plan.method, plan.fold) {
            (Prefix, Fold::None) => |t, key| Found::new(t.find_by_prefix(key, false)),
            (Prefix, Fold::Ascii) => |t, key| Found::new(t.find_by_prefix(key, true)),
            (Pooled, Fold::None) => |t, key| or_miss(t.find_pooled(key, false)),
            (Pooled, Fold::Ascii) => |t, key| or_miss(t.find_pooled(key, true)),
            (OneLevel, _) => |t, key| sampled::<true, _>(t, key),
            (TwoLevel, _) => |t, key| text::<true, _>(t, key),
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
            Narrow if plan.bucket_width == 2 => |t, key| or_miss(t.find_narrow(key, 2)),
            Narrow => |t, key| or_miss(t.find_narrow(key, 4)),
            OneLevel => |t, key| direct(t, key),
            TwoLevel => |t, key| filtered::<true>(t, key),
            Universal(CarterWegman) => |t, key| or_miss(t.find_universal_word(key, CarterWegman)),
            Universal(DotProduct) => |t, key| or_miss(t.find_universal_word(key, DotProduct)),
            Universal(BinaryMatrix) => |t, key| or_miss(t.find_universal_word(key, BinaryMatrix)),
            _ => |t, key| dense(t, key),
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
        let routes: &[fn(&Table<'_>, u64) -> Found; 4] =
            const { &[word_finder, direct, filtered::<EAGER>, dense] };
        routes[self.route as usize](self, key)
    }

    /// Looks up a key of bytes, in a table of bytes.
    #[inline(always)]
    pub fn find_bytes<const EAGER: bool>(&self, key: &[u8]) -> Found {
        self.route_text::<EAGER, _>(key)
    }

    /// Looks up the first `len` bytes of `source`, reading past them if that is quicker.
    #[inline(always)]
    pub fn find_start<const EAGER: bool>(&self, source: &[u8], len: usize) -> Found {
        match (source.get(..len), source.first_chunk()) {
            (Some(key), Some(window)) if WIDE => {
                self.route_text::<EAGER, _>(Padded { key, window })
            }
            (Some(key), _) => bytes_finder(self, key),
            (None, _) => Found::MISS,
        }
    }

    #[inline(always)]
    fn route_text<const EAGER: bool, T: Text>(&self, key: T) -> Found {
        if !WIDE {
            return bytes_finder(self, key);
        }
        let routes: &[fn(&Table<'_>, T) -> Found; 4] =
            const { &[bytes_finder, sampled::<EAGER, T>, text::<EAGER, T>, bytes_finder] };
        routes[self.route as usize](self, key)
    }
}

#[inline(always)]
fn bytes_finder<T: Text>(table: &Table<'_>, key: T) -> Found {
    match table.finder {
        Finder::Bytes(find) => find(table, key.bytes()),
        Finder::Word(_) => Found::MISS,
    }
}

#[inline(always)]
fn word_finder(table: &Table<'_>, key: u64) -> Found {
    match table.finder {
        Finder::Word(find) => find(table, key),
        Finder::Bytes(_) => Found::MISS,
    }
}

#[inline(always)]
fn sampled<const EAGER: bool, T: Text>(table: &Table<'_>, key: T) -> Found {
    or_miss(table.find_sampled::<EAGER>(key))
}

#[inline(always)]
fn text<const EAGER: bool, T: Text>(table: &Table<'_>, key: T) -> Found {
    or_miss(table.find_text::<EAGER>(key))
}

#[inline(always)]
fn dense(table: &Table<'_>, key: u64) -> Found {
    or_miss(table.find_dense(key))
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
pub(super) fn or_miss(found: Option<Found>) -> Found {
    found.unwrap_or(Found::MISS)
}
