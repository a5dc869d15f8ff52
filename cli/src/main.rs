//! The `perfect-map` command: a data file in, a table out.

mod args;
mod destination;
mod fields;
mod generate;
mod hints;
mod input;
mod progress;
mod reading;
mod records;
mod regenerate;
mod source;
mod stats;
mod value_type;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow};
use clap::error::ContextKind::{InvalidArg, InvalidSubcommand, InvalidValue};
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use perfect_map_codegen::files::printable;

use args::{Command, Get};
use source::Source;

/// The status for a key that is absent or a file that is stale, as `grep` and `diff` have it.
const NO: ExitCode = ExitCode::FAILURE;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        complain(&format!("error: {error:#}"));
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode> {
    let matches = matches()?;
    match Command::from_arg_matches(&matches)? {
        Command::Generate(args) => generate::run(&args, &regenerate::flags(&matches)),
        Command::Get(args) => get(&args),
        Command::Stats(args) => stats::run(&args),
    }
}

/// The parser's errors quote an argument as it is, so one that is not printable gets another.
fn matches() -> Result<ArgMatches> {
    Command::command().try_get_matches().map_err(|error| {
        let is_raw = |text: &str| printable(text) != text;
        let mut quotes = error.context().map(|(kind, value)| (kind, value.to_string()));
        match quotes.find(|(kind, text)| {
            matches!(kind, InvalidArg | InvalidValue | InvalidSubcommand) && is_raw(text)
        }) {
            Some((_, text)) => anyhow!("`{text}`: {}; see --help", error.kind()),
            None => error.exit(),
        }
    })
}

fn get(args: &Get) -> Result<ExitCode> {
    if let Some(name) = &args.table.fields.records {
        return records::get(name, args);
    }
    let key = source::reader(&args.table)?.key(&args.key)?;
    let source = Source::read(&args.table)?;
    let table = source.build(source.builder()?.stored())?;
    let position = table.position(&key);
    source.progress.clear();
    let Some(entry) = position.map(|position| &source.entries.as_slice()[position]) else {
        return Ok(NO);
    };
    match entry.elements() {
        Some(elements) => print(&elements.iter().map(|it| format!("{it}\n")).collect::<String>()),
        None => print(&format!("{}\n", entry.value().unwrap_or(entry.key()))),
    }
}

/// Writes to standard output. A reader that stops early, as `head` does, has what it wanted.
fn print(text: &str) -> Result<ExitCode> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(error).context("cannot write to standard output")
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}

/// Writes one printable line to standard error. Unlike `eprintln!`, this
/// does not panic when nobody is listening.
fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(message));
}
