//! What `records-both-ways` does, as two `match`es.

#![no_std]
#![no_main]

use core::hint::black_box;

macro_rules! table {
    ($(($number:literal, $name:literal, $unit:literal),)*) => {
        fn describe(key: u16) -> Option<(&'static str, &'static str)> {
            Some(match key { $($number => ($name, $unit),)* _ => return None })
        }
        fn number(key: &str) -> Option<u16> {
            Some(match key { $($name => $number,)* _ => return None })
        }
    };
}
probes::registers!(table);

harness::main!(
    probes::registers::is_battery_current(describe(black_box(1102)))
        && number(black_box("fan_load")) == Some(1926)
);
