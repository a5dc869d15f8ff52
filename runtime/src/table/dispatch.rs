//! Where every lookup starts, and how it gets to the code for its table's method.
//!
//! A `Map` has one type whatever its method, so the method is a value in the table. A plain `match`
//! on it would put the code of every method at every call site. So a lookup calls through a
//! function pointer, and there are two ways to get that pointer. Both come from [one list](list).
//!
//! - **On microcontrollers and other 32-bit targets, flash counts.** Each table holds a *link*,
//!   which is a pointer to its lookup. The linker then keeps only the lookups that some table points
//!   to, and tables of one method share theirs. A debug build uses links on every target, as it
//!   inlines nothing, and would only spend time on compiling the other lookups.
//! - **On 64-bit targets and WebAssembly, speed counts.** Each table holds a *route*, which is an
//!   index into the list. The list is generic, so each caller gets a copy that is compiled for its
//!   kind of query. The list has each text lookup of `fast` in several [*variants*](Variant), which
//!   are copies that are compiled for one shape of table.
//!
//! Either way, if the compiler can see the table, it resolves the pointer and inlines that one
//! lookup, with the table's numbers as constants. If not, the call site is one indirect call.
//!
//! A link would not do for speed: without link-time optimisation, which firmware has and desktop
//! builds mostly lack, the compiler does not inline a function that another module's `static`
//! points to. Routes would not do for flash, as a table behind a reference keeps the whole list in
//! the program. For that reason the rare methods are not in the list, and always use a link.

use super::compact::{hashed, sampled};
use super::encoded::{BUFFER_BYTES, Stream};
use super::fast::variant::{Variant, with_variants};
use super::fast::{filtered, rows::Preloaded, sparse};
use super::{Found, Method, Method::*, Table, dense, encoded, fields, packed, universal};
use crate::HAS_64_BIT_ARITHMETIC;
use crate::bytes::element;
use crate::hash::fold::Fold;
use crate::key::{KeyFormat, Probe, Query};
use Lookup::{Integers, Text};

/// Whether lookups follow routes, and not links.
pub(super) const USES_ROUTES: bool = HAS_64_BIT_ARITHMETIC && !cfg!(debug_assertions);

/// As `EARLY_EXIT`: the caller branches on the answer, so the lookup returns as soon as it knows
/// that the key is missing.
pub const BRANCHING: bool = true;
/// As `EARLY_EXIT`: the caller wants no branch on the answer, which the processor would often
/// mispredict, so a miss takes the same steps as a hit wherever the method allows.
pub const BRANCHLESS: bool = false;

