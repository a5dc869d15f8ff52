//! Instructions, where times would say little: a lookup in a debug build, and `index`.

mod callgrind;
mod tables;

use anyhow::{Context, Result, bail};
use race::{Options, Table, grouped, verdict};
use workloads::catalog::COUNTED;
use workloads::{KeySet, Kind, Mix, Shape};

/// Enough queries for a steady mean.
const QUERIES: usize = 2_000;

/// A table of counts.
struct Count {
    caption: &'static str,
    /// Our two layouts, phf, and a loop with nothing in it, whose count is taken off the others.
    entrants: [&'static str; 4],
    mix: Mix,
    /// The most that ours should take; or no more than phf.
    limit: Option<f64>,
}

const LOOKUPS: [&str; 4] = ["fast", "compact", "phf", "floor"];
const HITS: Count =
    Count { caption: "`get`, all hits", entrants: LOOKUPS, mix: Mix::Hits, limit: None };
const MIXED: Count = Count { caption: "`get`, half hits", mix: Mix::Half, ..HITS };
const INDEX: Count = Count {
    caption: "`OrderedMap::index`",
    entrants: ["index/fast", "index/compact", "index/phf", "index/floor"],
    mix: Mix::Hits,
    limit: Some(40.0),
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
    let sets = races.iter().map(|race| &race.set);
    let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
    println!("# Instructions\n\nCounted by callgrind, in Cargo's default {profile} profile.\n");
    match options.suite.as_str() {
        "debug-count" => [MIXED, HITS].iter().try_for_each(|count| count.print(sets.clone())),
        "index-count" => INDEX.print(sets.filter(|set| set.workload.kind == Kind::Text)),
        _ => bail!("name a suite: debug-count or index-count"),
    }
}

impl Count {
    fn print<'a>(&self, sets: impl Iterator<Item = &'a KeySet>) -> Result<()> {
        let mut table = Table::new(["Workload", "Keys", "`fast`", "`compact`", "phf", "Target"]);
        for set in sets {
            let [fast, compact, phf] = self.measure(set)?;
            let limit = self.limit.unwrap_or(phf);
            let goal = verdict(format!("at most {limit:.0}"), fast.max(compact) <= limit);
            let [fast, compact, phf] = [fast, compact, phf].map(|count| format!("{count:.0}"));
            table.row(set.workload.name, [grouped(set.keys.len()), fast, compact, phf, goal]);
        }
        println!("{}, mean instructions a call:\n\n{table}", self.caption);
        Ok(())
    }

    /// Checks each entrant's answers, and then counts.
    fn measure(&self, set: &KeySet) -> Result<[f64; 3]> {
        let drawn = set.queries(self.mix)?;
        let spans = drawn.spans[..QUERIES].iter();
        let words: Vec<&str> = spans.map(|span| &drawn.source[span.clone()]).collect();
        let queries = set.asking(&words);
        for entrant in tables::entrants(set).iter().filter(|e| self.entrants[..3].contains(&e.name))
        {
            let pass = entrant.pass(Shape::Independent, &queries).context("it has no loop")?;
            race::check(pass, &queries).context(entrant.name)?;
        }
        let line = |(word, value)| format!("{value} {word}\n");
        let lines: String = words.iter().zip(&queries.values).map(line).collect();
        let totals = callgrind::count(set.workload.name, &self.entrants, &lines)?;
        Ok([0, 1, 2].map(|at| (totals[at] - totals[3]) / QUERIES as f64))
    }
}
