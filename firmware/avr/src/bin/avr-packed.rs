//! Packed values, with lengths and without, and the longest prefix through its index.

#![no_std]
#![no_main]

use avr::check;
use core::hint::black_box;
use perfect_map::{Map, StrList, perfect_map};

macro_rules! checks {
    ($layout:ident) => {{
        static UNITS: Map<u8, str> = perfect_map! {
            #![layout($layout)] <u8, str> 1 => "°C", 2 => "V", 3 => "°C", 4 => "",
        };
        static PINS: Map<u8, [u16]> = perfect_map! {
            #![layout($layout)] <u8, [u16]> 1 => [300, 2], 2 => [],
        };
        static FIELDS: Map<&str, StrList> = perfect_map! {
            #![layout($layout)] #![prefixes] <&str, StrList> "AT" => [], "AT+X" => ["on", "é"],
        };

        let units = (1..6).map(|key| UNITS.get_or(black_box(key), "?"));
        check!($layout, units.eq(["°C", "V", "°C", "", "?"]));
        check!($layout, PINS.get(black_box(1)) == Some(&[300, 2]));
        check!($layout, PINS.get(black_box(2)) == Some(&[]));
        let found = |line| FIELDS.longest_prefix(black_box::<&str>(line));
        check!($layout, matches!(found("AT+X=1"), Some((4, list)) if list.iter().eq(["on", "é"])));
        check!($layout, matches!(found("AT+Y"), Some((2, list)) if list.is_empty()));
        check!($layout, found("A").is_none());
    }};
}

avr::for_each_layout!(checks);
