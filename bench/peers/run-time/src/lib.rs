//! The peers whose tables are built at run time, and the floor.

pub mod ptr_hash;

use frozen_collections::{FzScalarMap, FzStringMap};
use hashbrown::HashMap;
use workloads::{Entrant, FLOOR, KeySet, MISS, Size, entrant};

/// Those that suit this workload.
pub fn entrants(set: &KeySet) -> Vec<Entrant> {
    let mut entrants = vec![hashbrown(set)];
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
#[macro_export]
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
    ($set:ident, $either:expr) => {
        $crate::by_kind!($set, $either, $either)
    };
}

pub fn hashbrown(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!("hashbrown", map: HashMap<Key, u32> = set.entries().collect(),
            |key| map.get(key).copied().unwrap_or(MISS)),
        entrant!("hashbrown", map: HashMap<Key, u32> = set.entries().collect(),
            |key| map.get(&key).copied().unwrap_or(MISS))
    )
}

/// Built at run time, a large frozen map spares minutes of macro expansion.
pub fn frozen(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!("frozen",
            map: FzStringMap<Key, u32> = FzStringMap::new_for_str(set.entries().collect()),
            |key| map.get(key).copied().unwrap_or(MISS)),
        entrant!("frozen",
            map: FzScalarMap<Key, u32> = FzScalarMap::new(set.entries().collect()),
            |key| map.get(&key).copied().unwrap_or(MISS))
    )
}

pub fn floor(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!(FLOOR, |key| key.bytes().next_back().map_or(0, u32::from)),
        entrant!(FLOOR, |key| key)
    )
}
