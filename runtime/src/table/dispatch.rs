//! Picking the lookup for a table's method, at no cost where the compiler can see the table.
//!
//! One type serves every method, so the choice is data. It is made by calling through a pointer:
//!
//! - On narrow targets, where flash counts, each table has a *link* to its own lookup. A program
//!   holds only the lookups that its tables link to, and tables of one method share theirs.
//! - On 64-bit targets, where speed counts, a table of a fitted method has a *route*: an index into
//!   a list of lookups that belongs to the calling code. If the table is in sight, even in another
//!   module, the compiler resolves the call, inlines that one lookup and folds the parameters into
//!   it. If it is not, the call site is one well-predicted indirect call. Route 0 takes the link.

use super::contents::Contents;
use super::format::Format::{self, Current, V1};
use super::found::Found;
use super::method::{Method, OverRows};
use super::pieces::Pieces;
use super::store::Store;
use super::text::Text;
use super::v1;
use crate::WIDE;
use crate::family::Kind::{BinaryMatrix, CarterWegman, DotProduct};
use crate::form::{BUFFER_BYTES, Form};
use crate::hash::fold::Fold;

/// The lookup of a table, and what it looks in.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    pub(super) format: Format<'a>,
    link: Link,
    /// A second link, in a table that may have tuples too long to gather.
    pub(super) in_pieces: Option<InPieces>,
    route: Route,
}

