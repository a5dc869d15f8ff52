//! Runs the lookups of `firmware/avr` on an ATmega328P.

use crate::image::Image;
use crate::target::AVR;
use crate::{all_clear, cargo, emulator, install};
use anyhow::{Result, ensure};

/// Statics sit in RAM on AVR, so the tables are spread over several images.
const IMAGES: [&str; 6] =
    ["avr-strings", "avr-integers", "avr-ordered", "avr-tuples", "avr-constants", "avr-packed"];

/// Of the chip's 2,048 bytes. The rest is for the stack, which nothing guards.
const STATIC_RAM: u64 = 1536;

pub fn run() -> Result<()> {
    install::require("avr-gcc")?;
    cargo::build(&[AVR], &IMAGES)?;
    let outcomes = IMAGES.map(|name| check(&cargo::image(AVR, name)));
    let faults = outcomes.into_iter().filter_map(Result::err);
    all_clear(&faults.map(|fault| fault.to_string()).collect::<Vec<_>>())
}

fn check(image: &Image) -> Result<()> {
    let ram = image.size()?.ram;
    ensure!(
        ram <= STATIC_RAM,
        "{image} has {ram} bytes of statics, over {STATIC_RAM}; split it in two"
    );
    // simavr always ends with status 0, so the verdict comes over the serial port.
    let output = emulator::command(image)?.arg(&image.path).output()?;
    let printed = [output.stdout, output.stderr].concat();
    let printed = String::from_utf8_lossy(&printed);
    ensure!(printed.contains("PASSED"), "{image} printed:\n{printed}");
    Ok(())
}
