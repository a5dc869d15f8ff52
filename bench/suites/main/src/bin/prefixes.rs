//! `longest_prefix` against the `match` that matchgen generates.

use anyhow::{Context, Result};
use race::{Options, Race, Ratio, Run, Symbols, Table, grouped, print_workloads, section};
use workloads::catalog::{ENTITIES_EVENLY, PREFIXES};
use workloads::{Caller, Mix};

const RATIOS: [Ratio; 2] = [Ratio::of("plain"), Ratio::of("indexed")];

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&PREFIXES])?;
    options.print_heading("The longest prefix", options.rounds());
    let races = options.races(&PREFIXES, tables::entrants, peers::entrants)?;
    print_workloads(&races);
    let run = Run(Caller::Branches, Mix::Traffic);
    let heads = ["Nanoseconds a match", "Keys", "matchgen", "No index", "`#![prefixes]`"];
    let mut table = Table::new(heads);
    for outcome in section("Against matchgen", &races, &[run], &RATIOS, &options)? {
        let times = ["matchgen", "plain", "indexed"].map(|name| outcome.time(name));
        let times = times.map(|time| time.map(|time| format!("{time:.1}")).unwrap_or_default());
        let title = outcome.workload.replace('_', " ");
        table.row(&title, [grouped(outcome.keys)].into_iter().chain(times));
    }
    let entities = races.iter().find(|race| race.set.workload.name == ENTITIES_EVENLY.name);
    if let Some(entities) = entities {
        let sizes = [String::new()].into_iter().chain(sizes(entities)?.map(grouped));
        table.row("bytes for the entities", sizes);
    }
    options.publish("prefixes", &table)
}

/// The code and data that the linker kept for each entrant, with its loop.
fn sizes(race: &Race) -> Result<[usize; 3]> {
    let (symbols, name) = (Symbols::read()?, race.set.workload.name);
    let ours = |entrant| {
        let entrant = race.ours.iter().find(|it| it.name == entrant).context(entrant)?;
        let code = entrant.spellings(Caller::Branches).map(|it| symbols.bytes_of(it));
        anyhow::Ok(entrant.footprint.context("no size")?.bytes + code.sum::<Result<usize>>()?)
    };
    let matchgen = symbols.bytes_under(&format!("peers::matchgen::{name}::"))?;
    Ok([matchgen, ours("plain")?, ours("indexed")?])
}
