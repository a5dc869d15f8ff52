//! Start-up and reporting for checks on an ATmega328P under simavr.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

const UART_STATUS: *mut u8 = 0xC0 as _;
const UART_CONTROL: *mut u8 = 0xC1 as _;
const UART_DATA: *mut u8 = 0xC6 as _;
const READY_TO_SEND: u8 = 1 << 5;
const ENABLE_TRANSMITTER: u8 = 1 << 3;

/// Defines `main`, which runs the macro `$checks` once with the name of each layout.
#[macro_export]
macro_rules! for_each_layout {
    ($checks:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            $checks!(compact);
            $checks!(fast);
            $crate::finish(&["PASSED"])
        }
    };
}

/// Ends the run, naming the check, unless `$condition` holds.
#[macro_export]
macro_rules! check {
    ($layout:ident, $condition:expr) => {
        if !$condition {
            $crate::finish(&["FAILED: ", stringify!($layout), concat!(", line ", line!())]);
        }
    };
}

/// Builds a map, and checks that it finds each entry and none of the misses.
#[macro_export]
macro_rules! check_map {
    ($layout:ident, $type:ty, { $($key:expr => $value:expr),* $(,)? }, misses: $misses:expr) => {{
        static MAP: perfect_map::Map<$type, u8> =
            perfect_map::perfect_map! { #![layout($layout)] $($key => $value),* };

        #[inline(never)]
        fn get(key: $type) -> Option<u8> {
            MAP.get(core::hint::black_box(key)).copied()
        }

        $crate::check!($layout, $(get($key) == Some($value))&&*);
        $crate::check!($layout, $misses.into_iter().all(|miss| get(miss).is_none()));
    }};
}

/// Prints one line and stops the simulator.
pub fn finish(words: &[&str]) -> ! {
    for word in words.iter().chain(&["\n"]) {
        word.bytes().for_each(send);
    }
    sleep()
}

/// simavr stops at a `sleep` that no interrupt can end.
fn sleep() -> ! {
    loop {
        // SAFETY: neither instruction touches memory or a general register.
        #[cfg(target_arch = "avr")]
        unsafe {
            core::arch::asm!("cli", "sleep");
        }
        core::hint::spin_loop();
    }
}

fn send(byte: u8) {
    // SAFETY: these are the registers of the chip's one serial port, which nothing else uses.
    unsafe {
        UART_CONTROL.write_volatile(ENABLE_TRANSMITTER);
        while UART_STATUS.read_volatile() & READY_TO_SEND == 0 {}
        UART_DATA.write_volatile(byte);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    finish(&["FAILED: panic"])
}
