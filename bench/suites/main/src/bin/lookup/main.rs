//! The suites that share the lookup workloads.

mod exported;
mod sizes;
#[cfg(feature = "lookup")]
mod survey;

use anyhow::{Result, bail};
use race::{Options, Outcome, Race, Ratio, Run, section, summary};
use tables::named;
use workloads::{Entrant, FLOOR, KeySet, catalog};

/// The entrant whose loops stand beside its table.
const OURS: &str = "perfect_map";

/// The peers that enter every set that they can compile.
const CONTENDERS: [&str; 8] =
    ["hashify", "hashbrown", "HashMap", "frozen", "gperf", "match", "ptr_hash", FLOOR];

const HEADLINE: [Ratio; 1] = [Ratio::of(OURS)];

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&catalog::lookup()])?;
    match options.suite.as_str() {
        "tuning" => {
            options.print_heading("Lookups, on the tuning half", options.rounds());
            let outcomes = headline(&options.races(&catalog::TUNING, ours, contenders)?, &options)?;
            println!("Against the fastest peer:\n\n{}", summary(&outcomes, &HEADLINE));
            Ok(())
        }
        "exported" => {
            options.print_heading("Exported tables", options.rounds());
            exported::measure(&options)
        }
        "asm" => {
            let races = options.races(&catalog::TUNING, exported::entrants, all_peers)?;
            race::disassemble(&races, &options)
        }
        #[cfg(feature = "lookup")]
        "lookup" => lookup(&options),
        #[cfg(feature = "lookup")]
        "lexeme" => survey::lexeme(&options),
        #[cfg(feature = "lookup")]
        "debug" => survey::debug(&options),
        suite => bail!("this build has no suite {suite:?}; see `cargo xtask bench --help`"),
    }
}

#[cfg(feature = "lookup")]
fn lookup(options: &Options) -> Result<()> {
    let races = options.races(&catalog::lookup(), ours, contenders)?;
    options.print_heading("Lookups", options.rounds());
    race::print_workloads(&races);
    let outcomes = headline(&races, options)?;
    for (name, half) in [("tuning", &catalog::TUNING), ("held-out", &catalog::HELD_OUT)] {
        let of_half = outcomes.iter().filter(|o| half.iter().any(|w| w.name == o.workload));
        println!(
            "Against the fastest peer, on the {name} half:\n\n{}",
            summary(of_half, &HEADLINE)
        );
    }
    println!("On both halves:\n");
    options.publish("lookup-ratios", &summary(&outcomes, &HEADLINE))?;
    survey::measure(options)?;
    exported::measure(options)
}

fn headline(races: &[Race], options: &Options) -> Result<Vec<Outcome>> {
    sizes::print_tables(races, options)?;
    let ratios = [Ratio::of(OURS), Ratio::of("perfect_map:get_or")];
    section("Each entrant in its fastest spelling", races, &Run::all(), &ratios, options)
}

fn ours(set: &KeySet) -> Vec<Entrant> {
    named(tables::entrants(set), &[OURS])
}

fn contenders(set: &KeySet) -> Vec<Entrant> {
    named(all_peers(set), &CONTENDERS)
}

fn all_peers(set: &KeySet) -> Vec<Entrant> {
    peers::entrants(set).into_iter().chain(peers::run_time::entrants(set)).collect()
}
