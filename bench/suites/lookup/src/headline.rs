//! The headline figures: each call against the fastest peer, over all workloads of a kind.

use crate::{GET, GET_OR};
use anyhow::Result;
use race::{Options, Outcome, Race, Run, Table, Target, geometric_mean, outcomes, print_times};
use race::{grouped, verdict};
use workloads::{Kind, catalog};

const CALLS: [(&str, Target); 2] = [("get", GET), ("get_or", GET_OR)];

/// The least ratios that a call should reach in a run.
struct Goal {
    call: &'static str,
    run: &'static str,
    text_only: bool,
    mean: f64,
    /// For one workload, given its number of keys.
    worst: fn(usize) -> f64,
}

const GOALS: [Goal; 3] = [
    Goal { call: "get", run: "mixed", text_only: false, mean: 1.2, worst: |_| 1.0 },
    Goal {
        call: "get",
        run: "hits",
        text_only: false,
        mean: 1.15,
        worst: |keys| if keys > 20_000 { 0.8 } else { 0.9 },
    },
    Goal { call: "get_or", run: "mixed", text_only: true, mean: 1.75, worst: |_| 1.25 },
];

type Results = [(Run, Vec<Outcome>)];

/// Makes each chosen run, and prints the times, the ratios and their summary.
pub fn measure(races: &[Race], options: &Options) -> Result<()> {
    let mut results = Vec::new();
    for run in options.runs() {
        let outcomes = outcomes(races, &run, options)?;
        if !outcomes.is_empty() {
            println!("## {}\n", run.title);
            print_times("Nanoseconds a lookup", &outcomes);
            results.push((run, outcomes));
        }
    }
    println!("## Times as fast as the fastest peer\n");
    println!("`get` / `get_or`:\n\n{}", ratios(races, &results));
    let half = |name| races.iter().find(|race| race.set.workload.name == name).map(half_of);
    if races.windows(2).any(|pair| half_of(&pair[0]) != half_of(&pair[1])) {
        for name in ["tuning", "held-out"] {
            let table = summary(&results, |outcome| half(outcome.workload) == Some(name));
            println!("The {name} half:\n\n{table}");
        }
    }
    println!("All {} workloads:\n\n{}", races.len(), summary(&results, |_| true));
    Ok(())
}

fn half_of(race: &Race) -> &'static str {
    catalog::half(race.set.workload)
}

/// A row for each workload and a column for each run.
fn ratios(races: &[Race], results: &Results) -> Table {
    let titles = results.iter().map(|(run, _)| run.title);
    let mut table = Table::new(["Workload", "Keys"].into_iter().chain(titles));
    for Race { set, .. } in races {
        let cell = |outcomes: &[Outcome]| {
            let outcome = outcomes.iter().find(|outcome| outcome.workload == set.workload.name)?;
            let ratios = CALLS.map(|(_, call)| call.ratio(outcome).map_or("-".into(), times));
            Some(ratios.join(" / "))
        };
        let cells = results.iter().map(|(_, outcomes)| cell(outcomes).unwrap_or_default());
        table.row(set.workload.name, [grouped(set.keys.len())].into_iter().chain(cells));
    }
    table
}

/// A row for each call and run, with the geometric mean and the worst of text and of integers.
fn summary(results: &Results, wanted: impl Fn(&Outcome) -> bool) -> Table {
    let heads =
        ["", "Text: geometric mean", "worst", "Integers: geometric mean", "worst", "Target"];
    let mut table = Table::new(heads);
    for (name, call) in CALLS {
        for (run, outcomes) in results {
            let kinds = [Kind::Text, Kind::Number].map(|kind| {
                let chosen = outcomes.iter().filter(|o| o.kind == kind && wanted(o));
                Ratios(chosen.filter_map(|o| Some((o, call.ratio(o)?))).collect())
            });
            let goal = GOALS.iter().find(|goal| (goal.call, goal.run) == (name, run.name));
            let cells = kinds.iter().flat_map(Ratios::cells);
            let row = format!("`{name}`, {}", run.title.to_lowercase());
            if kinds.iter().any(|ratios| !ratios.0.is_empty()) {
                table.row(&row, cells.chain(goal.and_then(|goal| goal.verdict(&kinds))));
            }
        }
    }
    table
}

/// One call's ratio on each of several workloads.
struct Ratios<'a>(Vec<(&'a Outcome, f64)>);

impl Ratios<'_> {
    fn mean(&self) -> f64 {
        geometric_mean(&self.0.iter().map(|(_, ratio)| *ratio).collect::<Vec<_>>())
    }

    fn cells(&self) -> [String; 2] {
        let worst = self.0.iter().min_by(|a, b| a.1.total_cmp(&b.1));
        worst.map_or_else(Default::default, |(outcome, ratio)| {
            [times(self.mean()), format!("{} ({})", times(*ratio), outcome.workload)]
        })
    }
}

impl Goal {
    /// Text and integers must each meet it. There is no verdict without a workload to judge.
    fn verdict(&self, kinds: &[Ratios; 2]) -> Option<String> {
        let kinds = if self.text_only { &kinds[..1] } else { kinds };
        let judged = || kinds.iter().filter(|ratios| !ratios.0.is_empty());
        judged().next()?;
        let mean = judged().all(|ratios| ratios.mean() >= self.mean);
        let mut each = judged().flat_map(|ratios| &ratios.0);
        let worst = each.all(|(outcome, ratio)| *ratio >= (self.worst)(outcome.keys));
        let mean = verdict(format!("mean {}", times(self.mean)), mean);
        Some(format!("{mean}; {}", verdict(format!("worst {}", times((self.worst)(0))), worst)))
    }
}

fn times(ratio: f64) -> String {
    format!("{ratio:.2}x")
}