impl Table<'_> {
    /// Looks a key up.
    #[inline(always)]
    pub fn find<K, const EARLY_EXIT: bool>(&self, query: &impl Query<K>) -> Found {
        match query.probe() {
            Probe::Text(text) => self.find_text::<EARLY_EXIT, _>(text, ()),
            Probe::Loaded { key, head } => self.find_text::<EARLY_EXIT, _>(or_miss!(key), head),
            Probe::Composite => self.find_fields::<K, _, EARLY_EXIT>(query),
            Probe::Integer128(_)
                if matches!(self.key_format, KeyFormat::Bytes | KeyFormat::Packed) =>
            {
                self.find_fields::<K, _, EARLY_EXIT>(query)
            }
            integer => self.find_integer::<EARLY_EXIT>(or_miss!(integer.to_u64(self.key_format))),
        }
    }

    /// Looks up a key of fields. The code for that depends on the query's type, so no table can link to
    /// it, and every target takes it from a short list of its own, as by a route.
    #[inline(always)]
    fn find_fields<K, Q: Query<K>, const EARLY_EXIT: bool>(&self, query: &Q) -> Found {
        let lookups: &[fn(&Table, &Q) -> Found] = const {
            match Q::__HAS_TEXT {
                false => &[encoded::find, packed::find::<K, Q, EARLY_EXIT>],
                true => &[
                    encoded::find,
                    fields::find_filtered::<K, Q, EARLY_EXIT>,
                    fields::find_sampled,
                    fields::find_hashed,
                    fields::find_universal,
                ],
            }
        };
        let place = match (self.key_format, &self.method) {
            (KeyFormat::Packed, _) | (KeyFormat::Fields, FilteredFields(..)) => 1,
            (KeyFormat::Fields, SampledText(..)) => 2,
            (KeyFormat::Fields, HashedText(..)) => 3,
            (KeyFormat::Fields, _) => 4,
            _ => 0,
        };
        or_miss!(element(lookups, place))(self, query)
    }

    /// As [`find`](Self::find), for a table that was built at run time, and so is never known to the
    /// compiler. The two lookups that most such tables need are inlined behind a test.
    #[inline(always)]
    pub fn find_in_unknown<K, const EARLY_EXIT: bool>(&self, query: &impl Query<K>) -> Found {
        match (query.probe(), &self.method) {
            _ if !HAS_64_BIT_ARITHMETIC => {}
            (Probe::Text(text), FilteredText(filtered, rows)) => {
                if let Some(found) = filtered.find_short::<EARLY_EXIT>(self, rows, text) {
                    return found;
                }
            }
            (Probe::Text(_) | Probe::Loaded { .. } | Probe::Composite, _) => {}
            (Probe::Integer128(_), _) if matches!(self.key_format, KeyFormat::Packed) => {}
            (integer, FilteredIntegers(..)) => {
                let integer = or_miss!(integer.to_u64(self.key_format));
                return filtered::find_integer::<EARLY_EXIT>(self, integer);
            }
            _ => {}
        }
        self.find::<K, EARLY_EXIT>(query)
    }

    /// Looks up a key of bytes, whose first sixteen a lexer may have loaded already.
    #[inline(always)]
    pub fn find_text<const EARLY_EXIT: bool, P: Preloaded>(
        &self,
        query: &[u8],
        preloaded: P,
    ) -> Found {
        if USES_ROUTES {
            self.follow_text_route::<EARLY_EXIT, P>(query, preloaded)
        } else {
            follow_text_link(self, query, preloaded)
        }
    }

    /// The entry of a key of bytes, for the builder's check. It takes the variant that suits any rows,
    /// and otherwise the reference lookup, as compiling the whole list would slow every first build.
    #[inline]
    pub fn check_text(&self, key: &[u8]) -> Option<usize> {
        const GENERAL: usize = Variant::General.parameter();
        match self.method {
            SparseText(..) => sparse::find_text::<BRANCHING, GENERAL>(self, key, ()).entry(),
            FilteredText(..) => filtered::find_text::<BRANCHING, GENERAL>(self, key, ()).entry(),
            _ => self.entry_of_text(key),
        }
    }

    /// Looks up an integer, in the table's [format](Self::key_format).
    #[inline(always)]
    pub fn find_integer<const EARLY_EXIT: bool>(&self, query: u64) -> Found {
        if USES_ROUTES {
            self.follow_integer_route::<EARLY_EXIT>(query)
        } else {
            follow_integer_link(self, query)
        }
    }

    /// Calls the table's text lookup by its route. It is public so that the tests can check a release
    /// build's lookups in a debug build too.
    #[inline(always)]
    pub fn follow_text_route<const EARLY_EXIT: bool, P: Preloaded>(
        &self,
        query: &[u8],
        preloaded: P,
    ) -> Found {
        let routes = const { &routes::<EARLY_EXIT, P>().0 };
        or_miss!(element(routes, self.route as usize % ROUTES))(self, query, preloaded)
    }

    /// The same for an integer.
    #[inline(always)]
    pub fn follow_integer_route<const EARLY_EXIT: bool>(&self, query: u64) -> Found {
        let routes = const { &routes::<EARLY_EXIT, ()>().1 };
        or_miss!(element(routes, self.route as usize % ROUTES))(self, query)
    }
}

/// A table of text whose route has been followed in a constant. The compiler then compiles that one
/// lookup and not the whole list, which saves a third of a second in a crate with several tables.
#[derive(Clone, Copy)]
pub struct Routed {
    table: &'static Table<'static>,
    lookup: TextLookup<()>,
}

impl Routed {
    /// The table with its lookup, for a caller that branches.
    #[inline]
    pub(crate) const fn new(table: &'static Table<'static>) -> Self {
        match element(&routes::<BRANCHING, ()>().0, table.route as usize) {
            Some(&lookup) if USES_ROUTES => Self { table, lookup },
            _ => Self { table, lookup: follow_text_link },
        }
    }

    /// The entry of a key.
    #[inline(always)]
    pub fn find(self, query: &[u8]) -> Option<usize> {
        (self.lookup)(self.table, query, ()).entry()
    }
}

/// Makes [`route`] and [`list`] from a line for each lookup, which says what tables take it.
macro_rules! route_and_list {
    (|$fold:ident| $($method:pat $(if $guard:expr)? => $lookup:expr,)*) => {
        /// The place in the list of the first lookup that a table matches.
        #[inline]
        const fn route(method: &Method<'_>, $fold: Fold) -> u8 {
            let mut route = 0;
            $(match method { $method $(if $guard)? => return route, _ => route += 1 })*
            route
        }

        /// Every lookup. Each is a constant of its own, so that a link keeps no other alive.
        #[inline]
        const fn list<const EARLY_EXIT: bool, P: Preloaded>() -> &'static [&'static Lookup<P>] {
            const { &[$(const { &$lookup }),*] }
        }
    };
}

/// Keeps one copy of a large lookup in flash. The lookups ask to be inlined at every call site, and
/// a closure around one does not.
macro_rules! shared {
    ($lookup:expr, $($argument:ident),*) => {
        if HAS_64_BIT_ARITHMETIC { $lookup } else { |$($argument),*| $lookup($($argument),*) }
    };
}

/// As `FOLD`: whether a lookup of `compact` takes ASCII letters in either case.
const IGNORE_CASE: bool = true;
pub(super) const MATCH_CASE: bool = false;

