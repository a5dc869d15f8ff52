//! One lookup in each of six maps.

#![no_std]
#![no_main]

use perfect_map::{Map, perfect_map};
use probes::{COLOURS, PREFIXES, RATES, finds};

static LEVELS: Map<&str, u8> =
    perfect_map! { "debug" => 0, "info" => 1, "warn" => 2, "error" => 3 };
static SWITCH: Map<&str, bool> = perfect_map! { "on" | "yes" => true, "off" | "no" => false };
static TURNS: Map<&str, i16> = perfect_map! { "left" => -90, "ahead" => 0, "right" => 90 };

harness::main!(
    finds!(RATES, "midi", Some(31_250))
        && finds!(PREFIXES, "nano", Some(-9))
        && finds!(COLOURS, "red", Some(0xF800))
        && finds!(LEVELS, "warn", Some(2))
        && finds!(SWITCH, "yes", Some(true))
        && finds!(TURNS, "left", Some(-90))
);
