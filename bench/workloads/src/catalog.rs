//! Every workload, and the suites' selections of them.

use crate::streams::{self, half_hits};
use crate::{Kind, Size, Words, Workload, data};

/// The workloads of the headline table.
pub static LOOKUP: [&Workload; 8] =
    [&HTTP, &RUST, &EXTENSIONS, &ENTITIES, &NAMES, &WORDS, &DEVICES, &PCI];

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

pub static HTTP: Workload = Workload {
    name: "http",
    about: "HTTP methods; mostly GET and POST",
    kind: Kind::Text,
    size: Size::Small,
    keys: || Ok(split("GET POST HEAD PUT DELETE OPTIONS PATCH CONNECT TRACE")),
    traffic: streams::requests,
};

pub static RUST: Workload = Workload {
    name: "rust",
    about: "Rust keywords; queries are the identifiers in the source files of the `sqlparser` crate",
    kind: Kind::Text,
    size: Size::Small,
    keys: || {
        Ok(split(
            "Self abstract as async await become box break const continue crate do dyn else enum \
             extern false final fn for gen if impl in let loop macro match mod move mut override \
             priv pub ref return self static struct super trait true try type typeof unsafe \
             unsized use virtual where while yield",
        ))
    },
    traffic: |_| Ok(streams::identifiers(data::rust_source()?)),
};

pub static EXTENSIONS: Workload = Workload {
    name: "extensions",
    about: "file extensions (`media-types`); misses are short words",
    kind: Kind::Text,
    size: Size::Medium,
    keys: data::extensions,
    traffic: |keys| {
        let words = data::dictionary("american-english")?;
        Ok(half_hits(keys, words.filter(|word| word.len() <= 5)))
    },
};

pub static ENTITIES: Workload = Workload {
    name: "entities",
    about: "HTML entities (the `entities` crate); misses are words",
    kind: Kind::Text,
    size: Size::Medium,
    keys: || Ok(data::entities()),
    traffic: |keys| Ok(half_hits(keys, data::dictionary("american-english")?)),
};

pub static NAMES: Workload = Workload {
    name: "names",
    about: "every other character name (`unicode-data`); misses are the rest",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(data::character_names()?.step_by(2).collect()),
    traffic: |keys| Ok(half_hits(keys, data::character_names()?)),
};

pub static WORDS: Workload = Workload {
    name: "words",
    about: "words (`wamerican`); misses are rarer words (`wamerican-insane`)",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(data::dictionary("american-english")?.collect()),
    traffic: |keys| {
        let rarer = data::dictionary("american-english-insane")?;
        Ok(half_hits(keys, rarer))
    },
};

pub static DEVICES: Workload = Workload {
    name: "devices",
    about: "a few `u32` device ids (`pci.ids`); misses are other devices",
    kind: Kind::Number,
    size: Size::Small,
    keys: || Ok(spread(data::pci_ids()?, 64)),
    traffic: |keys| Ok(half_hits(keys, data::pci_ids()?)),
};

pub static PCI: Workload = Workload {
    name: "pci",
    about: "all `u32` device ids (`pci.ids`); misses are one bit off",
    kind: Kind::Number,
    size: Size::Large,
    keys: data::pci_ids,
    traffic: |keys| Ok(half_hits(keys, streams::one_bit_off(keys))),
};

pub static DENSE: Workload = Workload {
    name: "dense",
    about: "Greek and Cyrillic code points (`unicode-data`); misses are their neighbours",
    kind: Kind::Number,
    size: Size::Small,
    keys: || data::code_points(0x370..0x530),
    traffic: |keys| Ok(half_hits(keys, (0x280..0x620).map(data::decimal))),
};

pub static SQL: Workload = Workload {
    name: "sql",
    about: "SQL keywords (the `sqlparser` crate) in three casings; misses are words",
    kind: Kind::Caseless,
    size: Size::Medium,
    keys: || Ok(spread(data::sql_keywords()?, 400)),
    traffic: |keys| {
        let words = data::dictionary("american-english")?.map(data::upper_case);
        Ok(streams::recased(half_hits(keys, words)))
    },
};

pub static PCI_768: Workload = Workload {
    name: "pci_768",
    about: "`u32` device ids (`pci.ids`); misses are other devices",
    size: Size::Medium,
    keys: || Ok(spread(data::pci_ids()?, 768)),
    ..DEVICES
};

pub static WORDS_768: Workload = Workload {
    name: "words_768",
    size: Size::Medium,
    keys: || Ok(spread(data::dictionary("american-english")?.collect(), 768)),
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
    about: "words (`wamerican-insane`, `wngerman`); misses are French words (`wfrench`)",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(data::million_words()?.collect()),
    traffic: |keys| Ok(half_hits(keys, data::dictionary("french")?)),
};

fn split(words: &'static str) -> Words {
    words.split(' ').collect()
}

/// Takes `count` words at even steps.
pub fn spread(words: Words, count: usize) -> Words {
    (0..count).map(|i| words[i * words.len() / count]).collect()
}
