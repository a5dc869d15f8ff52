//! `get_many` on tables that outgrow the caches.

use race::{MIXED, Options, Target, section};
use workloads::{KeySet, catalog};

/// The entrants that stand beside each `MAP`.
macro_rules! calls {
    () => {
        use workloads::{Entrant, Queries, Query, Shape, entrant, tally};

        #[inline(never)]
        fn batches(_: &(), queries: &Queries, range: std::ops::Range<usize>) -> u32 {
            let found = MAP.get_many(Key::all(queries)[range].iter().copied());
            found.fold(0, |sum, value| tally(sum, value.copied().unwrap_or(MISS)))
        }

        pub fn entrants() -> Vec<Entrant> {
            vec![
                entrant!("get", |key| MAP.get(key).copied().unwrap_or(MISS)),
                entrant!("get_or", |key| MAP.get_or(key, MISS)),
                Entrant::new("get_many", (), vec![(Shape::Independent, batches)]),
            ]
        }
    };
}

workloads::include_tables!();

fn main() -> anyhow::Result<()> {
    let options = Options::for_workloads(&[&catalog::MANY])?;
    let others = |set: &KeySet| {
        let mut others = huge_peers::entrants(set);
        others.extend(run_time_peers::entrants(set));
        others.push(run_time_peers::ptr_hash::streaming(set));
        others
    };
    options.print_heading("Many lookups at once", options.rounds());
    let many = Target::of(&["get_many"]);
    for (workload, goal) in catalog::MANY.into_iter().zip([many, many.each(1.75)]) {
        let races = options.races(&[workload], entrants, others)?;
        let targets =
            [Target::of(&["get"]), Target::of(&["get_or"]), goal, many.against("hashify")];
        let title = format!("`{}`: {}", workload.name, workload.about);
        section(&title, &races, &MIXED, &targets, &options)?;
    }
    Ok(())
}
