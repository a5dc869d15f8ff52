//! The suites in which even the slowest peers enter, on a few of the sets.

mod chart;

use crate::{OURS, all_peers};
use anyhow::{Context, Result};
use libloading::{Library, library_filename};
use race::{Options, Outcome, Race, Ratio, Run, Table, grouped, section, summary};
use tables::named;
use workloads::catalog::{self, SURVEY};
use workloads::{Caller, Entrant, KeySet, Kind, Mix, Size, Workload};

/// The sets that anyone recognises, with what their keys are.
const FAMILIAR: [(&str, &str); 4] = [
    ("rust", "Rust keywords"),
    ("entities", "HTML entities"),
    ("words", "English words"),
    ("pci", "PCI device ids"),
];

const USUAL: Run = Run(Caller::Branches, Mix::Half);

pub fn measure(options: &Options) -> Result<()> {
    let ratios = [
        Ratio::of(OURS).against("phf").titled("Against phf"),
        Ratio::of(OURS).against("HashMap").titled("Against `HashMap`"),
    ];
    let (races, runs) = (races(options, |_| true, &[OURS])?, Run::of_both_callers(&[Mix::Half]));
    let outcomes = section("Every peer", &races, &runs, &ratios, options)?;
    options.publish("lookup-times", &times(&familiar(&outcomes, USUAL)))?;
    let selecting = familiar(&outcomes, Run(Caller::Selects, Mix::Half));
    options.publish("lookup-times-selecting", &times(&selecting))?;
    let usual = outcomes.iter().filter(|outcome| outcome.run == USUAL);
    options.publish("lookup-usual-peers", &summary(usual, &ratios))?;
    options.save("lookup.svg", &chart::draw(&familiar(&outcomes, USUAL))?)
}

pub fn lexeme(options: &Options) -> Result<()> {
    let races = races(options, |workload| workload.kind == Kind::Text, &[OURS, "lexeme"])?;
    let (runs, ratios) = (Run::of_both_callers(&[Mix::Half, Mix::Traffic]), [OURS, "lexeme"]);
    options.print_heading("Words inside a larger text", options.rounds());
    println!("The traffic of `{}` is a model, with one query a line.\n", catalog::HTTP.name);
    section("Slices and lexemes", &races, &runs, &ratios.map(Ratio::of), options).map(drop)
}

pub fn debug(options: &Options) -> Result<()> {
    let races = races(options, |workload| workload.size != Size::Large, &[OURS])?;
    options.print_heading("A debug build", options.rounds());
    let ratios = [
        Ratio::of(OURS).against("phf").titled("Against phf"),
        Ratio::of(OURS).against("hashify").titled("Against hashify"),
    ];
    let outcomes = section("Every peer", &races, &[USUAL], &ratios, options)?;
    options.publish("debug", &summary(&outcomes, &ratios))
}

/// The outcomes of a run on the familiar sets, each with a title such as "52 Rust keywords".
fn familiar(outcomes: &[Outcome], run: Run) -> Vec<(String, &Outcome)> {
    let titled = |(name, keys)| {
        let outcome = outcomes.iter().find(|o| o.workload == name && o.run == run)?;
        Some((format!("{} {keys}", grouped(outcome.keys)), outcome))
    };
    FAMILIAR.into_iter().filter_map(titled).collect()
}

/// Our times beside those of what readers use today.
fn times(outcomes: &[(String, &Outcome)]) -> Table {
    let mut table = Table::new(["Nanoseconds", OURS, "phf", "`HashMap`", "`match`", "hashify"]);
    for (title, outcome) in outcomes {
        let cell = |name| outcome.time(name).map_or("-".into(), |time| format!("{time:.1}"));
        table.row(title, [OURS, "phf", "HashMap", "match", "hashify"].map(cell));
    }
    table
}

/// Every peer against some of our entrants, on those of the survey's workloads that are wanted.
fn races(
    options: &Options,
    wanted: impl Fn(&Workload) -> bool,
    ours: &[&str],
) -> Result<Vec<Race>> {
    let workloads: Vec<_> = SURVEY.into_iter().filter(|w| wanted(w)).collect();
    let sources = [all_peers, phf_ptrhash()?];
    let peers = |set: &KeySet| {
        let all = sources.iter().flat_map(|source| source(set));
        all.filter(|entrant| entrant.name != "hashify/called").collect()
    };
    options.races(&workloads, |set| named(tables::entrants(set), ours), peers)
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
