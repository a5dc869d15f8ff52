//! The suites, and how each is built and started.

use super::{cargo, workspace};
use anyhow::Result;
use std::process::Command;
use xtask::toolchain::Toolchain;
use xtask::{shell, wasm};

#[derive(Clone, Copy)]
pub struct Suite {
    pub name: &'static str,
    package: &'static str,
    program: &'static str,
    /// They choose the tables and the peers that are compiled.
    features: &'static str,
    build: Build,
}

#[derive(Clone, Copy, PartialEq)]
enum Build {
    Release,
    Debug,
    Wasm,
}

/// The suites that run if none is named.
pub const USUAL: [Suite; 19] = [
    Suite::new("lookup", "lookup", "held-out"),
    Suite::new("lexeme", "lookup", "held-out"),
    Suite { package: "keys", ..Suite::new("keys", "keys", "") },
    Suite { package: "ranges", ..Suite::new("ranges", "ranges", "ranges") },
    Suite { package: "ranges", ..Suite::new("range-builds", "ranges", "ranges") },
    Suite::new("options", "options", "options"),
    Suite::new("dynamic", "dynamic", "dynamic"),
    Suite::new("lexers", "lexers", "logos"),
    Suite::new("prefixes", "prefixes", "prefixes"),
    Suite::new("many", "many", "many"),
    Suite::new("instructions", "instructions", "instructions"),
    Suite { build: Build::Debug, ..Suite::new("debug-count", "instructions", "instructions") },
    Suite { build: Build::Debug, ..Suite::new("debug", "lookup", "lookup") },
    Suite { build: Build::Wasm, ..Suite::new("wasm", "wasm", "wasm") },
    Suite::new("build", "builds", ""),
    Suite { package: "dictionaries", ..Suite::new("dictionaries", "dictionaries", "") },
    Suite { package: "dictionaries", ..Suite::new("dictionary-times", "dictionaries", "") },
    Suite { package: "records", ..Suite::new("records", "records", "") },
    Suite { package: "records", ..Suite::new("record-times", "records", "") },
];

/// Parts of `lookup`, which are quicker to build, and listings.
pub const PARTS: [Suite; 4] = [
    Suite::new("tuning", "lookup", "tuning"),
    Suite::new("exported", "lookup", "tuning"),
    Suite::new("asm", "lookup", "tuning"),
    Suite { package: "keys", ..Suite::new("keys-asm", "keys", "") },
];

/// Built by a command of its own, or its feature would replace phf's default layout.
const PTRHASH: &str = "phf-ptrhash";

impl Suite {
    const fn new(name: &'static str, program: &'static str, features: &'static str) -> Self {
        Self { name, package: "suites", program, features, build: Build::Release }
    }

    /// Builds it, and returns the command that starts it. `only` leaves our other tables out.
    pub fn build(self, only: Option<&str>) -> Result<Command> {
        let (profile, folder) = match self.build {
            Build::Debug => ("dev", "target/debug"),
            Build::Release | Build::Wasm => ("release", "target/release"),
        };
        if matches!(self.features, "lookup" | "held-out") || self.package == "keys" {
            let mut build = cargo("build");
            build.args(["--profile", profile, "--package", PTRHASH, "--features", "all-sets"]);
            shell::run(&mut build)?;
        }
        let aimed = |subcommand| {
            let mut command = self.cargo(subcommand)?;
            command.args(["--profile", profile, "--package", self.package, "--bin", self.program]);
            command.args(["--features", self.features]);
            command.envs(only.map(|only| ("BENCH_ONLY", only)));
            anyhow::Ok(command)
        };
        shell::run(&mut aimed("build")?)?;
        // Cargo knows how to start Node.
        let mut program = match self.build {
            Build::Wasm => aimed("run")?,
            _ => Command::new(workspace().join(folder).join(self.program)),
        };
        program.arg(self.name);
        Ok(program)
    }

    fn cargo(self, subcommand: &str) -> Result<Command> {
        if self.build != Build::Wasm {
            return Ok(cargo(subcommand));
        }
        let mut command = Toolchain::of(wasm::TRIPLE).cargo(subcommand, wasm::STANDARD_CRATES)?;
        command.current_dir(workspace()).arg("--target-dir").arg(workspace().join("target/wasm"));
        wasm::aim(&mut command)?;
        Ok(command)
    }
}
