//! The workloads that ask for the longest key that starts a text.

use super::spread;
use crate::data::{self, names, operators};
use crate::{Kind, Size, Words, Workload, streams};
use anyhow::Result;
use std::ops::RangeInclusive;

/// The first three have the same keys, the next four are operators, and the rest have long keys.
pub static PREFIXES: [&Workload; 13] = [
    &ENTITIES_EVENLY,
    &POSTGRESQL_PAGES,
    &APACHE_PAGES,
    &RUST_OPERATORS,
    &PYTHON_OPERATORS,
    &C_OPERATORS,
    &JAVASCRIPT_OPERATORS,
    &PATHS_FOUND,
    &PATHS_MISSED,
    &NAMES_FOUND,
    &NAMES_MISSED,
    &PAGES_FOUND,
    &PAGES_MISSED,
];

pub static ENTITIES_EVENLY: Workload = Workload {
    name: "entities_evenly",
    about: "HTML entities (the `entities` crate), drawn evenly, each before a word (`wamerican`)",
    kind: Kind::Prefix,
    size: Size::Medium,
    keys: names::entities_as_written,
    strangers: || Ok(Vec::new()),
    traffic: Some(streams::keys_before_words),
};

static POSTGRESQL_PAGES: Workload = Workload {
    name: "postgresql_pages",
    about: "the same keys, after each `&` that starts a name in the pages of `postgresql-doc-15`",
    traffic: Some(|_| streams::entities_of("postgresql-pages")),
    ..ENTITIES_EVENLY
};

static APACHE_PAGES: Workload = Workload {
    name: "apache_pages",
    about: "the same in the pages of `apache2-doc`, which are in several languages",
    traffic: Some(|_| streams::entities_of("apache-pages")),
    ..ENTITIES_EVENLY
};

static RUST_OPERATORS: Workload = Workload {
    name: "rust_operators",
    about: "Rust's operators and punctuation, where they stand in the `sqlparser` crate",
    size: Size::Small,
    keys: operators::rust,
    traffic: Some(|keys| streams::operators_of("rust", keys)),
    ..ENTITIES_EVENLY
};

static PYTHON_OPERATORS: Workload = Workload {
    name: "python_operators",
    about: "Python's, in `libpython3.11-minimal`",
    keys: operators::python,
    traffic: Some(|keys| streams::operators_of("python", keys)),
    ..RUST_OPERATORS
};

static C_OPERATORS: Workload = Workload {
    name: "c_operators",
    about: "C's, in the examples of `zlib1g-dev`",
    keys: operators::c,
    traffic: Some(|keys| streams::operators_of("c", keys)),
    ..RUST_OPERATORS
};

static JAVASCRIPT_OPERATORS: Workload = Workload {
    name: "javascript_operators",
    about: "JavaScript's, in `libjs-jquery`",
    keys: operators::javascript,
    traffic: Some(|keys| streams::operators_of("javascript", keys)),
    ..RUST_OPERATORS
};

static PATHS_FOUND: Workload = Workload {
    name: "paths_found",
    about: "the paths of files in `tzdata`, which share their first 19 bytes, each before more text",
    size: Size::Large,
    keys: || Ok(spread(paths()?, 80)),
    traffic: Some(|keys| streams::before_more(keys.to_vec())),
    ..ENTITIES_EVENLY
};

static PATHS_MISSED: Workload = Workload {
    name: "paths_missed",
    about: "the same keys, and the paths that start with none of them",
    traffic: Some(|keys| streams::starting_with_none(paths()?, keys)),
    ..PATHS_FOUND
};

static NAMES_FOUND: Workload = Workload {
    name: "names_found",
    about: "Unicode's names of characters (`unicode-data`), joined into keys of 30 to 160 bytes",
    keys: || Ok(spread(joined_names(30..=160)?, 80)),
    ..PATHS_FOUND
};

static NAMES_MISSED: Workload = Workload {
    name: "names_missed",
    about: "the same keys, and other such texts",
    traffic: Some(|keys| streams::starting_with_none(joined_names(30..=160)?, keys)),
    ..NAMES_FOUND
};

static PAGES_FOUND: Workload = Workload {
    name: "pages_found",
    about: "the same names, joined into keys of 1,000 to 2,000 bytes",
    keys: || Ok(spread(joined_names(1000..=2000)?, 80)),
    ..PATHS_FOUND
};

static PAGES_MISSED: Workload = Workload {
    name: "pages_missed",
    about: "the same keys, and other such texts",
    traffic: Some(|keys| streams::starting_with_none(joined_names(1000..=2000)?, keys)),
    ..PAGES_FOUND
};

fn paths() -> Result<Words> {
    names::paths("usr/share/zoneinfo")
}

/// The names in one text, cut into pieces of these lengths.
fn joined_names(lengths: RangeInclusive<usize>) -> Result<Words> {
    let (mut text, mut rng) =
        (&*names::character_names()?.join(", ").leak(), fastrand::Rng::with_seed(0));
    let lengths = *lengths.start() as u32..=*lengths.end() as u32;
    let pieces = std::iter::from_fn(|| {
        let (piece, rest) = text.split_at_checked(rng.u32(lengths.clone()) as usize)?;
        text = rest;
        Some(piece)
    });
    Ok(data::distinct(pieces).collect())
}
