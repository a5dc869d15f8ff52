//! The tables of times and of ratios.

use crate::{Outcome, Race, Table, Time, grouped, verdict};
use workloads::FLOOR;

/// A column of ratios: how many times as fast one of our entrants is, and should be.
#[derive(Clone, Copy)]
pub struct Target {
    /// If there are several, the fastest counts.
    ours: &'static [&'static str],
    /// The fastest peer, if none is named.
    peer: Option<&'static str>,
    mean: Option<f64>,
    each: Option<f64>,
}

impl Target {
    /// Compares with the fastest peer of each workload, and asks for nothing.
    pub const fn of(ours: &'static [&'static str]) -> Self {
        Self { ours, peer: None, mean: None, each: None }
    }

    pub const fn against(mut self, peer: &'static str) -> Self {
        self.peer = Some(peer);
        self
    }

    /// Asks for this ratio in the geometric mean.
    pub const fn mean(mut self, ratio: f64) -> Self {
        self.mean = Some(ratio);
        self
    }

    /// Asks for this ratio on every workload.
    pub const fn each(mut self, ratio: f64) -> Self {
        self.each = Some(ratio);
        self
    }

    /// Whether this entrant of ours is compared.
    pub fn concerns(&self, entrant: &str) -> bool {
        self.ours.contains(&entrant)
    }

    fn head(&self) -> String {
        let ours = match self.ours {
            [only] => only,
            _ => "our best",
        };
        self.peer.map_or(ours.to_owned(), |peer| format!("{ours} vs {peer}"))
    }

    /// How many times as fast ours was, if both sides entered.
    pub fn ratio(&self, outcome: &Outcome) -> Option<f64> {
        let ours = outcome.fastest(|time| self.concerns(time.entrant))?;
        let peer = match self.peer {
            Some(peer) => outcome.fastest(|time| time.entrant == peer)?,
            None => outcome.fastest_peer()?,
        };
        Some(peer.nanoseconds / ours.nanoseconds)
    }
}

impl Outcome {
    fn fastest(&self, wanted: impl Fn(&Time) -> bool) -> Option<&Time> {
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

/// Prints a row for each workload and a column for each entrant.
pub fn print_times(caption: &str, outcomes: &[Outcome]) {
    let mut columns: Vec<&Time> = Vec::new();
    for time in outcomes.iter().flat_map(|outcome| &outcome.times) {
        if columns.iter().all(|column| column.entrant != time.entrant) {
            columns.push(time);
        }
    }
    // Ours stay in their order, and the peers follow by name.
    columns.sort_by_key(|time| (!time.ours).then_some((time.entrant == FLOOR, time.entrant)));
    let names = columns.iter().map(|time| time.entrant);
    let mut table = Table::new(["Workload", "Keys"].into_iter().chain(names.clone()));
    for outcome in outcomes {
        let cells = names.clone().map(|name| {
            let time = outcome.fastest(|time| time.entrant == name);
            time.map_or(String::new(), |time| format!("{:.2}", time.nanoseconds))
        });
        table.row(outcome.workload, [grouped(outcome.keys)].into_iter().chain(cells));
    }
    println!("{caption}:\n\n{table}");
}

/// Prints a row for each workload and a column for each target.
pub fn print_ratios(outcomes: &[Outcome], targets: &[Target]) {
    let ratios = |target: &Target| -> Vec<f64> {
        outcomes.iter().filter_map(|outcome| target.ratio(outcome)).collect()
    };
    let targets: Vec<&Target> = targets.iter().filter(|t| !ratios(t).is_empty()).collect();
    let heads = ["Workload", "Fastest peer"].map(String::from);
    let mut table = Table::new(heads.into_iter().chain(targets.iter().map(|t| t.head())));
    let mut row = |name, peer: &str, cell: &dyn Fn(&Target) -> Option<String>| {
        let cells: Vec<_> = targets.iter().map(|target| cell(target)).collect();
        if cells.iter().any(Option::is_some) {
            let cells = cells.into_iter().map(Option::unwrap_or_default);
            table.row(name, [peer.to_owned()].into_iter().chain(cells));
        }
    };
    let times = |ratio: f64| format!("{ratio:.2}x");
    for outcome in outcomes {
        let peer = outcome.fastest_peer().map_or("", |time| time.entrant);
        row(outcome.workload, peer, &|t| t.ratio(outcome).map(times));
    }
    let mean = |target: &Target| geometric_mean(&ratios(target));
    row("Geometric mean", "", &|t| (outcomes.len() > 1).then(|| times(mean(t))));
    row("Target, mean", "", &|t| t.mean.map(|goal| verdict(times(goal), mean(t) >= goal)));
    row("Target, each", "", &|t| {
        t.each.map(|goal| verdict(times(goal), ratios(t).iter().all(|&ratio| ratio >= goal)))
    });
    if !targets.is_empty() {
        println!("Times as fast as the fastest peer, or as the peer named:\n\n{table}");
    }
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fastest_peer_is_neither_ours_nor_the_floor() {
        let times = [
            ("get", true, 4.0),
            ("get_or", true, 2.0),
            ("phf", false, 20.0),
            ("hashify", false, 6.0),
            (FLOOR, false, 1.0),
        ];
        let times = times.map(|(entrant, ours, nanoseconds)| Time { entrant, ours, nanoseconds });
        let outcome =
            Outcome { workload: "", keys: 0, kind: workloads::Kind::Text, times: times.into() };
        let get = Target::of(&["get"]);
        assert_eq!(get.ratio(&outcome), Some(1.5));
        assert_eq!(get.against("phf").ratio(&outcome), Some(5.0));
        assert_eq!(get.against("gperf").ratio(&outcome), None);
        assert_eq!(Target::of(&["get", "get_or"]).ratio(&outcome), Some(3.0));
    }
}
