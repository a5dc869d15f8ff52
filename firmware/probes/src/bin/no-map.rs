//! The image that the other probes are compared with.

#![no_std]
#![no_main]

harness::main!(core::hint::black_box("midi").len() == 4);
