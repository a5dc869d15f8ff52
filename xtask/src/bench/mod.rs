//! `cargo xtask bench`: fetches the data, then builds and runs the programs under `bench/`.

mod data;

use crate::shell;
use anyhow::{Result, bail};
use std::path::PathBuf;
use std::process::Command;

const USAGE: &str = "\
usage: cargo xtask bench [SUITE...] [OPTION...]

Suites, which all run if none is named:
  lookup         30 key sets against the peers, in five runs; table and code sizes
  lexeme         words inside a larger text
  lexers         whole lexers over Rust, Python and SQL source
  features       families, the compact layout, case folding, perfect_match!, dense integers
  many           get_many on 100,000 and 1,000,000 keys
  dynamic        tables built at run time
  debug          lookups in a debug build
  debug-count    the instructions of a lookup in a debug build
  index-count    the instructions of OrderedMap::index
  build          build time, memory and binary size

These run only when named:
  tuning         half of the lookup suite's sets, against the peers that can win; quick to build
  asm            prints the machine code of the tuning suite's loops
  check          checks the format, lints and tests of bench/, with its tables cut down
  data           only fetches the data

Options:
  --no-run         only builds each suite, and prints the command that runs it
  --quick          fewer rounds and no dependent run; for build, smaller tables
  --only A,B       only these workloads, or the half `tuning` or `held-out`;
                   for build: rebuild, binary, scale, cold, constants
  --entrants A,B   only these columns
  --runs A,B       for lookup, tuning and asm: mixed, hits, misses, traffic, dependent
  --rounds N       the number of rounds to take the median of
  --chart          for lookup: draws docs/lookup.svg

Example: cargo xtask bench tuning --quick --only rust,words --entrants get,get_or,hashify";

/// Each suite with the package that runs it.
const SUITES: [(&str, &str); 10] = [
    ("lookup", "lookup"),
    ("lexeme", "lookup"),
    ("lexers", "lexers"),
    ("features", "features"),
    ("many", "many"),
    ("dynamic", "dynamic"),
    ("debug", "lookup"),
    ("debug-count", "instructions"),
    ("index-count", "instructions"),
    ("build", "build-cost"),
];

/// The suites that need only part of their package, and build it without its default features.
const PARTIAL: [(&str, &str); 2] = [("tuning", "lookup"), ("asm", "lookup")];

/// Built by a command of its own, or its feature would replace phf's default layout.
const PTRHASH: &str = "phf-ptrhash";

pub fn run(arguments: &[String]) -> Result<()> {
    let named = arguments.iter().take_while(|word| !word.starts_with('-'));
    let (names, options) = arguments.split_at(named.count());
    if options.iter().any(|option| option == "--help") {
        println!("{USAGE}");
        return Ok(());
    }
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let suites = match names[..] {
        ["data"] if options.is_empty() => return data::fetch_all(),
        ["check"] if options.is_empty() => return check(),
        [] => SUITES.to_vec(),
        _ => names.into_iter().map(suite).collect::<Result<_>>()?,
    };
    data::fetch_all()?;
    suites.into_iter().try_for_each(|(suite, package)| measure(suite, package, options))
}

fn suite(name: &str) -> Result<(&'static str, &'static str)> {
    match SUITES.into_iter().chain(PARTIAL).find(|(suite, _)| *suite == name) {
        Some(suite) => Ok(suite),
        None => bail!("`{name}` is not a suite\n\n{USAGE}"),
    }
}

fn measure(suite: &str, package: &str, options: &[String]) -> Result<()> {
    let (profile, folder) = match suite {
        "debug" | "debug-count" => ("dev", "target/debug"),
        _ => ("release", "target/release"),
    };
    let build = |package| {
        let mut command = cargo("build");
        command.args(["--profile", profile, "--package", package]);
        command
    };
    let partial = PARTIAL.contains(&(suite, package));
    if package == "lookup" && !partial {
        shell::run(&mut build(PTRHASH))?;
    }
    let features = if partial { "--no-default-features" } else { "--all-features" };
    shell::run(build(package).arg(features))?;

    let program = workspace().join(folder).join(package);
    let (no_run, options): (Vec<&str>, Vec<&str>) =
        options.iter().map(String::as_str).partition(|&option| option == "--no-run");
    if no_run.is_empty() {
        return shell::run(Command::new(program).arg(suite).args(options));
    }
    println!("{} {suite} {}", program.display(), options.join(" "));
    Ok(())
}

/// Nothing is timed here, so phf may have its `ptrhash` feature throughout.
fn check() -> Result<()> {
    data::fetch_keys()?;
    shell::run(cargo("fmt").arg("--check"))?;
    let lints = ["--workspace", "--all-targets", "--", "--deny", "warnings"];
    shell::run(cargo("clippy").args(lints))?;
    shell::run(cargo("test").args(["--package", "race", "--package", "migrating"]))
}

fn workspace() -> PathBuf {
    shell::root().join("bench")
}

fn cargo(subcommand: &str) -> Command {
    let mut command = Command::new("cargo");
    command.arg(subcommand).current_dir(workspace());
    // The data is found by its place in this folder.
    command.env("CARGO_TARGET_DIR", workspace().join("target"));
    command
}
