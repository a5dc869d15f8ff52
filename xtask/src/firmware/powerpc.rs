//! Runs the library's own tests on a 32-bit big-endian processor.

use super::cargo::{self, Toolchain};
use super::target::POWERPC;
use super::{install, output};
use crate::shell;
use anyhow::Result;

const LINKER: &str = "powerpc-linux-gnu-gcc";

/// The facade's other test programs run the compiler, which an emulated process cannot.
const SUITES: [&str; 2] = [
    "--package perfect_map_runtime --package perfect_map_builder --tests",
    "--package perfect_map --test it",
];

pub fn run() -> Result<()> {
    install::require(LINKER)?;
    install::require(POWERPC.emulator)?;
    let runner = format!("{} {}", POWERPC.emulator, POWERPC.machine.join(" "));
    for suite in SUITES {
        let mut test = Toolchain::of(POWERPC).cargo("test", "std")?;
        test.current_dir(shell::root())
            .args(suite.split(' '))
            .args(["--target", POWERPC.triple, "--target-dir"])
            .arg(output().join("powerpc"))
            .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_LINKER", LINKER)
            .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_RUNNER", &runner)
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env("CARGO_INCREMENTAL", "0");
        cargo::run(&mut test)?;
    }
    Ok(())
}
