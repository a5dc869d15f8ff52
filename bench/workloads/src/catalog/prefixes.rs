//! The workloads that ask for the longest key that starts a text.

use crate::data::{names, operators};
use crate::{Kind, Size, Workload, streams};

/// The first three have the same keys, and the rest are operators.
pub static PREFIXES: [&Workload; 7] = [
    &ENTITIES_EVENLY,
    &POSTGRESQL_PAGES,
    &APACHE_PAGES,
    &RUST_OPERATORS,
    &PYTHON_OPERATORS,
    &C_OPERATORS,
    &JAVASCRIPT_OPERATORS,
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
