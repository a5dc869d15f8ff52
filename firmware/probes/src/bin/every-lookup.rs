//! The other ways to look a key up, the other kinds of key of up to 32 bits a field, and lists.

#![no_std]
#![no_main]

use core::hint::black_box;
use perfect_map::{Lexeme, Map, OrderedMap, Set, StrList};
use perfect_map::{perfect_map, perfect_ordered_map, perfect_set};
use probes::{RATES, finds};

static VERBS: Set<&str> = perfect_set! { #![ignore_ascii_case] "get", "set", "reset" };
static STAGES: OrderedMap<&str, u8> = perfect_ordered_map! { "boot" => 7, "run" => 8, "halt" => 9 };
static MAGIC: Map<&[u8], u8> = perfect_map! { b"\x7FELF" => 1, b"UF2\n" => 2, b"MZ" => 3 };
static PORTS: Map<u16, u8> = perfect_map! { 22 => 1, 80 => 2, 1883 => 3, 5683 => 4 };
static OFFSETS: Map<i32, u8> = perfect_map! { -70_000 => 1, 0 => 2, 70_000 => 3 };
static UNITS: Map<char, u8> = perfect_map! { 'V' => 1, 'Ω' => 2, 'µ' => 3 };
static PINS: Map<(u8, u16), u8> = perfect_map! { (0, 13) => 1, (1, 2) => 2, (2, 300) => 3 };
static BUSES: Map<u8, [u16]> = perfect_map! { <u8, [u16]> 1 => [13, 300], 2 => [] };
static MODES: Map<u8, StrList> = perfect_map! { <u8, StrList> 1 => ["in", "out"], 2 => ["in"] };

harness::main!(every_method() && every_key() && every_list());

fn every_method() -> bool {
    let midi = black_box("midi");
    RATES.contains_key(midi)
        && RATES.get_or(midi, 0) == 31_250
        && RATES.get_key(midi) == Some("midi")
        && RATES.get_entry(midi) == Some(("midi", &31_250))
        && finds!(RATES, Lexeme::new("use dmx now", 4..7), Some(250_000))
        && VERBS.contains(black_box("ReSet"))
        && STAGES.get_index(black_box("halt")) == Some(2)
}

fn every_key() -> bool {
    finds!(MAGIC, b"MZ", Some(3))
        && finds!(PORTS, 1883, Some(3))
        && finds!(OFFSETS, -70_000, Some(1))
        && finds!(UNITS, 'Ω', Some(2))
        && finds!(PINS, (2, 300), Some(3))
}

fn every_list() -> bool {
    BUSES.get(black_box(1)) == Some(&[13, 300])
        && MODES.get(black_box(1)).and_then(|modes| modes.get(1)) == Some("out")
}
