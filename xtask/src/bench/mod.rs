//! `cargo xtask bench`: fetches the data, then builds and runs the programs under `bench/`.

mod data;
mod front;
mod suite;

use anyhow::{Context, Result};
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use suite::Suite;
use xtask::{pages, shell};

const USAGE: &str = "\
usage: cargo xtask bench [SUITE...] [OPTION...]

Suites, which all run if none is named:
  lookup         30 key sets against the peers; exported tables; table and code sizes
  lexeme         words inside a larger text
  keys           tuples, arrays, structs, enums and u128 as keys; keys-asm prints their loops
  ranges         range tables against ICU4X, the usual Unicode crates and a binary search
  range-builds   the size and the rebuild of programs that hold one
  options        families, the compact layout, case folding, perfect_match!, dense integers
  dynamic        tables built at run time
  lexers         whole lexers over Rust, Python and SQL source
  prefixes       longest_prefix on HTML entities and on operators, against matchgen
  many           get_many on 100,000 and 1,000,000 keys
  instructions   the instructions of get and of OrderedMap::index, inlined and through a reference
  debug-count    the same in a debug build
  debug          lookups in a debug build
  wasm           both layouts against hashify, as WebAssembly under Node
  build          build time, memory and binary size
  dictionaries   the size and the rebuild of programs whose tables hold text or lists
  dictionary-times
                 a hit and the start-up, in the programs that `dictionaries` last built
  records        the size and the rebuild of programs with rows and several indexes
  record-times   a hit that reads a field, in the programs that `records` last built

Parts of lookup, which are quicker to build:
  tuning         half of its sets, against the peers that can win
  exported       tables in another module, in another crate, and behind a reference
  asm            prints the machine code of their loops

Instead of suites:
  bless          copies the tables of the last complete runs into the docs, and makes the
                 README's comparison from those there
  check          checks that comparison, and the format, lints and tests of bench/
  data           only fetches the data

Options:
  --no-run         only builds each suite, and prints the command that runs it
  --quick          fewer rounds, no `wait` caller and no `misses`; for build, smaller tables
  --only A,B       builds our tables for only these workloads, or for the half `tuning` or
                   `held-out`, and runs those; for build: cold, rebuild, scale, constants
  --entrants A,B   only these columns
  --callers A,B    branch, select, wait
  --mixes A,B      half, hits, misses, traffic
  --spellings      a column for each spelling, not just for each entrant's fastest
  --rounds N       the number of rounds to take the median of

Every time goes to bench/target/results/SUITE.csv too.

Example: cargo xtask bench tuning exported --quick --only rust,entities";

pub fn run(arguments: &[String]) -> Result<()> {
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let named = arguments.iter().take_while(|word| !word.starts_with('-'));
    let (names, options) = arguments.split_at(named.count());
    let suites = match (names, options) {
        _ if options.contains(&"--help") => {
            println!("{USAGE}");
            return Ok(());
        }
        (["bless"], []) => return bless(),
        (["check"], []) => return check(),
        (["data"], []) => return data::fetch_all(),
        ([], _) => suite::USUAL.to_vec(),
        _ => names.iter().map(|name| find(name)).collect::<Result<_>>()?,
    };
    data::fetch_all()?;
    suites.into_iter().try_for_each(|suite| measure(suite, options))
}

fn find(name: &str) -> Result<Suite> {
    let mut suites = suite::USUAL.into_iter().chain(suite::PARTS);
    suites
        .find(|suite| suite.name == name)
        .with_context(|| format!("`{name}` is not a suite\n\n{USAGE}"))
}

fn measure(suite: Suite, options: &[&str]) -> Result<()> {
    let only = options.windows(2).rfind(|pair| pair[0] == "--only").map(|pair| pair[1]);
    let mut program = suite.build(only)?;
    program.args(options.iter().filter(|option| **option != "--no-run"));
    if !options.contains(&"--no-run") {
        return shell::run(&mut program);
    }
    println!("{program:?}");
    Ok(())
}

/// Copies each saved table to its place in the docs, and the chart to its file. Then it makes the
/// README's comparison, which may be out of date even if no suite has run here.
fn bless() -> Result<()> {
    let results = workspace().join("target/results");
    fs::create_dir_all(&results)?;
    for file in fs::read_dir(results)? {
        let path = file?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.ends_with(".svg") {
            fs::copy(&path, shell::root().join("docs").join(&*name))?;
        } else if let Some(name) = name.strip_suffix(".md")
            && !pages::fill(name, &fs::read_to_string(&path)?)?
        {
            eprintln!("no page has the line <!-- {name}: begin -->, so none shows that table");
        }
    }
    front::bless()
}

/// Nothing is timed here, so phf may have its `ptrhash` feature throughout.
fn check() -> Result<()> {
    front::check()?;
    data::fetch_keys()?;
    shell::run(cargo("fmt").arg("--check"))?;
    let features = "suites/lookup,suites/options,suites/dynamic,suites/lexers,suites/many,\
        suites/instructions,suites/prefixes,suites/wasm";
    let mut clippy = cargo("clippy");
    clippy.args(["--workspace", "--all-targets", "--features", features]);
    shell::run(clippy.args(["--", "--deny", "warnings"]))?;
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
