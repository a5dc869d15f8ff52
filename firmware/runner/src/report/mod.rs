//! The race for flash and instructions, as a Markdown report.
//!
//! Building the peers takes most of the time, and their figures seldom change. So a run measures
//! only some heats, and takes the figures of the rest from the record.

#[path = "../../../race/src/answers.rs"]
mod answers;
mod entrant;
mod heat;
mod key_type;
mod keys;
mod listing;
mod program;
mod record;
mod selection;
mod summary;
mod table;
mod workload;

pub use selection::Selection;

use crate::target::{M0, M3, Target};
use crate::{Options, all_clear};
use anyhow::{Result, ensure};
use record::Record;
use xtask::pages;

const CORES: [Target; 2] = [M0, M3];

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
        for &heat in heats.iter().filter(|heat| heat.workload.runs_on(core)) {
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
    for &core in &cores {
        print!("{}", table::of_every_entrant(&latest, &workloads, core));
    }
    if workloads.iter().any(|workload| workload.class == workload::TYPED_CLASS) {
        print!("{}", summary::of_key_types(&latest, &workloads).unwrap_or_default());
    }
    if options.bless {
        latest.write()?;
        for (name, table) in summary::tables(&latest, &workload::all()?)? {
            ensure!(pages::fill(name, &table)?, "no page has the line <!-- {name}: begin -->");
        }
    }
    all_clear(&faults)
}
