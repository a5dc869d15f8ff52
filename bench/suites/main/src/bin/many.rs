//! `get_many` on tables that outgrow the caches.

use race::{Options, Ratio, Run, Table, grouped, print_workloads, section};
use workloads::{Caller, KeySet, Mix, catalog};

fn main() -> anyhow::Result<()> {
    let options = Options::for_workloads(&[&catalog::MANY])?;
    let others = |set: &KeySet| {
        let mut others = peers::entrants(set);
        others.extend(peers::run_time::entrants(set));
        others.push(peers::ptr_hash::streaming(set));
        others
    };
    options.print_heading("Many lookups at once", options.rounds());
    let races = options.races(&catalog::MANY, tables::entrants, others)?;
    print_workloads(&races);
    let (run, ratios) = (Run(Caller::Selects, Mix::Half), ["single", "get_many"].map(Ratio::of));
    let heads = ["Nanoseconds", "One at a time", "`get_many`", "hashify", "ptr_hash, streaming"];
    let mut table = Table::new(heads);
    for outcome in section("Every peer", &races, &[run], &ratios, &options)? {
        let times = ["single", "get_many", "hashify", "ptr_hash/stream"].map(|n| outcome.time(n));
        let cells = times.map(|time| time.map(|time| format!("{time:.1}")).unwrap_or_default());
        table.row(&format!("{} words", grouped(outcome.keys)), cells);
    }
    options.publish("many", &table)
}
