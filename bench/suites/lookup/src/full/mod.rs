//! The suites that need every table and every peer.

mod afar;
mod chart;

use crate::{GET, GET_OR, contenders, headline, plain_calls, sizes};
use anyhow::{Context, Result};
use libloading::{Library, library_filename};
use race::{MIXED, Options, Race, TRAFFIC, Target, print_workloads, section};
use workloads::catalog::{self, SURVEY};
use workloads::{Entrant, KeySet, Kind, Size, Workload};

pub fn lookup(options: &Options) -> Result<()> {
    let lookups = options.races(&catalog::lookup(), plain_calls, contenders)?;
    options.print_heading("Lookups", options.rounds());
    print_workloads(&lookups);
    sizes::print(&lookups)?;
    headline::measure(&lookups, options)?;

    let afar = [&["get"], &["get/module"], &["get/crate"], &["get/opaque"]];
    let mut targets = afar.map(|ours| Target::of(ours)).to_vec();
    targets.extend(afar.map(|ours| Target::of(ours).against("phf")));
    let survey = races(options, |_| true, |name| !name.ends_with("/lexeme"))?;
    let title = "Every peer, and the table away from the call: half hits";
    let outcomes = section(title, &survey, &MIXED, &targets, options)?;
    sizes::print_loops(&survey)?;
    if options.chart { chart::draw(&outcomes) } else { Ok(()) }
}

pub fn lexeme(options: &Options) -> Result<()> {
    let ours = |name: &str| !name.contains('/') || name.ends_with("/lexeme");
    let mut races = races(options, |workload| workload.kind == Kind::Text, ours)?;
    let targets = [GET, GET_OR, Target::of(&["get/lexeme"]), Target::of(&["get_or/lexeme"])];
    options.print_heading("Words inside a larger text", options.rounds());
    section("Texts of one query a line", &races, &MIXED, &targets, options)?;
    // Its traffic is a model, with no text behind it.
    races.retain(|race| race.set.workload.name != catalog::HTTP.name);
    section("Whole files", &races, &TRAFFIC, &targets, options).map(drop)
}

pub fn debug(options: &Options) -> Result<()> {
    let whole = |workload: &Workload| workload.size != Size::Large;
    let races = races(options, whole, |name| !name.contains('/'))?;
    options.print_heading("A debug build", options.rounds());
    let targets = [GET, GET_OR, GET.against("phf")];
    section(MIXED.title, &races, &MIXED, &targets, options).map(drop)
}

/// Every peer against those of our entrants that `ours` picks by name, on the survey's workloads.
fn races(
    options: &Options,
    wanted: impl Fn(&Workload) -> bool,
    ours: impl Fn(&str) -> bool,
) -> Result<Vec<Race>> {
    let workloads: Vec<_> = SURVEY.into_iter().filter(|w| wanted(w)).collect();
    let ours = |set: &KeySet| {
        let all = lookup_tables::entrants(set).into_iter().chain(afar::entrants(set));
        all.filter(|entrant| ours(entrant.name)).collect()
    };
    let peers = [contenders, trailing_peers::entrants, phf_ptrhash()?];
    options.races(&workloads, ours, |set| peers.iter().flat_map(|peer| peer(set)).collect())
}

fn phf_ptrhash() -> Result<fn(&KeySet) -> Vec<Entrant>> {
    let path = std::env::current_exe()?.with_file_name(library_filename("phf_ptrhash"));
    // SAFETY: it is `peers/ptrhash`, built by the same compiler with the same `workloads`. It
    // exports a static of this type, and is never unloaded.
    unsafe {
        let library = Library::new(path).context("`cargo xtask bench` builds this library")?;
        let library = Box::leak(Box::new(library));
        Ok(**library.get::<*const fn(&KeySet) -> Vec<Entrant>>(b"PHF_PTRHASH_ENTRANTS")?)
    }
}
