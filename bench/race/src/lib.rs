//! Checks entrants, times them in interleaved rounds, and reports in Markdown.

mod options;
mod report;
mod table;
mod timing;

pub use options::Options;
pub use report::{Target, geometric_mean, print_ratios, print_times, print_workloads};
pub use table::{Table, grouped, verdict};
pub use timing::{interleave, median};

use anyhow::{Result, ensure};
use workloads::{Entrant, FLOOR, KeySet, Kind, Mix, Queries, Shape};

/// A workload with everyone who enters it.
pub struct Race {
    pub set: KeySet,
    pub ours: Vec<Entrant>,
    /// The peers and the floor.
    pub others: Vec<Entrant>,
}

/// One way of asking a workload's queries.
pub struct Run {
    /// Names it to `--runs`.
    pub name: &'static str,
    pub title: &'static str,
    pub mix: Mix,
    pub shape: Shape,
}

/// The run that most suites make.
pub const MIXED: Run = Run::new("mixed", "Half hits", Mix::Half);

/// The run of the workloads that have traffic of their own.
pub const TRAFFIC: Run = Run::new("traffic", "Real traffic", Mix::Traffic);

/// Every run. A quick measurement leaves out the last.
pub const RUNS: [Run; 5] = [
    MIXED,
    Run::new("hits", "All hits", Mix::Hits),
    Run::new("misses", "All misses", Mix::Misses),
    TRAFFIC,
    Run { shape: Shape::Dependent, ..Run::new("dependent", "Each waits for the last", Mix::Half) },
];

impl Run {
    const fn new(name: &'static str, title: &'static str, mix: Mix) -> Self {
        Self { name, title, mix, shape: Shape::Independent }
    }
}

/// The outcome of one workload.
pub struct Outcome {
    pub workload: &'static str,
    pub keys: usize,
    pub kind: Kind,
    pub times: Vec<Time>,
}

/// An entrant's median time.
pub struct Time {
    pub entrant: &'static str,
    pub ours: bool,
    /// For one query.
    pub nanoseconds: f64,
}

impl Race {
    /// Checks and then times each entrant that the options choose.
    pub fn run(&self, run: &Run, options: &Options) -> Result<Outcome> {
        let workload = self.set.workload.name;
        let queries = self.set.queries(run.mix)?;
        let count = queries.values.len();
        let (mut times, mut passes) = (Vec::new(), Vec::new());
        for (at, entrant) in self.ours.iter().chain(&self.others).enumerate() {
            let pass = entrant.pass(run.shape, &queries);
            let Some(pass) = pass.filter(|_| options.enters(entrant.name)) else {
                continue;
            };
            if entrant.name != FLOOR {
                check(&pass, &queries)
                    .map_err(|error| error.context(format!("{} on {workload}", entrant.name)))?;
            }
            times.push((entrant.name, at < self.ours.len()));
            passes.push(pass);
        }
        let seconds = interleave(options.rounds(), passes.len(), |at| passes[at](0..count));
        let time = |((entrant, ours), seconds): (_, f64)| Time {
            entrant,
            ours,
            nanoseconds: seconds * 1e9 / count as f64,
        };
        Ok(Outcome {
            workload,
            keys: self.set.keys.len(),
            kind: self.set.workload.kind,
            times: times.into_iter().zip(seconds).map(time).collect(),
        })
    }
}

/// Runs those of the races whose workloads have the run's queries.
pub fn outcomes(races: &[Race], run: &Run, options: &Options) -> Result<Vec<Outcome>> {
    let races = races.iter().filter(|race| race.set.workload.offers(run.mix));
    races.map(|race| race.run(run, options)).collect()
}

/// Runs the races, and prints their times and ratios under a heading.
pub fn section(
    title: &str,
    races: &[Race],
    run: &Run,
    targets: &[Target],
    options: &Options,
) -> Result<Vec<Outcome>> {
    let outcomes = outcomes(races, run, options)?;
    if !outcomes.is_empty() {
        println!("## {title}\n");
        print_times("Nanoseconds a lookup", &outcomes);
        print_ratios(&outcomes, targets);
    }
    Ok(outcomes)
}

/// Asks the timed loop each query alone, and then all of them.
pub fn check(pass: impl Fn(std::ops::Range<usize>) -> u32, queries: &Queries) -> Result<()> {
    let mut sum = 0u32;
    for (at, &right) in queries.values.iter().enumerate() {
        let answer = pass(at..at + 1);
        let query = || &queries.source[queries.spans[at].clone()];
        ensure!(answer == right, "{:?} gave {answer}, not {right}", query());
        sum = sum.wrapping_add(right);
    }
    let together = pass(0..queries.values.len());
    ensure!(together == sum, "the answers differ when asked together");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use workloads::{MISS, catalog, entrant};

    #[test]
    fn a_wrong_answer_stops_the_race() {
        type Key = &'static str;
        let set = catalog::HTTP.load().unwrap();
        let entries: Vec<(Key, u32)> = set.entries().collect();
        // It takes PUT and PATCH for POST.
        let careless = entrant!("careless", entries: Vec<(Key, u32)> = entries, |key| {
            let found = entries.iter().find(|(known, _)| known[..1] == key[..1]);
            found.map_or(MISS, |entry| entry.1)
        });
        let (ours, others) = (vec![careless], Vec::new());
        let outcome = Race { set, ours, others }.run(&RUNS[1], &Options::default());
        let message = format!("{:#}", outcome.err().unwrap());
        assert!(message.starts_with("careless on http: \"P"), "{message}");
    }
}
