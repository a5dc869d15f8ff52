//! Tuples, arrays, structs, enums and wide integers as keys.

use anyhow::Result;
use race::{Options, Outcome, Race, Ratio, Run, Table, disassemble, grouped, summary};
use workloads::{Caller, KeySet, Kind, Mix, catalog};

workloads::include_generated!("tables");

const OURS: Ratio = Ratio::of("perfect_map");
const RATIOS: [Ratio; 2] =
    [OURS.titled("The fastest peer"), OURS.against("by_hand").titled("Packed by hand")];

fn main() -> Result<()> {
    let workloads = catalog::key_types();
    let options = Options::for_workloads(&[&workloads])?;
    let sources = [peers::entrants, race::phf_ptrhash()?];
    let peers = |set: &KeySet| sources.iter().flat_map(|source| source(set)).collect();
    let races = options.races(&workloads, entrants, peers)?;
    if options.suite == "keys-asm" {
        return disassemble(&races, &options);
    }
    options.print_heading("Other key types", options.rounds());
    race::print_workloads(&races);
    let runs = Run::of_both_callers(&[Mix::Half, Mix::Hits]);
    let outcomes = race::section("`get`", &races, &runs, &RATIOS, &options)?;
    for half in ["tuning", "held-out"] {
        let is_in_half = |name| workloads.iter().any(|it| it.name == name && it.is_called(half));
        let of_half: Vec<_> = outcomes.iter().filter(|it| is_in_half(it.workload)).collect();
        if !of_half.is_empty() {
            println!("## The {half} half\n\n{}", summary(of_half, &RATIOS));
        }
    }
    println!("## All sets\n");
    options.publish("keys-ratios", &summary(&outcomes, &RATIOS))?;
    options.publish("keys", &times(&races, &outcomes))
}

/// The times of a caller that branches, when half of the queries hit.
fn times(races: &[Race], outcomes: &[Outcome]) -> Table {
    const ENTRANTS: [&str; 4] = ["perfect_map", "hashbrown", "match", "phf"];
    let mut table =
        Table::new(["Nanoseconds", "Keys", "perfect_map", "hashbrown", "`match`", "phf"]);
    let chosen = outcomes.iter().filter(|it| it.run == Run(Caller::Branches, Mix::Half));
    for (outcome, race) in chosen.zip(races) {
        let Kind::Other(key_type) = race.set.workload.kind else { continue };
        let name = format!("`{}`, {}", key_type.name().replace("'static ", ""), outcome.workload);
        let time = |name| outcome.time(name).map_or("-".into(), |time| format!("{time:.1}"));
        table.row(&name, [grouped(outcome.keys)].into_iter().chain(ENTRANTS.map(time)));
    }
    table
}
