//! Checks entrants, times them in interleaved rounds, and reports in Markdown.

mod options;
mod project;
#[cfg(not(target_family = "wasm"))]
mod ptrhash;
mod report;
mod results;
mod run;
mod symbols;
mod table;
mod timing;

pub use options::Options;
pub use project::{Cost, LIBRARY, Project};
#[cfg(not(target_family = "wasm"))]
pub use ptrhash::phf_ptrhash;
pub use report::{Ratio, geometric_mean, print_times, print_workloads, summary};
pub use run::Run;
pub use symbols::{Symbols, disassemble};
pub use table::{Table, grouped};
pub use timing::{interleave, median};

use anyhow::{Context, Result, ensure};
use workloads::{Entrant, FLOOR, KeySet, Kind, Queries};

/// A workload with everyone who enters it.
pub struct Race {
    pub set: KeySet,
    pub ours: Vec<Entrant>,
    /// The peers and the floor.
    pub others: Vec<Entrant>,
}

/// The outcome of one run on one workload.
pub struct Outcome {
    pub workload: &'static str,
    pub keys: usize,
    pub kind: Kind,
    pub run: Run,
    pub times: Vec<Time>,
}

/// The median time of one spelling.
pub struct Time {
    pub entrant: &'static str,
    pub spelling: &'static str,
    pub ours: bool,
    /// For one query.
    pub nanoseconds: f64,
}

impl Race {
    /// Everyone who enters, ours first.
    pub fn entrants(&self) -> impl Iterator<Item = &Entrant> {
        self.ours.iter().chain(&self.others)
    }

    /// Checks and then times every spelling of each entrant that the options choose.
    fn run(&self, run: Run, queries: &Queries, options: &Options) -> Result<Outcome> {
        let (workload, keys) = (self.set.workload.name, self.set.keys.len());
        let (mut times, mut passes) = (Vec::new(), Vec::new());
        for (at, entrant) in self.entrants().enumerate().filter(|(_, e)| options.enters(e.name)) {
            for (spelling, pass) in entrant.passes(run.0, queries) {
                let (entrant, spelling, ours) = (entrant.name, spelling.name, at < self.ours.len());
                if entrant != FLOOR {
                    check(&pass, queries)
                        .with_context(|| format!("{entrant}:{spelling} on {workload}"))?;
                }
                times.push(Time { entrant, spelling, ours, nanoseconds: 0.0 });
                passes.push(pass);
            }
        }
        let count = queries.values.len();
        // Enough of the queries to bring nearly all of the table into the cache.
        let rehearsal = count.saturating_sub(5_000 + 8 * keys)..count;
        let seconds = timing::interleave_rehearsed(
            options.rounds(),
            passes.len(),
            |at| passes[at](rehearsal.clone()),
            |at| passes[at](0..count),
        );
        for (time, seconds) in times.iter_mut().zip(seconds) {
            time.nanoseconds = seconds * 1e9 / count as f64;
        }
        Ok(Outcome { workload, keys, kind: self.set.workload.kind, run, times })
    }
}

/// Makes each chosen run on each workload that has its queries, and records the times. The
/// outcomes come in the order of the runs.
pub fn measure(races: &[Race], runs: &[Run], options: &Options) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    for race in races {
        for (mix, ..) in run::MIXES.into_iter().filter(|(mix, ..)| race.set.workload.offers(*mix)) {
            let chosen: Vec<_> = runs.iter().filter(|r| r.1 == mix && options.makes(**r)).collect();
            if chosen.is_empty() {
                continue;
            }
            let queries = race.set.queries(mix)?;
            for &run in chosen {
                outcomes.push(race.run(run, &queries, options)?);
            }
        }
    }
    outcomes.sort_by_key(|outcome| runs.iter().position(|run| *run == outcome.run));
    options.record(&outcomes)?;
    Ok(outcomes)
}

/// Measures, and prints the times and the ratios of each workload under a heading.
pub fn section(
    title: &str,
    races: &[Race],
    runs: &[Run],
    ratios: &[Ratio],
    options: &Options,
) -> Result<Vec<Outcome>> {
    let outcomes = measure(races, runs, options)?;
    if !outcomes.is_empty() {
        println!("## {title}\n");
    }
    for of_run in outcomes.chunk_by(|a, b| a.run == b.run) {
        let caption = format!("{}. Nanoseconds a lookup", of_run[0].run.title());
        print_times(&caption, of_run, ratios, options);
    }
    Ok(outcomes)
}

/// Asks the timed loop each query alone, and then all of them.
pub fn check(pass: impl Fn(std::ops::Range<usize>) -> u32, queries: &Queries) -> Result<()> {
    let mut sum = 0u32;
    for (at, &right) in queries.values.iter().enumerate() {
        let answer = pass(at..at + 1);
        let query =
            || String::from_iter(queries.source[queries.spans[at].clone()].chars().take(80));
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
    use workloads::{Caller, Mix, catalog, entrant};

    #[test]
    fn a_wrong_answer_in_any_spelling_stops_the_race() {
        type Key = &'static str;
        let set = catalog::HTTP.load().unwrap();
        let entries: Vec<(Key, u32)> = set.entries().collect();
        let careless = entrant!("list", entries: Vec<(Key, u32)> = entries, |key|
            map "careful" => entries.iter().find(|entry| entry.0 == key).map(|entry| &entry.1),
            // It takes PUT and PATCH for POST.
            map "careless" => entries.iter().find(|e| e.0[..1] == key[..1]).map(|e| &e.1));
        let queries = set.queries(Mix::Hits).unwrap();
        let race = Race { set, ours: vec![careless], others: Vec::new() };
        for caller in [Caller::Branches, Caller::Selects, Caller::Waits] {
            let outcome = race.run(Run(caller, Mix::Hits), &queries, &Options::default());
            let message = format!("{:#}", outcome.err().unwrap());
            assert!(message.starts_with("list:careless"), "{message}");
            assert!(message.contains(" on http: \"P"), "{message}");
        }
    }
}
