//! The suites that share the lookup workloads.

#[cfg(feature = "full")]
mod full;
mod headline;
mod sizes;
mod symbols;

use anyhow::{Result, bail};
use race::{Options, Race, Target};
use workloads::{Entrant, KeySet, catalog};

const GET: Target = Target::of(&["get"]);
const GET_OR: Target = Target::of(&["get_or"]);

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&catalog::lookup()])?;
    match options.suite.as_str() {
        "tuning" => tuning(&options),
        "asm" => symbols::disassemble(&tuning_races(&options)?, &options),
        #[cfg(feature = "full")]
        "lookup" => full::lookup(&options),
        #[cfg(feature = "full")]
        "lexeme" => full::lexeme(&options),
        #[cfg(feature = "full")]
        "debug" => full::debug(&options),
        suite => bail!("this build has no suite {suite:?}; see `cargo xtask bench --help`"),
    }
}

fn tuning(options: &Options) -> Result<()> {
    let races = tuning_races(options)?;
    options.print_heading("Lookups, on the tuning half", options.rounds());
    sizes::print_loops(&races)?;
    sizes::print(&races)?;
    headline::measure(&races, options)
}

fn tuning_races(options: &Options) -> Result<Vec<Race>> {
    options.races(&catalog::TUNING, plain_calls, contenders)
}

/// `get` and `get_or`, beside the table.
fn plain_calls(set: &KeySet) -> Vec<Entrant> {
    let all = lookup_tables::entrants(set).into_iter();
    all.filter(|entrant| !entrant.name.contains('/')).collect()
}

/// The peers that can be the fastest, and the floor.
fn contenders(set: &KeySet) -> Vec<Entrant> {
    let all = compiled_peers::entrants(set).into_iter().chain(run_time_peers::entrants(set));
    // That one is no map. It belongs to the features suite.
    all.filter(|entrant| entrant.name != "fnc_map").collect()
}
