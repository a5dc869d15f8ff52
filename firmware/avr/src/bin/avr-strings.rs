//! String keys: empty, short, longer than any word of the chip, and beyond ASCII.

#![no_std]
#![no_main]

macro_rules! checks {
    ($layout:ident) => {
        avr::check_map!($layout, &str, {
            "" => 1, "a" => 2, "led" => 3, "reset" => 4, "température" => 5,
            "calibrate-gyroscope-x" => 6, "calibrate-gyroscope-y" => 7,
        }, misses: ["b", "le", "led\0", "resat", "calibrate-gyroscope-z"]);
    };
}

avr::for_each_layout!(checks);
