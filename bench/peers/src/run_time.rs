//! The peers whose tables are built at run time, and the floor.

use crate::ptr_hash;
use frozen_collections::{FzScalarMap, FzStringMap};
use workloads::{Entrant, FLOOR, KeySet, Size, entrant};

/// Those that suit this workload.
pub fn entrants(set: &KeySet) -> Vec<Entrant> {
    let mut entrants = vec![hashbrown(set), standard(set)];
    if set.workload.size == Size::Large {
        entrants.push(frozen(set));
    }
    if set.workload.size != Size::Small {
        entrants.push(ptr_hash::entrant(set));
    }
    entrants.push(floor(set));
    entrants
}

/// Makes the entrant that fits a key set, given how to make it for text and for numbers.
macro_rules! by_kind {
    ($set:ident, $text:expr, $number:expr) => {
        if $set.choose(true, false) {
            type Key = &'static str;
            $text
        } else {
            type Key = u32;
            $number
        }
    };
}
pub(crate) use by_kind;

/// An entrant for a map with the methods of `std`'s.
macro_rules! collected {
    ($name:literal, $set:ident, $Map:ty) => {
        by_kind!(
            $set,
            entrant!($name, table: $Map = $set.entries().collect(),
                |key| map "get" => table.get(key)),
            entrant!($name, table: $Map = $set.entries().collect(),
                |key| map "get" => table.get(&key))
        )
    };
}

fn hashbrown(set: &KeySet) -> Entrant {
    collected!("hashbrown", set, hashbrown::HashMap<Key, u32>)
}

/// The same table as hashbrown's, with `std`'s slower hash, which resists chosen keys.
fn standard(set: &KeySet) -> Entrant {
    collected!("HashMap", set, std::collections::HashMap<Key, u32>)
}

/// Built at run time, a large frozen map spares minutes of macro expansion.
fn frozen(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!("frozen",
            table: FzStringMap<Key, u32> = FzStringMap::new_for_str(set.entries().collect()),
            |key| map "get" => table.get(key)),
        entrant!("frozen",
            table: FzScalarMap<Key, u32> = FzScalarMap::new(set.entries().collect()),
            |key| map "get" => table.get(&key))
    )
}

fn floor(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!(FLOOR, |key| select "read" => key.bytes().next_back().map_or(0, u32::from)),
        entrant!(FLOOR, |key| select "read" => key)
    )
}
