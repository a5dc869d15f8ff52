//! The processors that the library is run on.

use xtask::toolchain::Toolchain;

/// A processor, and the emulator that stands in for it.
#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub name: &'static str,
    pub triple: &'static str,
    pub emulator: &'static str,
    /// The emulator's arguments that choose the machine.
    pub machine: &'static [&'static str],
}

impl Target {
    pub fn toolchain(self) -> Toolchain {
        Toolchain::of(self.triple)
    }
}

pub const M0: Target = Target {
    name: "Cortex-M0",
    triple: "thumbv6m-none-eabi",
    emulator: "qemu-system-arm",
    machine: &["-M", "microbit"],
};

pub const M3: Target = Target {
    name: "Cortex-M3",
    triple: "thumbv7m-none-eabi",
    emulator: "qemu-system-arm",
    machine: &["-M", "mps2-an385"],
};

pub const RISCV: Target = Target {
    name: "RISC-V",
    triple: "riscv32imac-unknown-none-elf",
    emulator: "qemu-system-riscv32",
    machine: &["-M", "virt", "-bios", "none"],
};

pub const AVR: Target = Target {
    name: "AVR",
    triple: "avr-none",
    emulator: "simavr",
    machine: &["-m", "atmega328p", "-f", "16000000"],
};

pub const POWERPC: Target = Target {
    name: "PowerPC",
    triple: "powerpc-unknown-linux-gnu",
    emulator: "qemu-ppc",
    machine: &["-L", "/usr/powerpc-linux-gnu"],
};

/// The 32-bit microcontrollers, whose images talk to QEMU by semihosting.
pub const BOARDS: [Target; 3] = [M0, M3, RISCV];
