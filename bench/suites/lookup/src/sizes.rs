//! The bytes of each table, and of each call.

use crate::symbols::Symbols;
use anyhow::{Context, Result, ensure};
use race::{Race, Table, geometric_mean, grouped, verdict};
use workloads::{FLOOR, KeySet, Shape};

pub fn print(races: &[Race]) -> Result<()> {
    let symbols = Symbols::read()?;
    println!("## Sizes\n\nTables, with their keys and values:\n\n{}", tables(races, &symbols)?);
    Ok(())
}

pub fn print_loops(races: &[Race]) -> Result<()> {
    let table = loops(races, &Symbols::read()?);
    println!("Bytes of code in the timed loop, not counting what it calls:\n\n{table}");
    Ok(())
}

fn tables(races: &[Race], symbols: &Symbols) -> Result<Table> {
    let heads = ["Workload", "Keys", "Slots a key", "Bytes", "hashify's bytes", "Ratio"];
    let mut table = Table::new(heads);
    let mut large = Vec::new();
    for Race { set, ours, .. } in races {
        let footprint = ours.iter().find_map(|entrant| entrant.footprint);
        let footprint = footprint.context("no entrant tells the size of our table")?;
        let (keys, theirs) = (set.keys.len(), hashify_bytes(set, symbols)?);
        let ratio = footprint.bytes as f64 / theirs as f64;
        large.extend((keys >= 1_000).then_some(ratio));
        let slots = format!("{:.3}", footprint.slots as f64 / keys as f64);
        let [keys, ours, theirs] = [keys, footprint.bytes, theirs].map(grouped);
        table.row(set.workload.name, [keys, slots, ours, theirs, format!("{ratio:.2}x")]);
    }
    if let Some(worst) = large.iter().copied().reduce(f64::max) {
        let mut row =
            |name, cell: &str| table.row(name, ["1,000+", "", "", "", cell].map(String::from));
        row("Geometric mean", &format!("{:.2}x", geometric_mean(&large)));
        row("Worst", &format!("{worst:.2}x"));
        row("Target, at most", &verdict("1.15x", worst <= 1.15));
    }
    Ok(table)
}

/// Its statics, and the keys too long for a row, which are nameless literals.
fn hashify_bytes(set: &KeySet, symbols: &Symbols) -> Result<usize> {
    const LONGEST_IN_A_ROW: usize = 16;
    let prefix = format!("compiled_peers::hashify::{}::get::", set.workload.name);
    let statics = symbols.iter().filter(|symbol| symbol.name.starts_with(&prefix));
    let rows: usize = statics.map(|symbol| symbol.bytes).sum();
    ensure!(rows > 0, "no symbol starts with {prefix}");
    let lengths = set.keys.iter().map(|key| key.len());
    Ok(rows + lengths.filter(|&length| length > LONGEST_IN_A_ROW).sum::<usize>())
}

fn loops(races: &[Race], symbols: &Symbols) -> Table {
    const NAMES: [&str; 8] =
        ["get", "get_or", "get/module", "get/crate", "get/opaque", "hashify", "phf", FLOOR];
    let all = || races.iter().flat_map(|race| race.ours.iter().chain(&race.others));
    let names = NAMES.into_iter().filter(|&name| all().any(|entrant| entrant.name == name));
    let mut table = Table::new(["Workload"].into_iter().chain(names.clone()));
    for Race { set, ours, others } in races {
        let bytes = |name| {
            let entrant = ours.iter().chain(others).find(|entrant| entrant.name == name)?;
            Some(grouped(symbols.code(entrant, Shape::Independent)?.bytes))
        };
        table.row(set.workload.name, names.clone().map(bytes).map(Option::unwrap_or_default));
    }
    table
}
