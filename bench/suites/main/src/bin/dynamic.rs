//! The tables of `perfect_map_dynamic`.

use anyhow::Result;
use frozen_collections::FzStringMap;
use hashbrown::HashMap;
use heapless::index_map::FnvIndexMap;
use perfect_map_dynamic::probe::{Double, Linear, Quadratic};
use perfect_map_dynamic::{ChainedMap, FrozenMap, ProbedMap};
use race::{Options, Ratio, Run, interleave, print_workloads, section, summary};
use workloads::catalog::{FROZEN, MUTABLE, WORDS_1M};
use workloads::{Caller, Entrant, KeySet, MISS, Mix, entrant};

/// The capacity of the mutable maps. Their workloads fill three quarters of it.
const SLOTS: usize = 1024;

const RATIOS: [Ratio; 5] = [
    Ratio::of("FrozenMap").against("hashbrown").titled("`FrozenMap`, against hashbrown"),
    Ratio::of("chained").titled("`ChainedMap`, against heapless"),
    Ratio::of("linear").titled("`ProbedMap` with `Linear`, against heapless"),
    Ratio::of("quadratic").titled("`ProbedMap` with `Quadratic`, against heapless"),
    Ratio::of("double").titled("`ProbedMap` with `Double`, against heapless"),
];

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&FROZEN, &MUTABLE])?;
    options.print_heading("Tables built at run time", options.rounds());

    let races = options.races(&FROZEN, frozen, frozen_peers)?;
    let runs = Run::of_both_callers(&[Mix::Half, Mix::Hits]);
    let mut outcomes = section("`FrozenMap`", &races, &runs, &RATIOS, &options)?;
    println!("`FrozenMap` against hashbrown:\n\n{}", summary(&outcomes, &RATIOS[..1]));

    let usual = Run(Caller::Branches, Mix::Half);
    let races = options.races(&MUTABLE, mutable, heapless)?;
    outcomes.extend(section("Mutable maps at load 0.75", &races, &[usual], &RATIOS, &options)?);
    print_workloads(&races);
    let mut table = summary(outcomes.iter().filter(|o| o.run == usual), &RATIOS);
    if options.includes(WORDS_1M.name) {
        let ratio = format!("{:.2}x", build(&WORDS_1M.load()?, options.rounds_or(7)));
        let cells =
            [ratio.clone(), format!("{ratio} ({})", WORDS_1M.name), String::new(), String::new()];
        table.row("Building a `FrozenMap`, against hashbrown", cells);
    }
    options.publish("dynamic", &table)
}

/// Keys as a program that reads them at start-up would have them.
fn owned(set: &KeySet) -> Vec<(String, u32)> {
    set.entries::<&str>().map(|(key, value)| (key.to_owned(), value)).collect()
}

fn frozen(set: &KeySet) -> Vec<Entrant> {
    type Key = &'static str;
    let map = FrozenMap::new(owned(set)).expect("the keys are distinct");
    vec![entrant!("FrozenMap", table: FrozenMap<String, u32> = map, |key|
        map "get" => table.get(key),
        select "get_or" => table.get_or(key, MISS))]
}

fn frozen_peers(set: &KeySet) -> Vec<Entrant> {
    type Key = &'static str;
    vec![
        entrant!("hashbrown", table: HashMap<String, u32> = owned(set).into_iter().collect(),
            |key| map "get" => table.get(key)),
        entrant!("frozen", table: FzStringMap<Box<str>, u32> = FzStringMap::new(owned(set)),
            |key| map "get" => table.get(key)),
    ]
}

/// How many times as fast a `FrozenMap` is built. Keys are borrowed here, so that the time is the
/// table's and not the allocator's.
fn build(set: &KeySet, rounds: usize) -> f64 {
    let entries: Vec<(&str, u32)> = set.entries().collect();
    let seconds = interleave(rounds, 2, |at| {
        let entries = entries.iter().copied();
        match at {
            0 => (FrozenMap::new(entries).ok(), None),
            _ => (None, Some(HashMap::<_, _>::from_iter(entries))),
        }
    });
    seconds[1] / seconds[0]
}

/// The entrants for maps that are filled by `insert`, whichever type the keys have.
macro_rules! filled {
    ($set:ident, $($name:literal: $map:ty = $empty:expr),+) => {
        if $set.choose(true, false) {
            filled!(@ $set, &'static str, $($name: $map = $empty),+)
        } else {
            filled!(@ $set, u32, $($name: $map = $empty),+)
        }
    };
    (@ $set:ident, $key:ty, $($name:literal: $map:ty = $empty:expr),+) => {{
        type Key = $key;
        vec![$({
            let mut map: $map = $empty;
            assert!($set.entries().all(|(key, value)| map.insert(key, value).is_ok()));
            entrant!($name, table: $map = map, |key| branch "get" => table.get(&key))
        }),+]
    }};
}

fn mutable(set: &KeySet) -> Vec<Entrant> {
    filled!(set,
        "chained": ChainedMap<Key, u32, SLOTS> = ChainedMap::with_seed(0),
        "linear": ProbedMap<Key, u32, SLOTS, Linear> = ProbedMap::with_seed(0),
        "quadratic": ProbedMap<Key, u32, SLOTS, Quadratic> = ProbedMap::with_seed(0),
        "double": ProbedMap<Key, u32, SLOTS, Double> = ProbedMap::with_seed(0))
}

fn heapless(set: &KeySet) -> Vec<Entrant> {
    filled!(set, "heapless": FnvIndexMap<Key, u32, SLOTS> = FnvIndexMap::new())
}
