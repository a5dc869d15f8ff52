//! The suites in which even the slowest peers enter, on some of the sets.

mod chart;

use crate::{OURS, all_peers};
use anyhow::Result;
use race::{Options, Outcome, Race, Ratio, Run, Table, grouped, section, summary};
use tables::named;
use workloads::catalog::{self, HELD_OUT, SURVEY};
use workloads::{Caller, FLOOR, KeySet, Kind, Mix, Size, Workload};

/// The held-out sets that anyone recognises, with what their keys are.
const FAMILIAR: [(&str, &str); 4] = [
    ("c", "C keywords"),
    ("sql", "SQL keywords"),
    ("french", "French words"),
    ("usb", "USB device ids"),
];

const USUAL: Run = Run(Caller::Branches, Mix::Half);

/// The figures that the README quotes, which are all of sets that were held out from tuning.
pub fn measure(options: &Options) -> Result<()> {
    let ratios = [
        Ratio::of(OURS).against("phf").titled("Against phf"),
        Ratio::of(OURS).against("hashbrown").titled("Against hashbrown"),
        Ratio::of(OURS).titled("Against the fastest on each set"),
    ];
    let (races, runs) = (races(options, HELD_OUT, &[OURS])?, Run::of_both_callers(&[Mix::Half]));
    let outcomes = section("Every peer, on the held-out half", &races, &runs, &ratios, options)?;
    options.publish("lookup-times", &times(&familiar(&outcomes, USUAL)))?;
    let selecting = familiar(&outcomes, Run(Caller::Selects, Mix::Half));
    options.publish("lookup-times-selecting", &times(&selecting))?;
    let usual = outcomes.iter().filter(|outcome| outcome.run == USUAL);
    options.publish("front-means", &summary(usual, &ratios))?;
    options.save("lookup.svg", &chart::draw(&familiar(&outcomes, USUAL))?)
}

pub fn lexeme(options: &Options) -> Result<()> {
    let text = SURVEY.into_iter().filter(|workload| workload.kind == Kind::Text);
    let races = races(options, text, &[OURS, "lexeme"])?;
    let (runs, ratios) = (Run::of_both_callers(&[Mix::Half, Mix::Traffic]), [OURS, "lexeme"]);
    options.print_heading("Words inside a larger text", options.rounds());
    println!("The traffic of `{}` is a model, with one query a line.\n", catalog::HTTP.name);
    section("Slices and lexemes", &races, &runs, &ratios.map(Ratio::of), options).map(drop)
}

pub fn debug(options: &Options) -> Result<()> {
    let modest = SURVEY.into_iter().filter(|workload| workload.size != Size::Large);
    let races = races(options, modest, &[OURS])?;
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

/// Our times beside those of what readers use today, and of the quickest of the other peers.
fn times(outcomes: &[(String, &Outcome)]) -> Table {
    const COLUMNS: [&str; 5] = [OURS, "phf", "hashbrown", "match", "hashify"];
    let heads = ["Nanoseconds", OURS, "phf", "hashbrown", "`match`", "hashify", "Quickest other"];
    let mut table = Table::new(heads);
    for (title, outcome) in outcomes {
        let cell = |name| outcome.time(name).map_or("-".into(), |time| format!("{time:.1}"));
        let other =
            outcome.fastest(|time| time.entrant != FLOOR && !COLUMNS.contains(&time.entrant));
        let other = other.map(|time| format!("{:.1} ({})", time.nanoseconds, time.entrant));
        table.row(title, COLUMNS.map(cell).into_iter().chain(other));
    }
    table
}

/// Every peer against some of our entrants.
fn races(
    options: &Options,
    workloads: impl IntoIterator<Item = &'static Workload>,
    ours: &[&str],
) -> Result<Vec<Race>> {
    let sources = [all_peers, race::phf_ptrhash()?];
    let peers = |set: &KeySet| {
        let all = sources.iter().flat_map(|source| source(set));
        all.filter(|entrant| entrant.name != "hashify/called").collect()
    };
    options.races(&Vec::from_iter(workloads), |set| named(tables::entrants(set), ours), peers)
}
