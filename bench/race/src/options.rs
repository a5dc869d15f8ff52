//! The command line that every suite shares. `cargo xtask bench --help` explains it.

use crate::run::{CALLERS, MIXES};
use crate::{Race, Run};
use anyhow::{Context, Result, bail};
use std::cell::RefCell;
use std::num::NonZero;
use workloads::{Entrant, KeySet, Workload, catalog};

/// What to measure, and how long for. An empty list chooses everything.
#[derive(Default)]
pub struct Options {
    pub suite: String,
    pub quick: bool,
    pub(crate) spellings: bool,
    /// The lines of the file of raw times so far.
    pub(crate) recorded: RefCell<String>,
    rounds: Option<NonZero<usize>>,
    only: Vec<String>,
    entrants: Vec<String>,
    callers: Vec<String>,
    mixes: Vec<String>,
}

impl Options {
    /// Reads the program's arguments, given the names that `--only` may use.
    pub fn parse<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let mut options = Self::default();
        let mut arguments = std::env::args().skip(1);
        while let Some(argument) = arguments.next() {
            let mut value =
                || arguments.next().with_context(|| format!("{argument} needs a value"));
            let list = |text: String| text.split(',').map(String::from).collect();
            match argument.as_str() {
                "--quick" => options.quick = true,
                "--spellings" => options.spellings = true,
                "--only" => options.only = list(value()?),
                "--entrants" => options.entrants = list(value()?),
                "--callers" => options.callers = list(value()?),
                "--mixes" => options.mixes = list(value()?),
                "--rounds" => {
                    let rounds = value()?.parse().context("--rounds needs a number above 0")?;
                    options.rounds = Some(rounds);
                }
                _ if options.suite.is_empty() && !argument.starts_with('-') => {
                    options.suite = argument;
                }
                _ => bail!("unknown argument {argument}; see `cargo xtask bench --help`"),
            }
        }
        known("--only", &options.only, names)?;
        known("--callers", &options.callers, CALLERS.map(|(_, name, _)| name))?;
        known("--mixes", &options.mixes, MIXES.map(|(_, name, _)| name))?;
        Ok(options)
    }

    /// Reads the program's arguments, given its workloads.
    pub fn for_workloads(workloads: &[&[&Workload]]) -> Result<Self> {
        Self::parse(workloads.concat().iter().flat_map(|w| [w.name, catalog::half(w)]))
    }

    /// The number of rounds for work of milliseconds.
    pub fn rounds(&self) -> usize {
        self.rounds_or(if self.quick { 7 } else { 15 })
    }

    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, NonZero::get)
    }

    /// Whether `--only` lets this in.
    pub fn includes(&self, name: &str) -> bool {
        chosen(&self.only, name)
    }

    /// Whether `--entrants` lets this in.
    pub fn enters(&self, entrant: &str) -> bool {
        chosen(&self.entrants, entrant)
    }

    /// Whether `--callers` and `--mixes` let this in. `--quick` narrows what they leave open.
    pub fn makes(&self, run: Run) -> bool {
        let [caller, mix] = run.names();
        let is_slow =
            caller == "wait" && self.callers.is_empty() || mix == "misses" && self.mixes.is_empty();
        chosen(&self.callers, caller) && chosen(&self.mixes, mix) && !(self.quick && is_slow)
    }

    /// Whether nothing is left out, so that the figures are fit for the docs.
    pub(crate) fn is_complete(&self) -> bool {
        let lists = [&self.only, &self.entrants, &self.callers, &self.mixes];
        !self.quick && lists.iter().all(|list| list.is_empty())
    }

    /// Sets up a race on each chosen workload.
    pub fn races(
        &self,
        workloads: &[&'static Workload],
        ours: impl Fn(&KeySet) -> Vec<Entrant>,
        others: impl Fn(&KeySet) -> Vec<Entrant>,
    ) -> Result<Vec<Race>> {
        let race = |workload: &&'static Workload| {
            let set = workload.load()?;
            Ok(Race { ours: ours(&set), others: others(&set), set })
        };
        let wanted =
            |w: &&&Workload| self.only.is_empty() || self.only.iter().any(|n| w.is_called(n));
        workloads.iter().filter(wanted).map(race).collect()
    }

    /// Prints what a reader needs in order to judge the figures that follow.
    pub fn print_heading(&self, title: &str, rounds: usize) {
        let cpus = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let model = cpus.lines().find_map(|line| line.strip_prefix("model name\t: "));
        let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
        println!(
            "# {title}\n\nMedians of {rounds} interleaved rounds on {} ({}); {}, Cargo's default \
             {profile} profile.\n",
            model.unwrap_or("an unknown processor"),
            std::env::consts::ARCH,
            env!("RUSTC_VERSION"),
        );
    }
}

fn chosen(list: &[String], name: &str) -> bool {
    list.is_empty() || list.iter().any(|listed| listed == name)
}

fn known<'a>(flag: &str, list: &[String], names: impl IntoIterator<Item = &'a str>) -> Result<()> {
    let mut names: Vec<&str> = names.into_iter().collect();
    names.sort_unstable();
    names.dedup();
    match list.iter().find(|name| !names.contains(&name.as_str())) {
        Some(name) => bail!("{flag} {name}: choose from {}", names.join(", ")),
        None => Ok(()),
    }
}
