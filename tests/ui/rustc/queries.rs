use perfect_map::{Key, Map, Set, perfect_map, perfect_set};
use std::ffi::OsStr;

#[derive(Key)]
enum Suit {
    Clubs,
}

static WORDS: Set<&str> = perfect_set! { "a" };
static PORTS: Set<u16> = perfect_set! { 80 };
const SUITS: Map<Suit, u8> = perfect_map! { <Suit, u8> Suit::Clubs => 1 };

fn look_up(name: &OsStr, boxed: Box<str>, port: u32) {
    WORDS.contains(name);
    WORDS.contains(&boxed);
    PORTS.contains(port);
    SUITS.get_const(Suit::Clubs);
}

fn main() {}
