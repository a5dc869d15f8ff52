//! Cross-compiling: with rustup's target where it is installed, or else from Debian's sources.

use super::image::Image;
use super::target::{M0, Target};
use super::{install, output, workspace};
use crate::shell;
use anyhow::{Result, ensure};
use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

const DEBIAN_SOURCES: &str = "/usr/lib/rustlib/src/rust/library";

/// Builds the named programs of the firmware workspace for every target, in one run of Cargo for
/// each toolchain.
pub fn build(targets: &[Target], names: &[impl AsRef<str>]) -> Result<()> {
    for toolchain in [Toolchain::Rustup, Toolchain::Debian] {
        let served = |target: &&Target| Toolchain::of(**target) == toolchain;
        let triples: Vec<_> = targets.iter().filter(served).map(|t| t.triple).collect();
        if triples.is_empty() {
            continue;
        }
        let mut cargo = toolchain.for_firmware("build")?;
        cargo.args(triples.iter().flat_map(|triple| ["--target", triple]));
        cargo.args(names.iter().flat_map(|name| ["--bin", name.as_ref()]));
        run(&mut cargo)?;
    }
    Ok(())
}

/// Where [`build`] leaves a program.
pub fn image(target: Target, name: &str) -> Image {
    let folder = Toolchain::of(target).folder().join(target.triple);
    Image::new(target, name, &folder.join("release"))
}

/// Builds code that logs every collection through `defmt`.
pub fn build_with_defmt() -> Result<()> {
    let mut cargo = Toolchain::of(M0).for_firmware("build")?;
    run(cargo.args(["--target", M0.triple, "--lib", "--all-features"]))
}

/// Runs rustfmt and clippy. One target serves for all: only a `use` of the runtime differs.
pub fn lint() -> Result<()> {
    let mut rustfmt = Command::new("cargo");
    run(rustfmt.args(["fmt", "--check"]).current_dir(workspace()))?;
    let mut clippy = Toolchain::of(M0).for_firmware("clippy")?;
    clippy.args(["--target", M0.triple, "--all-features"]);
    run(clippy.args(["--", "--deny", "warnings"]))
}

/// Runs Cargo, which prints its own errors; its command line is too long to repeat.
pub fn run(cargo: &mut Command) -> Result<()> {
    let status = cargo.status()?;
    ensure!(status.success(), "Cargo ended with {status}; see above");
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Toolchain {
    Rustup,
    Debian,
}

impl Toolchain {
    /// The toolchain that serves a target. Asking starts a compiler, so the answer is kept.
    pub fn of(target: Target) -> Self {
        static KNOWN: Mutex<BTreeMap<&str, Toolchain>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().expect("a step does not panic");
        *known.entry(target.triple).or_insert_with(|| {
            match rustc_path(&["--print", "target-libdir", "--target", target.triple]) {
                Ok(folder) if folder.exists() => Self::Rustup,
                _ => Self::Debian,
            }
        })
    }

    /// The compiler's release, such as `1.96.0`.
    pub fn release(self) -> Result<String> {
        let version = shell::read(Command::new(self.program("rustc")).arg("--version"))?;
        Ok(version.split(' ').nth(1).unwrap_or(&version).to_owned())
    }

    /// A Cargo subcommand that builds `standard_crates` too where the toolchain lacks them.
    pub fn cargo(self, subcommand: &str, standard_crates: &str) -> Result<Command> {
        // Cargo would find rustup's clippy before Debian's, so that one is started directly.
        let is_clippy = subcommand == "clippy";
        let program = self.program(if is_clippy { "cargo-clippy" } else { "cargo" });
        install::require(&program)?;
        let mut cargo = Command::new(program);
        cargo.args([subcommand, "--quiet", "--locked"]);
        // Either would replace AVR's choice of chip, and move the figures.
        cargo.env_remove("RUSTFLAGS");
        cargo.env_remove("CARGO_ENCODED_RUSTFLAGS");
        if self == Self::Debian {
            let found = Path::new(DEBIAN_SOURCES).exists();
            ensure!(found, "{}", install::missing(DEBIAN_SOURCES));
            cargo
                .arg(format!("-Zbuild-std={standard_crates}"))
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO", self.program("cargo"))
                .env("RUSTC", self.program("rustc"))
                .env("PATH", path_with_linker()?)
                .env_remove("LD_LIBRARY_PATH");
        }
        Ok(cargo)
    }

    fn for_firmware(self, subcommand: &str) -> Result<Command> {
        let mut cargo = self.cargo(subcommand, "core")?;
        // Selecting every package keeps the macros' features the same, so they are built once.
        cargo.args(["--release", "--workspace", "--target-dir"]);
        cargo.arg(self.folder()).current_dir(workspace());
        Ok(cargo)
    }

    fn folder(self) -> PathBuf {
        output().join(match self {
            Self::Rustup => "rustup",
            Self::Debian => "debian",
        })
    }

    fn program(self, name: &str) -> String {
        match self {
            Self::Rustup => name.to_owned(),
            Self::Debian => format!("/usr/bin/{name}"),
        }
    }
}

/// Debian's compiler comes without `rust-lld`, so it borrows rustup's.
fn path_with_linker() -> Result<std::ffi::OsString> {
    let linkers = rustc_path(&["--print", "target-libdir"])?.with_file_name("bin");
    let path = env::var_os("PATH").unwrap_or_default();
    Ok(env::join_paths(env::split_paths(&path).chain([linkers]))?)
}

fn rustc_path(arguments: &[&str]) -> Result<PathBuf> {
    let output = Command::new("rustc").args(arguments).output()?;
    ensure!(output.status.success(), "rustc refused {arguments:?}");
    Ok(String::from_utf8(output.stdout)?.trim().into())
}
