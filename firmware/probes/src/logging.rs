//! Code that compiles only if every collection can be logged through `defmt`.

use perfect_map::{Map, OrderedMap, OrderedSet, RangeMap, RangeSet, Set, StrList};

/// Logs one collection of each kind.
pub fn log(
    map: &Map<&str, u32>,
    set: &Set<u16>,
    ordered_map: &OrderedMap<char, u8>,
    ordered_set: &OrderedSet<&[u8]>,
) {
    defmt::println!("{} {} {} {}", map, set, ordered_map, ordered_set);
}

/// Logs a map of each kind of packed value.
pub fn log_packed(texts: &Map<u8, str>, lists: &Map<u8, [u16]>, text_lists: &Map<u8, StrList>) {
    defmt::println!("{} {} {}", texts, lists, text_lists);
}

/// Logs both kinds of range table.
pub fn log_ranges(map: &RangeMap<char, str>, set: &RangeSet<i32>) {
    defmt::println!("{} {}", map, set);
}
