use perfect_map::*;
use std::sync::atomic::AtomicU8;

static WIDE: Map<u8, [u16]> = perfect_map! { <u8, [u16]> 1 => b"ab", 2 => [3] };
static COPIES: Map<u16, [AtomicU8]> = perfect_map! {
    <u16, [AtomicU8]> 0..1000 => [AtomicU8::new(0); 200]
};

fn main() {}
