//! Building real maps at run time, and checking them against a `BTreeMap`.

use perfect_map::{Key, Map};
use perfect_map_builder::{Built, Config, KeySet, Layout};
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::block::Block;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::{KeyFormat, Probe, Shape, Sink};
use perfect_map_runtime::table::header::{Header, Parameters};
use perfect_map_runtime::table::{BRANCHING, BRANCHLESS};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeMap;
use std::fmt::Debug;

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }

    pub(crate) fn text(&mut self, alphabet: &[u8], len: usize) -> Vec<u8> {
        (0..len).map(|_| alphabet[self.below(alphabet.len())]).collect()
    }
}

pub(crate) fn options(layout: Layout) -> Config {
    Config { seed: 0, layout, family: None, fold: Fold::None, ordered: false, prefixes: false }
}

/// Every layout, ordered and not, and every family.
pub(crate) fn all_options(seed: u64) -> Vec<Config> {
    let mut all = Vec::new();
    for layout in [Layout::Fast, Layout::Compact] {
        all.extend([false, true].map(|ordered| Config { seed, ordered, ..options(layout) }));
    }
    let families = [Kind::CarterWegman, Kind::DotProduct, Kind::BinaryMatrix];
    for (at, layout) in
        (seed as usize..).zip([Layout::Compact, Layout::Textbook, Layout::Quadratic])
    {
        all.push(Config { seed, family: Some(families[at % 3]), ..options(layout) });
    }
    all
}

pub(crate) fn key_set<K: Key + AsText>(keys: &[K]) -> KeySet {
    let mut set = KeySet::new(K::SHAPE);
    for key in keys {
        match K::SHAPE {
            Shape::Text => set.write(key.text()),
            _ => key.encode(&mut set),
        }
        set.end_key();
    }
    set
}

/// The bytes of a key, if it is text.
pub(crate) trait AsText {
    fn text(&self) -> &[u8] {
        unreachable!()
    }
}
impl AsText for &[u8] {
    fn text(&self) -> &[u8] {
        self
    }
}
impl AsText for u64 {}
impl AsText for i64 {}
impl AsText for i128 {}
impl AsText for (&[u8], i64) {}

/// The map from each key to its position, and the table behind it.
pub(crate) fn build<K: Key + AsText>(
    keys: &[K],
    options: &Config,
) -> (Map<K, u32>, &'static Built) {
    let built = Box::leak(Box::new(perfect_map_builder::build(&key_set(keys), options).unwrap()));
    (Map::__new(built.table(), &built.positions, &[]), built)
}

/// A method, without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Dense,
    Sampled,
    Hashed,
    Sparse,
    Filtered,
    Universal,
}

pub(crate) fn method(built: &Built) -> Method {
    match built.summary.header.parameters {
        Parameters::Dense(_) => Method::Dense,
        Parameters::Sampled(_) => Method::Sampled,
        Parameters::Hashed(_) => Method::Hashed,
        Parameters::Sparse(_) => Method::Sparse,
        Parameters::Filtered(_) => Method::Filtered,
        Parameters::Universal(_) => Method::Universal,
    }
}

/// Builds a map of `keys`, and checks its iteration and every lookup of the keys and of `others`.
pub(crate) fn check<K>(keys: &[K], others: &[K], options: &Config) -> Map<K, u32>
where
    K: Key + AsText + Copy + Ord + Debug,
{
    let (map, built) = build(keys, options);
    // A table of constant keys takes the size of its array from the summary.
    assert_eq!(built.summary.data_len, built.data.bytes().len(), "{options:?}");
    let (numbers, count) = built.summary.header.write();
    assert_eq!(Header::read(&numbers[..count]), Some(built.summary.header));
    let oracle: BTreeMap<K, u32> = keys.iter().copied().zip(0..).collect();
    let mut entries: Vec<_> = map.iter().map(|(key, &value)| (key, value)).collect();
    assert!(!options.ordered || map.keys().eq(keys.iter().copied()), "{options:?}");
    entries.sort();
    assert!(entries.into_iter().eq(oracle.clone()), "{options:?}");

    let queries = || keys.iter().chain(others).copied();
    for (key, many) in queries().zip(map.get_many(queries())) {
        let expected = oracle.get(&key);
        let found = (map.get(key), many, map.get_or(key, u32::MAX), map.contains_key(key));
        let or_default = expected.copied().unwrap_or(u32::MAX);
        assert_eq!(
            found,
            (expected, expected, or_default, expected.is_some()),
            "{key:?}, {options:?}"
        );
        let routed = by_route(built, key.probe());
        assert!(
            routed.iter().all(|&it| it == expected.copied()),
            "{key:?}, {options:?}: {routed:?}"
        );
    }
    map
}

/// The answers of the lookups that a release build makes, which a debug build would never reach.
pub(crate) fn by_route(built: &Built, query: Probe<'_>) -> Vec<Option<u32>> {
    let table = built.table();
    let found = match (query.text(), query.to_u64(table.key_format())) {
        (Some(text), _) => {
            let head = Block::of(&text[..text.len().min(15)]);
            let last = u64::from(*text.get(15).unwrap_or(&0)) << 56;
            let head = Block { high: head.high | last, ..head };
            vec![
                table.follow_text_route::<BRANCHING, _>(text, ()),
                table.follow_text_route::<BRANCHLESS, _>(text, ()),
                table.follow_text_route::<BRANCHING, _>(text, head),
                table.follow_text_route::<BRANCHLESS, _>(text, head),
            ]
        }
        (_, Some(integer)) if table.key_format() != KeyFormat::Bytes => vec![
            table.follow_integer_route::<BRANCHING>(integer),
            table.follow_integer_route::<BRANCHLESS>(integer),
        ],
        _ => Vec::new(),
    };
    found.into_iter().map(|found| Some(built.positions[found.entry()?])).collect()
}

pub(crate) fn leak(keys: impl IntoIterator<Item = Vec<u8>>) -> Vec<&'static [u8]> {
    keys.into_iter().map(|key| &*key.leak()).collect()
}

/// The keys without repeats, in the order that they came.
pub(crate) fn distinct<K: Ord + Clone>(keys: impl IntoIterator<Item = K>) -> Vec<K> {
    let mut seen = std::collections::BTreeSet::new();
    keys.into_iter().filter(|key| seen.insert(key.clone())).collect()
}
