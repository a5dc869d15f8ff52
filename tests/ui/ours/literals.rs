use perfect_map::{Set, perfect_set};

static NUMBERS: Set<u8> = perfect_set! {
    <u8>
    300,
    256u8,
    -1,
    1.5,
    2f32,
    3px,
    0x1_0000_0000_0000_0000_0000_0000_0000_0000,
    _,
    &4,
};
static TEXT: Set<&str> = perfect_set! { "a", -"b", c"c", "d"suffix };
static MIXED: Set<&str> = perfect_set! { "a", 1, b"b", 'c' };
static WIDTHS: Set<u8> = perfect_set! { 1u8, 2u16 };
static ARRAYS: Set<[u8; 2]> = perfect_set! { [1, 2], [1, 2, 3], ["a", "b"], [1, , 2], &[256] };
static TUPLES: Set<(u8, u8)> = perfect_set! {
    (),
    (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13),
    ((((((((((((((((((1,),),),),),),),),),),),),),),),),),),
};

fn main() {}
