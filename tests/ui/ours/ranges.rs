use perfect_map::{Set, perfect_set};

static OPEN: Set<u8> = perfect_set! { 1.., ..=9 };
static OLD: Set<u8> = perfect_set! { 1...9 };
static CONSTANT: Set<u8> = perfect_set! { <u8> 1..=u8::MAX };
static EMPTY: Set<u8> = perfect_set! { 9..=1, 3..3 };
static MIXED: Set<u8> = perfect_set! { 1..='z', 1u8..2u16, "a".."z" };
static NARROW: Set<u8> = perfect_set! { <u8> 250..=260 };
static OTHER_TYPE: Set<u8> = perfect_set! { 1, 'a'..='z' };
static IN_TUPLE: Set<(u8, u8)> = perfect_set! { (1..=2, 3) };
static HUGE: Set<u64> = perfect_set! { 0..=0xffff_ffff_ffff_ffff };
static TOGETHER: Set<u32> = perfect_set! { 0..40_000, 50_000..90_000 };

fn main() {}
