//! The bytes of each table, and of each call.

use crate::symbols::Symbols;
use anyhow::{Context, Result, ensure};
use race::{Race, Table, grouped, verdict};
use workloads::{FLOOR, KeySet, Shape, Size};

pub fn print(races: &[Race]) -> Result<()> {
    let symbols = Symbols::read()?;
    println!("## Sizes\n\nTables, with their keys and values:\n\n{}", tables(races, &symbols)?);
    println!(
        "Bytes of code in the timed loop, not counting what it calls:\n\n{}",
        loops(races, &symbols)
    );
    Ok(())
}

fn tables(races: &[Race], symbols: &Symbols) -> Result<Table> {
    let heads = ["Workload", "Keys", "Slots a key", "Bytes", "hashify's bytes", "Ratio"];
    let mut table = Table::new(heads);
    let (mut few_slots, mut few_bytes) = (None, None);
    for Race { set, ours, .. } in races {
        let footprint = ours.iter().find_map(|entrant| entrant.footprint);
        let footprint = footprint.context("no entrant tells the size of our table")?;
        let (keys, theirs) = (set.keys.len(), hashify_bytes(set, symbols)?);
        let slots = footprint.slots as f64 / keys as f64;
        let ratio = footprint.bytes as f64 / theirs as f64;
        if set.workload.size != Size::Small {
            *few_slots.get_or_insert(true) &= slots <= 1.05;
            *few_bytes.get_or_insert(true) &= ratio <= 1.15;
        }
        let cells = [
            grouped(keys),
            format!("{slots:.3}"),
            grouped(footprint.bytes),
            grouped(theirs),
            format!("{ratio:.2}x"),
        ];
        table.row(set.workload.name, cells);
    }
    if let Some((slots, bytes)) = few_slots.zip(few_bytes) {
        let (slots, bytes) = (verdict("1.05", slots), verdict("1.15x", bytes));
        table.row("Target, at most", ["1,000+", &slots, "", "", &bytes].map(String::from));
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
    let mut table = Table::new(["Workload"].into_iter().chain(NAMES));
    for Race { set, ours, others } in races {
        let bytes = |name| {
            let entrant = ours.iter().chain(others).find(|entrant| entrant.name == name)?;
            Some(grouped(symbols.code(entrant, Shape::Independent)?.bytes))
        };
        table.row(set.workload.name, NAMES.map(bytes).map(Option::unwrap_or_default));
    }
    table
}
