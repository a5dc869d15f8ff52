//! Every workload, and the suites' selections of them.

mod held_out;
mod key_types;
mod prefixes;
mod tuning;

pub use held_out::*;
pub use key_types::*;
pub use prefixes::*;
pub use tuning::*;

use crate::data::{self, keywords, numbers};
use crate::{Kind, Size, Words, Workload, streams};
use anyhow::Result;

/// The workloads of the headline table: both halves.
pub fn lookup() -> Vec<&'static Workload> {
    [TUNING, HELD_OUT].concat()
}

/// The name of the half that a workload is in. Any that is not held out may be tuned on.
pub fn half(workload: &Workload) -> &'static str {
    let mut held_out = HELD_OUT.iter().chain(&HELD_OUT_TYPES);
    if held_out.any(|held| held.name == workload.name) { "held-out" } else { "tuning" }
}

/// The tuning workloads that even the slowest peers enter, and every way of calling our table.
pub static SURVEY: [&Workload; 8] =
    [&HTTP, &RUST, &EXTENSIONS, &ENTITIES, &NAMES, &WORDS, &DEVICES, &PCI];

/// The workloads on which instructions are counted.
pub static COUNTED: [&Workload; 6] = [&HTTP, &RUST, &HEADERS, &ZONES, &ENTITIES, &DEVICES];

/// The workloads that run as WebAssembly. The last three are held out.
pub static WASM: [&Workload; 10] =
    [&HTTP, &RUST, &HEADERS, &EXTENSIONS, &ENTITIES, &NAMES, &GERMAN, &JAVASCRIPT, &SQL, &FRENCH];

/// Tables that outgrow the caches.
pub static MANY: [&Workload; 2] = [&WORDS_100K, &WORDS_1M];

/// The workloads on which each hash family runs.
pub static FAMILIES: [&Workload; 2] = [&DEVICES, &PCI];

/// Tables of 500 keys and more, for the `compact` layout.
pub static COMPACT: [&Workload; 6] = [&WORDS_768, &EXTENSIONS, &ENTITIES, &NAMES, &WORDS, &PCI];

/// Tables built at run time and then left alone.
pub static FROZEN: [&Workload; 4] = [&WORDS_1K, &WORDS_10K, &WORDS_100K, &WORDS_1M];

/// Keys that fill three quarters of 1,024 slots.
pub static MUTABLE: [&Workload; 2] = [&WORDS_768, &PCI_768];

/// The workloads on which `match`-like macros run.
pub static DISPATCH: [&Workload; 2] = [&HTTP, &RUST];

pub static DENSE: Workload = Workload {
    name: "dense",
    about: "Greek and Cyrillic code points (`unicode-data`); strangers are their neighbours",
    kind: Kind::Number,
    size: Size::Small,
    keys: || numbers::code_points(0x370..0x530),
    strangers: || numbers::every(0x280..0x620),
    traffic: None,
};

pub static CASELESS: Workload = Workload {
    name: "caseless",
    about: "SQL keywords (the `sqlparser` crate) in three casings; strangers are words",
    kind: Kind::Caseless,
    size: Size::Medium,
    keys: || Ok(spread(keywords::sql()?, 400)),
    strangers: || Ok(english()?.into_iter().map(data::upper_case).collect()),
    traffic: None,
};

pub static PCI_768: Workload = Workload {
    name: "pci_768",
    about: "`u32` device ids (`pci.ids`); strangers are other devices",
    size: Size::Medium,
    keys: || Ok(spread(numbers::pci_ids()?, 768)),
    ..DEVICES
};

pub static WORDS_768: Workload = Workload {
    name: "words_768",
    about: "words (`wamerican`); strangers are rarer (`wamerican-insane`)",
    size: Size::Medium,
    keys: || Ok(spread(english()?, 768)),
    traffic: None,
    ..WORDS
};

pub static WORDS_1K: Workload = Workload {
    name: "words_1k",
    keys: || Ok(data::million_words()?.step_by(1_000).collect()),
    ..WORDS_1M
};

pub static WORDS_10K: Workload = Workload {
    name: "words_10k",
    keys: || Ok(data::million_words()?.step_by(100).collect()),
    ..WORDS_1M
};

pub static WORDS_100K: Workload = Workload {
    name: "words_100k",
    keys: || Ok(data::million_words()?.step_by(10).collect()),
    ..WORDS_1M
};

pub static WORDS_1M: Workload = Workload {
    name: "words_1m",
    about: "words (`wamerican-insane`, `wngerman`); strangers are French words (`wfrench`)",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(data::million_words()?.collect()),
    strangers: || Ok(data::dictionary("french")?.collect()),
    traffic: None,
};

pub(crate) fn english() -> Result<Words> {
    Ok(data::dictionary("american-english")?.collect())
}

/// The words of a sample of source code, each as often as it stands there.
fn vocabulary(language: &str) -> Result<Words> {
    Ok(streams::words(data::sample(language)?).collect())
}

/// Takes `count` words at even steps.
pub fn spread(words: Words, count: usize) -> Words {
    // The product would overflow a 32-bit `usize`.
    let place = |i: usize| (i as u64 * words.len() as u64 / count as u64) as usize;
    (0..count).map(|i| words[place(i)]).collect()
}
