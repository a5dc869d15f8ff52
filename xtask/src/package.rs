//! `cargo xtask package`: uses the crates as someone without this checkout would.

use crate::shell;
use anyhow::{Result, ensure};
use std::fs;
use std::path::Path;
use std::process::Command;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const CRATES: [&str; 9] = [
    "perfect_map",
    "perfect_map_runtime",
    "perfect_map_builder",
    "perfect_map_builder_core",
    "perfect_map_emitter",
    "perfect_map_codegen",
    "perfect_map_macros",
    "perfect_map_cli",
    "perfect_map_dynamic",
];
/// A program in edition 2018 that knows the facade as `tables`.
const PROGRAM: &str = include_str!("../../tests/outside/program.rs");

pub fn run() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let patches = unpack(scratch.path())?;
    try_out(&scratch.path().join("packaged"), &format!("version = '{VERSION}'"), &patches)?;
    // This is the last commit, not the files as they stand.
    let url = format!("git = 'file://{}'", shell::root().display());
    try_out(&scratch.path().join("cloned"), &url, "")
}

/// Packages and unpacks each crate, and returns the lines that make Cargo use those copies.
fn unpack(folder: &Path) -> Result<String> {
    let mut package = cargo(&shell::root(), "package");
    package.args(["--no-verify", "--allow-dirty", "--exclude-lockfile"]);
    shell::run(package.args(CRATES.iter().flat_map(|name| ["--package", name])))?;
    let mut patches = String::from("[patch.crates-io]\n");
    for name in CRATES {
        let archive = shell::root().join(format!("target/outside/package/{name}-{VERSION}.crate"));
        shell::run(Command::new("tar").arg("-xf").arg(archive).current_dir(folder))?;
        let unpacked = folder.join(format!("{name}-{VERSION}"));
        for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
            ensure!(unpacked.join(licence).is_file(), "the package {name} lacks {licence}");
        }
        if name != "perfect_map_cli" {
            patches += &format!("{name} = {{ path = '{}' }}\n", unpacked.display());
        }
    }
    Ok(patches)
}

fn try_out(folder: &Path, source: &str, patches: &str) -> Result<()> {
    fs::create_dir_all(folder.join("src"))?;
    let manifest = format!(
        "[package]\nname = 'outside'\nedition = '2018'\n[dependencies]\n\
         tables = {{ package = 'perfect_map', {source} }}\n\
         perfect_map_dynamic = {{ features = ['alloc'], {source} }}\n{patches}"
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;
    fs::write(folder.join("src/main.rs"), PROGRAM)?;
    shell::run(&mut cargo(folder, "run"))
}

fn cargo(folder: &Path, subcommand: &str) -> Command {
    let mut cargo = Command::new("cargo");
    cargo.args([subcommand, "--quiet"]).current_dir(folder);
    cargo.env("CARGO_TARGET_DIR", shell::root().join("target/outside"));
    cargo
}
