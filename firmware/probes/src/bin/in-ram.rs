//! A handler that may not touch flash: its tables, their values and its code all lie in RAM.

#![no_std]
#![no_main]

use core::hint::black_box;
use perfect_map::{Map, Set, perfect_map, perfect_set};

#[unsafe(link_section = ".data.tables")]
static PINS: Map<&str, u32> = perfect_map! {
    #![unsafe(link_section = ".data.tables")] <&str, u32>
    "led" => 13, "button" => 2, "buzzer" => 8, "relay" => 21,
};

#[unsafe(link_section = ".data.tables")]
static OUTPUTS: Set<&str> = perfect_set! {
    #![unsafe(link_section = ".data.tables")]
    "led", "buzzer", "relay",
};

#[unsafe(link_section = ".data.tables")]
static LEVELS: Map<u32, u16> = perfect_map! {
    #![unsafe(link_section = ".data.tables")] <u32, u16>
    13 => 3_300, 21 => 12_000, 8 => 5_000, 70_000 => 1,
};

#[unsafe(link_section = ".data.tables")]
static RAILS: Map<u16, str> = perfect_map! {
    #![unsafe(link_section = ".data.tables")] <u16, str>
    3_300 => "logic", 5_000 => "usb", 12_000 => "motor",
};

#[unsafe(link_section = ".ram_code")]
#[inline(never)]
fn handler(name: &[u8]) -> Option<&'static str> {
    let pin = PINS.get(name).filter(|_| OUTPUTS.contains(name))?;
    RAILS.get(LEVELS.get(pin)?)
}

harness::main!(
    handler(&black_box(*b"led")).is_some_and(|rail| matches!(rail.as_bytes(), [b'l', .., b'c']))
        && handler(&black_box(*b"lid")).is_none()
);
