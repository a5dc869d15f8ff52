//! `cargo xtask firmware`: builds the images of `firmware/`, runs them on emulated chips and holds their budgets.

mod avr;
mod cargo;
mod emulator;
mod example;
mod footprint;
mod image;
mod install;
mod kernel;
mod powerpc;
mod ranges;
mod records;
mod report;
mod target;

use anyhow::{Context, Result, bail, ensure};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Instant;
use xtask::shell;

const USAGE: &str = "\
usage: cargo xtask firmware [steps] [options]

steps (all, if none is named)
  example     run the command shell on Cortex-M0, Cortex-M3 and RISC-V
  footprint   check what a lookup links in
  records     compare the flash of records with that of `match`
  report      measure flash and instructions beside the peers, and hold our budgets
  ranges      the same for range tables on a Cortex-M0; it takes `--bless` too
  defmt       build the `defmt` feature for a microcontroller
  avr         check lookups on a 16-bit chip
  powerpc     run the library's tests on a big-endian processor
  kernel      build `FrozenMap` for x86-64 with no operating system
  lint        run clippy and rustfmt on firmware/

options
  --install         first install any missing Debian packages; nothing is ever removed

options of `report`, where NAMES are separated by commas
  --only NAMES      measure only ours, on these sets: `rust`, `strings-50`, `integers`, `messages`
  --keys FILE       race on the words or the `u32`s of a file instead, with no budgets
  --entrants NAMES  measure these: `default`, `fast`, `references`, `indexed`, `phf`, `hashify`,
                    `match`, `search`, `scan`; or `all`
  --cores NAMES     run on these: `m0`, `m3`
  --asm             list the code of each lookup, with how often a hit runs each instruction
  --bless           record what was measured in firmware/figures.txt and docs/firmware.md";

type Step = (&'static str, fn(&Options) -> Result<()>);

const STEPS: [Step; 10] = [
    ("example", |_| example::run()),
    ("footprint", |_| footprint::run()),
    ("records", |_| records::run()),
    ("report", report::run),
    ("ranges", ranges::run),
    ("defmt", |_| cargo::build_with_defmt()),
    ("avr", |_| avr::run()),
    ("powerpc", |_| powerpc::run()),
    ("kernel", |_| kernel::run()),
    ("lint", |_| cargo::lint()),
];

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if arguments.iter().any(|argument| argument == "--help") {
        println!("{USAGE}");
        return Ok(());
    }
    let options = Options::parse(&arguments)?;
    if options.install {
        install::run()?;
    }
    // These have a build folder of their own and long stretches on one core, so they run alongside.
    let (beside, in_turn): (Vec<Step>, _) =
        (options.steps.iter()).partition(|(name, _)| ["powerpc", "kernel"].contains(name));
    let failures = thread::scope(|scope| {
        let beside = scope.spawn(|| run_steps(&beside, &options));
        let mut failures = run_steps(&in_turn, &options);
        failures.extend(beside.join().expect("a step does not panic"));
        failures
    });
    all_clear(&failures)
}

#[derive(Default)]
struct Options {
    steps: Vec<Step>,
    install: bool,
    race: report::Selection,
    asm: bool,
    bless: bool,
}

impl Options {
    fn parse(arguments: &[String]) -> Result<Self> {
        let mut options = Self::default();
        let mut arguments = arguments.iter();
        while let Some(argument) = arguments.next() {
            let mut value = || {
                let value = arguments.next();
                value.with_context(|| format!("`{argument}` needs a value\n\n{USAGE}"))
            };
            match argument.as_str() {
                "--install" => options.install = true,
                "--bless" => options.bless = true,
                "--asm" => options.asm = true,
                "--only" => options.race.only = Some(value()?.clone()),
                "--keys" => options.race.keys = Some(value()?.into()),
                "--entrants" => options.race.entrants = Some(value()?.clone()),
                "--cores" => options.race.cores = Some(value()?.clone()),
                name => match STEPS.iter().find(|step| step.0 == name) {
                    Some(step) => options.steps.push(*step),
                    None => bail!("`{name}` is neither a step nor an option\n\n{USAGE}"),
                },
            }
        }
        ensure!(
            !(options.bless && options.race.keys.is_some()),
            "`--bless` records only the project's own sets; leave out `--keys`"
        );
        if options.steps.is_empty() {
            options.steps = STEPS.to_vec();
        }
        Ok(options)
    }
}

/// Runs every step, even after one fails, and returns the failures.
fn run_steps(steps: &[Step], options: &Options) -> Vec<String> {
    let mut failures = Vec::new();
    for (name, step) in steps {
        let start = Instant::now();
        let outcome = step(options);
        let verdict = if outcome.is_ok() { "passed" } else { "FAILED" };
        eprintln!("firmware {name}: {verdict} in {:.0?}", start.elapsed());
        failures.extend(outcome.err().map(|error| format!("{name}: {error:#}")));
    }
    failures
}

/// Fails with every fault at once, if there is any.
fn all_clear(faults: &[String]) -> Result<()> {
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

/// The firmware workspace.
fn workspace() -> PathBuf {
    shell::root().join("firmware")
}

/// Where images, traces and unpacked emulators go.
fn output() -> PathBuf {
    shell::root().join("target/firmware")
}

fn read_file(path: &Path) -> Result<String> {
    std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Leaves an unchanged file alone, so that Cargo does not rebuild it.
fn write_file(path: &Path, text: &str) -> Result<()> {
    if read_file(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}
