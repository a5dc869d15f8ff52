//! Any keys with any options give a table that agrees with `BTreeMap`, or a true duplicate.

#![no_main]

use std::collections::BTreeMap;

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::{Builder, Case, Collection, Error, Family, Key, Layout};
use unicase::UniCase;

const COLLECTIONS: [Collection; 2] = [Collection::Set, Collection::OrderedSet];
const LAYOUTS: [Layout; 4] = [Layout::Fast, Layout::Compact, Layout::Textbook, Layout::Quadratic];
const FAMILIES: [Family; 6] = {
    use Family::*;
    // The fitted family has most of the methods.
    [Fitted, Fitted, Fitted, CarterWegman, DotProduct, BinaryMatrix]
};
const CASES: [Case; 3] = [Case::Sensitive, Case::IgnoreAscii, Case::IgnoreUnicode];

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    options: Options,
    keys: Keys<'a>,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
struct Options {
    seed: u8,
    collection: u8,
    layout: u8,
    family: u8,
    case: u8,
    keeps_duplicates: bool,
}

#[derive(Arbitrary, Debug)]
enum Keys<'a> {
    /// Split at commas, so that a mutation gives keys which differ little.
    Text(&'a [u8]),
    Bytes(&'a [u8]),
    /// Many keys from few bytes.
    Numbered {
        count: u16,
        prefix: &'a str,
        suffix: &'a str,
    },
    Strided {
        count: u16,
        start: i64,
        stride: u32,
        shift: u8,
    },
    Small(Vec<i8>),
    Unsigned(Vec<u64>),
    Wide(Vec<i128>),
    Tuples(Vec<(&'a str, u8, &'a str)>),
}

fuzz_target!(|input: Input<'_>| {
    let Input { options, keys } = input;
    let exact = Options { case: 0, ..options };
    match keys {
        Keys::Text(bytes) => {
            text(options, String::from_utf8_lossy(bytes).split(',').map(String::from))
        }
        Keys::Numbered { count, prefix, suffix } => {
            let (prefix, suffix) = (cut(prefix), cut(suffix));
            text(options, (0..count % 1000).map(|number| format!("{prefix}{number}{suffix}")));
        }
        Keys::Bytes(bytes) => {
            let options = Options { case: options.case % 2, ..options };
            let keys: Vec<_> = bytes.split(|&byte| byte == b',').map(Vec::from).collect();
            let fold = |key: &Vec<u8>| {
                if options.case == 0 { key.clone() } else { key.to_ascii_lowercase() }
            };
            let flipped = |key: &Vec<u8>| key.iter().map(|byte| byte ^ 0x20).collect();
            check(options, keys, fold, |key| vec![flipped(key), [key, &[0][..]].concat()]);
        }
        Keys::Strided { count, start, stride, shift } => {
            let nth =
                |n: u16| i128::from(start) + ((i128::from(n) * i128::from(stride)) << (shift % 64));
            integers(exact, (0..count % 1000).map(nth));
        }
        Keys::Small(keys) => integers(exact, keys.into_iter().map(i128::from)),
        Keys::Unsigned(keys) => integers(exact, keys.into_iter().map(i128::from)),
        Keys::Wide(keys) => integers(exact, keys.into_iter()),
        Keys::Tuples(keys) => {
            check(exact, keys, |&key| key, |&(a, n, b)| vec![(b, n, a), (a, !n, ""), ("", n, b)])
        }
    }
});

/// Keeps a run quick, and still passes the widest compare.
fn cut(text: &str) -> String {
    text.chars().take(80).collect()
}

fn text(options: Options, keys: impl Iterator<Item = String>) {
    let fold = |key: &String| match pick(&CASES, options.case) {
        Case::IgnoreAscii => key.to_ascii_lowercase(),
        Case::IgnoreUnicode => UniCase::unicode(key).to_folded_case(),
        _ => key.clone(),
    };
    let near = |key: &String| {
        let middle = key.chars().count() / 2;
        let changed = key.chars().enumerate().map(|(at, c)| if at == middle { '`' } else { c });
        let shorter = key.chars().skip(1).collect();
        vec![key.to_uppercase(), key.to_lowercase(), format!("{key}\0"), changed.collect(), shorter]
    };
    check(options, keys.collect(), fold, near);
}

fn integers(options: Options, keys: impl Iterator<Item = i128>) {
    let near = |&key: &i128| {
        vec![0, !key, key.wrapping_add(1), key ^ 1 << 8, key ^ 1 << 32, key ^ 1 << 64]
    };
    check(options, keys.collect(), |&key| key, near);
}

/// Builds a table of all but the last key, then looks up every key and what is `near` it.
fn check<K: Clone + Into<Key>, F: Ord>(
    options: Options,
    keys: Vec<K>,
    fold: impl Fn(&K) -> F,
    near: impl Fn(&K) -> Vec<K>,
) {
    let mut builder = Builder::new(pick(&COLLECTIONS, options.collection));
    builder.seed(options.seed.into()).case(pick(&CASES, options.case));
    builder.layout(pick(&LAYOUTS, options.layout)).family(pick(&FAMILIES, options.family));

    let (mut model, mut added) = (BTreeMap::new(), Vec::new());
    // The quadratic layout takes no more, and is slow long before.
    let limit = if pick(&LAYOUTS, options.layout) == Layout::Quadratic { 200 } else { usize::MAX };
    for key in keys.iter().take(limit.min(keys.len().saturating_sub(1))) {
        if *model.entry(fold(key)).or_insert(added.len()) == added.len() || options.keeps_duplicates
        {
            builder.key(key.clone());
            added.push(fold(key));
        }
    }
    let table = match builder.build() {
        Ok(table) => table,
        Err(Error::Duplicate { first, second, .. }) => {
            return assert!(first < second && added[first] == added[second]);
        }
        Err(error) => panic!("{error}"),
    };
    assert_eq!(added.len(), model.len(), "a duplicate was let through");
    assert_eq!(table.report().keys, model.len());
    for query in keys.iter().flat_map(near).chain(keys.iter().cloned()) {
        let (expected, query) = (model.get(&fold(&query)).copied(), query.into());
        assert_eq!(table.position(&query), expected, "{query}");
    }
}

fn pick<T: Copy>(choices: &[T], bits: u8) -> T {
    choices[usize::from(bits) % choices.len()]
}
