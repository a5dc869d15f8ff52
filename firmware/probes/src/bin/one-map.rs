//! One lookup in one map.

#![no_std]
#![no_main]

use probes::{RATES, finds};

harness::main!(finds!(RATES, "midi", Some(31_250)));
