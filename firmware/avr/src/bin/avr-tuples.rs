//! Tuple keys, some of which differ only in where one field ends.

#![no_std]
#![no_main]

macro_rules! checks {
    ($layout:ident) => {
        avr::check_map!($layout, (u8, u16), {
            (0, 1) => 1, (1, 0) => 2, (1, 256) => 3, (255, 65_535) => 4,
        }, misses: [(0, 0), (1, 1), (0, 256)]);
        avr::check_map!($layout, [u8; 6], {
            [250, 1, 2, 3, 4, 255] => 1, [0, 241, 2, 3, 244, 5] => 2, [230, 231, 232, 3, 4, 6] => 3,
        }, misses: [[250, 1, 2, 3, 4, 5], [0; 6]]);
        avr::check_map!($layout, (&str, &str), {
            ("ab", "c") => 1, ("a", "bc") => 2, ("", "abc") => 3,
        }, misses: [("abc", ""), ("a", "c"), ("", "")]);
    };
}

avr::for_each_layout!(checks);
