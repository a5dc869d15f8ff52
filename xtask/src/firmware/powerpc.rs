//! Runs the library's own tests on a 32-bit big-endian processor.

use super::cargo::{self, Toolchain};
use super::target::POWERPC;
use super::{install, output};
use crate::shell;
use anyhow::Result;

const LINKER: &str = "powerpc-linux-gnu-gcc";

/// The packages whose tests run. The others' tests start the compiler, which an emulated process
/// cannot. `generated-tests` holds the stored tables, which must read the same on every target.
const PACKAGES: [&str; 4] =
    ["perfect_map_runtime", "perfect_map_builder", "perfect_map", "generated-tests"];

pub fn run() -> Result<()> {
    install::require(LINKER)?;
    install::require(POWERPC.emulator)?;
    let runner = format!("{} {}", POWERPC.emulator, POWERPC.machine.join(" "));
    // One run of Cargo builds the runtime and the macros once.
    let mut test = Toolchain::of(POWERPC).cargo("test", "std")?;
    test.current_dir(shell::root())
        .args(PACKAGES.iter().flat_map(|package| ["--package", package]))
        .args(["--lib", "--test", "it", "--target", POWERPC.triple, "--target-dir"])
        .arg(output().join("powerpc"))
        .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_LINKER", LINKER)
        .env("CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_RUNNER", &runner)
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_INCREMENTAL", "0");
    cargo::run(&mut test)
}
