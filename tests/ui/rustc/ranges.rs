use perfect_map::{RangeMap, RangeSet, perfect_match, perfect_range_map, perfect_range_set};
use std::sync::atomic::AtomicU8;

static OVERLAP: RangeMap<u16, &str> = perfect_range_map! {
    0x100..0x200 => "data",
    0x400..0x800 => "heap",
    0x1ff..=0x2ff => "stack",
};
static COVERS_MANY: RangeSet<char> = perfect_range_set! { 'a', 'e', 'i', 'a'..='z' };
static NARROW: RangeSet<u8> = perfect_range_set! { 200..=300 };
static WIDE: RangeSet<u128> = perfect_range_set! { 1..=2 };

// Values that are written alike are one value, which two counters must not be.
const ZERO: AtomicU8 = AtomicU8::new(0);
static COUNTS: RangeMap<u8, AtomicU8> = perfect_range_map! { <u8, AtomicU8> ..9 => ZERO, 9.. => ZERO };

fn beside_a_range(number: u8) -> u8 {
    const K: u8 = 1;
    const J: u8 = 1;
    perfect_match!(number, <u8> K => 1, J => 2, 5..=6 => 3, _ => 0)
        + perfect_match!(number, 7 => 1, 5..=9 => 2, 7 => 3, _ => 0)
}

fn of_another_type(letter: char) -> bool {
    perfect_match!(letter, 48..58 => true, _ => false)
}

fn of_text(word: &str) -> bool {
    perfect_match!(word, 'a'..='z' => true, _ => false)
}

fn main() {}
