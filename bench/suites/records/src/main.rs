//! What rows with several keys cost. Each entrant's rows are a program of its own, as a user would build it.
//!
//! The suite `records` builds the programs and keeps them. `record-times` then times them, which takes
//! only seconds, so that it can wait for an idle machine.

mod entrant;
mod rows;
mod scale;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use entrant::Entrant;
use race::{Cost, LIBRARY, Options, Table, grouped, median};
use rows::Rows;

fn main() -> Result<()> {
    let options = Options::parse(rows::NAMES.into_iter().chain(["scale"]))?;
    let step = if options.quick { 10 } else { 1 };
    let names = rows::NAMES.into_iter().filter(|name| options.includes(name));
    let sets: Vec<_> = names.map(|name| Rows::load(name, step)).collect::<Result<_>>()?;
    let entrants =
        Vec::from_iter(entrant::ALL.into_iter().filter(|it| options.enters(it.names().0)));
    let table =
        |first| Table::new([first].into_iter().chain(entrants.iter().map(|it| it.names().1)));
    let publish = |name, title, table: &Table| {
        println!("## {title}\n");
        options.publish(name, table)
    };

    if options.suite == "record-times" {
        options.print_heading("Records", options.rounds());
        let mut hits = table("Key, and field read");
        sets.iter().try_for_each(|rows| time(rows, &entrants, options.rounds(), &mut hits))?;
        return publish(
            "record-hits",
            "Nanoseconds for a hit, in the same crate / from another",
            &hits,
        );
    }
    options.print_heading("Records", options.rounds_or(1));
    let (mut sizes, mut rebuilds) = (table("Rows"), table("Rows"));
    for rows in &sets {
        let name = format!("{} {}", grouped(rows.cells.len()), rows.name);
        let [size, rebuild] = build(rows, &entrants, options.rounds_or(1))?;
        sizes.row(&name, size);
        rebuilds.row(&name, rebuild);
    }
    publish("record-sizes", "Kilobytes / relocations over an empty program", &sizes)?;
    publish("record-rebuilds", "Seconds of CPU / peak megabytes of a rebuild", &rebuilds)?;
    if options.includes("scale") {
        publish("record-scale", "A rebuild of rows with six fields", &scale::measure(step)?)?;
    }
    Ok(())
}

/// Builds and checks each entrant's programs, and gives its size and the cost of its rebuild.
fn build(rows: &Rows, entrants: &[Entrant], rounds: usize) -> Result<[Vec<String>; 2]> {
    let ((empty_bytes, empty_relocations), _) = build_one(rows, Entrant::Empty, false)?;
    let mut sizes = vec![String::new(); entrants.len()];
    let mut costs: Vec<Vec<Cost>> = entrants.iter().map(|_| Vec::new()).collect();
    for _ in 0..rounds {
        for (at, &entrant) in entrants.iter().enumerate() {
            let ((bytes, relocations), cost) = build_one(rows, entrant, false)?;
            let kilobytes = grouped((bytes.saturating_sub(empty_bytes) + 500) / 1000);
            sizes[at] =
                format!("{kilobytes} / {}", grouped(relocations.saturating_sub(empty_relocations)));
            costs[at].push(cost);
        }
    }
    for &entrant in entrants {
        build_one(rows, entrant, true)?;
        check(rows, entrant)?;
    }
    let rebuilds = costs.iter().map(|costs| {
        let Cost { cpu_seconds, megabytes, .. } = Cost::median(costs);
        format!("{cpu_seconds:.2} / {}", grouped(megabytes as usize))
    });
    Ok([sizes, rebuilds.collect()])
}

/// Builds a program and keeps it. If the rows are exported, they are in its library.
fn build_one(rows: &Rows, entrant: Entrant, is_exported: bool) -> Result<((usize, usize), Cost)> {
    let (project, table) = (entrant.project()?, entrant.table(rows, is_exported));
    let library = project.folder.join("src/lib.rs");
    let cost = if is_exported {
        fs::write(&library, table)?;
        let cost = project.build(&(entrant.program(rows) + "use table::*;"));
        fs::remove_file(library)?;
        cost?
    } else {
        project.build(&(entrant.program(rows) + &table))?
    };
    let kept = program(rows, entrant, is_exported);
    fs::create_dir_all(kept.with_file_name(""))?;
    fs::copy(project.program(), kept)?;
    Ok((project.binary()?, cost))
}

/// Runs the kept programs in turns, and adds a row for each key field.
fn time(rows: &Rows, entrants: &[Entrant], rounds: usize, table: &mut Table) -> Result<()> {
    for (at, field, key) in rows.keys() {
        let (keys, mut samples) = (rows.hits(at), vec![[Vec::new(), Vec::new()]; entrants.len()]);
        for _ in 0..rounds {
            for (&entrant, samples) in entrants.iter().zip(&mut samples) {
                for (is_exported, samples) in [false, true].into_iter().zip(samples) {
                    samples.push(
                        run(&program(rows, entrant, is_exported), ["time", field.name], &keys)?
                            .parse()?,
                    );
                }
            }
        }
        let cells = samples
            .into_iter()
            .map(|[own, other]| format!("{:.1} / {:.1}", median(own), median(other)));
        table
            .row(&format!("{}: {}, {}", rows.name, field.name, rows.fields[key.reads].name), cells);
    }
    Ok(())
}

fn check(rows: &Rows, entrant: Entrant) -> Result<()> {
    for (at, field, key) in rows.keys() {
        let (questions, answers) = rows.questions_and_answers(at, key);
        for program in [false, true].map(|is_exported| program(rows, entrant, is_exported)) {
            let printed = run(&program, ["print", field.name], &questions)?;
            ensure!(printed == answers, "{program:?} gave wrong answers for `{}`", field.name);
        }
    }
    Ok(())
}

/// Where a built program is kept. The count tells a `--quick` one from a whole one.
fn program(rows: &Rows, entrant: Entrant, is_exported: bool) -> PathBuf {
    let place = if is_exported { "exported" } else { "own" };
    let name = format!("{}-{}-{}-{place}", rows.name, rows.cells.len(), entrant.names().0);
    Path::new(LIBRARY).join("bench/target/records").join(name)
}

fn run(program: &Path, arguments: [&str; 2], input: &str) -> Result<String> {
    ensure!(program.exists(), "{program:?} is missing; run the suite `records` first");
    let path = program.with_file_name("input");
    fs::write(&path, input)?;
    let output = Command::new(program).args(arguments).stdin(File::open(path)?).output()?;
    ensure!(output.status.success(), "{program:?} ended with {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
