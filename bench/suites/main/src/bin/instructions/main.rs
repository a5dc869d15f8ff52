//! Instruction counts, which repeat exactly where times do not.

mod callgrind;

use anyhow::{Context, Result};
use race::{Options, Table, grouped};
use workloads::catalog::COUNTED;
use workloads::{Caller, KeySet, Kind, Mix};

/// Enough queries for a steady mean.
const QUERIES: usize = 2_000;

/// A table of counts.
struct Count {
    caption: &'static str,
    /// What the names of its entrants start with.
    prefix: &'static str,
    /// The rest of their names.
    columns: &'static [&'static str],
    mix: Mix,
}

const HITS: Count = Count {
    caption: "`get`, all hit",
    prefix: "",
    columns: &["fast", "fast/reference", "compact", "compact/reference", "hashify", "phf"],
    mix: Mix::Hits,
};
const HALF: Count = Count { caption: "`get`, half of the queries hit", mix: Mix::Half, ..HITS };
const INDEX: Count = Count {
    caption: "`OrderedMap::index`",
    prefix: "index/",
    columns: &["fast", "fast/reference", "compact", "compact/reference", "phf"],
    mix: Mix::Hits,
};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [flag, workload, entrants @ ..] = &arguments[..]
        && flag == callgrind::CHILD
    {
        return callgrind::child(workload, entrants);
    }
    let options = Options::for_workloads(&[&COUNTED])?;
    let races = options.races(&COUNTED, tables::entrants, |_| Vec::new())?;
    let sets = || races.iter().map(|race| &race.set);
    let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
    println!(
        "# Instructions\n\nCounted by callgrind, in Cargo's default {profile} profile. A table is \
         named at the call,\nor under `reference` reached through a `&Map` that the compiler \
         cannot see through.\n"
    );
    let text = sets().filter(|set| set.workload.kind == Kind::Text);
    let report = HITS.report(sets())? + &HALF.report(sets())? + &INDEX.report(text)?;
    print!("{report}");
    options.save(&format!("{}.txt", options.suite), &report)
}

impl Count {
    fn report<'a>(&self, sets: impl Iterator<Item = &'a KeySet>) -> Result<String> {
        let mut table = Table::new(["Workload", "Keys"].iter().chain(self.columns));
        for set in sets {
            let counts = self.measure(set)?.into_iter().map(|count| format!("{count:.0}"));
            table.row(set.workload.name, [grouped(set.keys.len())].into_iter().chain(counts));
        }
        Ok(format!("{}, mean instructions a call:\n\n{table}\n", self.caption))
    }

    /// Checks each entrant's answers, and then counts. The count of an empty loop is taken off.
    fn measure(&self, set: &KeySet) -> Result<Vec<f64>> {
        let drawn = set.queries(self.mix)?;
        let spans = drawn.spans[..QUERIES].iter();
        let words: Vec<&str> = spans.map(|span| &drawn.source[span.clone()]).collect();
        let queries = set.asking(&words);
        let names = ["floor"].iter().chain(self.columns);
        let names: Vec<String> = names.map(|name| format!("{}{name}", self.prefix)).collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        for entrant in tables::named(tables::entrants(set), &names[1..]) {
            for (_, pass) in entrant.passes(Caller::Branches, &queries) {
                race::check(pass, &queries).context(entrant.name)?;
            }
        }
        let line = |(word, value)| format!("{value} {word}\n");
        let lines: String = words.iter().zip(&queries.values).map(line).collect();
        let totals = callgrind::count(set.workload.name, &names, &lines)?;
        Ok(totals[1..].iter().map(|total| (total - totals[0]) / QUERIES as f64).collect())
    }
}
