//! Tuple keys, some of which differ only in where one field ends.

#![no_std]
#![no_main]

macro_rules! checks {
    ($layout:ident) => {
        avr::check_map!($layout, (u8, u16), {
            (0, 1) => 1, (1, 0) => 2, (1, 256) => 3, (255, 65_535) => 4,
        }, misses: [(0, 0), (1, 1), (0, 256)]);
        avr::check_map!($layout, (&str, &str), {
            ("ab", "c") => 1, ("a", "bc") => 2, ("", "abc") => 3,
        }, misses: [("abc", ""), ("a", "c"), ("", "")]);
    };
}

avr::for_each_layout!(checks);
