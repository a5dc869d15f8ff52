//! The key sets of the race.

use super::keys::Keys;
use crate::{read_file, workspace};
use anyhow::{Context, Result};
use std::path::Path;

/// Each set's class, its own name, and its file in `firmware/race/keys`. Sets of one class have keys
/// of one type and about one number, and are averaged together.
const SETS: [(&str, &str, &str); 16] = [
    ("strings-10", "methods", "http-methods"),
    ("strings-50", "rust", "rust-keywords"),
    ("strings-50", "c11", "c11-keywords"),
    ("strings-50", "java", "java-keywords"),
    ("strings-50", "python", "python-keywords"),
    ("strings-50", "headers", "http-headers"),
    ("strings-50", "signals", "signals"),
    ("strings-500", "sql", "sql-keywords"),
    ("strings-500", "english", "english-words"),
    ("integers-10", "pci", "pci-ids"),
    ("integers-50", "pci", "pci-ids"),
    ("integers-50", "usb", "usb-ids"),
    ("integers-50", "mac", "mac-prefixes"),
    ("integers-500", "pci", "pci-ids"),
    ("integers-500", "usb", "usb-ids"),
    ("integers-500", "mac", "mac-prefixes"),
];

/// The files from which other misses are drawn: real keys, but not of the set at hand.
const STRANGE_WORDS: [&str; 2] = ["english-words", "sql-keywords"];
const STRANGE_INTEGERS: [&str; 3] = ["pci-ids", "usb-ids", "mac-prefixes"];
const STRANGERS: usize = 100;

const USERS_CLASS: &str = "file";

pub struct Workload {
    pub class: &'static str,
    pub source: &'static str,
    pub keys: Keys,
    pub near_misses: Keys,
    pub other_misses: Keys,
}

pub fn all() -> Result<Vec<Workload>> {
    let workload = |(class, source, file): (&'static str, _, _)| {
        let keys = key_files(&[file])?;
        // A file of integers serves every size.
        let count = class.strip_prefix("integers-").map_or(Ok(keys.count()), str::parse)?;
        Workload::new(class, source, keys.sample(count))
    };
    SETS.into_iter().map(workload).collect()
}

/// The words or the integers of a user's file.
pub fn from_file(file: &Path) -> Result<Workload> {
    let keys = Keys::parse(&read_file(file)?);
    let keys = keys.with_context(|| format!("{} has no keys", file.display()))?;
    Workload::new(USERS_CLASS, "keys", keys)
}

impl Workload {
    fn new(class: &'static str, source: &'static str, keys: Keys) -> Result<Self> {
        let strangers = key_files(match keys {
            Keys::Strings(_) => &STRANGE_WORDS,
            Keys::Integers(_) => &STRANGE_INTEGERS,
        })?;
        let other_misses = strangers.without(&keys).sample(STRANGERS).and_blank().without(&keys);
        Ok(Self { class, source, near_misses: keys.spoiled().without(&keys), other_misses, keys })
    }

    pub fn name(&self) -> String {
        format!("{}-{}", self.class, self.source)
    }

    pub fn is_the_users(&self) -> bool {
        self.class == USERS_CLASS
    }

    pub fn is_first_of_its_class(&self) -> bool {
        SETS.iter().find(|set| set.0 == self.class).is_some_and(|set| set.1 == self.source)
    }

    /// What the driver asks for, in order.
    pub fn queries(&self) -> [&Keys; 3] {
        [&self.keys, &self.near_misses, &self.other_misses]
    }
}

fn key_files(names: &[&str]) -> Result<Keys> {
    let read = |name| read_file(&workspace().join(format!("race/keys/{name}.txt")));
    let text: String = names.iter().map(read).collect::<Result<_>>()?;
    Keys::parse(&text).with_context(|| format!("the files {names:?} have no keys"))
}
