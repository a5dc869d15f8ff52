//! One lookup in each of three maps.

#![no_std]
#![no_main]

use probes::{COLOURS, PREFIXES, RATES, finds};

harness::main!(
    finds!(RATES, "midi", Some(31_250))
        && finds!(PREFIXES, "nano", Some(-9))
        && finds!(COLOURS, "red", Some(0xF800))
);
