//! The crate that exports the tables.

use perfect_map::{Map, RangeMap, Set, perfect_map, perfect_range_map, perfect_set};

const SSH: &str = "ssh";

/// Literal keys and sized values.
pub const PORTS: Map<&str, u16> = perfect_map! { <&str, u16> "http" => 80, "ssh" => 22 };
/// A table that the compiler builds.
pub const CONSTANTS: Map<&str, u16> = perfect_map! { <&str, u16> "http" => 80, SSH => 22 };
/// Packed text.
pub const NAMES: Map<&str, str> = perfect_map! { <&str, str> "ssh" => "Secure Shell" };
/// Packed lists.
pub const LISTS: Map<&str, [u16]> = perfect_map! { <&str, [u16]> "ssh" => [22, 2222] };
/// A set, which needs no header.
pub const SECURE: Set<&str> = perfect_set! { #![layout(compact)] "https", "ssh" };
/// Ranges.
pub const KINDS: RangeMap<u16, u8> = perfect_range_map! { <u16, u8> ..1024 => 0, 49152.. => 1 };

/// Where the tables' keys and values lie, as seen from the crate that expands this.
#[macro_export]
macro_rules! addresses {
    () => {{
        fn of<V: ?Sized>(entry: Option<(&str, &V)>) -> [usize; 2] {
            let (key, value) = entry.expect("each table has the key");
            [key.as_ptr().addr(), std::ptr::from_ref(value).addr()]
        }
        [
            of($crate::PORTS.get_entry("ssh")),
            of($crate::CONSTANTS.get_entry("ssh")),
            of($crate::NAMES.get_entry("ssh")),
            of($crate::LISTS.get_entry("ssh")),
            of($crate::SECURE.get_key("ssh").map(|key| (key, key))),
            [22, 50_000].map(|port| std::ptr::from_ref(&$crate::KINDS[port]).addr()),
        ]
    }};
}

/// Those addresses in this crate.
#[inline(never)]
pub fn own_addresses() -> [[usize; 2]; 6] {
    addresses!()
}
