//! Runs the library's own tests on a 32-bit big-endian processor.

use crate::install;
use crate::target::POWERPC;
use anyhow::Result;
use xtask::toolchain::{self, PORTABLE_TESTS, SKIP_SLOW_TESTS};

const LINKER: &str = "powerpc-linux-gnu-gcc";

pub fn run() -> Result<()> {
    install::require(LINKER)?;
    install::require(POWERPC.emulator)?;
    let runner = format!("{} {}", POWERPC.emulator, POWERPC.machine.join(" "));
    let mut test = POWERPC.toolchain().for_library("test", "std")?;
    test.args(PORTABLE_TESTS)
        .args(["--target", POWERPC.triple])
        .args(SKIP_SLOW_TESTS)
        .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_LINKER", LINKER)
        .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_RUNNER", &runner);
    toolchain::run(&mut test)
}
