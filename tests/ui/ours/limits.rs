use perfect_map::{Set, perfect_set};

/// Doubles the keys once for each `x`.
macro_rules! doubled {
    ([] [$($head:tt)*] $($keys:tt)*) => { perfect_set! { $($head)* $($keys)* } };
    ([x $($x:tt)*] $head:tt $($keys:tt)*) => { doubled!([$($x)*] $head $($keys)* $($keys)*) };
}

/// Doubles the elements of one key likewise.
macro_rules! long {
    ([] $($elements:tt)*) => { perfect_set! { [$($elements)*] } };
    ([x $($x:tt)*] $($elements:tt)*) => { long!([$($x)*] $($elements)* $($elements)*) };
}

const KEY: u8 = 1;

static QUADRATIC: Set<u8> = doubled!([x x x x x x x x x x x] [#![layout(quadratic)]] 1,);
static CONSTANT: Set<u8> = doubled!([x x x x x x x x x x x x x] [<u8>] KEY,);
static FAMILY: Set<u8> = doubled!([x x x x x x x x x x] [#![family(DotProduct)] <u8>] KEY,);
static LONG: Set<[u64; 8192]> = long!([x x x x x x x x x x x x x] 0xffff_ffff_ffff_ffff,);

fn main() {}
