//! The figures as Markdown.

use super::entrant::Entrant;
use super::heat::{Figures, Heat};
use super::record::Record;
use super::workload::Workload;
use crate::target::Target;

pub type Row = Vec<String>;

/// All that is known about some workloads on a core: a table for each set of entrants.
pub fn of_every_entrant(record: &Record, workloads: &[Workload], core: Target) -> String {
    const LEGEND: &str =
        "Bytes of flash / instructions for a hit / the worst hit / a near miss / a miss";
    let cell = |Figures { flash, hit, worst, near, miss }| {
        format!("{flash} / {hit:.0} / {worst} / {near:.0} / {miss:.0}")
    };
    let table = |workloads: &[&Workload]| {
        let entrants = workloads[0].entrants();
        let rows = workloads.iter().map(|workload| {
            let figures =
                entrants.iter().map(|&entrant| record.get(Heat { workload, entrant }, core));
            row(&workload.name(), figures.map(|figures| figures.map(cell).unwrap_or_default()))
        });
        markdown(row(core.name, entrants.iter().copied().map(Entrant::title)), rows)
    };
    let workloads: Vec<_> = workloads.iter().filter(|workload| workload.runs_on(core)).collect();
    let tables: String =
        workloads.chunk_by(|a, b| a.entrants() == b.entrants()).map(table).collect();
    format!("{LEGEND}:\n\n{tables}")
}

pub fn row(name: &str, cells: impl IntoIterator<Item = impl ToString>) -> Row {
    [name.to_owned()].into_iter().chain(cells.into_iter().map(|cell| cell.to_string())).collect()
}

/// A table whose columns line up in a terminal too.
pub fn markdown(heading: Row, body: impl IntoIterator<Item = Row>) -> String {
    let rows: Vec<Row> = [heading].into_iter().chain(body).collect();
    let width = |at: usize| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0);
    let line = |row: &Row| {
        let cells = row.iter().enumerate().map(|(at, cell)| match (at, width(at)) {
            (0, width) => format!("| {cell:<width$} "),
            (_, width) => format!("| {cell:>width$} "),
        });
        cells.collect::<String>() + "|\n"
    };
    let dashes = |at| "-".repeat(width(at) - 1) + if at == 0 { "-" } else { ":" };
    let rule = (0..rows[0].len()).map(dashes).collect();
    [&rows[0], &rule].into_iter().chain(&rows[1..]).map(line).collect::<String>() + "\n"
}
