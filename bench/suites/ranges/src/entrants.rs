//! Each entrant's timed loops.

use crate::sets::{self, Set};
use icu_properties::props::{GeneralCategory, XidStart};
use icu_properties::{CodePointMapData, CodePointSetData};
use perfect_map::{RangeKey, RangeMap, RangeSet};
use unicode_script::UnicodeScript;

pub const OURS: &str = "ours";
pub const SEARCH: &str = "binary search";
pub const ICU: &str = "ICU4X";
pub const USUAL: &str = "usual crate";

/// What a loop sums the values of.
#[derive(Clone, Copy)]
pub enum Queries<'a> {
    Text(&'a str),
    Chars(&'a [char]),
    Numbers(&'a [u32]),
}

/// One spelling of an entrant's lookup.
pub struct Entrant {
    pub name: &'static str,
    pub sum: Box<dyn Fn(Queries<'_>) -> u32>,
}

/// Our table of one set.
pub struct Table {
    pub name: &'static str,
    pub bytes: usize,
    /// Its stages, and the steps of its search.
    pub form: (usize, usize),
    /// Our spellings, and those of a binary search.
    pub entrants: fn(&Set) -> Vec<Entrant>,
}

trait Key: RangeKey + Into<u32> {
    fn sum(queries: Queries<'_>, lookup: impl Fn(Self) -> u8) -> u32;
}

impl Key for char {
    #[inline(always)]
    fn sum(queries: Queries<'_>, lookup: impl Fn(Self) -> u8) -> u32 {
        match queries {
            Queries::Text(text) => total(text.chars(), &lookup),
            Queries::Chars(letters) => total(letters.iter().copied(), &lookup),
            Queries::Numbers(_) => 0,
        }
    }
}

impl Key for u32 {
    #[inline(always)]
    fn sum(queries: Queries<'_>, lookup: impl Fn(Self) -> u8) -> u32 {
        let Queries::Numbers(numbers) = queries else { return 0 };
        total(numbers.iter().copied(), &lookup)
    }
}

#[inline(never)]
fn total<K>(keys: impl Iterator<Item = K>, lookup: &impl Fn(K) -> u8) -> u32 {
    let mut sum = 0u32;
    for key in keys {
        sum = sum.wrapping_add(lookup(key).into());
    }
    sum
}

fn entrant<K: Key>(name: &'static str, lookup: impl Fn(K) -> u8 + Copy + 'static) -> Entrant {
    Entrant { name, sum: Box::new(move |queries| K::sum(queries, lookup)) }
}

/// The two spellings of a lookup in either collection.
trait Spellings<K> {
    fn selecting(&self, key: K, default: u8) -> u8;
    fn branching(&self, key: K, default: u8) -> u8;
}

impl<K: Key> Spellings<K> for RangeMap<K, u8> {
    #[inline(always)]
    fn selecting(&self, key: K, default: u8) -> u8 {
        self.get_or(key, default)
    }

    #[inline(always)]
    fn branching(&self, key: K, default: u8) -> u8 {
        self.get(key).map_or(default, |value| *value)
    }
}

impl<K: Key> Spellings<K> for RangeSet<K> {
    #[inline(always)]
    fn selecting(&self, key: K, _: u8) -> u8 {
        self.contains(key).into()
    }

    #[inline(always)]
    fn branching(&self, key: K, _: u8) -> u8 {
        self.contains(key).into()
    }
}

/// Three layouts for a binary search, over arrays whose lengths the compiler knows.
fn searches<K: Key, const RANGES: usize, const SEGMENTS: usize>(set: &Set) -> [Entrant; 3] {
    fn array<T, const N: usize>(items: impl Iterator<Item = T>) -> &'static [T; N] {
        (&*Vec::from_iter(items).leak()).try_into().expect("the build script counted them")
    }
    let (default, segments) = (set.default, set.segments());
    let ranges = array::<_, RANGES>(set.ranges.iter().copied());
    let lasts = array::<_, RANGES>(set.ranges.iter().map(|range| range.1));
    let firsts = array::<_, SEGMENTS>(segments.iter().map(|segment| segment.0));
    let values = array::<_, SEGMENTS>(segments.iter().map(|segment| segment.1));
    let value_in = move |at: usize, key: u32| {
        ranges.get(at).map_or(default, |range| if range.0 <= key { range.2 } else { default })
    };
    [
        entrant(SEARCH, move |key: K| {
            value_in(ranges.partition_point(|it| it.1 < key.into()), key.into())
        }),
        entrant(SEARCH, move |key: K| {
            value_in(lasts.partition_point(|&it| it < key.into()), key.into())
        }),
        entrant(SEARCH, move |key: K| values[firsts.partition_point(|&it| it <= key.into()) - 1]),
    ]
}

macro_rules! tables {
    ($($name:literal, $key:ty, $default:literal, ($ranges:literal, $segments:literal), $form:expr, $type:ty = $table:expr;)*) => {
        pub fn tables() -> Vec<Table> {
            vec![$({
                static TABLE: $type = $table;
                let entrants = |set: &Set| {
                    let ours = [
                        entrant(OURS, |key: $key| TABLE.selecting(key, $default)),
                        entrant(OURS, |key: $key| TABLE.branching(key, $default)),
                    ];
                    ours.into_iter().chain(searches::<$key, $ranges, $segments>(set)).collect()
                };
                Table { name: $name, bytes: TABLE.stats().bytes, form: $form, entrants }
            }),*]
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

/// ICU4X and the usual crate for a property. The latter numbers its values in its own way.
pub fn libraries(property: &str) -> Vec<Entrant> {
    match property {
        "category" => vec![
            entrant(ICU, |it: char| CodePointMapData::<GeneralCategory>::new().get(it) as u8),
            entrant(USUAL, |it| unicode_general_category::get_general_category(it) as u8),
        ],
        "script" => vec![entrant(ICU, sets::script), entrant(USUAL, |it: char| it.script() as u8)],
        "width" => vec![entrant(USUAL, sets::width)],
        "east-asian-width" => vec![entrant(ICU, sets::east_asian_width)],
        "xid-start" => vec![
            entrant(ICU, |it: char| CodePointSetData::new::<XidStart>().contains(it).into()),
            entrant(USUAL, |it| unicode_ident::is_xid_start(it).into()),
        ],
        _ => Vec::new(),
    }
}
