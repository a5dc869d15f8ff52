//! Constant keys, whose table the compiler builds with the target's 16-bit `usize`.

#![no_std]
#![no_main]

use core::hint::black_box;
use perfect_map::family::{BinaryMatrix, DotProduct};
use perfect_map::{Map, Set, perfect_map, perfect_set};

const FIRST: u16 = 1;

/// A set of `FIRST` and of 20 keys for each number.
macro_rules! many {
    ($($high:literal)*) => {
        many!(@ [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19] [] $($high)*)
    };
    (@ [$($low:literal)*] [$($keys:tt)*] $high:literal $($rest:literal)*) => {
        many!(@ [$($low)*] [$($keys)* $({ $high * 1009 + $low * 37 },)*] $($rest)*)
    };
    (@ $lows:tt [$($keys:tt)*]) => { perfect_set! { <u16> $($keys)* FIRST } };
}

const MANY: Set<u16> = many!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21);
const PRODUCTS: Map<u16, u8, DotProduct> =
    perfect_map! { #![family(DotProduct)] <u16, u8> FIRST => 1, 20 => 2, 300 => 3 };
const MATRICES: Set<u16, BinaryMatrix> = perfect_set! {
    #![family(BinaryMatrix)] <u16> FIRST, 20, 300, 4, 50, 600, 7, 80, 900, 10, 110, 1200,
};

// The chip has no room for these two, so the compiler looks the keys up.
const _: () = assert!(MANY.len() == 421 && MANY.contains_const(21 * 1009 + 19 * 37));
const _: () = assert!(MATRICES.contains_const(1200) && !MATRICES.contains_const(1201));

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let found = [1, 20, 300, 301].map(|key| PRODUCTS.get_or(black_box(key), 0));
    avr::check!(compact, found == [1, 2, 3, 0]);
    avr::finish(&["PASSED"])
}
