use perfect_map::{RangeMap, RangeSet, perfect_match, perfect_range_map, perfect_range_set};

const LIMIT: u8 = 9;

static EMPTY: RangeSet<u8> = perfect_range_set! { <u8> 9..=1, 3..3, ..0 };
static NARROW: RangeMap<u8, char> = perfect_range_map! { <u8, char> 250..257 => 'a', -1..=5 => 'b' };
static NO_TYPE: RangeSet<u8> = perfect_range_set! { 5.. };
static NO_END: RangeSet<u8> = perfect_range_set! { <u8> 5..= };
static CONSTANT: RangeSet<u8> = perfect_range_set! { <u8> LIMIT, 1..LIMIT };
static TEXT: RangeSet<char> = perfect_range_set! { "a" };
static MIXED: RangeSet<char> = perfect_range_set! { 'a'..='z', 48..58 };
static WIDE: RangeSet<u64> = perfect_range_set! { 1..=0x1_0000_0000_0000_0000 };
static BOTH_SIGNS: RangeSet<i64> = perfect_range_set! { -1, 0x8000_0000_0000_0000 };
static FAMILY: RangeSet<u8> = perfect_range_set! { #![family(DotProduct)] 1..2 };
static LAYOUT: RangeSet<u8> = perfect_range_set! { #![layout(textbook)] 1..2 };
static CASE: RangeSet<char> = perfect_range_set! { #![ignore_ascii_case] 'a'..='z' };

fn arms(number: u8) -> u8 {
    perfect_match!(number, .. => 0, _ => 1) + perfect_match!(number, 1..5 => 0, 'a'.. => 1, _ => 2)
}

fn main() {}