#[derive(Clone, Copy)]
enum Link {
    Bytes(fn(&Lookup<'_>, &[u8]) -> Found),
    Word(fn(&Lookup<'_>, u64) -> Found),
}

type InPieces = fn(&Lookup<'_>, Pieces<'_>) -> Found;

/// An index into the lists in [`Lookup::find_word`] and [`Lookup::find_text`].
#[derive(Clone, Copy)]
enum Route {
    Link,
    Dense,
    Sampled,
    Hashed,
    Sparse,
    Filtered,
    /// The rest are for text in rows: of 4 or 8 bytes, or with case ignored.
    NarrowSparse,
    NarrowFiltered,
    FoldedSparse,
    FoldedFiltered,
}

impl Route {
    #[inline]
    const fn of(table: &Contents<'_>, method: &Method) -> Self {
        let is_narrow = matches!(table.store, Store::Rows(rows) if rows.column.width < 16);
        match (method, table.fold) {
            (Method::Universal(_), _) | (_, Fold::Unicode) => Self::Link,
            (Method::Dense(_), _) => Self::Dense,
            (Method::Sampled(_), _) => Self::Sampled,
            (Method::Hashed(_), _) => Self::Hashed,
            (Method::Sparse(_), Fold::Ascii) => Self::FoldedSparse,
            (Method::Sparse(_), _) if is_narrow => Self::NarrowSparse,
            (Method::Sparse(_), _) => Self::Sparse,
            (Method::Filtered(_), Fold::Ascii) => Self::FoldedFiltered,
            (Method::Filtered(_), _) if is_narrow => Self::NarrowFiltered,
            (Method::Filtered(_), _) => Self::Filtered,
        }
    }
}

/// Runs a lookup if the table has this method, as it does wherever it leads to that lookup.
macro_rules! with {
    ($lookup:ident is $method:ident($it:pat) in $table:ident => $find:expr) => {
        match &$lookup.format {
            Current($table, Method::$method($it)) => Found::or_miss($find),
            _ => Found::MISS,
        }
    };
}

/// The link that runs `$find` with the family of a universal table as a constant.
macro_rules! by_family {
    ($universal:expr, $find:ident) => {
        match $universal.kind {
            CarterWegman => |it, key| with!(it is Universal(m) in t => m.$find(t, key, CarterWegman)),
            DotProduct => |it, key| with!(it is Universal(m) in t => m.$find(t, key, DotProduct)),
            BinaryMatrix => |it, key| with!(it is Universal(m) in t => m.$find(t, key, BinaryMatrix)),
        }
    };
}

impl<'a> Lookup<'a> {
    #[inline(always)]
    pub(super) const fn current(format: Format<'a>, form: Form) -> Self {
        let Current(table, method) = &format else { unreachable!() };
        let route = Route::of(table, method);
        let link = match form {
            Form::Bytes => Link::Bytes(link_for_bytes(method, table.fold, route)),
            _ => Link::Word(link_for_words(method)),
        };
        let in_pieces: Option<InPieces> = match method {
            _ if table.longest as usize <= BUFFER_BYTES => None,
            Method::Hashed(_) => {
                Some(|it, key| with!(it is Hashed(m) in t => m.find_in_pieces(t, key)))
            }
            Method::Universal(universal) => Some(by_family!(universal, find_in_pieces)),
            _ => None,
        };
        Self { format, link, in_pieces, route }
    }

    /// Each closure is compiled only by a crate that has such a table.
    #[inline(always)]
    pub(super) const fn v1(table: v1::Table<'a>) -> Self {
        macro_rules! link {
            (|$table:ident, $method:ident, $key:ident| $find:expr; $($number:literal)*) => {
                match table.method {
                    $($number => |it, $key| {
                        let (V1($table), $method) = (&it.format, $number) else { return Found::MISS };
                        $find
                    },)*
                    _ => |_, _| Found::MISS,
                }
            };
        }
        let link = match table.has_words() {
            true => Link::Word(link!(|t, m, key| Found::new(t.find_word(m, key)); 0 1 2 3 4 5)),
            false => Link::Bytes(link!(|t, m, key| Found::new(t.find_bytes(m, key)); 1 2 3 4 5)),
        };
        let in_pieces: Option<InPieces> = match table.longest as usize > BUFFER_BYTES {
            true => Some(link!(|t, m, key| Found::or_miss(t.find_in_pieces(m, key)); 2 3 4 5)),
            false => None,
        };
        Self { format: V1(table), link, in_pieces, route: Route::Link }
    }

    #[inline(always)]
    pub(super) fn find_word<const EAGER: bool>(&self, key: u64) -> Found {
        if !WIDE {
            return linked_word(self, key);
        }
        let routes: &[fn(&Lookup<'_>, u64) -> Found; 10] = const {
            &[
                linked_word,
                dense::<EAGER>,
                sampled_word,
                hashed_word,
                sparse_word::<EAGER>,
                filtered_word::<EAGER>,
                linked_word,
                linked_word,
                linked_word,
                linked_word,
            ]
        };
        routes[self.route as usize](self, key)
    }

    #[inline(always)]
    pub(super) fn find_text<const EAGER: bool, T: Text>(&self, key: T) -> Found {
        if !WIDE {
            return linked_text(self, key);
        }
        let routes: &[fn(&Lookup<'_>, T) -> Found; 10] = const {
            &[
                linked_text,
                // An empty table is dense, whatever its key type.
                |_, _| Found::MISS,
                sampled_text,
                hashed_text::<EAGER, T>,
                sparse_text::<EAGER, false, false, T>,
                filtered_text::<EAGER, false, false, T>,
                sparse_text::<EAGER, true, false, T>,
                filtered_text::<EAGER, true, false, T>,
                sparse_text::<EAGER, false, true, T>,
                filtered_text::<EAGER, false, true, T>,
            ]
        };
        routes[self.route as usize](self, key)
    }
}

#[inline(always)]
const fn link_for_words(method: &Method) -> fn(&Lookup<'_>, u64) -> Found {
    match method {
        Method::Universal(universal) => by_family!(universal, find_word),
        _ if WIDE => |_, _| Found::MISS,
        Method::Dense(_) => dense::<true>,
        Method::Sampled(_) => sampled_word,
        Method::Hashed(_) => |it, key| hashed_word(it, key),
        Method::Sparse(_) => sparse_word::<true>,
        Method::Filtered(_) => |it, key| filtered_word::<true>(it, key),
    }
}

/// A function named here is inlined wherever its table is in sight, and a closure is shared.
#[inline(always)]
const fn link_for_bytes(
    method: &Method,
    fold: Fold,
    route: Route,
) -> fn(&Lookup<'_>, &[u8]) -> Found {
    match (method, fold) {
        (Method::Hashed(_), Fold::Unicode) => {
            |it, key| with!(it is Hashed(m) in t => m.entry_of_text(t, key).and_then(|entry| t.confirm_plainly(entry, key)))
        }
        (_, Fold::Unicode) => {
            |it, key| with!(it is Universal(m) in t => m.entry_of_text(t, key).and_then(|entry| t.confirm_plainly(entry, key)))
        }
        (Method::Universal(universal), _) => by_family!(universal, find_text),
        _ if WIDE => |_, _| Found::MISS,
        (Method::Dense(_), _) => |_, _| Found::MISS,
        (Method::Sampled(_), Fold::None) => sampled::<false>,
        (Method::Sampled(_), _) => sampled::<true>,
        (Method::Hashed(_), Fold::None) => {
            |it, key| with!(it is Hashed(m) in t => m.find_text::<true>(t, key, false))
        }
        (Method::Hashed(_), _) => {
            |it, key| with!(it is Hashed(m) in t => m.find_text::<true>(t, key, true))
        }
        (Method::Sparse(_) | Method::Filtered(_), _) => match route {
            Route::Sparse => sparse::<false, false>,
            Route::NarrowSparse => sparse::<true, false>,
            Route::FoldedSparse => sparse::<false, true>,
            Route::NarrowFiltered => |it, key| filtered_text::<true, true, false, _>(it, key),
            Route::FoldedFiltered => |it, key| filtered_text::<true, false, true, _>(it, key),
            _ => |it, key| filtered_text::<true, false, false, _>(it, key),
        },
    }
}

#[inline(always)]
fn linked_word(lookup: &Lookup<'_>, key: u64) -> Found {
    match lookup.link {
        Link::Word(find) => find(lookup, key),
        Link::Bytes(_) => Found::MISS,
    }
}

#[inline(always)]
fn linked_text<T: Text>(lookup: &Lookup<'_>, key: T) -> Found {
    match lookup.link {
        Link::Bytes(find) => find(lookup, key.bytes()),
        Link::Word(_) => Found::MISS,
    }
}

#[inline(always)]
fn dense<const EAGER: bool>(lookup: &Lookup<'_>, key: u64) -> Found {
    with!(lookup is Dense(method) in table => method.find::<EAGER>(table, key))
}

#[inline(always)]
fn sampled_word(lookup: &Lookup<'_>, key: u64) -> Found {
    with!(lookup is Sampled(method) in table => method.find_word(table, key))
}

#[inline(always)]
fn hashed_word(lookup: &Lookup<'_>, key: u64) -> Found {
    with!(lookup is Hashed(method) in table => method.find_word(table, key))
}

#[inline(always)]
fn sparse_word<const EAGER: bool>(lookup: &Lookup<'_>, key: u64) -> Found {
    with!(lookup is Sparse(method) in table => method.find_word::<EAGER>(table, key))
}

#[inline(always)]
fn filtered_word<const EAGER: bool>(lookup: &Lookup<'_>, key: u64) -> Found {
    with!(lookup is Filtered(method) in table => method.find_word::<EAGER>(table, key))
}

#[inline(always)]
fn sampled<const FOLD: bool>(lookup: &Lookup<'_>, key: &[u8]) -> Found {
    with!(lookup is Sampled(method) in table => method.find_text(table, key, FOLD))
}

#[inline(always)]
fn sparse<const NARROW: bool, const FOLD: bool>(lookup: &Lookup<'_>, key: &[u8]) -> Found {
    sparse_text::<true, NARROW, FOLD, _>(lookup, key)
}

#[inline(always)]
fn sampled_text<T: Text>(lookup: &Lookup<'_>, key: T) -> Found {
    sampled_bytes(lookup, key.bytes())
}

#[inline(always)]
fn hashed_text<const EAGER: bool, T: Text>(lookup: &Lookup<'_>, key: T) -> Found {
    hashed_bytes::<EAGER>(lookup, key.bytes())
}

/// A debug build compiles this and the next once, and not for each form of text.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn sampled_bytes(lookup: &Lookup<'_>, key: &[u8]) -> Found {
    with!(lookup is Sampled(method) in table => method.find_text(table, key, table.fold.is_on()))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn hashed_bytes<const EAGER: bool>(lookup: &Lookup<'_>, key: &[u8]) -> Found {
    with!(lookup is Hashed(method) in table => method.find_text::<EAGER>(table, key, table.fold.is_on()))
}

#[inline(always)]
fn sparse_text<const EAGER: bool, const NARROW: bool, const FOLD: bool, T: Text>(
    lookup: &Lookup<'_>,
    key: T,
) -> Found {
    with!(lookup is Sparse(method) in table => method.find_text::<EAGER, NARROW, FOLD>(table, key))
}

#[inline(always)]
fn filtered_text<const EAGER: bool, const NARROW: bool, const FOLD: bool, T: Text>(
    lookup: &Lookup<'_>,
    key: T,
) -> Found {
    with!(lookup is Filtered(method) in table => method.find_text::<EAGER, NARROW, FOLD>(table, key))
}
