//! Where every lookup starts, and how it gets to the code for its table's method.
//!
//! A `Map` has one type whatever its method, so the method is a value in the table. A plain `match`
//! on it would put the code of every method at every call site. So a lookup calls through a
//! function pointer, and there are two ways to get that pointer. Both come from [one list](list).
//!
//! - **On 32-bit and smaller targets, flash counts.** Each table holds a *link*, which points to its
//!   own lookup. The linker then keeps only the lookups that some table points to, and tables of
//!   one method share theirs.
//! - **On 64-bit targets, speed counts.** Each table holds a *route*, which is an index into the
//!   list. The list is generic, so each caller gets a copy that is compiled for its kind of query.
//!   If the table is a `const`, or a `static` of the same crate, the compiler knows the index. It
//!   then inlines that one lookup, with the table's numbers as constants. If not, the call site is
//!   one indirect call, which the processor predicts well.
//!
//! A link would not do for speed, as the compiler does not inline a function that another module's
//! `static` points to. Routes would not do for flash, as a table behind a reference keeps the whole
//! list in the program. For that reason the rare methods are not in the list, and always use a link.

use super::compact::{hashed, sampled};
use super::encoded::{BUFFER_BYTES, Stream};
use super::fast::{filtered, rows::Preloaded, sparse};
use super::{Found, Method, Method::*, Table, dense, universal};
use crate::IS_64_BIT;
use crate::bytes::element;
use crate::hash::fold::Fold;
use crate::key::{KeyFormat, Probe, Query};

/// As `EARLY_EXIT`: the caller branches on the answer, so the lookup returns as soon as it knows
/// that the key is missing.
pub const BRANCHING: bool = true;
/// As `EARLY_EXIT`: the caller wants no branch on the answer, which the processor would often
/// mispredict, so a miss takes the same steps as a hit wherever the method allows.
pub const BRANCHLESS: bool = false;

impl Table<'_> {
    /// Looks a key up.
    #[inline(always)]
    pub fn find<K, const EARLY_EXIT: bool>(&self, key: &impl Query<K>) -> Found {
        match key.probe() {
            Probe::Text(text) => self.find_text::<EARLY_EXIT, _>(text, ()),
            Probe::Loaded { key, head } => self.find_text::<EARLY_EXIT, _>(or_miss!(key), head),
            Probe::Composite => self.find_encoded(key),
            Probe::Integer128(_) if matches!(self.key_format, KeyFormat::Bytes) => {
                self.find_encoded(key)
            }
            integer => self.find_integer::<EARLY_EXIT>(or_miss!(integer.to_u64(self.key_format))),
        }
    }

    /// Looks up a key of bytes, whose first sixteen a lexer may have loaded already.
    #[inline(always)]
    pub fn find_text<const EARLY_EXIT: bool, P: Preloaded>(&self, key: &[u8], head: P) -> Found {
        if !IS_64_BIT {
            return follow_text_link(self, key, head);
        }
        let routes = const { &routes::<EARLY_EXIT, P>().0 };
        or_miss!(element(routes, self.route as usize))(self, key, head)
    }

    /// Looks up an integer, in the table's [format](Self::key_format).
    #[inline(always)]
    pub fn find_integer<const EARLY_EXIT: bool>(&self, key: u64) -> Found {
        if !IS_64_BIT {
            return follow_integer_link(self, key);
        }
        let routes = const { &routes::<EARLY_EXIT, ()>().1 };
        or_miss!(element(routes, self.route as usize))(self, key)
    }
}

/// Makes [`Route`], [`route`] and [`list`] from lines that each have a route's name, the tables
/// that take it, and their lookup.
macro_rules! lookups {
    ($($route:ident: $tables:pat $(if $guard:expr)? => $lookup:expr,)*) => {
        #[derive(Clone, Copy)]
        pub(super) enum Route { $($route,)* }

        const ROUTES: usize = [$(Route::$route),*].len();

        #[inline]
        const fn route(method: &Method<'_>, fold: Fold) -> Route {
            match (method, fold) { $($tables $(if $guard)? => Route::$route,)* }
        }

        /// The lookup of each route. Each is a constant of its own, so a link keeps no other alive.
        #[inline]
        const fn list<const EARLY_EXIT: bool, P: Preloaded>() -> [&'static Lookup<P>; ROUTES] {
            [$(const { &$lookup },)*]
        }
    };
}

/// Keeps one copy of a large lookup in flash. The lookups ask to be inlined at every call site, and
/// a closure around one does not.
macro_rules! shared {
    ($lookup:expr, $($argument:ident),*) => {
        if IS_64_BIT { $lookup } else { |$($argument),*| $lookup($($argument),*) }
    };
}

use Lookup::{Integers, Linked, Text};

