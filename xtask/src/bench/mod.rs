//! `cargo xtask bench`: fetches the data, then builds and runs the programs under `bench/`.

mod data;

use crate::shell;
use anyhow::{Result, bail};
use std::path::PathBuf;
use std::process::Command;

const USAGE: &str = "\
usage: cargo xtask bench [SUITE...] [OPTION...]

Suites, which all run if none is named:
  lookup     eight workloads against every peer, in four runs; table and code sizes
  lexeme     words inside a larger text
  features   families, the compact layout, case folding, perfect_match!, dense integers
  many       get_many on 100,000 and 1,000,000 keys
  dynamic    tables built at run time
  debug      lookups in a debug build
  build      build time, memory and binary size

These measure nothing:
  asm        prints the machine code of the lookup suite's loops
  check      checks the format, lints and tests of bench/, with its large tables cut down
  data       only fetches the data

Options:
  --quick          fewer rounds and only the mixed run; for build, smaller tables
  --only A,B       only these workloads; for build: rebuild, binary, scale, cold, constants
  --entrants A,B   only these columns
  --runs A,B       for lookup and asm: mixed, hits, misses, dependent
  --rounds N       the number of rounds to take the median of
  --chart          for lookup: draws docs/lookup.svg

Example: cargo xtask bench lookup --quick --only rust,words --entrants get,get_or,hashify";

/// Each suite with the package that runs it.
const SUITES: [(&str, &str); 7] = [
    ("lookup", "lookup"),
    ("lexeme", "lookup"),
    ("features", "features"),
    ("many", "many"),
    ("dynamic", "dynamic"),
    ("debug", "lookup"),
    ("build", "build-cost"),
];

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
        ["data"] if options.is_empty() => return data::fetch(),
        ["check"] if options.is_empty() => return check(),
        ["asm"] => vec![("asm", "lookup")],
        [] => SUITES.to_vec(),
        _ => names.into_iter().map(suite).collect::<Result<_>>()?,
    };
    data::fetch()?;
    suites.into_iter().try_for_each(|(suite, package)| measure(suite, package, options))
}

fn suite(name: &str) -> Result<(&'static str, &'static str)> {
    match SUITES.into_iter().find(|(suite, _)| *suite == name) {
        Some(suite) => Ok(suite),
        None => bail!("`{name}` is not a suite\n\n{USAGE}"),
    }
}

fn measure(suite: &str, package: &str, options: &[String]) -> Result<()> {
    let profile = if suite == "debug" { "dev" } else { "release" };
    if package == "lookup" {
        shell::run(cargo("build").args(["--profile", profile, "--package", PTRHASH]))?;
    }
    let mut command = cargo("run");
    command.args(["--profile", profile, "--package", package, "--", suite]);
    shell::run(command.args(options))
}

/// Nothing is timed here, so phf may have its `ptrhash` feature throughout.
fn check() -> Result<()> {
    data::fetch()?;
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
