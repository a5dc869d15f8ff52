//! The ways of asking a workload's queries.

use workloads::{Caller, Mix};

/// A caller, and the queries that it asks.
#[derive(Clone, Copy, PartialEq)]
pub struct Run(pub Caller, pub Mix);

/// Each caller with its name for `--callers` and its title.
pub(crate) const CALLERS: [(Caller, &str, &str); 3] = [
    (Caller::Branches, "branch", "Branching on the answer"),
    (Caller::Selects, "select", "Selecting a value"),
    (Caller::Waits, "wait", "Waiting for each value"),
];

/// Each mix with its name for `--mixes` and its title.
pub(crate) const MIXES: [(Mix, &str, &str); 4] = [
    (Mix::Half, "half", "half of the queries hit"),
    (Mix::Hits, "hits", "all hit"),
    (Mix::Misses, "misses", "all miss"),
    (Mix::Traffic, "traffic", "real text"),
];

impl Run {
    /// The two usual callers on each of these mixes.
    pub fn of_both_callers(mixes: &[Mix]) -> Vec<Self> {
        let runs = |caller| mixes.iter().map(move |&mix| Self(caller, mix));
        [Caller::Branches, Caller::Selects].into_iter().flat_map(runs).collect()
    }

    /// Both callers on every mix, and one run that measures latency.
    pub fn all() -> Vec<Self> {
        let mut runs = Self::of_both_callers(&MIXES.map(|(mix, ..)| mix));
        runs.push(Self(Caller::Waits, Mix::Half));
        runs
    }

    /// The names of its caller and of its mix.
    pub fn names(self) -> [&'static str; 2] {
        [CALLERS[self.0 as usize].1, MIXES[self.1 as usize].1]
    }

    pub fn title(self) -> String {
        format!("{}, {}", CALLERS[self.0 as usize].2, MIXES[self.1 as usize].2)
    }
}
