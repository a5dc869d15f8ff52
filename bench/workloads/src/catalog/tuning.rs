//! The half of the lookup workloads that the library is tuned on.

use super::{english, spread, vocabulary};
use crate::data::{self, keywords, names, numbers};
use crate::{Kind, Size, Workload, streams};

pub static TUNING: [&Workload; 15] = [
    &HTTP,
    &RUST,
    &PYTHON,
    &HEADERS,
    &ZONES,
    &EXTENSIONS,
    &ENTITIES,
    &LANGUAGES,
    &NAMES,
    &GERMAN,
    &WORDS,
    &STATUSES,
    &DEVICES,
    &PORTS,
    &PCI,
];

pub static HTTP: Workload = Workload {
    name: "http",
    about: "HTTP methods; strangers are WebDAV's; the traffic is a model, mostly GET and POST",
    kind: Kind::Text,
    size: Size::Small,
    keys: keywords::http_methods,
    strangers: || Ok(streams::WEBDAV.to_vec()),
    traffic: Some(streams::requests),
};

pub static RUST: Workload = Workload {
    name: "rust",
    about: "Rust keywords; strangers and traffic are from the `sqlparser` crate's source",
    kind: Kind::Text,
    size: Size::Small,
    keys: keywords::rust,
    strangers: || vocabulary("rust"),
    traffic: Some(|_| streams::words_of("rust")),
};

pub static PYTHON: Workload = Workload {
    name: "python",
    about: "Python keywords; strangers and traffic are from `libpython3.11-minimal`",
    kind: Kind::Text,
    size: Size::Small,
    keys: keywords::python,
    strangers: || vocabulary("python"),
    traffic: Some(|_| streams::words_of("python")),
};

pub static HEADERS: Workload = Workload {
    name: "headers",
    about: "HTTP header names (the `http` crate); strangers are words",
    kind: Kind::Text,
    size: Size::Small,
    keys: names::headers,
    strangers: english,
    traffic: None,
};

pub static ZONES: Workload = Workload {
    name: "zones",
    about: "time zones (`tzdata`); strangers are names of regions (`iso-codes`)",
    kind: Kind::Text,
    size: Size::Medium,
    keys: names::time_zones,
    strangers: || names::iso_codes("3166-2", "name"),
    traffic: None,
};

pub static EXTENSIONS: Workload = Workload {
    name: "extensions",
    about: "file extensions (`media-types`); strangers are short words",
    kind: Kind::Text,
    size: Size::Medium,
    keys: names::extensions,
    strangers: || Ok(english()?.into_iter().filter(|word| word.len() <= 5).collect()),
    traffic: None,
};

pub static ENTITIES: Workload = Workload {
    name: "entities",
    about: "HTML entities (the `entities` crate); strangers are words",
    kind: Kind::Text,
    size: Size::Medium,
    keys: names::entities,
    strangers: english,
    traffic: None,
};

pub static LANGUAGES: Workload = Workload {
    name: "languages",
    about: "language codes of three letters (`iso-codes`); strangers are words as long",
    kind: Kind::Text,
    size: Size::Large,
    keys: || names::iso_codes("639-3", "alpha_3"),
    strangers: || Ok(english()?.into_iter().filter(|word| word.len() == 3).collect()),
    traffic: None,
};

pub static NAMES: Workload = Workload {
    name: "names",
    about: "every other character name (`unicode-data`); strangers are the rest",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(names::character_names()?.into_iter().step_by(2).collect()),
    strangers: names::character_names,
    traffic: None,
};

pub static GERMAN: Workload = Workload {
    name: "german",
    about: "German words (`wngerman`); strangers are others from the same list",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(spread(data::dictionary("ngerman")?.collect(), 50_000)),
    strangers: || Ok(data::dictionary("ngerman")?.collect()),
    traffic: None,
};

pub static WORDS: Workload = Workload {
    name: "words",
    about: "words (`wamerican`); strangers are rarer (`wamerican-insane`); traffic is `fortunes`",
    kind: Kind::Text,
    size: Size::Large,
    keys: english,
    strangers: || Ok(data::dictionary("american-english-insane")?.collect()),
    traffic: Some(|_| streams::words_of("english")),
};

pub static STATUSES: Workload = Workload {
    name: "statuses",
    about: "HTTP status codes (the `http` crate); strangers are other numbers of three digits",
    kind: Kind::Number,
    size: Size::Small,
    keys: numbers::statuses,
    strangers: || numbers::every(100..1_000),
    traffic: None,
};

pub static DEVICES: Workload = Workload {
    name: "devices",
    about: "a few device ids (`pci.ids`); strangers are other devices",
    kind: Kind::Number,
    size: Size::Small,
    keys: || Ok(spread(numbers::pci_ids()?, 64)),
    strangers: numbers::pci_ids,
    traffic: None,
};

pub static PORTS: Workload = Workload {
    name: "ports",
    about: "well-known ports (`netbase`); strangers are other ports",
    kind: Kind::Number,
    size: Size::Small,
    keys: numbers::ports,
    strangers: || numbers::every(0..1 << 16),
    traffic: None,
};

pub static PCI: Workload = Workload {
    name: "pci",
    about: "all device ids (`pci.ids`); strangers are USB devices (`usb.ids`)",
    kind: Kind::Number,
    size: Size::Large,
    keys: numbers::pci_ids,
    strangers: numbers::usb_ids,
    traffic: None,
};
