//! The race for a `u32` by its key. Each macro takes a key type and sorted entries.

use core::hint::black_box;

/// Whether `lookup` finds the first `hits` lines, each with its position, and none of the rest.
pub fn check_strings(lookup: fn(&str) -> Option<u32>, test: &(u32, &str)) -> bool {
    let &(hits, queries) = black_box(test);
    check(lookup, hits, crate::lines(queries))
}

/// Whether `lookup` finds the first `hits` queries, each with its position, and none of the rest.
pub fn check_values<K: Copy>(lookup: fn(K) -> Option<u32>, test: &(u32, &[K])) -> bool {
    let &(hits, queries) = black_box(test);
    check(lookup, hits, queries.iter().copied())
}

/// The same for lines such as `0016/tcp`, whose number is in hexadecimal.
pub fn check_services(lookup: fn((u16, &str)) -> Option<u32>, test: &(u32, &str)) -> bool {
    let &(hits, queries) = black_box(test);
    let digit = |byte: u8| u16::from(if byte < b'a' { byte & 0xf } else { (byte & 0xf) + 9 });
    let services = crate::lines(queries).map(|line| {
        let port = line.bytes().take(4).fold(0, |port, byte| port << 4 | digit(byte));
        (port, line.get(5..).unwrap_or_default())
    });
    check(lookup, hits, services)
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

/// No table: the image that the others' flash is measured against.
#[macro_export]
macro_rules! baseline {
    ($type:ty; $($entries:tt)*) => {
        $crate::lookup!(|_key: $type| None);
    };
}

/// `perfect_map!` with the options, if any, that come before the entries.
#[macro_export]
macro_rules! default {
    ($type:ty; $($entries:tt)*) => {
        static MAP: perfect_map::Map<$type, u32> = perfect_map::perfect_map! { $($entries)* };
        $crate::lookup!(|key: $type| MAP.get(key).copied());
    };
}

/// `perfect_map!` with the `fast` layout.
#[macro_export]
macro_rules! fast {
    ($type:ty; $($entries:tt)*) => {
        $crate::default! { $type; #![layout(fast)] $($entries)* }
    };
}

/// `phf_map!`.
#[macro_export]
macro_rules! phf {
    ($type:ty; $($entries:tt)*) => {
        static MAP: phf::Map<$type, u32> = phf::phf_map! { $($entries)* };
        $crate::lookup!(|key: $type| MAP.get(&key).copied());
    };
}

/// `hashify::map!`, which takes an integer as its big-endian bytes.
#[macro_export]
macro_rules! hashify {
    (u32; $($entries:tt)*) => {
        $crate::lookup!(|key: u32| hashify::map! { key.to_be_bytes(), u32, $($entries)* }.copied());
    };
    (&str; $($entries:tt)*) => {
        $crate::lookup!(|key: &str| hashify::map! { key.as_bytes(), u32, $($entries)* }.copied());
    };
}

/// A `match` with an arm for each key.
#[macro_export]
macro_rules! r#match {
    ($type:ty; $($key:pat => $value:tt,)*) => {
        $crate::lookup!(|key: $type| match key {
            $($key => Some($value),)*
            _ => None,
        });
    };
}

/// Binary search in a sorted slice of pairs.
#[macro_export]
macro_rules! search {
    ($type:ty; $($key:expr => $value:tt,)*) => {
        static SORTED: &[($type, u32)] = &[$(($key, $value)),*];
        $crate::lookup!(|key: $type| {
            let position = SORTED.binary_search_by_key(&key, |entry| entry.0).ok()?;
            SORTED.get(position).map(|entry| entry.1)
        });
    };
}
