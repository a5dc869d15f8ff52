//! Counting instructions: this program runs a copy of itself under Valgrind's callgrind.

use anyhow::{Context, Result, ensure};
use std::fs::{self, File};
use std::hint::black_box;
use std::process::Command;
use workloads::{Caller, KeySet, catalog};

/// The first argument of the copy.
pub const CHILD: &str = "--under-callgrind";

/// The instructions that each named entrant takes for all the lines of `queries`.
pub fn count(workload: &str, entrants: &[&str], queries: &str) -> Result<Vec<f64>> {
    let program = std::env::current_exe()?;
    let (input, output) = (program.with_extension("queries"), program.with_extension("callgrind"));
    fs::write(&input, queries)?;
    let status = Command::new("valgrind")
        .args(["--tool=callgrind", "--quiet"])
        .args(["--zero-before=counted_pass", "--dump-after=counted_pass"])
        .arg(format!("--callgrind-out-file={}", output.display()))
        .arg(&program)
        .args([CHILD, workload])
        .args(entrants)
        .stdin(File::open(input)?)
        .status()
        .context("cannot start valgrind; install it")?;
    ensure!(status.success(), "valgrind ended with {status}");
    let total = |number| {
        let path = program.with_extension(format!("callgrind.{number}"));
        let dump = fs::read_to_string(&path)?;
        fs::remove_file(path)?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: "));
        Ok(total.context("callgrind wrote no total")?.trim().parse()?)
    };
    (1..=entrants.len()).map(total).collect()
}

/// What the copy does. It is handed its queries, as drawing them under Valgrind would take long.
pub fn child(workload: &str, names: &[String]) -> Result<()> {
    let workload = catalog::COUNTED.into_iter().find(|known| known.name == workload);
    let set = KeySet::new(workload.context("no such workload")?, Vec::new());
    let input = std::io::read_to_string(std::io::stdin())?;
    let (values, words): (Vec<&str>, Vec<&str>) =
        input.lines().filter_map(|line| line.split_once(' ')).unzip();
    let mut queries = set.asking(&words);
    queries.values = values.into_iter().map(str::parse).collect::<Result<_, _>>()?;
    let entrants = tables::entrants(&set);
    for name in names {
        let entrant = entrants.iter().find(|entrant| entrant.name == name);
        let pass = entrant.and_then(|entrant| entrant.passes(Caller::Branches, &queries).next());
        let (_, pass) = pass.context("no such entrant")?;
        counted_pass(&|| pass(0..words.len()));
    }
    Ok(())
}

/// The function that callgrind watches, by name.
#[inline(never)]
#[unsafe(no_mangle)]
fn counted_pass(pass: &dyn Fn() -> u32) {
    black_box(black_box(pass)());
}
