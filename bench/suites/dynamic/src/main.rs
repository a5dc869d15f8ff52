//! The tables of `perfect_map_dynamic`.

use anyhow::Result;
use frozen_collections::FzStringMap;
use hashbrown::HashMap;
use heapless::index_map::FnvIndexMap;
use perfect_map_dynamic::probe::{Double, Linear, Quadratic};
use perfect_map_dynamic::{ChainedMap, FrozenMap, ProbedMap};
use race::{MIXED, Options, Table, Target, interleave, print_workloads, section, verdict};
use workloads::catalog::{FROZEN, MUTABLE, WORDS_1M};
use workloads::{Entrant, KeySet, MISS, entrant};

/// The capacity of the mutable maps. Their workloads fill three quarters of it.
const SLOTS: usize = 1024;

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&FROZEN, &MUTABLE])?;
    options.print_heading("Tables built at run time", options.rounds());

    let races = options.races(&FROZEN, frozen, frozen_peers)?;
    section("`FrozenMap`", &races, &MIXED, &[Target::of(&["FrozenMap"]).each(1.0)], &options)?;
    if options.includes(WORDS_1M.name) {
        build(&WORDS_1M.load()?, options.rounds_or(7));
    }

    let races = options.races(&MUTABLE, mutable, heapless)?;
    let best = Target::of(&["chained", "linear", "quadratic", "double"]).each(1.0);
    section("Mutable maps at load 0.75", &races, &MIXED, &[best], &options)?;
    print_workloads(&races);
    Ok(())
}

/// Keys as a program that reads them at start-up would have them.
fn owned(set: &KeySet) -> Vec<(String, u32)> {
    set.entries::<&str>().map(|(key, value)| (key.to_owned(), value)).collect()
}

fn frozen(set: &KeySet) -> Vec<Entrant> {
    type Key = &'static str;
    let map = FrozenMap::new(owned(set)).expect("the keys are distinct");
    vec![entrant!("FrozenMap", map: FrozenMap<String, u32> = map,
        |key| map.get(key).copied().unwrap_or(MISS))]
}

fn frozen_peers(set: &KeySet) -> Vec<Entrant> {
    type Key = &'static str;
    vec![
        entrant!("hashbrown", map: HashMap<String, u32> = owned(set).into_iter().collect(),
            |key| map.get(key).copied().unwrap_or(MISS)),
        entrant!("frozen", map: FzStringMap<Box<str>, u32> = FzStringMap::new(owned(set)),
            |key| map.get(key).copied().unwrap_or(MISS)),
    ]
}

/// Keys are borrowed here, so that the time is the table's and not the allocator's.
fn build(set: &KeySet, rounds: usize) {
    let entries: Vec<(&str, u32)> = set.entries().collect();
    let seconds = interleave(rounds, 2, |at| {
        let entries = entries.iter().copied();
        match at {
            0 => (FrozenMap::new(entries).ok(), None),
            _ => (None, Some(HashMap::<_, _>::from_iter(entries))),
        }
    });
    let ratio = seconds[0] / seconds[1];
    let mut table = Table::new(["Workload", "FrozenMap", "hashbrown", "Ratio", "Target"]);
    let [ours, theirs] = [0, 1].map(|at| format!("{:.0}", seconds[at] * 1e3));
    let goal = verdict("at most 3x", ratio <= 3.0);
    table.row(set.workload.name, [ours, theirs, format!("{ratio:.2}x"), goal]);
    println!("Milliseconds to build:\n\n{table}");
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
            entrant!($name, map: $map = map, |key| map.get(&key).copied().unwrap_or(MISS))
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
