//! What a table costs to build: time, memory and binary size.

mod project;

use anyhow::Result;
use project::Library::{self, Hashify, Ours, OursWithConstants, Phf};
use project::{Cost, Project};
use race::{Options, Table, grouped, median, verdict};
use workloads::catalog::{PCI, WORDS, WORDS_1M, spread};
use workloads::{KeySet, Workload};

type Part = fn(&Suite) -> Result<()>;

const PARTS: [(&str, Part); 5] = [
    ("rebuild", Suite::rebuild),
    ("binary", Suite::binary),
    ("scale", Suite::scale),
    ("cold", Suite::cold),
    ("constants", Suite::constants),
];

/// The number of keys in `wamerican`.
const DICTIONARY: usize = 104_334;

struct Suite {
    rounds: usize,
    /// Divides the large key counts, for a quick run.
    divisor: usize,
}

fn main() -> Result<()> {
    let options = Options::parse(PARTS.map(|(name, _)| name))?;
    let (rounds, divisor) = if options.quick { (1, 20) } else { (3, 1) };
    let suite = Suite { rounds: options.rounds_or(rounds), divisor };
    options.print_heading("Builds", suite.rounds);
    if options.quick {
        println!("The large tables are cut to a twentieth. The targets are for their full size.\n");
    }
    let mut chosen = PARTS.iter().filter(|(name, _)| options.includes(name));
    chosen.try_for_each(|(_, part)| part(&suite))
}

impl Suite {
    fn rebuild(&self) -> Result<()> {
        println!("## Rebuilding a crate of words\n");
        for count in [40_000, DICTIONARY] {
            let set = sample(&WORDS, count / self.divisor)?;
            let crates = [(Ours, &set), (Phf, &set), (Hashify, &set)];
            let [ours, phf, hashify] = self.measure(crates, Project::rebuild)?;
            let mut targets = targets();
            at_least(&mut targets, "Times as fast as phf", phf.seconds / ours.seconds, 6.0);
            at_least(&mut targets, "Times as fast as hashify", hashify.seconds / ours.seconds, 4.0);
            at_least(&mut targets, "phf's memory over ours", phf.megabytes / ours.megabytes, 3.0);
            println!("{targets}");
        }
        Ok(())
    }

    fn binary(&self) -> Result<()> {
        println!("## The stripped binary\n");
        let (few, all) = (sample(&WORDS, 50)?, sample(&WORDS, DICTIONARY / self.divisor)?);
        let mut table = Table::new(["Library", "Keys", "Bytes", "Relocations"]);
        let mut binary = |library: Library, set: &KeySet| {
            let project = Project::new(library, set)?;
            project.rebuild()?;
            let (bytes, relocations) = project.binary()?;
            table.row(library.name(), [set.keys.len(), bytes, relocations].map(grouped));
            anyhow::Ok((bytes as f64, relocations as f64))
        };
        let (small, ours, phf) = (binary(Ours, &few)?, binary(Ours, &all)?, binary(Phf, &all)?);
        binary(Hashify, &all)?;
        let added = (ours.1 - small.1) / (all.keys.len() - few.keys.len()) as f64;
        let mut targets = targets();
        at_most(&mut targets, "Our bytes over phf's", ours.0 / phf.0, 0.5);
        at_most(&mut targets, "Relocations for each added key", added, 0.01);
        println!("{table}\n{targets}");
        Ok(())
    }

    fn scale(&self) -> Result<()> {
        println!("## Ten times the keys\n");
        let large = sample(&WORDS_1M, 1_000_000 / self.divisor)?;
        let small = sample(&WORDS_1M, 100_000 / self.divisor)?;
        let [small, large] = self.measure([(Ours, &small), (Ours, &large)], Project::rebuild)?;
        let mut targets = targets();
        at_most(&mut targets, "Growth in time", large.seconds / small.seconds, 12.0);
        at_most(&mut targets, "Growth in memory", large.megabytes / small.megabytes, 12.0);
        println!("{targets}");
        Ok(())
    }

    fn cold(&self) -> Result<()> {
        println!("## A cold build, dependencies included\n");
        let set = sample(&WORDS, 50)?;
        let crates = [(Ours, &set), (Phf, &set), (Hashify, &set)];
        let [ours, phf, _] = self.measure(crates, Project::build_cold)?;
        let mut targets = targets();
        at_most(&mut targets, "Our time over phf's", ours.seconds / phf.seconds, 1.25);
        at_most(&mut targets, "Our CPU time over phf's", ours.cpu_seconds / phf.cpu_seconds, 1.5);
        println!("{targets}");
        Ok(())
    }

    fn constants(&self) -> Result<()> {
        println!("## Constants as keys\n");
        let (numbers, text) = (sample(&PCI, 1_000)?, sample(&WORDS, 1_000)?);
        let crates = [(OursWithConstants, &numbers), (OursWithConstants, &text)];
        let [numbers, text] = self.measure(crates, Project::rebuild)?;
        let mut targets = targets();
        at_most(&mut targets, "Seconds for `u32` constants", numbers.seconds, 5.0);
        at_most(&mut targets, "Seconds for `&str` constants", text.seconds, 5.0);
        println!("{targets}");
        Ok(())
    }

    /// Builds the crates in turns, and prints and returns the median cost of each.
    fn measure<'a, const N: usize>(
        &self,
        crates: [(Library, &'a KeySet); N],
        build: fn(&Project<'a>) -> Result<Cost>,
    ) -> Result<[Cost; N]> {
        let projects = crates.iter().map(|&(library, set)| Project::new(library, set));
        let projects: Vec<Project> = projects.collect::<Result<_>>()?;
        let mut samples = [const { Vec::new() }; N];
        for _ in 0..self.rounds {
            for (project, samples) in projects.iter().zip(&mut samples) {
                samples.push(build(project)?);
            }
        }
        let costs = samples.map(|samples| Cost {
            seconds: median(samples.iter().map(|cost| cost.seconds).collect()),
            cpu_seconds: median(samples.iter().map(|cost| cost.cpu_seconds).collect()),
            megabytes: median(samples.iter().map(|cost| cost.megabytes).collect()),
        });
        let mut table =
            Table::new(["Library", "Keys", "Of type", "Seconds", "CPU seconds", "Peak MB"]);
        for ((library, set), cost) in crates.iter().zip(&costs) {
            let (keys, kind) = (grouped(set.keys.len()), set.choose("`&str`", "`u32`").to_owned());
            let [clock, cpu] = [cost.seconds, cost.cpu_seconds].map(|time| format!("{time:.2}"));
            table.row(library.name(), [keys, kind, clock, cpu, format!("{:.0}", cost.megabytes)]);
        }
        println!("{table}");
        Ok(costs)
    }
}

/// This many of a workload's keys, at even steps.
fn sample(workload: &'static Workload, count: usize) -> Result<KeySet> {
    let keys = workload.load()?.keys;
    let count = count.min(keys.len());
    Ok(KeySet::new(workload, spread(keys, count)))
}

fn targets() -> Table {
    Table::new(["Figure", "Measured", "Target"])
}

fn at_least(table: &mut Table, name: &str, figure: f64, goal: f64) {
    table.row(name, [format!("{figure:.2}"), verdict(format!("at least {goal}"), figure >= goal)]);
}

fn at_most(table: &mut Table, name: &str, figure: f64, goal: f64) {
    table.row(name, [format!("{figure:.2}"), verdict(format!("at most {goal}"), figure <= goal)]);
}
