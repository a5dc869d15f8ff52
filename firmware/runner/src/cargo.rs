//! Building the firmware workspace.

use crate::image::Image;
use crate::target::{M0, Target};
use crate::{output, workspace};
use anyhow::Result;
use std::path::PathBuf;
use std::process::Command;
use xtask::toolchain::{Toolchain, run};

/// Builds the named programs for every target, in one run of Cargo for each toolchain.
pub fn build(targets: &[Target], names: &[impl AsRef<str>]) -> Result<()> {
    for toolchain in [Toolchain::Rustup, Toolchain::Debian] {
        let served = targets.iter().filter(|target| target.toolchain() == toolchain);
        let triples: Vec<_> = served.map(|target| target.triple).collect();
        if triples.is_empty() {
            continue;
        }
        let mut cargo = cargo(toolchain, "build")?;
        cargo.args(triples.iter().flat_map(|triple| ["--target", triple]));
        cargo.args(names.iter().flat_map(|name| ["--bin", name.as_ref()]));
        run(&mut cargo)?;
    }
    Ok(())
}

/// Where [`build`] leaves a program.
pub fn image(target: Target, name: &str) -> Image {
    Image::new(target, name, &folder(target.toolchain()).join(target.triple).join("release"))
}

/// Builds code that logs every collection through `defmt`.
pub fn build_with_defmt() -> Result<()> {
    run(cargo(M0.toolchain(), "build")?.args(["--target", M0.triple, "--lib", "--all-features"]))
}

/// Runs rustfmt and clippy. One target serves for all: only a `use` of the runtime differs.
pub fn lint() -> Result<()> {
    let mut rustfmt = Command::new("cargo");
    run(rustfmt.args(["fmt", "--check"]).current_dir(workspace()))?;
    let mut clippy = cargo(M0.toolchain(), "clippy")?;
    clippy.args(["--target", M0.triple, "--all-features"]);
    run(clippy.args(["--", "--deny", "warnings"]))
}

fn cargo(toolchain: Toolchain, subcommand: &str) -> Result<Command> {
    let mut cargo = toolchain.cargo(subcommand, "core")?;
    // Selecting every package keeps the macros' features the same, so they are built once.
    cargo.args(["--release", "--workspace", "--target-dir"]);
    cargo.arg(folder(toolchain)).current_dir(workspace());
    Ok(cargo)
}

fn folder(toolchain: Toolchain) -> PathBuf {
    output().join(toolchain.name())
}
