#![deny(deprecated)]

use perfect_map::{Set, perfect_match, perfect_set};

const GET: u8 = 1;
const HEAD: u8 = 2;

static PREFIXES: Set<[u8; 2]> = perfect_set! { <[u8; 2]> [b'0', b'x' | b'b'] };

static DEVICES: Set<Device> = perfect_set! { <Device> Device { class: 0, kind: GET | HEAD } };

#[derive(perfect_map::Key)]
struct Device {
    class: u8,
    kind: u8,
}

fn route(key: (u8, u8)) -> u8 {
    perfect_match!(key, <(u8, u8)> (GET | HEAD, 0) => 1, _ => 0)
        + perfect_match!(key.0, <u8> (GET | HEAD) => 1, _ => 0)
}

fn main() {}
