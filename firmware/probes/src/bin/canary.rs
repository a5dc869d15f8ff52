//! Breaks every footprint rule on purpose, to show that each rule can see its fault.

#![no_std]
#![no_main]

use core::fmt::{self, Write};
use core::hint::black_box;
use core::sync::atomic::AtomicU32;

static IN_RAM: AtomicU32 = AtomicU32::new(1);

harness::main!({
    black_box((&IN_RAM, malloc as extern "C" fn(usize) -> *mut u8));
    let product = black_box(6_u64) * black_box(7);
    write!(Sink, "{}", product / black_box(2)).is_ok()
});

#[unsafe(no_mangle)]
extern "C" fn malloc(_size: usize) -> *mut u8 {
    core::ptr::null_mut()
}

struct Sink;

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        black_box(text);
        Ok(())
    }
}
