//! Records that give the name and the unit of a number.

#![no_std]
#![no_main]

use core::hint::black_box;

macro_rules! table {
    ($(($number:literal, $name:literal, $unit:literal),)*) => {
        perfect_map::perfect_records! {
            struct Register { #[key] number: u16, name: &str, unit: &str }
            $(($number, $name, $unit),)*
        }
    };
}
probes::registers!(table);

harness::main!(probes::registers::is_battery_current(
    Register::by_number(black_box(1102)).map(|it| (it.name(), it.unit()))
));
