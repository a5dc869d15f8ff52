//! The scores as Markdown: a table for each workload, with a row for each entrant.

use super::CORES;
use super::heat::{self, Score};

pub fn render(scores: &[Score]) -> String {
    heat::by_workload(scores).map(table).collect()
}

fn table(scores: &[Score]) -> String {
    let workload = scores[0].heat.workload;
    let columns = CORES.map(|core| format!(" {} flash | mean | worst |", core.name));
    format!(
        "`{name}`: {count} {description}, {raw} bytes of keys and values.\n\n\
         | |{columns}\n|---|{alignment}\n{rows}\n",
        name = workload.name,
        count = workload.keys.count(),
        description = workload.description,
        raw = workload.keys.raw_bytes(),
        columns = columns.concat(),
        alignment = "--:|--:|--:|".repeat(CORES.len()),
        rows = scores.chunks(CORES.len()).map(row).collect::<String>(),
    )
}

fn row(scores: &[Score]) -> String {
    let cells = scores.iter().map(|score| {
        let flash = score.added.flash();
        format!(" {flash} | {:.1} | {} |", score.mean, score.worst)
    });
    let label = scores[0].heat.entrant.names().1;
    format!("| {label} |{}\n", cells.collect::<String>())
}
