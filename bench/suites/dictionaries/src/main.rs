//! What a dictionary costs. Each entrant's table is a program of its own, as a user would build it.
//!
//! The suite `dictionaries` builds the programs and keeps them. `dictionary-times` then times them,
//! which takes only seconds, so that it can wait for an idle machine.

mod dictionary;
mod entrant;
mod precomputed;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use dictionary::{Dictionary, SOURCES};
use entrant::{Entrant, FLAT, TWO_PART};
use race::{Cost, LIBRARY, Options, Table, grouped, interleave, median};

/// One dictionary's cells for each of a suite's two tables.
type Rows = [Vec<String>; 2];
type Measure = fn(&Dictionary, &[Entrant], usize) -> Result<Rows>;

fn main() -> Result<()> {
    let options = Options::parse(SOURCES.map(|source| source.name))?;
    let (measure, rounds, tables): (Measure, _, _) = match options.suite.as_str() {
        "dictionary-times" => (
            time,
            options.rounds(),
            [
                ("hits", "Nanoseconds for a hit that reads its value"),
                ("start-up", "Milliseconds added to start-up"),
            ],
        ),
        _ => (
            build,
            options.rounds_or(1),
            [
                ("sizes", "Kilobytes / relocations over an empty program"),
                ("rebuilds", "Seconds of CPU / peak megabytes of a rebuild"),
            ],
        ),
    };
    options.print_heading("Dictionaries", rounds);
    let sources = SOURCES.iter().filter(|source| options.includes(source.name));
    let step = if options.quick { 10 } else { 1 };
    let dictionaries: Vec<_> = sources.map(|source| source.load(step)).collect::<Result<_>>()?;

    let entering = |all: &[Entrant]| -> Vec<_> {
        all.iter().copied().filter(|it| options.enters(it.names().0)).collect()
    };
    let table = |corner: &str, entrants: &[Entrant]| {
        Table::new([corner].into_iter().chain(entrants.iter().map(|entrant| entrant.names().1)))
    };
    let name = |it: &Dictionary| format!("{} {}", grouped(it.entries.len()), it.name);

    let entrants = entering(&FLAT);
    if !entrants.is_empty() && !dictionaries.is_empty() {
        let mut results = tables.map(|_| table("Entries", &entrants));
        for dictionary in &dictionaries {
            for (table, cells) in results.iter_mut().zip(measure(dictionary, &entrants, rounds)?) {
                table.row(&name(dictionary), cells);
            }
        }
        for ((name, title), table) in tables.iter().zip(&results) {
            println!("## {title}\n");
            options.publish(&format!("dictionary-{name}"), table)?;
        }
    }

    // One dictionary has keys of two parts, so its two measures share a table.
    let entrants = entering(&TWO_PART);
    let Some(usb) = dictionaries.iter().find(|it| it.name == "usb" && !entrants.is_empty()) else {
        return Ok(());
    };
    let mut results = table(&name(usb), &entrants);
    for ((_, title), cells) in tables.iter().zip(measure(usb, &entrants, rounds)?) {
        results.row(title, cells);
    }
    options.publish(&format!("two-part-{}", tables[0].0), &results)
}

/// Builds and checks each entrant's program, and gives its size and the cost of its rebuild.
fn build(dictionary: &Dictionary, entrants: &[Entrant], rounds: usize) -> Result<Rows> {
    let build = |entrant: Entrant| {
        let project = entrant.project()?;
        let cost = project.build(&entrant.program(dictionary, &project.folder.join("src"))?)?;
        let kept = program(dictionary, entrant);
        fs::create_dir_all(kept.with_file_name(""))?;
        fs::copy(project.program(), kept)?;
        anyhow::Ok((project.binary()?, cost))
    };
    let ((empty_bytes, empty_relocations), _) = build(Entrant::Empty)?;
    let mut sizes = vec![String::new(); entrants.len()];
    let mut costs: Vec<Vec<Cost>> = entrants.iter().map(|_| Vec::new()).collect();
    for _ in 0..rounds {
        for (at, &entrant) in entrants.iter().enumerate() {
            let ((bytes, relocations), cost) = build(entrant)?;
            check(dictionary, entrant)?;
            let kilobytes = grouped((bytes.saturating_sub(empty_bytes) + 500) / 1000);
            let relocations = grouped(relocations.saturating_sub(empty_relocations));
            sizes[at] = format!("{kilobytes} / {relocations}");
            costs[at].push(cost);
        }
    }
    let rebuilds = costs.iter().map(|costs| {
        let Cost { cpu_seconds, megabytes, .. } = Cost::median(costs);
        format!("{cpu_seconds:.1} / {}", grouped(megabytes as usize))
    });
    Ok([sizes, rebuilds.collect()])
}

/// Runs the kept programs in turns, and gives the time of a hit and of start-up.
fn time(dictionary: &Dictionary, entrants: &[Entrant], rounds: usize) -> Result<Rows> {
    entrants.iter().try_for_each(|&entrant| check(dictionary, entrant))?;
    let (keys, mut samples) = (dictionary.hits(), vec![Vec::new(); entrants.len()]);
    for _ in 0..rounds {
        for (&entrant, samples) in entrants.iter().zip(&mut samples) {
            samples.push(run(&program(dictionary, entrant), "time", &keys)?.parse()?);
        }
    }
    let hits = samples.into_iter().map(|samples| format!("{:.1}", median(samples)));

    let all = [Entrant::Empty].iter().chain(entrants);
    let programs: Vec<_> = all.map(|&entrant| program(dictionary, entrant)).collect();
    let start = |at: usize| Command::new(&programs[at]).status().expect("it has run before");
    let seconds = interleave(5 * rounds, programs.len(), start);
    let added = seconds[1..].iter().map(|own| format!("{:.1}", (own - seconds[0]).max(0.0) * 1e3));
    Ok([hits.collect(), added.collect()])
}

fn check(dictionary: &Dictionary, entrant: Entrant) -> Result<()> {
    let (program, (questions, answers)) =
        (program(dictionary, entrant), dictionary.questions_and_answers());
    ensure!(run(&program, "print", &questions)? == answers, "{program:?} gave wrong answers");
    Ok(())
}

/// Where a built program is kept. The count tells a `--quick` one from a whole one.
fn program(dictionary: &Dictionary, entrant: Entrant) -> PathBuf {
    let name = format!("{}-{}-{}", dictionary.name, dictionary.entries.len(), entrant.names().0);
    Path::new(LIBRARY).join("bench/target/dictionaries").join(name)
}

fn run(program: &Path, mode: &str, input: &str) -> Result<String> {
    ensure!(program.exists(), "{program:?} is missing; run the suite `dictionaries` first");
    let path = program.with_file_name("input");
    fs::write(&path, input)?;
    let output = Command::new(program).arg(mode).stdin(File::open(path)?).output();
    let output = output.with_context(|| format!("cannot start {program:?}"))?;
    ensure!(output.status.success(), "{program:?} ended with {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
