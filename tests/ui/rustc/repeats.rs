//! Duplicates that do not look like ones.

use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

const READ: u8 = 1;
const WRITE: u8 = 2;
const INPUT: u8 = 1;
const GET: &str = "GET";

static NAMED: Map<u8, &str> = perfect_map! { <u8, &str> READ | WRITE => "rw", READ => "r" };
static NUMBERS: Map<u8, &str> = perfect_map! { 0x1 => "r", 0x1 | 0x2 => "rw" };
static EQUAL: Map<u8, &str> = perfect_map! { <u8, &str> READ | WRITE => "rw", INPUT => "i" };
static TWICE: Set<u8> = perfect_set! { <u8> READ, READ };
static CASE: Set<&str> = perfect_set! { #![ignore_ascii_case] <&str> GET, "get" };
static RANGES: Set<u8> = perfect_set! { 1..=9, 5..=20, 15 };

fn unguarded(word: &str, strict: bool) -> u8 {
    perfect_match!(word, "let" => 1, "let" if strict => 2, _ => 0)
}

fn by_value(number: u8, strict: bool) -> u8 {
    perfect_match!(number, <u8> READ if strict => 0, INPUT => 1, WRITE => 2, 1 => 3, _ => 4)
}

fn main() {}
