//! The suites that share the eight lookup workloads.

mod afar;
mod chart;
mod sizes;
mod symbols;

use anyhow::{Context, Result, bail};
use libloading::{Library, library_filename};
use race::{MIXED, Options, Race, Target, print_workloads, section};
use workloads::{Entrant, KeySet, Kind, Size, Workload, catalog};

const GET: Target = Target::of(&["get"]);
const GET_OR: Target = Target::of(&["get_or"]);

fn main() -> Result<()> {
    let options = Options::for_workloads(&[&catalog::LOOKUP])?;
    match options.suite.as_str() {
        "lookup" => lookup(&options),
        "lexeme" => lexeme(&options),
        "debug" => debug(&options),
        "asm" => symbols::disassemble(&races(&options, |_| true, |_| true)?, &options),
        _ => bail!("name a suite: lookup, lexeme, debug or asm"),
    }
}

fn lookup(options: &Options) -> Result<()> {
    const TARGETS: [Target; 6] = [
        GET.mean(1.15).each(1.0),
        GET_OR.mean(1.6),
        Target::of(&["get/module"]).mean(1.15).each(1.0),
        GET.against("phf").mean(3.0),
        Target::of(&["get/crate"]).against("phf").mean(3.0),
        Target::of(&["get/opaque"]).against("phf").mean(3.0),
    ];
    let mut races = races(options, |_| true, |name| !name.ends_with("/lexeme"))?;
    options.print_heading("Lookups", options.rounds());
    print_workloads(&races);
    sizes::print(&races)?;
    for run in options.runs() {
        if run.name == MIXED.name {
            let outcomes = section(run.title, &races, &run, &TARGETS, options)?;
            if options.chart {
                chart::draw(&outcomes)?;
            }
            // Where the table stands is one question, and one run answers it.
            for race in &mut races {
                race.ours.retain(|entrant| !entrant.name.contains('/'));
            }
        } else {
            section(run.title, &races, &run, &[GET, GET_OR], options)?;
        }
    }
    Ok(())
}

fn lexeme(options: &Options) -> Result<()> {
    let ours = |name: &str| !name.contains('/') || name.ends_with("/lexeme");
    let races = races(options, |workload| workload.kind == Kind::Text, ours)?;
    let (source, lists): (Vec<Race>, Vec<Race>) =
        races.into_iter().partition(|race| race.set.workload.name == catalog::RUST.name);
    let (get, get_or) = (Target::of(&["get/lexeme"]), Target::of(&["get_or/lexeme"]));
    options.print_heading("Words inside a larger text", options.rounds());
    let targets = [GET, GET_OR, get, get_or.each(1.5)];
    section("Whole source files", &source, &MIXED, &targets, options)?;
    let targets = [GET, GET_OR, get, get_or];
    section("Texts of one query a line", &lists, &MIXED, &targets, options).map(drop)
}

fn debug(options: &Options) -> Result<()> {
    let whole = |workload: &Workload| workload.size != Size::Large;
    let races = races(options, whole, |name| !name.contains('/'))?;
    options.print_heading("A debug build", options.rounds());
    let targets = [GET, GET_OR, GET.against("phf")];
    section(MIXED.title, &races, &MIXED, &targets, options).map(drop)
}

/// Every peer against those of our entrants that `ours` picks by name.
fn races(
    options: &Options,
    wanted: impl Fn(&Workload) -> bool,
    ours: impl Fn(&str) -> bool,
) -> Result<Vec<Race>> {
    let workloads: Vec<_> = catalog::LOOKUP.into_iter().filter(|w| wanted(w)).collect();
    let ours = |set: &KeySet| {
        let all = lookup_tables::entrants(set).into_iter().chain(afar::entrants(set));
        all.filter(|entrant| ours(entrant.name)).collect()
    };
    let peers = [compiled_peers::entrants, phf_ptrhash()?, run_time_peers::entrants];
    options.races(&workloads, ours, |set| {
        let all = peers.iter().flat_map(|peer| peer(set));
        // That one is no map. It belongs to the features suite.
        all.filter(|entrant| entrant.name != "fnc_map").collect()
    })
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
