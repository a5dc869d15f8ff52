//! The race for flash and instructions, as a Markdown report.
//!
//! Building the peers takes most of the time, and their figures seldom change. So a run measures
//! only some heats, and takes the figures of the rest from the record.

mod entrant;
mod heat;
mod keys;
mod listing;
mod record;
mod selection;
mod table;
mod workload;

pub use selection::Selection;

use crate::target::{M0, M3, Target};
use crate::{Options, all_clear, read_file, write_file};
use anyhow::{Context, Result};
use entrant::Entrant;
use record::Record;
use workload::Workload;
use xtask::shell;

const CORES: [Target; 2] = [M0, M3];

const DOCS: &str = "docs/firmware.md";
const BEGIN: &str = "<!-- figures: begin -->\n";
const END: &str = "<!-- figures: end -->\n";

pub fn run(options: &Options) -> Result<()> {
    let selection = &options.race;
    let (workloads, cores) = (selection.workloads()?, selection.cores()?);
    let heats = selection.heats(&workloads)?;
    heat::build(&heats, &cores)?;

    let recorded = Record::read()?;
    let mut latest = recorded.clone();
    let mut faults = Vec::new();
    for &core in &cores {
        let compiler = core.toolchain().release()?;
        for &heat in &heats {
            let figures = heat.measure(core)?;
            if options.asm {
                println!("{}", listing::of(heat, core)?);
            }
            if heat.is_recorded() && !options.bless {
                faults.extend(recorded.departures(heat, core, &compiler, figures));
            }
            if heat.is_recorded() || !options.bless {
                latest.insert(heat, core, &compiler, figures);
            }
            faults.extend(heat.excess(core)?);
        }
    }
    print!("{}", table::ours(&latest, &workloads, &cores));
    if heats.iter().any(|heat| heat.entrant != Entrant::Default) {
        print!("{}", table::others(&latest, &workloads, &cores));
    }
    if options.bless {
        latest.write()?;
        rewrite_docs(&latest, &workload::all()?)?;
    }
    all_clear(&faults)
}

fn rewrite_docs(record: &Record, workloads: &[Workload]) -> Result<()> {
    let path = shell::root().join(DOCS);
    let page = read_file(&path)?;
    let lost = || format!("{DOCS} needs the lines {BEGIN:?} and {END:?}, in that order");
    let (before, rest) = page.split_once(BEGIN).with_context(lost)?;
    let (_, after) = rest.split_once(END).with_context(lost)?;
    let compiler = format!("Compiled by Rust {}.\n\n", record.compilers().join(" and "));
    let [ours, others] = [table::ours, table::others].map(|draw| draw(record, workloads, &CORES));
    write_file(&path, &[before, BEGIN, &compiler, &ours, &others, END, after].concat())
}
