//! The command line that every suite shares. `cargo xtask bench --help` explains it.

use crate::{RUNS, Race, Run};
use anyhow::{Context, Result, bail, ensure};
use std::num::NonZero;
use workloads::{Entrant, KeySet, Workload, catalog};

/// What to measure, and how long for. An empty list chooses everything.
#[derive(Default)]
pub struct Options {
    pub suite: String,
    pub quick: bool,
    pub chart: bool,
    rounds: Option<NonZero<usize>>,
    only: Vec<String>,
    entrants: Vec<String>,
    runs: Vec<String>,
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
                "--chart" => options.chart = true,
                "--only" => options.only = list(value()?),
                "--entrants" => options.entrants = list(value()?),
                "--runs" => options.runs = list(value()?),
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
        known("--runs", &options.runs, RUNS.map(|run| run.name))?;
        ensure!(
            !options.chart || options.only.is_empty() && options.entrants.is_empty(),
            "--chart shows everything; leave out --only and --entrants"
        );
        Ok(options)
    }

    /// Reads the program's arguments, given its workloads.
    pub fn for_workloads(workloads: &[&[&Workload]]) -> Result<Self> {
        Self::parse(workloads.concat().iter().flat_map(|w| [w.name, catalog::half(w)]))
    }

    /// The number of rounds for work of milliseconds.
    pub fn rounds(&self) -> usize {
        self.rounds_or(if self.quick { 7 } else { 21 })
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

    pub fn runs(&self) -> impl Iterator<Item = Run> {
        let count = RUNS.len() - usize::from(self.quick && self.runs.is_empty());
        RUNS.into_iter().take(count).filter(|run| chosen(&self.runs, run.name))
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
        let wanted = |w: &&&Workload| self.includes(w.name) || self.includes(catalog::half(w));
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
