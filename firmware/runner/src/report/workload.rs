//! The key sets of the race.

use super::entrant::Entrant::{self, *};
use super::key_type::{self, KeyType, KeyType::*};
use super::keys::Keys;
use crate::target::{M0, Target};
use crate::{read_file, workspace};
use anyhow::{Context, Result};
use std::cmp::Reverse;
use std::path::Path;

/// Each set's class, its own name, and its file in `firmware/race/keys`. Sets of one class have keys
/// of one type and about one number, and are averaged together.
const SETS: [(&str, &str, &str); 19] = [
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
    ("messages-200", "mbedtls", "mbedtls-errors"),
    ("messages-200", "vendors", "usb-vendors"),
    ("commands-40", "modem", "at-commands"),
];

/// The sets of other key types: each one's name, type and file, and how it takes its keys from that
/// file. The rest of the file are its other misses.
const TYPED_SETS: [(&str, KeyType, Option<&str>, Take); 10] = [
    ("canopen", Object, Some("canopen-objects"), |all| all.first(145)),
    ("compositions", Chars, Some("compositions"), |all| all.first(200)),
    ("services", Service, Some("services"), |all| all.first(60)),
    ("ouis", Bytes(3), Some("mac-prefixes"), |all| all.sample(100)),
    ("macs", Bytes(6), Some("mac-addresses"), |all| all.sample(60)),
    ("gatt", Bytes(16), Some("gatt-characteristics"), |all| all.first(50)),
    ("subsystems", Wide(8), Some("pci-subsystems"), |all| all.sample(60)),
    ("uuids", Wide(16), Some("vendor-uuids"), |all| all.sample(50)),
    ("devices", Device, Some("usb-ids"), |all| all.sample(120)),
    ("opcodes", Opcode, None, |all| all.sample(60)),
];
type Take = fn(&Keys) -> Keys;

pub const TYPED_CLASS: &str = "types";

/// The files from which other misses are drawn: real keys, but not of the set at hand.
const STRANGE_WORDS: [&str; 2] = ["english-words", "sql-keywords"];
const STRANGE_INTEGERS: [&str; 3] = ["pci-ids", "usb-ids", "mac-prefixes"];
const STRANGERS: usize = 100;

const USERS_CLASS: &str = "file";

pub struct Workload {
    pub class: &'static str,
    pub source: &'static str,
    pub task: Task,
    pub keys: Keys,
    pub near_misses: Keys,
    pub other_misses: Keys,
}

/// What a lookup is asked for.
pub enum Task {
    /// The position of a key.
    Position,
    /// The text of a `u16` code. These are the texts, in the order of the keys.
    Message(Vec<String>),
    /// The longest key that starts a line. Each query has arguments after it.
    Command,
}

pub fn all() -> Result<Vec<Workload>> {
    let workload = |(class, source, file): (&'static str, _, _)| match class.split_once('-') {
        Some(("messages", _)) => Workload::of_messages(class, source, &key_file(file)?),
        Some(("commands", _)) => Workload::of_commands(class, source, key_files(&[file])?),
        // A file of integers serves every size.
        Some(("integers", count)) => {
            Workload::new(class, source, key_files(&[file])?.sample(count.parse()?))
        }
        _ => Workload::new(class, source, key_files(&[file])?),
    };
    SETS.into_iter().map(workload).chain(TYPED_SETS.map(Workload::of_type)).collect()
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
            Keys::Integers(_) | Keys::Typed(..) => &STRANGE_INTEGERS,
        })?;
        let other_misses = strangers.without(&keys).sample(STRANGERS).and_blank().without(&keys);
        let near_misses = keys.spoiled(u32::BITS).without(&keys);
        Ok(Self { class, source, task: Task::Position, near_misses, other_misses, keys })
    }

    fn of_type(
        (source, key_type, file, take): (&'static str, KeyType, Option<&str>, Take),
    ) -> Result<Self> {
        let words: Vec<String> = match file {
            Some(file) => (key_file(file)?.lines().flat_map(key_type::split))
                .map(|(number, text)| key_type.word(number, text))
                .collect(),
            None => (0..key_type::VARIANTS).map(|code| key_type.word(code, "")).collect(),
        };
        let all = Keys::typed(key_type, words.into_iter());
        let keys = take(&all);
        let other_misses = all.without(&keys).sample(STRANGERS).and_blank().without(&keys);
        let near_misses = keys.spoiled(0).without(&keys);
        Ok(Self {
            class: TYPED_CLASS,
            source,
            task: Task::Position,
            near_misses,
            other_misses,
            keys,
        })
    }

    /// From lines of a code and its text, in order of code. Other misses are spread over all codes.
    fn of_messages(class: &'static str, source: &'static str, lines: &str) -> Result<Self> {
        let (codes, texts): (Vec<_>, Vec<_>) =
            lines.lines().flat_map(|l| l.split_once(' ')).unzip();
        let keys = Keys::parse(&codes.join(" ")).with_context(|| format!("{source} is empty"))?;
        let task = Task::Message(texts.into_iter().map(String::from).collect());
        let near_misses = keys.spoiled(u16::BITS).without(&keys);
        let other_misses =
            Keys::Integers((0..1 << u16::BITS).collect()).sample(STRANGERS).without(&keys);
        Ok(Self { class, source, task, near_misses, other_misses, keys })
    }

    /// Other misses are made to look like commands.
    fn of_commands(class: &'static str, source: &'static str, keys: Keys) -> Result<Self> {
        let mut commands = keys.words();
        commands.sort_by_key(|command| Reverse(command.len()));
        let misses = |line: &str| !commands.iter().any(|command| line.starts_with(command));
        let strangers = key_files(&["sql-keywords"])?.sample(STRANGERS).words();
        let strangers = Keys::Strings(strangers.iter().map(|word| format!("AT+{word}")).collect());
        let keys = Keys::Strings(commands.clone());
        let (near_misses, other_misses) =
            (keys.spoiled(0).filter(misses), strangers.filter(misses));
        Ok(Self { class, source, task: Task::Command, near_misses, other_misses, keys })
    }

    /// Who enters it.
    pub fn entrants(&self) -> &'static [Entrant] {
        match self.task {
            _ if self.class == TYPED_CLASS => &[Default, Match, Search],
            Task::Position => &[Default, Fast, Phf, Hashify, Match, Search],
            Task::Message(_) => &[Default, References, Phf, Hashify, Match, Search],
            Task::Command => &[Default, Indexed, Phf, Hashify, Match, Scan],
        }
    }

    /// The other key types run only on the core where they cost most, which keeps a run short.
    pub fn runs_on(&self, core: Target) -> bool {
        self.class != TYPED_CLASS || core == M0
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
    let text: String = names.iter().map(|name| key_file(name)).collect::<Result<_>>()?;
    Keys::parse(&text).with_context(|| format!("the files {names:?} have no keys"))
}

fn key_file(name: &str) -> Result<String> {
    read_file(&workspace().join(format!("race/keys/{name}.txt")))
}
