//! The tables of times and of ratios.

use crate::{Options, Outcome, Race, Table, Time, grouped};
use workloads::{FLOOR, Kind};

/// How many times as fast one entrant is as another.
///
/// Each side is named as `entrant`, whose fastest spelling counts, or as `entrant:spelling`.
#[derive(Clone, Copy)]
pub struct Ratio {
    ours: &'static str,
    /// The fastest peer, if none is named.
    other: Option<&'static str>,
    title: Option<&'static str>,
}

impl Ratio {
    /// Compares with the fastest peer of each workload and run.
    pub const fn of(ours: &'static str) -> Self {
        Self { ours, other: None, title: None }
    }

    pub const fn against(mut self, other: &'static str) -> Self {
        self.other = Some(other);
        self
    }

    /// Gives it the words that stand for it in a [`summary`].
    pub const fn titled(mut self, title: &'static str) -> Self {
        self.title = Some(title);
        self
    }

    fn head(&self) -> String {
        format!("{} vs {}", self.ours, self.other.unwrap_or("fastest"))
    }

    /// Its value, if both sides entered.
    pub fn of_outcome(&self, outcome: &Outcome) -> Option<f64> {
        let other = match self.other {
            Some(name) => outcome.time(name)?,
            None => outcome.fastest_peer()?.nanoseconds,
        };
        Some(other / outcome.time(self.ours)?)
    }
}

impl Outcome {
    /// The nanoseconds of `entrant:spelling`, or of the fastest spelling of `entrant`.
    pub fn time(&self, name: &str) -> Option<f64> {
        let fastest = self.fastest(|time| match name.split_once(':') {
            Some(both) => both == (time.entrant, time.spelling),
            None => name == time.entrant,
        });
        fastest.map(|time| time.nanoseconds)
    }

    /// The fastest of the spellings that are wanted.
    pub fn fastest(&self, wanted: impl Fn(&Time) -> bool) -> Option<&Time> {
        let times = self.times.iter().filter(|time| wanted(time));
        times.min_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds))
    }

    fn fastest_peer(&self) -> Option<&Time> {
        self.fastest(|time| !time.ours && time.entrant != FLOOR)
    }
}

/// Prints what each workload's keys and queries are.
pub fn print_workloads(races: &[Race]) {
    for Race { set, .. } in races {
        println!("- `{}`: {}", set.workload.name, set.workload.about);
    }
    if !races.is_empty() {
        println!();
    }
}

/// Prints a row for each outcome, with a column for each entrant and then for each ratio.
pub fn print_times(caption: &str, outcomes: &[Outcome], ratios: &[Ratio], options: &Options) {
    let mut all: Vec<&Time> = outcomes.iter().flat_map(|outcome| &outcome.times).collect();
    // Ours stay in their order, and the peers follow by name.
    all.sort_by_key(|time| (!time.ours).then_some((time.entrant == FLOOR, time.entrant)));
    let names = distinct(all.iter().map(|time| match options.spellings {
        true => format!("{}:{}", time.entrant, time.spelling),
        false => time.entrant.to_owned(),
    }));
    let heads = ["Workload", "Keys"].map(String::from).into_iter().chain(names.clone());
    let mut table = Table::new(heads.chain(ratios.iter().map(Ratio::head)));
    for outcome in outcomes {
        let nanoseconds = names.iter().map(|name| outcome.time(name).map(|ns| format!("{ns:.2}")));
        let ratios = ratios.iter().map(|ratio| ratio.of_outcome(outcome).map(times));
        let cells = nanoseconds.chain(ratios).map(Option::unwrap_or_default);
        table.row(outcome.workload, [grouped(outcome.keys)].into_iter().chain(cells));
    }
    println!("{caption}:\n\n{table}");
}

/// A row for each ratio and run, with its geometric mean and its worst case, for text, for
/// integers and for other keys. A row is named by the ratio, the run, or both, as far as that tells the rows apart.
pub fn summary<'a>(outcomes: impl IntoIterator<Item = &'a Outcome>, ratios: &[Ratio]) -> Table {
    let outcomes: Vec<&Outcome> = outcomes.into_iter().collect();
    let runs = distinct(outcomes.iter().map(|outcome| outcome.run));
    let means = ["Text: mean", "Integers: mean", "Mean"].into_iter().flat_map(|it| [it, "worst"]);
    let mut table = Table::new(["Times as fast"].into_iter().chain(means));
    let column = |kind| match kind {
        Kind::Text | Kind::Caseless | Kind::Prefix => 0,
        Kind::Number => 1,
        Kind::Other(_) => 2,
    };
    for (ratio, run) in ratios.iter().flat_map(|ratio| runs.iter().map(move |run| (ratio, run))) {
        let kinds = [0, 1, 2].map(|at| {
            let chosen = |o: &&&Outcome| o.run == *run && column(o.kind) == at;
            let values = outcomes.iter().filter(chosen);
            mean_and_worst(
                values.filter_map(|o| Some((ratio.of_outcome(o)?, o.workload))).collect(),
            )
        });
        let title = ratio.title.map_or_else(|| ratio.head(), String::from);
        let name = match (ratios.len(), runs.len()) {
            (_, 1) => title,
            (1, _) => run.title(),
            _ => format!("{title}: {}", run.title().to_lowercase()),
        };
        if kinds.iter().any(Option::is_some) {
            table.row(&name, kinds.into_iter().flat_map(Option::unwrap_or_default));
        }
    }
    table
}

fn mean_and_worst(values: Vec<(f64, &str)>) -> Option<[String; 2]> {
    let (worst, workload) = values.iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let mean = geometric_mean(&values.iter().map(|value| value.0).collect::<Vec<_>>());
    Some([times(mean), format!("{} ({workload})", times(*worst))])
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

fn times(ratio: f64) -> String {
    format!("{ratio:.2}x")
}

/// The first of each value, in order.
fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut distinct = Vec::new();
    for item in items {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Run;
    use workloads::{Caller, Mix};

    fn outcome(workload: &'static str, ours: f64) -> Outcome {
        let times = [
            ("ours", "get", true, 4.0),
            ("ours", "get_or", true, ours),
            ("phf", "get", false, 20.0),
            ("hashify", "copied", false, 18.0),
            ("hashify", "deref", false, 6.0),
            (FLOOR, "read", false, 1.0),
        ];
        let time =
            |(entrant, spelling, ours, nanoseconds)| Time { entrant, spelling, ours, nanoseconds };
        let run = Run(Caller::Selects, Mix::Half);
        Outcome { workload, keys: 0, kind: Kind::Text, run, times: times.map(time).into() }
    }

    #[test]
    fn each_side_counts_with_its_fastest_spelling() {
        let (outcome, ours) = (outcome("", 2.0), Ratio::of("ours"));
        assert_eq!(ours.of_outcome(&outcome), Some(3.0));
        assert_eq!(Ratio::of("ours:get").of_outcome(&outcome), Some(1.5));
        assert_eq!(ours.against("phf").of_outcome(&outcome), Some(10.0));
        assert_eq!(ours.against("gperf").of_outcome(&outcome), None);
    }

    #[test]
    fn a_summary_names_the_worst_case() {
        let table = summary(&[outcome("a", 0.75), outcome("b", 3.0)], &[Ratio::of("ours")]);
        assert!(table.to_string().ends_with(" 4.00x | 2.00x (b) |\n"), "{table}");
    }
}
