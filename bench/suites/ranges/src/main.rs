//! Range tables against ICU4X, the usual crate for each Unicode property, and a binary search.
//!
//! `ranges` times the lookups, and `range-builds` builds programs for their sizes and rebuilds.

mod builds;
mod entrants;
mod sets;

use anyhow::{Context, Result, ensure};
use entrants::{Entrant, ICU, OURS, Queries, SEARCH, USUAL};
use race::{Options, Table, geometric_mean, grouped, interleave};
use sets::Set;
use std::collections::HashMap;
use std::hint::black_box;
use workloads::data;

/// Too many for a branch predictor to learn.
const QUERIES: usize = 100_000;

fn main() -> Result<()> {
    let mut sets = sets::all()?;
    let options = Options::parse(sets.iter().map(|set| set.name))?;
    sets.retain(|set| options.includes(set.name));
    if options.suite == "range-builds" {
        return builds::measure(&sets, &options);
    }
    options.print_heading("Range tables", options.rounds());
    let tables = entrants::tables();
    let races =
        sets.iter().flat_map(|set| Some(set).zip(tables.iter().find(|it| it.name == set.name)));
    let (properties, integers): (Vec<_>, _) = races.partition(|(set, _)| set.is_char);
    race_properties(&properties, &options)?;
    race_integers(&integers, &options)
}

fn race_properties(races: &[(&Set, &entrants::Table)], options: &Options) -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(0);
    let mixed = mixed_text(&mut rng)?;
    let english = String::from_iter(data::sample("english")?.chars().take(QUERIES));
    let assigned = Vec::from_iter(
        (char::MIN..'\u{40000}').filter(|&it| sets::script(it) != sets::script('\u{378}')),
    );
    let singles = Vec::from_iter((0..QUERIES).map(|_| assigned[rng.usize(..assigned.len())]));
    let kinds = [Queries::Text(&mixed), Queries::Text(&english), Queries::Chars(&singles)];
    let names = [OURS, ICU, USUAL, SEARCH];
    let mut table =
        Table::new(["Nanoseconds: mixed text / English / code points"].iter().chain(&names));
    for &(set, ours) in races {
        let entrants =
            Vec::from_iter((ours.entrants)(set).into_iter().chain(entrants::libraries(set.name)));
        check(set, &entrants, singles.chunks(1).map(|it| (it[0].into(), Queries::Chars(it))))?;
        let times = kinds.map(|queries| time(&entrants, queries, options));
        let cell = |name| {
            let times =
                times.iter().filter_map(|times| times.get(name)).map(|ns| format!("{ns:.2}"));
            Vec::from_iter(times).join(" / ")
        };
        table.row(set.name, names.map(cell));
    }
    options.publish("ranges-properties", &table)
}

fn race_integers(races: &[(&Set, &entrants::Table)], options: &Options) -> Result<()> {
    let mut table = Table::new([
        "Set",
        "Ranges",
        "Stages + steps",
        "Bytes",
        "of a binary search's",
        "Nanoseconds",
        "Times as fast",
        "on any key",
    ]);
    let mut ratios = [Vec::new(), Vec::new(), Vec::new()];
    for &(set, ours) in races {
        let mut rng = fastrand::Rng::with_seed(0);
        let anywhere = Vec::from_iter(
            (0..QUERIES).map(|_| rng.u32(set.ranges[0].0..=set.ranges[set.ranges.len() - 1].1)),
        );
        let inside = Vec::from_iter((0..QUERIES).map(|_| {
            let (first, last, _) = set.ranges[rng.usize(..set.ranges.len())];
            rng.u32(first..=last)
        }));
        let entrants = (ours.entrants)(set);
        check(
            set,
            &entrants,
            inside.chunks(1).chain(anywhere.chunks(1)).map(|it| (it[0], Queries::Numbers(it))),
        )?;
        let [inside, anywhere] =
            [&inside, &anywhere].map(|it| time(&entrants, Queries::Numbers(it), options));
        let figures = [
            ours.bytes as f64 / search_bytes(set) as f64,
            inside[SEARCH] / inside[OURS],
            anywhere[SEARCH] / anywhere[OURS],
        ];
        ratios.iter_mut().zip(figures).for_each(|(ratios, figure)| ratios.push(figure));
        let [size, speed, any] = figures.map(|figure| format!("{figure:.2}x"));
        let (form, time) =
            (format!("{} + {}", ours.form.0, ours.form.1), format!("{:.2}", inside[OURS]));
        table.row(
            set.name,
            [grouped(set.ranges.len()), form, grouped(ours.bytes), size, time, speed, any],
        );
    }
    let [size, speed, any] = ratios.map(|ratios| format!("{:.2}x", geometric_mean(&ratios)));
    table.row("Mean", ["", "", "", &size, "", &speed, &any].map(String::from));
    options.publish("ranges-integers", &table)
}

