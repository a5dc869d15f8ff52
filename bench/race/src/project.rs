//! A crate of a user's, and what building it costs.

use crate::median;
use anyhow::{Context, Result, bail, ensure};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use workloads::data;

/// The root of the checkout, for a `path` dependency on the library.
pub const LIBRARY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

const PROGRAM: &str = "target/release/table";

pub struct Project {
    pub folder: PathBuf,
}

/// What one `cargo build --release` took.
pub struct Cost {
    /// On the clock.
    pub seconds: f64,
    /// Of all processes together, in user and kernel mode.
    pub cpu_seconds: f64,
    /// The peak of the largest process.
    pub megabytes: f64,
}

impl Project {
    /// Writes a crate with these lines under `[dependencies]`, and builds those.
    pub fn new(name: &str, dependencies: &str) -> Result<Self> {
        let bench = Path::new(LIBRARY).join("bench");
        let folder = bench.join("target/projects").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = "[package]\nname = 'table'\nedition = '2024'\n[workspace]\n[dependencies]";
        fs::write(folder.join("Cargo.toml"), format!("{manifest}\n{dependencies}\n"))?;
        // This pins each peer to the version that the other suites race.
        fs::copy(bench.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let project = Self { folder };
        project.build("fn main() {}")?;
        Ok(project)
    }

    /// Makes the next build a cold one. The dependencies stay downloaded.
    pub fn clean(&self) -> Result<()> {
        Ok(fs::remove_dir_all(self.folder.join("target"))?)
    }

    /// Where the last program built is.
    pub fn program(&self) -> PathBuf {
        self.folder.join(PROGRAM)
    }

    /// What that program prints, given this input.
    pub fn run(&self, input: &str) -> Result<String> {
        let path = self.folder.join("input");
        fs::write(&path, input)?;
        self.output(Command::new(self.program()).stdin(File::open(path)?))
    }

    /// The bytes of the last program built, once stripped, and the number of its relocations.
    pub fn binary(&self) -> Result<(usize, usize)> {
        self.output(Command::new("strip").args(["-o", "stripped", PROGRAM]))?;
        let listing =
            self.output(Command::new("readelf").args(["--relocs", "--wide", "stripped"]))?;
        let relocations = listing.lines().filter(|line| line.contains(" R_")).count();
        Ok((fs::read(self.folder.join("stripped"))?.len(), relocations))
    }

    /// Builds it with this `main.rs`, as after an edit.
    pub fn build(&self, source: &str) -> Result<Cost> {
        fs::write(self.folder.join("src/main.rs"), source)?;
        let mut build = Command::new(data::path("usr/bin/time"));
        build.args(["--format=%M %U %S", "--output=usage", "cargo", "build", "--release"]);
        let start = Instant::now();
        self.output(build.env("CARGO_TARGET_DIR", "target"))?;
        let seconds = start.elapsed().as_secs_f64();
        let usage = fs::read_to_string(self.folder.join("usage"))?;
        let figures: Vec<f64> = usage.split_whitespace().flat_map(str::parse).collect();
        let [kibibytes, user, kernel] = figures[..] else { bail!("`time` wrote {usage:?}") };
        Ok(Cost { seconds, cpu_seconds: user + kernel, megabytes: kibibytes * 1024.0 / 1e6 })
    }

    fn output(&self, command: &mut Command) -> Result<String> {
        let output = command.current_dir(&self.folder).output();
        let output = output.with_context(|| format!("cannot start {command:?}"))?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{command:?} ended with {}:\n{errors}", output.status);
        Ok(String::from_utf8(output.stdout)?)
    }
}

impl Cost {
    /// The median of each figure.
    pub fn median(samples: &[Self]) -> Self {
        let of = |figure: fn(&Self) -> f64| median(samples.iter().map(figure).collect());
        Self {
            seconds: of(|cost| cost.seconds),
            cpu_seconds: of(|cost| cost.cpu_seconds),
            megabytes: of(|cost| cost.megabytes),
        }
    }
}
