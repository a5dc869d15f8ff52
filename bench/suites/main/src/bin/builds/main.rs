//! What a table costs to build: time, memory and binary size.

mod program;

use anyhow::Result;
use program::Library::{self, Hashify, Ours, OursWithConstants, Phf, PhfPtrHash};
use program::Program;
use race::{Cost, Options, Table, grouped};
use workloads::catalog::{PCI, WORDS, WORDS_1M, spread};
use workloads::{KeySet, Workload};

/// Adds its rows to the table.
type Part = fn(&mut Suite) -> Result<()>;

const PARTS: [(&str, Part); 4] = [
    ("cold", Suite::cold),
    ("rebuild", Suite::rebuild),
    ("scale", Suite::scale),
    ("constants", Suite::constants),
];

const ALL: [Library; 4] = [Ours, Phf, PhfPtrHash, Hashify];

/// The number of keys in `wamerican`.
const DICTIONARY: usize = 104_334;

struct Suite {
    rounds: usize,
    /// Divides the large key counts, for a quick run.
    divisor: usize,
    table: Table,
}

fn main() -> Result<()> {
    let options = Options::parse(PARTS.map(|(name, _)| name))?;
    let (rounds, divisor) = if options.quick { (1, 20) } else { (3, 1) };
    let table = Table::new([""].into_iter().chain(ALL.map(Library::name)));
    let mut suite = Suite { rounds: options.rounds_or(rounds), divisor, table };
    options.print_heading("Builds", suite.rounds);
    let mut chosen = PARTS.iter().filter(|(name, _)| options.includes(name));
    chosen.try_for_each(|(_, part)| part(&mut suite))?;
    options.publish("builds", &suite.table)
}

impl Suite {
    fn cold(&mut self) -> Result<()> {
        let set = sample(&WORDS, 50)?;
        let costs = self.measure(&programs(&ALL, &set)?, Program::build_cold)?;
        self.row("First build, 50 words: seconds", &costs, |cost| cost.seconds);
        self.row("the same, in seconds of CPU time", &costs, |cost| cost.cpu_seconds);
        Ok(())
    }

    fn rebuild(&mut self) -> Result<()> {
        let set = sample(&WORDS, DICTIONARY / self.divisor)?;
        let programs = self.rebuilds(&ALL, &set, "words")?;
        let binaries = programs.iter().map(|program| program.project.binary());
        let (bytes, relocations): (Vec<_>, Vec<_>) = binaries.collect::<Result<_>>()?;
        self.table.row("the stripped program: kB", bytes.iter().map(|bytes| grouped(bytes / 1000)));
        self.table.row("its relocations", relocations.into_iter().map(grouped));
        Ok(())
    }

    fn scale(&mut self) -> Result<()> {
        self.rebuilds(&[Ours], &sample(&WORDS_1M, 1_000_000 / self.divisor)?, "words").map(drop)
    }

    fn constants(&mut self) -> Result<()> {
        self.rebuilds(&[OursWithConstants], &sample(&PCI, 1_000)?, "`u32` constants")?;
        self.rebuilds(&[OursWithConstants], &sample(&WORDS, 1_000)?, "`&str` constants").map(drop)
    }

    /// Adds rows for the time and the memory of a rebuild, and returns the programs.
    fn rebuilds<'a>(
        &mut self,
        libraries: &[Library],
        set: &'a KeySet,
        keys: &str,
    ) -> Result<Vec<Program<'a>>> {
        let programs = programs(libraries, set)?;
        let costs = self.measure(&programs, Program::rebuild)?;
        let name = format!("Rebuild, {} {keys}: seconds", grouped(set.keys.len()));
        self.row(&name, &costs, |cost| cost.seconds);
        let megabytes = costs.iter().map(|cost| grouped(cost.megabytes.round() as usize));
        self.table.row("the compiler's memory: MB", megabytes);
        Ok(programs)
    }

    /// Builds the programs in turns, and returns the median cost of each.
    fn measure<'a>(
        &self,
        programs: &[Program<'a>],
        build: fn(&Program<'a>) -> Result<Cost>,
    ) -> Result<Vec<Cost>> {
        let mut samples: Vec<_> = programs.iter().map(|_| Vec::new()).collect();
        for _ in 0..self.rounds {
            for (program, samples) in programs.iter().zip(&mut samples) {
                samples.push(build(program)?);
            }
        }
        Ok(samples.iter().map(|samples| Cost::median(samples)).collect())
    }

    fn row(&mut self, name: &str, costs: &[Cost], seconds: fn(&Cost) -> f64) {
        self.table.row(name, costs.iter().map(|cost| format!("{:.1}", seconds(cost))));
    }
}

fn programs<'a>(libraries: &[Library], set: &'a KeySet) -> Result<Vec<Program<'a>>> {
    libraries.iter().map(|&library| Program::new(library, set)).collect()
}

/// This many of a workload's keys, at even steps.
fn sample(workload: &'static Workload, count: usize) -> Result<KeySet> {
    let keys = workload.load()?.keys;
    let count = count.min(keys.len());
    Ok(KeySet::new(workload, spread(keys, count)))
}
