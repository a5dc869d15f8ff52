//! Each option and macro against the peer that offers the same.

use anyhow::{Context, Result};
use race::{Options, Race, Ratio, Run, Table, grouped, print_workloads, section, summary};
use tables::named;
use workloads::catalog::{CASELESS, COMPACT, DENSE, DISPATCH, FAMILIES};
use workloads::{Caller, KeySet, Mix, Workload};

const RATIOS: [Ratio; 7] = [
    Ratio::of("CarterWegman").titled("`family(CarterWegman)`, against phf"),
    Ratio::of("DotProduct").titled("`family(DotProduct)`, against phf"),
    Ratio::of("BinaryMatrix").titled("`family(BinaryMatrix)`, against phf"),
    Ratio::of("compact").titled("`layout(compact)`, against phf"),
    Ratio::of("caseless").titled("`ignore_ascii_case`, against hashify's `map_ignore_case!`"),
    Ratio::of("perfect_match").titled("`perfect_match!`, against hashify and `match`"),
    Ratio::of("dense").titled("Integers that lie close together, against the fastest peer"),
];

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&FAMILIES, &COMPACT, &DISPATCH, &[&CASELESS, &DENSE]])?;
    options.print_heading("Options", options.rounds());
    let (runs, mut outcomes) = (Run::of_both_callers(&[Mix::Half]), Vec::new());
    let mut compare = |title, workloads: &[&'static Workload], ours: &[&str], others: &[&str]| {
        let ours = |set: &KeySet| named(tables::entrants(set), ours);
        let others = |set: &KeySet| {
            named(peers::entrants(set).into_iter().chain(peers::run_time::entrants(set)), others)
        };
        let races = options.races(workloads, ours, others)?;
        outcomes.extend(section(title, &races, &runs, &RATIOS, &options)?);
        print_workloads(&races);
        anyhow::Ok(races)
    };

    let families = ["CarterWegman", "DotProduct", "BinaryMatrix"];
    compare("Universal families", &FAMILIES, &families, &["phf"])?;
    print_overhead(&compare("`layout(compact)`", &COMPACT, &["compact"], &["phf"])?)?;
    compare("`ignore_ascii_case`", &[&CASELESS], &["caseless"], &["hashify"])?;
    compare("`perfect_match!`", &DISPATCH, &["perfect_match"], &["hashify", "match"])?;
    let peers = ["hashify", "phf", "quickphf", "frozen", "match", "hashbrown"];
    compare("Dense integers", &[&DENSE], &["dense"], &peers)?;

    let branching = outcomes.iter().filter(|outcome| outcome.run.0 == Caller::Branches);
    options.publish("options", &summary(branching, &RATIOS))
}

/// What each compact table takes beyond its keys and values.
fn print_overhead(races: &[Race]) -> Result<()> {
    let mut table = Table::new(["Workload", "Keys and values", "Table", "Bytes a key beyond"]);
    for Race { set, ours, .. } in races {
        let footprint = ours.iter().find_map(|entrant| entrant.footprint);
        let bytes = footprint.context("no entrant tells the size of our table")?.bytes;
        let entry = |key: &&str| set.choose(key.len(), size_of::<u32>()) + size_of::<u32>();
        let raw: usize = set.keys.iter().map(entry).sum();
        let overhead = (bytes as f64 - raw as f64) / set.keys.len() as f64;
        table.row(set.workload.name, [grouped(raw), grouped(bytes), format!("{overhead:.2}")]);
    }
    if !races.is_empty() {
        println!("Bytes:\n\n{table}");
    }
    Ok(())
}
