//! Integer keys narrower than, as wide as and wider than the 16-bit `usize`.

#![no_std]
#![no_main]

macro_rules! checks {
    ($layout:ident) => {
        avr::check_map!($layout, i8, { -128 => 1, -1 => 2, 0 => 3, 127 => 4 }, misses: [1, -127]);
        avr::check_map!($layout, usize, {
            0 => 1, 255 => 2, 256 => 3, 65_535 => 4,
        }, misses: [1, 257, 65_534]);
        avr::check_map!($layout, u32, {
            1 => 1, 0x1_0001 => 2, 115_200 => 3, 0xFFFF_FFFF => 4,
        }, misses: [0, 0x2_0001, 0xFFFF]);
        avr::check_map!($layout, u64, {
            7 => 1, 0x1_0000_0007 => 2, 0xFFFF_FFFF_FFFF_FFFF => 3,
        }, misses: [0, 0x2_0000_0007, 0xFFFF_FFFF]);
    };
}

avr::for_each_layout!(checks);
