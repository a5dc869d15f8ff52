//! The half of the lookup workloads that is measured only once tuning is over.

use super::{english, spread, vocabulary};
use crate::data::{self, keywords, names, numbers};
use crate::{Kind, Size, Workload, streams};

pub static HELD_OUT: [&Workload; 15] = [
    &C,
    &JAVASCRIPT,
    &COLORS,
    &COUNTRIES,
    &CURRENCIES,
    &SCRIPTS,
    &SYSCALLS,
    &KEYCODES,
    &PATHS,
    &SQL,
    &MEDIA,
    &FRENCH,
    &CAPITALS,
    &KEYSYMS,
    &USB,
];

pub static C: Workload = Workload {
    name: "c",
    about: "C keywords; strangers and traffic are from the examples of `zlib1g-dev`",
    kind: Kind::Text,
    size: Size::Small,
    keys: keywords::c,
    strangers: || vocabulary("c"),
    traffic: Some(|_| streams::words_of("c")),
};

pub static JAVASCRIPT: Workload = Workload {
    name: "javascript",
    about: "JavaScript keywords; strangers and traffic are from `libjs-jquery`",
    kind: Kind::Text,
    size: Size::Small,
    keys: keywords::javascript,
    strangers: || vocabulary("javascript"),
    traffic: Some(|_| streams::words_of("javascript")),
};

pub static COLORS: Workload = Workload {
    name: "colors",
    about: "CSS colours (`node-color-name`); strangers are words",
    kind: Kind::Text,
    size: Size::Small,
    keys: names::colors,
    strangers: english,
    traffic: None,
};

pub static COUNTRIES: Workload = Workload {
    name: "countries",
    about: "country codes of two letters (`iso-codes`); strangers are language codes",
    kind: Kind::Text,
    size: Size::Small,
    keys: || names::iso_codes("3166-1", "alpha_2"),
    strangers: || {
        Ok(names::iso_codes("639-3", "alpha_2")?.into_iter().map(data::upper_case).collect())
    },
    traffic: None,
};

pub static CURRENCIES: Workload = Workload {
    name: "currencies",
    about: "currency codes of three letters (`iso-codes`); strangers are country codes",
    kind: Kind::Text,
    size: Size::Small,
    keys: || names::iso_codes("4217", "alpha_3"),
    strangers: || names::iso_codes("3166-1", "alpha_3"),
    traffic: None,
};

pub static SCRIPTS: Workload = Workload {
    name: "scripts",
    about: "names of writing systems (`iso-codes`); strangers are names of languages",
    kind: Kind::Text,
    size: Size::Small,
    keys: || names::iso_codes("15924", "name"),
    strangers: || names::iso_codes("639-3", "name"),
    traffic: None,
};

pub static SYSCALLS: Workload = Workload {
    name: "syscalls",
    about: "system calls (`linux-libc-dev`); strangers are names in C source",
    kind: Kind::Text,
    size: Size::Medium,
    keys: names::system_calls,
    strangers: || vocabulary("c"),
    traffic: None,
};

pub static KEYCODES: Workload = Workload {
    name: "keycodes",
    about: "names that start with `KEY_` (`linux-libc-dev`); strangers are others in their file",
    kind: Kind::Text,
    size: Size::Medium,
    keys: || names::defined("linux/input-event-codes.h", "KEY_"),
    strangers: || names::defined("linux/input-event-codes.h", ""),
    traffic: None,
};

pub static PATHS: Workload = Workload {
    name: "paths",
    about: "paths under `usr/include/linux` (`linux-libc-dev`); strangers are other headers",
    kind: Kind::Text,
    size: Size::Medium,
    keys: || names::paths("usr/include/linux"),
    strangers: || names::paths("usr/include"),
    traffic: None,
};

pub static SQL: Workload = Workload {
    name: "sql",
    about: "SQL keywords (the `sqlparser` crate); strangers and traffic are from `postgresql-15`",
    kind: Kind::Text,
    size: Size::Medium,
    keys: keywords::sql,
    strangers: || vocabulary("sql"),
    traffic: Some(|_| streams::words_of("sql")),
};

pub static MEDIA: Workload = Workload {
    name: "media",
    about: "every other media type (`media-types`); strangers are the rest",
    kind: Kind::Text,
    size: Size::Medium,
    keys: || Ok(names::media_types()?.into_iter().step_by(2).collect()),
    strangers: names::media_types,
    traffic: None,
};

pub static FRENCH: Workload = Workload {
    name: "french",
    about: "French words (`wfrench`); strangers are others from the same list",
    kind: Kind::Text,
    size: Size::Large,
    keys: || Ok(spread(data::dictionary("french")?.collect(), 25_000)),
    strangers: || Ok(data::dictionary("french")?.collect()),
    traffic: None,
};

pub static CAPITALS: Workload = Workload {
    name: "capitals",
    about: "code points of capital letters (`unicode-data`); strangers are other code points",
    kind: Kind::Number,
    size: Size::Medium,
    keys: numbers::capitals,
    strangers: || numbers::code_points(0..1 << 17),
    traffic: None,
};

pub static KEYSYMS: Workload = Workload {
    name: "keysyms",
    about: "X11 key symbols (`x11proto-dev`); strangers are code points (`unicode-data`)",
    kind: Kind::Number,
    size: Size::Medium,
    keys: numbers::keysyms,
    strangers: || numbers::code_points(0..1 << 16),
    traffic: None,
};

pub static USB: Workload = Workload {
    name: "usb",
    about: "USB device ids (`usb.ids`); strangers are PCI devices (`pci.ids`)",
    kind: Kind::Number,
    size: Size::Large,
    keys: numbers::usb_ids,
    strangers: numbers::pci_ids,
    traffic: None,
};
