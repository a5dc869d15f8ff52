//! Cross-compiling: with rustup's target where it is installed, or else from Debian's sources.

use crate::shell;
use anyhow::{Result, ensure};
use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

/// The packages of Debian's toolchain.
pub const DEBIAN_PACKAGES: [&str; 4] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];

/// The last arguments of a run under an emulator. These tests build very many or very large tables, or
/// many with Unicode's foldings, which takes an emulator minutes.
pub const SKIP_SLOW_TESTS: [&str; 6] = [
    "--",
    "--skip=statistics::",
    "--skip=sizes::",
    "--skip=outgrows_the_cache",
    "--skip=prefixes::unicode_folding",
    "--skip=prefixes::a_few_long_keys",
];

/// Cargo's arguments for the tests that run under an emulator. The others start the compiler.
/// `generated-tests` holds the stored tables, which must read the same on every target.
pub const PORTABLE_TESTS: [&str; 5] = [
    "--package=perfect_map_runtime",
    "--package=perfect_map",
    "--package=generated-tests",
    "--lib",
    "--test=it",
];

const DEBIAN_SOURCES: &str = "/usr/lib/rustlib/src/rust/library";

/// A compiler, with its Cargo.
#[derive(Clone, Copy, PartialEq)]
pub enum Toolchain {
    /// The one on `PATH`, which has the target's standard library already.
    Rustup,
    /// Debian's, which builds the standard library from source.
    Debian,
}

impl Toolchain {
    /// The toolchain that serves a target. Asking starts a compiler, so the answer is kept.
    pub fn of(triple: &'static str) -> Self {
        static KNOWN: Mutex<BTreeMap<&str, Toolchain>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().expect("a step does not panic");
        *known.entry(triple).or_insert_with(|| {
            match rustc_path(&["--print", "target-libdir", "--target", triple]) {
                Ok(folder) if folder.exists() => Self::Rustup,
                _ => Self::Debian,
            }
        })
    }

    /// Its name in paths.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rustup => "rustup",
            Self::Debian => "debian",
        }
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
        let mut cargo = Command::new(&program);
        cargo.args([subcommand, "--quiet", "--locked"]);
        // Either would replace a target's own flags, such as AVR's choice of chip.
        cargo.env_remove("RUSTFLAGS");
        cargo.env_remove("CARGO_ENCODED_RUSTFLAGS");
        if self == Self::Debian {
            ensure!(
                Path::new(&program).exists() && Path::new(DEBIAN_SOURCES).exists(),
                "rustup lacks the target; on Debian 12, `--install` gets a compiler that builds it"
            );
            cargo
                .arg(format!("-Zbuild-std={standard_crates}"))
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO", self.program("cargo"))
                .env("RUSTC", self.program("rustc"))
                .env("PATH", path_with_linker()?)
                .env_remove("LD_LIBRARY_PATH");
            if standard_crates.starts_with("std") {
                // This leaves out backtraces, whose crates take a good part of the build.
                cargo.arg("-Zbuild-std-features=panic-unwind");
            }
        }
        Ok(cargo)
    }

    /// The same for the library's own workspace, unoptimised. All targets share one build folder,
    /// so that the macros are compiled once.
    pub fn for_library(self, subcommand: &str, standard_crates: &str) -> Result<Command> {
        let mut cargo = self.cargo(subcommand, standard_crates)?;
        cargo.current_dir(shell::root()).arg("--target-dir");
        cargo.arg(shell::root().join("target/cross").join(self.name()));
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
        Ok(cargo)
    }

    fn program(self, name: &str) -> String {
        match self {
            Self::Rustup => name.to_owned(),
            Self::Debian => format!("/usr/bin/{name}"),
        }
    }
}

/// Runs Cargo, which prints its own errors; its command line is too long to repeat.
pub fn run(cargo: &mut Command) -> Result<()> {
    let status = cargo.status()?;
    ensure!(status.success(), "Cargo ended with {status}; see above");
    Ok(())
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
