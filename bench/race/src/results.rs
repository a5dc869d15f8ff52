//! The files that a run leaves in `bench/target/results`.
//!
//! `cargo xtask bench bless` copies the tables and the chart from there into the docs.

use crate::{LIBRARY, Options, Outcome, Time};
use anyhow::{Context, Result};
use std::fmt::{Display, Write};
use std::fs;
use std::path::Path;

const HEADING: &str = "set,keys,caller,queries,entrant,spelling,nanoseconds\n";

impl Options {
    /// Adds the time of every spelling to `<suite>.csv`, or to `<suite>-partial.csv`.
    pub fn record(&self, outcomes: &[Outcome]) -> Result<()> {
        let mut lines = self.recorded.borrow_mut();
        for Outcome { workload, keys, run, times, .. } in outcomes {
            let [caller, mix] = run.names();
            for Time { entrant, spelling, nanoseconds, .. } in times {
                write!(lines, "{workload},{keys},{caller},{mix},")?;
                writeln!(lines, "{entrant},{spelling},{nanoseconds:.2}")?;
            }
        }
        let partial = if self.is_complete() { "" } else { "-partial" };
        write(&format!("{}{partial}.csv", self.suite), &format!("{HEADING}{lines}"))
    }

    /// Prints a table, and saves it for the place in the docs that has this name.
    pub fn publish(&self, name: &str, table: &impl Display) -> Result<()> {
        println!("{table}");
        self.save(&format!("{name}.md"), &table.to_string())
    }

    /// Saves a file for the docs, unless the options left something out.
    pub fn save(&self, file: &str, text: &str) -> Result<()> {
        if self.is_complete() { write(file, text) } else { Ok(()) }
    }
}

fn write(file: &str, text: &str) -> Result<()> {
    let folder = Path::new(LIBRARY).join("bench/target/results");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join(file), text).with_context(|| format!("cannot write {file}"))
}
