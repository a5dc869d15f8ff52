//! Each option and macro against the peer that offers the same.

mod tables;

use anyhow::{Context, Result};
use race::{MIXED, Options, Race, Table, Target, grouped, print_workloads, section, verdict};
use workloads::catalog::{CASELESS, COMPACT, DENSE, DISPATCH, FAMILIES};
use workloads::{Entrant, KeySet, Workload};

const GET: Target = Target::of(&["get"]);
const GET_OR: Target = Target::of(&["get_or"]);

const PEERS: [fn(&KeySet) -> Vec<Entrant>; 3] =
    [compiled_peers::entrants, trailing_peers::entrants, run_time_peers::entrants];

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&FAMILIES, &COMPACT, &DISPATCH, &[&CASELESS, &DENSE]])?;
    options.print_heading("Features", options.rounds());
    let compare = |title, workloads: &[&'static Workload], peers: &[&str], targets: &[Target]| {
        let ours = |set: &KeySet| {
            let entered = |entrant: &Entrant| targets.iter().any(|t| t.concerns(entrant.name));
            tables::entrants(set).into_iter().filter(entered).collect()
        };
        let others = |set: &KeySet| {
            let all = PEERS.iter().flat_map(|peer| peer(set));
            all.filter(|entrant| peers.contains(&entrant.name)).collect()
        };
        let races = options.races(workloads, ours, others)?;
        section(title, &races, &MIXED, targets, &options)?;
        print_workloads(&races);
        anyhow::Ok(races)
    };

    let families = [&["CarterWegman"], &["DotProduct"], &["BinaryMatrix"]];
    let families = families.map(|family| Target::of(family).each(1.0));
    compare("Universal families", &FAMILIES, &["phf"], &families)?;

    let compact = [Target::of(&["compact"]).each(2.0)];
    print_overhead(&compare("`layout(compact)`", &COMPACT, &["phf"], &compact)?)?;

    let title = "`ignore_ascii_case` against hashify's `map_ignore_case!`";
    compare(title, &[&CASELESS], &["hashify"], &[GET.each(1.0), GET_OR])?;

    let dispatch = Target::of(&["perfect_match"]);
    let dispatch = [dispatch.against("fnc_map").each(1.0), dispatch.against("match")];
    let title = "`perfect_match!` against hashify's `fnc_map!`";
    compare(title, &DISPATCH, &["fnc_map", "match"], &dispatch)?;

    let peers = ["hashify", "phf", "quickphf", "frozen", "match", "hashbrown"];
    compare("Dense integers", &[&DENSE], &peers, &[GET, GET_OR]).map(drop)
}

/// What each compact table takes beyond its keys and values.
fn print_overhead(races: &[Race]) -> Result<()> {
    let mut table = Table::new(["Workload", "Keys and values", "Table", "Bytes a key beyond"]);
    let mut met = true;
    for Race { set, ours, .. } in races {
        let footprint = ours.iter().find_map(|entrant| entrant.footprint);
        let bytes = footprint.context("no entrant tells the size of our table")?.bytes;
        let entry = |key: &&str| set.choose(key.len(), size_of::<u32>()) + size_of::<u32>();
        let raw: usize = set.keys.iter().map(entry).sum();
        let overhead = (bytes as f64 - raw as f64) / set.keys.len() as f64;
        met &= overhead <= 3.5;
        table.row(set.workload.name, [grouped(raw), grouped(bytes), format!("{overhead:.2}")]);
    }
    table.row("Target, at most", [String::new(), String::new(), verdict(3.5, met)]);
    if !races.is_empty() {
        println!("Bytes:\n\n{table}");
    }
    Ok(())
}