macro_rules! lookups {
    ($($variant:ident)*) => { route_and_list! { |fold|
        Dense(..) => Integers(dense::find::<EARLY_EXIT>),
        SparseIntegers(_, keys) if keys.packing.is_some() => Integers(sparse::find_packed),
        SparseIntegers(..) => Integers(sparse::find_integer::<EARLY_EXIT>),
        $(SparseText(_, rows) if matches!(Variant::of(rows, fold), Variant::$variant) =>
            Text(sparse::find_text::<EARLY_EXIT, { Variant::$variant.parameter() }>),)*
        FilteredIntegers(..) => Integers(shared!(filtered::find_integer::<EARLY_EXIT>, table, query)),
        $(FilteredText(_, rows) if matches!(Variant::of(rows, fold), Variant::$variant) => Text(shared!(
            filtered::find_text::<EARLY_EXIT, { Variant::$variant.parameter() }>, table, query, preloaded
        )),)*
        SampledIntegers(..) => Integers(sampled::find_integer),
        SampledText(..) if !fold.is_on() => Text(sampled::find_text::<MATCH_CASE>),
        SampledText(..) => Text(sampled::find_text::<IGNORE_CASE>),
        // Shared, this would take a small core three times the instructions.
        HashedIntegers(_, keys) if keys.width == 8 || keys.packing.is_some() => Integers(hashed::find_integer),
        HashedIntegers(..) => Integers(shared!(hashed::find_integer, table, query)),
        HashedText(..) if !fold.is_on() =>
            Text(shared!(hashed::find_text::<EARLY_EXIT, MATCH_CASE>, table, query, preloaded)),
        HashedText(..) => Text(shared!(hashed::find_text::<EARLY_EXIT, IGNORE_CASE>, table, query, preloaded)),
    } };
}
with_variants!(lookups);

/// More than there are lookups in the list. As it is a power of two, a mask keeps a route in range.
const ROUTES: usize = 32;
/// A route past the end of the list. All of those follow the table's link.
pub(super) const LINKED: u8 = ROUTES as u8 - 1;

type IntegerLookup = fn(&Table, u64) -> Found;
type TextLookup<P> = fn(&Table, &[u8], P) -> Found;

/// The code that looks keys up in one kind of table.
pub(crate) enum Lookup<P = ()> {
    Integers(IntegerLookup),
    Text(TextLookup<P>),
    /// For a table that may hold tuples too long to encode on the stack.
    LongText(TextLookup<P>, fn(&Table, Stream<'_>) -> Found),
}

/// The route and the link of a table. It has no link if the route is all that it needs. Format 1 is
/// left out, so that only a program with such a table compiles its lookups.
#[inline]
pub(super) const fn choose(
    method: &Method<'_>,
    key_format: KeyFormat,
    fold: Fold,
    longest: u16,
) -> (u8, Option<&'static Lookup>) {
    let (is_long, has_fields) =
        (longest as usize > BUFFER_BYTES, matches!(key_format, KeyFormat::Fields));
    let rare = match (method, fold) {
        (UniversalText(it, _), _) if has_fields => universal::text_link(it.family, true),
        _ if has_fields => return (LINKED, None),
        (UniversalIntegers(it, ..), _) => universal::integer_link(it.family),
        (UniversalText(..), Fold::Unicode) => &Text(universal::find_unicode),
        (UniversalText(it, _), _) => universal::text_link(it.family, is_long),
        (HashedText(..), Fold::Unicode) => &Text(hashed::find_unicode),
        _ => {
            let route = route(method, fold);
            let link = match (method, fold) {
                (HashedText(..), Fold::None) if is_long => Some(hashed::LONG_TEXT_LINK),
                _ if USES_ROUTES => None,
                _ => element(list::<BRANCHING, ()>(), route as usize).copied(),
            };
            return (route, link);
        }
    };
    (LINKED, Some(rare))
}

/// The list as two arrays of plain function pointers. A query of the wrong kind misses, which is
/// how text is looked up in the empty table.
#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
const fn routes<const EARLY_EXIT: bool, P: Preloaded>()
-> ([TextLookup<P>; ROUTES], [IntegerLookup; ROUTES]) {
    let (list, mut route) = (list::<EARLY_EXIT, P>(), 0);
    let mut texts = [follow_text_link as TextLookup<P>; ROUTES];
    let mut integers = [follow_integer_link as IntegerLookup; ROUTES];
    assert!(list.len() <= LINKED as usize);
    while route < list.len() {
        match *list[route] {
            Integers(lookup) => integers[route] = lookup,
            Text(lookup) => texts[route] = lookup,
            _ => {}
        }
        route += 1;
    }
    (texts, integers)
}

#[inline(always)]
fn follow_text_link<P>(table: &Table, query: &[u8], _: P) -> Found {
    match table.link {
        Some(Text(lookup) | Lookup::LongText(lookup, _)) => lookup(table, query, ()),
        _ => Found::MISS,
    }
}

#[inline(always)]
fn follow_integer_link(table: &Table, query: u64) -> Found {
    match table.link {
        Some(Integers(lookup)) => lookup(table, query),
        _ => Found::MISS,
    }
}
