//! The bytes of each table, and of each call.

use anyhow::{Context, Result};
use race::{Options, Race, Symbols, Table, geometric_mean, grouped};
use workloads::{Caller, KeySet};

/// The number of keys from which a table counts as large.
const LARGE: usize = 1_000;

/// Prints the size of each table with its keys and values, beside hashify's.
pub fn print_tables(races: &[Race], options: &Options) -> Result<()> {
    let symbols = Symbols::read()?;
    let heads = ["Workload", "Keys", "Slots a key", "Bytes", "hashify's bytes", "Ratio"];
    let (mut table, mut classes) = (Table::new(heads), [Vec::new(), Vec::new()]);
    for Race { set, ours, .. } in races {
        let footprint = ours.iter().find_map(|entrant| entrant.footprint);
        let footprint = footprint.context("no entrant tells the size of our table")?;
        let (keys, theirs) = (set.keys.len(), hashify_bytes(set, &symbols)?);
        let ratio = footprint.bytes as f64 / theirs as f64;
        classes[usize::from(keys >= LARGE)].push(ratio);
        let slots = format!("{:.3}", footprint.slots as f64 / keys as f64);
        let [keys, ours, theirs] = [keys, footprint.bytes, theirs].map(grouped);
        table.row(set.workload.name, [keys, slots, ours, theirs, format!("{ratio:.2}x")]);
    }
    println!("## Sizes\n\nTables, with their keys and values:\n\n{table}");
    let mut summary = Table::new(["Our bytes over hashify's", "Mean", "Worst"]);
    for (name, ratios) in ["Under 1,000 keys", "1,000 keys or more"].into_iter().zip(classes) {
        if let Some(worst) = ratios.iter().copied().reduce(f64::max) {
            summary.row(name, [geometric_mean(&ratios), worst].map(|ratio| format!("{ratio:.2}x")));
        }
    }
    match options.suite.as_str() {
        "lookup" => options.publish("lookup-sizes", &summary)?,
        _ => println!("{summary}"),
    }
    Ok(())
}

/// Its statics, and the keys too long for a row, which are nameless literals.
fn hashify_bytes(set: &KeySet, symbols: &Symbols) -> Result<usize> {
    const LONGEST_IN_A_ROW: usize = 16;
    let rows = symbols.bytes_under(&format!("peers::hashify::{}::get::", set.workload.name))?;
    let lengths = set.keys.iter().map(|key| key.len());
    Ok(rows + lengths.filter(|&length| length > LONGEST_IN_A_ROW).sum::<usize>())
}

/// Prints the size of a call. Every race must have the same entrants.
pub fn print_loops(races: &[Race]) -> Result<()> {
    let (symbols, Some(first)) = (Symbols::read()?, races.first()) else { return Ok(()) };
    let mut table = Table::new(["Workload"].into_iter().chain(first.entrants().map(|e| e.name)));
    for race in races {
        let loops =
            race.entrants().filter_map(|entrant| entrant.spellings(Caller::Branches).next());
        let bytes = loops.map(|spelling| symbols.bytes_of(spelling).map(grouped));
        table.row(race.set.workload.name, bytes.collect::<Result<Vec<_>>>()?);
    }
    println!("Bytes of code in the loop that branches, not counting what it calls:\n\n{table}");
    Ok(())
}
