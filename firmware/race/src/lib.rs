//! The race's driver and entrants.
//!
//! `cargo xtask firmware report` writes one program into `src/bin` for each entrant and key set:
//! a call of an entrant's macro, which defines `lookup`, and a call of a driver, which checks it.
//! A driver takes all that depends on the key set as data, so its code is the same in each program.

#![no_std]

mod entrants;

use core::hint::black_box;

/// Whether `lookup` finds the first `hits` queries, each with its position, and none of the rest.
///
/// Each query ends in a newline. They come as one string so that the linker cannot merge them with
/// an entrant's own literals, which would hide those from its flash figure.
pub fn check_strings(lookup: fn(&str) -> Option<u32>, test: &(u32, &str)) -> bool {
    let &(hits, queries) = black_box(test);
    let mut start = 0;
    let ends = queries.bytes().enumerate().filter(|&(_, byte)| byte == b'\n');
    let lines = ends.map(|(end, _)| {
        let line = queries.get(start..end);
        start = end + 1;
        line.unwrap_or_default()
    });
    check(lookup, hits, lines)
}

/// Whether `lookup` finds the first `hits` queries, each with its position, and none of the rest.
pub fn check_integers(lookup: fn(u32) -> Option<u32>, test: &(u32, &[u32])) -> bool {
    let &(hits, queries) = black_box(test);
    check(lookup, hits, queries.iter().copied())
}

fn check<K>(lookup: fn(K) -> Option<u32>, hits: u32, queries: impl Iterator<Item = K>) -> bool {
    // Behind an opaque pointer, the driver compiles to the same code for every entrant.
    let lookup = black_box(lookup);
    let mut position = 0;
    for query in queries {
        if lookup(query) != (position < hits).then_some(position) {
            return false;
        }
        position = position.wrapping_add(1);
    }
    position > hits
}
