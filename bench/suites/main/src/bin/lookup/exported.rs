//! Tables that are used away from where they are defined.

use crate::{OURS, sizes};
use anyhow::Result;
use race::{Options, Ratio, Run, section, summary};
use tables::named;
use workloads::catalog::SURVEY;
use workloads::{Caller, Entrant, KeySet, Mix};

/// The loops that the build script writes for this crate, which is not the tables' own.
mod cross_crate {
    workloads::include_generated!("cross_crate");
}

const CALLED: &str = "hashify/called";

const RATIOS: [Ratio; 4] = [
    Ratio::of("module").against(OURS).titled("`static` in another module, against its own"),
    Ratio::of("const").against(OURS).titled("`pub const` in another crate, against its own"),
    Ratio::of("static").against(CALLED).titled("`pub static` in another crate, against hashify"),
    Ratio::of("reference").against(CALLED).titled("Through a `&Map`, against hashify"),
];

pub fn measure(options: &Options) -> Result<()> {
    let ours =
        |set: &KeySet| named(entrants(set), &[OURS, "module", "const", "static", "reference"]);
    let hashify = |set: &KeySet| named(peers::entrants(set), &["hashify", CALLED]);
    let races = options.races(&SURVEY, ours, hashify)?;
    let runs = Run::of_both_callers(&[Mix::Half, Mix::Hits]);
    let outcomes = section("Away from the table", &races, &runs, &RATIOS, options)?;
    sizes::print_loops(&races)?;
    println!("{}", summary(&outcomes, &RATIOS));
    let usual = outcomes.iter().filter(|outcome| outcome.run == Run(Caller::Branches, Mix::Half));
    options.save("exported.md", &summary(usual, &RATIOS).to_string())
}

/// Our entrants, in the tables' crate and in this one.
pub fn entrants(set: &KeySet) -> Vec<Entrant> {
    tables::entrants(set).into_iter().chain(cross_crate::entrants(set)).collect()
}