/// The smaller of two plain layouts: both ends of each range, or the start of each range and gap.
fn search_bytes(set: &Set) -> usize {
    let value = usize::from(!set.is_boolean());
    (set.ranges.len() * (8 + value)).min(set.segments().len() * (4 + value))
}

/// The nanoseconds of each entrant's fastest spelling.
fn time(
    entrants: &[Entrant],
    queries: Queries<'_>,
    options: &Options,
) -> HashMap<&'static str, f64> {
    let seconds =
        interleave(options.rounds(), entrants.len(), |at| (entrants[at].sum)(black_box(queries)));
    let mut times = HashMap::new();
    for (entrant, seconds) in entrants.iter().zip(seconds) {
        let time = times.entry(entrant.name).or_insert(f64::MAX);
        *time = time.min(seconds * 1e9 / QUERIES as f64);
    }
    times
}

/// Asks each timed loop each key alone. The usual crates have their own numbers for the values, and
/// some an older version of Unicode, so they need only tell nearly the same keys apart.
fn check<'a>(
    set: &Set,
    entrants: &[Entrant],
    keys: impl Iterator<Item = (u32, Queries<'a>)>,
) -> Result<()> {
    let (segments, mut pairs) = (set.segments(), HashMap::new());
    for (key, query) in keys {
        let right = u32::from(segments[segments.partition_point(|it| it.0 <= key) - 1].1);
        for entrant in entrants {
            let answer = (entrant.sum)(query);
            match entrant.name {
                USUAL => {
                    *pairs.entry(right).or_insert_with(HashMap::new).entry(answer).or_insert(0) += 1
                }
                name => ensure!(
                    answer == right,
                    "{name} gave {answer} for {key} in {}, not {right}",
                    set.name
                ),
            }
        }
    }
    let agreeing: usize = pairs.values().filter_map(|answers| answers.values().max()).sum();
    ensure!(
        pairs.is_empty() || agreeing > QUERIES * 4 / 5,
        "the usual crate disagrees on {}",
        set.name
    );
    Ok(())
}

/// The names of countries in all the languages of iso-codes, shuffled.
fn mixed_text(rng: &mut fastrand::Rng) -> Result<String> {
    let mut names = Vec::new();
    for language in std::fs::read_dir(data::path("usr/share/locale"))? {
        let Ok(file) = std::fs::read(language?.path().join("LC_MESSAGES/iso_3166-1.mo")) else {
            continue;
        };
        let number = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?) as usize);
        let (count, translations) =
            number(8).zip(number(16)).context("a catalogue is cut short")?;
        // Each has a length and a start, and the first is the catalogue's own header.
        let name = |at: usize| {
            let (len, start) = (number(translations + 8 * at)?, number(translations + 8 * at + 4)?);
            Some(String::from_utf8_lossy(file.get(start..start + len)?).into_owned())
        };
        names.extend((1..count).filter_map(name));
    }
    names.sort();
    rng.shuffle(&mut names);
    let text = String::from_iter(names.join(" ").chars().take(QUERIES));
    ensure!(text.chars().count() == QUERIES, "iso-codes has too few translations");
    Ok(text)
}
