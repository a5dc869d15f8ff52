//! What `records-one-way` does, as two `match`es.

#![no_std]
#![no_main]

use core::hint::black_box;

macro_rules! table {
    ($(($number:literal, $name:literal, $unit:literal),)*) => {
        fn name(key: u16) -> Option<&'static str> {
            Some(match key { $($number => $name,)* _ => return None })
        }
        fn unit(key: u16) -> Option<&'static str> {
            Some(match key { $($number => $unit,)* _ => return None })
        }
    };
}
probes::registers!(table);

harness::main!({
    let number = black_box(1102);
    probes::registers::is_battery_current(name(number).zip(unit(number)))
});
