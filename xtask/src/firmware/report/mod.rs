//! The race for flash and instructions, as a Markdown report.

mod budgets;
mod goals;
mod heat;
mod table;
mod workload;

use super::cargo::{self, Toolchain};
use super::target::{M0, M3, Target};
use super::{Options, all_clear, footprint, read_file, write_file};
use crate::shell;
use anyhow::{Context, Result, ensure};
use heat::{Entrant, Heat, Score};

const CORES: [Target; 2] = [M0, M3];

const DOCS: &str = "docs/firmware.md";
const BEGIN: &str = "<!-- figures: begin -->\n";
const END: &str = "<!-- figures: end -->\n";

pub fn run(options: &Options) -> Result<()> {
    let workloads = match &options.keys {
        Some(file) => vec![workload::from_file(file)?],
        None => workload::all()?,
    };
    let mut heats = heat::all(&workloads);
    if let Some(only) = &options.only {
        let example = heats[0].name();
        heats.retain(|heat| format!("{}-", heat.name()).starts_with(&format!("{only}-")));
        ensure!(
            !heats.is_empty(),
            "no image is called `{only}`; give a name like `{example}`, or its first words"
        );
    }
    heat::build(&heats)?;
    let scores = measure(&heats)?;

    let compiler = Toolchain::of(M0).release()?;
    let report = format!(
        "Compiled by Rust {compiler}.\n\n{}{}",
        table::render(&scores),
        goals::render(&scores)
    );
    print!("{report}");
    if options.bless {
        budgets::bless(&scores, &compiler)?;
        rewrite_docs(&report)?;
    }
    let mut faults = match options.keys {
        Some(_) => Vec::new(),
        None => budgets::overruns(&scores)?,
    };
    for heat in heats.iter().filter(|heat| heat.entrant.is_ours()) {
        for core in CORES {
            let baseline = cargo::image(core, &heat.baseline().name());
            let image = cargo::image(core, &heat.name());
            let narrow = heat.entrant == Entrant::Default;
            faults.extend(footprint::excess(&image, &baseline, narrow)?);
        }
    }
    all_clear(&faults)
}

fn measure<'a>(heats: &[Heat<'a>]) -> Result<Vec<Score<'a>>> {
    let runs = heats.iter().flat_map(|heat| CORES.map(|core| (heat, core)));
    runs.map(|(heat, core)| heat.measure(core)).collect()
}

fn rewrite_docs(report: &str) -> Result<()> {
    let path = shell::root().join(DOCS);
    let page = read_file(&path)?;
    let lost = || format!("{DOCS} needs the lines {BEGIN:?} and {END:?}, in that order");
    let (before, rest) = page.split_once(BEGIN).with_context(lost)?;
    let (_, after) = rest.split_once(END).with_context(lost)?;
    write_file(&path, &[before, BEGIN, report, END, after].concat())
}
