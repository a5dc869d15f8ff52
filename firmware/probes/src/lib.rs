//! What the probes share. `cargo xtask firmware footprint` compares their images.

#![no_std]

#[cfg(feature = "defmt")]
pub mod logging;
pub mod registers;

use perfect_map::{Map, perfect_map};

// The value types differ, as in a real program, so sharing a lookup takes more than one instance
// of a generic function.

/// Baud rates by name.
pub static RATES: Map<&str, u32> = perfect_map! {
    "midi" => 31_250, "dmx" => 250_000, "nmea" => 4_800, "console" => 115_200,
    "modbus" => 19_200, "lin" => 20_000, "sbus" => 100_000, "teletype" => 110,
};

/// Powers of ten by prefix.
pub static PREFIXES: Map<&str, i8> = perfect_map! {
    "pico" => -12, "nano" => -9, "micro" => -6, "milli" => -3, "centi" => -2, "deci" => -1,
    "hecto" => 2, "kilo" => 3, "mega" => 6, "giga" => 9, "tera" => 12,
};

/// RGB565 colours by name.
pub static COLOURS: Map<&str, u16> = perfect_map! {
    "black" => 0x0000, "red" => 0xF800, "green" => 0x07E0, "blue" => 0x001F,
    "yellow" => 0xFFE0, "white" => 0xFFFF,
};

/// Whether `$map` gives `$answer` for a key that the compiler cannot see.
#[macro_export]
macro_rules! finds {
    ($map:expr, $key:expr, $answer:expr) => {
        $map.get(core::hint::black_box($key)).copied() == $answer
    };
}

/// An image with one map, hashed by `$family`.
#[macro_export]
macro_rules! family_probe {
    ($family:ident) => {
        static MAP: perfect_map::Map<&str, u8, perfect_map::family::$family> = perfect_map::perfect_map! {
            #![family($family)]
            "north" => 0, "east" => 1, "south" => 2, "west" => 3,
        };

        harness::main!($crate::finds!(MAP, "south", Some(2)) && $crate::finds!(MAP, "up", None));
    };
}
