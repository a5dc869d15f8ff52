//! `cargo xtask wasm`: runs the library's tests as WebAssembly, under Node.
//!
//! `.cargo/config.toml` says how Node starts a program.

use crate::debian;
use crate::toolchain::{self, DEBIAN_PACKAGES, PORTABLE_TESTS, SKIP_SLOW_TESTS, Toolchain};
use anyhow::{Result, bail, ensure};
use std::path::Path;
use std::process::Command;

/// WebAssembly with a system interface, so that a program can print, read files and tell the time.
pub const TRIPLE: &str = "wasm32-wasip1";

/// What Debian's toolchain has to build for it.
pub const STANDARD_CRATES: &str = "std,panic_abort";

const DEBIAN_LIBC: &str = "/usr/lib/wasm32-wasi";

/// Runs the task with the arguments that follow its name.
pub fn run(arguments: &[String]) -> Result<()> {
    match arguments {
        [] => {}
        [flag] if flag == "--install" => install()?,
        _ => bail!("usage: cargo xtask wasm [--install]"),
    }
    let mut test = Toolchain::of(TRIPLE).for_library("test", STANDARD_CRATES)?;
    toolchain::run(aim(test.args(PORTABLE_TESTS))?.args(SKIP_SLOW_TESTS))
}

/// Makes a Cargo command build for WebAssembly.
pub fn aim(cargo: &mut Command) -> Result<&mut Command> {
    let way_out = "on Debian 12, `cargo xtask wasm --install` gets it";
    ensure!(has_node(), "Node is missing; {way_out}");
    if Toolchain::of(TRIPLE) == Toolchain::Debian {
        ensure!(Path::new(DEBIAN_LIBC).exists(), "WASI's C library is missing; {way_out}");
        // Debian's C library is too old to have the stubs for threads that `std` names. This
        // target starts no threads, and the linker turns a call of a missing function into a trap.
        let flags = format!(
            "-Clink-self-contained=no -Lnative={DEBIAN_LIBC} \
             -Clink-arg={DEBIAN_LIBC}/crt1-command.o -Clink-arg=--unresolved-symbols=ignore-all"
        );
        cargo.env("CARGO_TARGET_WASM32_WASIP1_RUSTFLAGS", flags);
    }
    Ok(cargo.args(["--target", TRIPLE]))
}

fn install() -> Result<()> {
    let compiler = DEBIAN_PACKAGES.into_iter().chain(["wasi-libc"]);
    let compiler = compiler.filter(|_| Toolchain::of(TRIPLE) == Toolchain::Debian);
    debian::install(compiler.chain((!has_node()).then_some("nodejs")))
}

fn has_node() -> bool {
    Command::new("node").arg("--version").output().is_ok()
}
