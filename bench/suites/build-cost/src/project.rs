//! A crate that holds one table, as a user would write it, and what building it costs.

use anyhow::{Context, Result, bail, ensure};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use workloads::{KeySet, MISS, data};

const BENCH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
const PROGRAM: &str = "target/release/table";

/// Whose table a crate holds.
#[derive(Clone, Copy)]
pub enum Library {
    Ours,
    /// Ours, with a named constant for each key.
    OursWithConstants,
    Phf,
    Hashify,
}

pub struct Project<'a> {
    set: &'a KeySet,
    folder: PathBuf,
    source: String,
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

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ours | Self::OursWithConstants => "perfect_map",
            Self::Phf => "phf",
            Self::Hashify => "hashify",
        }
    }

    fn dependency(self) -> String {
        match self {
            Self::Ours | Self::OursWithConstants => format!("{{ path = '{BENCH}/..' }}"),
            Self::Phf => "{ version = '*', features = ['macros'] }".to_owned(),
            Self::Hashify => "'*'".to_owned(),
        }
    }

    /// A program that prints the value of each line of its input.
    fn program(self, set: &KeySet) -> String {
        let (table, get) = match self {
            Self::Ours => (set.perfect_map(""), "MAP.get"),
            Self::OursWithConstants => (constants(set), "MAP.get"),
            Self::Phf => (set.phf(), "MAP.get"),
            Self::Hashify => (set.hashify(), "get"),
        };
        let (key, query) =
            set.choose(("&'static str", "line"), ("u32", "line.parse::<u32>().unwrap()"));
        format!(
            "type Key = {key};
            {table}
            fn main() {{
                let input = &*std::io::read_to_string(std::io::stdin()).unwrap().leak();
                let values = input.lines().map(|line| {get}({query}).copied().unwrap_or({MISS}));
                print!(\"{{:?}}\", values.collect::<Vec<u32>>());
            }}"
        )
    }
}

fn constants(set: &KeySet) -> String {
    let (mut constants, mut arms) = (String::new(), String::new());
    for (key, value) in set.entries::<&str>() {
        let key = set.choose(format!("{key:?}"), key.to_owned());
        constants += &format!("const KEY_{value}: Key = {key};\n");
        arms += &format!("KEY_{value} => {value},\n");
    }
    let key = set.choose("&str", "u32");
    format!(
        "{constants}static MAP: perfect_map::Map<Key, u32> =
            perfect_map::perfect_map! {{ <{key}, u32>\n{arms} }};"
    )
}

impl<'a> Project<'a> {
    /// Writes the crate, and builds its dependencies.
    pub fn new(library: Library, set: &'a KeySet) -> Result<Self> {
        let name = library.name();
        let folder = Path::new(BENCH).join("target/build-cost").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = 'table'\nedition = '2024'\n[workspace]\n[dependencies]\n{name} = {}\n",
            library.dependency()
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        // This pins each peer to the version that the other suites race.
        fs::copy(Path::new(BENCH).join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let source = library.program(set);
        let project = Self { set, folder, source };
        project.build("fn main() {}")?;
        Ok(project)
    }

    /// Builds the crate alone, as after an edit, and checks the program's answers.
    pub fn rebuild(&self) -> Result<Cost> {
        let cost = self.build(&self.source)?;
        self.check()?;
        Ok(cost)
    }

    /// Builds its dependencies too. They are downloaded already.
    pub fn build_cold(&self) -> Result<Cost> {
        fs::remove_dir_all(self.folder.join("target"))?;
        self.rebuild()
    }

    /// The bytes of the last program built, once stripped, and the number of its relocations.
    pub fn binary(&self) -> Result<(usize, usize)> {
        self.output(Command::new("strip").args(["-o", "stripped", PROGRAM]))?;
        let listing =
            self.output(Command::new("readelf").args(["--relocs", "--wide", "stripped"]))?;
        let relocations = listing.lines().filter(|line| line.contains(" R_")).count();
        Ok((fs::read(self.folder.join("stripped"))?.len(), relocations))
    }

    fn build(&self, source: &str) -> Result<Cost> {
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

    /// Asks for every key, and for one that is in no table.
    fn check(&self) -> Result<()> {
        let (mut queries, mut values): (Vec<&str>, Vec<u32>) = self.set.entries::<&str>().unzip();
        queries.push("4294967295");
        values.push(MISS);
        let input = self.folder.join("queries");
        fs::write(&input, queries.join("\n"))?;
        let mut program = Command::new(self.folder.join(PROGRAM));
        let answers = self.output(program.stdin(File::open(input)?))?;
        ensure!(answers == format!("{values:?}"), "{program:?} gave wrong answers");
        Ok(())
    }

    fn output(&self, command: &mut Command) -> Result<String> {
        let output = command.current_dir(&self.folder).output();
        let output = output.with_context(|| format!("cannot start {command:?}"))?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{command:?} ended with {}:\n{errors}", output.status);
        Ok(String::from_utf8(output.stdout)?)
    }
}