// The last two constants of a `fast` text lookup say whether its rows are small, and whether case
// is ignored. A lookup that is not inlined would otherwise test for both at every step.
lookups! {
    Rare: (UniversalIntegers(..) | UniversalText(..) | V1(_), _) | (_, Fold::Unicode) => Linked,

    Dense: (Dense(..), _) => Integers(dense::find::<EARLY_EXIT>),
    SparseIntegers: (SparseIntegers(..), _) => Integers(sparse::find_integer::<EARLY_EXIT>),
    FilteredIntegers: (FilteredIntegers(..), _) =>
        Integers(shared!(filtered::find_integer::<EARLY_EXIT>, table, key)),
    SampledIntegers: (SampledIntegers(..), _) => Integers(sampled::find_integer),
    HashedIntegers: (HashedIntegers(..), _) => Integers(shared!(hashed::find_integer, table, key)),

    SparseFolded: (SparseText(..), Fold::Ascii) => Text(sparse::find_text::<EARLY_EXIT, false, true>),
    SparseSmall: (SparseText(_, rows), _) if rows.are_small() =>
        Text(sparse::find_text::<EARLY_EXIT, true, false>),
    Sparse: (SparseText(..), _) => Text(sparse::find_text::<EARLY_EXIT, false, false>),
    FilteredFolded: (FilteredText(..), Fold::Ascii) =>
        Text(shared!(filtered::find_text::<EARLY_EXIT, false, true>, table, key, head)),
    FilteredSmall: (FilteredText(_, rows), _) if rows.are_small() =>
        Text(shared!(filtered::find_text::<EARLY_EXIT, true, false>, table, key, head)),
    Filtered: (FilteredText(..), _) =>
        Text(shared!(filtered::find_text::<EARLY_EXIT, false, false>, table, key, head)),
    SampledFolded: (SampledText(..), Fold::Ascii) => Text(sampled::find_text::<true>),
    Sampled: (SampledText(..), _) => Text(sampled::find_text::<false>),
    HashedFolded: (HashedText(..), Fold::Ascii) =>
        Text(shared!(hashed::find_text::<EARLY_EXIT, true>, table, key, head)),
    Hashed: (HashedText(..), _) =>
        Text(shared!(hashed::find_text::<EARLY_EXIT, false>, table, key, head)),
}

type IntegerLookup = fn(&Table, u64) -> Found;
type TextLookup<P> = fn(&Table, &[u8], P) -> Found;

/// The code that looks keys up in one kind of table.
pub(crate) enum Lookup<P = ()> {
    Integers(IntegerLookup),
    Text(TextLookup<P>),
    /// For a table that may hold tuples too long to encode on the stack.
    LongText(TextLookup<P>, fn(&Table, Stream<'_>) -> Found),
    /// Stands in the list for whatever the table links to.
    Linked,
}

/// The route and the link of a table. It has no link if the route is all that it needs.
#[inline]
pub(super) const fn choose(
    method: &Method<'_>,
    fold: Fold,
    longest: u16,
) -> (Route, Option<&'static Lookup>) {
    let (route, is_long) = (route(method, fold), longest as usize > BUFFER_BYTES);
    let link = match (method, fold) {
        (V1(stored), _) => Some(stored.link(is_long)),
        (UniversalIntegers(it, _), _) => Some(universal::integer_link(it.family)),
        (UniversalText(..), Fold::Unicode) => Some(&Text(universal::find_unicode)),
        (UniversalText(it, _), _) => Some(universal::text_link(it.family, is_long)),
        (HashedText(..), Fold::Unicode) => Some(&Text(hashed::find_unicode)),
        (HashedText(..), Fold::None) if is_long => Some(hashed::LONG_TEXT_LINK),
        _ if IS_64_BIT => None,
        _ => element(&list::<BRANCHING, ()>(), route as usize).copied(),
    };
    (route, link)
}

/// The list as two arrays of plain function pointers. A query of the wrong kind misses, which is
/// how text is looked up in the empty table.
#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
const fn routes<const EARLY_EXIT: bool, P: Preloaded>()
-> ([TextLookup<P>; ROUTES], [IntegerLookup; ROUTES]) {
    let (list, mut route) = (list::<EARLY_EXIT, P>(), 0);
    let mut texts = [follow_text_link as TextLookup<P>; ROUTES];
    let mut integers = [follow_integer_link as IntegerLookup; ROUTES];
    while route < ROUTES {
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
fn follow_text_link<P>(table: &Table, key: &[u8], _: P) -> Found {
    match table.link {
        Some(Text(lookup) | Lookup::LongText(lookup, _)) => lookup(table, key, ()),
        _ => Found::MISS,
    }
}

#[inline(always)]
fn follow_integer_link(table: &Table, key: u64) -> Found {
    match table.link {
        Some(Integers(lookup)) => lookup(table, key),
        _ => Found::MISS,
    }
}
