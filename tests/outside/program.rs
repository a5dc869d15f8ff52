//! What `cargo xtask package` builds outside the checkout: in edition 2018, with the facade
//! renamed.

#![forbid(unsafe_code)]
#![deny(warnings)]

use perfect_map_dynamic::FrozenMap;
use tables::{Key, Keyword, Map, OrderedSet, perfect_map, perfect_match, perfect_ordered_set};

#[derive(Debug, PartialEq, Key, Keyword)]
#[key(crate = tables)]
#[keyword(crate = tables, rename_all = "lowercase")]
enum Suit {
    Clubs,
    Hearts,
}

static PORTS: Map<&str, u16> = perfect_map! { "ssh" => 22, #[cfg(all())] "http" | "ws" => 80 };
static RED: OrderedSet<Suit> = perfect_ordered_set! { <Suit> Suit::Hearts };

fn main() {
    assert_eq!(PORTS.get("ws"), Some(&80));
    assert_eq!("clubs".parse(), Ok(Suit::Clubs));
    assert!(RED.contains(Suit::Hearts) && !RED.contains(Suit::Clubs));
    assert_eq!(perfect_match!(300u16, 200 => "fine", 300 => "moved", _ => "unknown"), "moved");
    assert_eq!(FrozenMap::new(PORTS.iter()).unwrap()["ssh"], &22);
}
