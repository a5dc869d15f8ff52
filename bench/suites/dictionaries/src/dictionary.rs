//! The dictionaries, all from published packages.

use std::collections::HashSet;
use std::fs;

use anyhow::{Context, Result, ensure};
use workloads::data;

/// Each key is text, or for [`Kind::Numbers`], a `u32` in decimal. Only lists have several texts.
pub type Entry = (String, Vec<String>);

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Text to text.
    Words,
    /// `u32` to text.
    Numbers,
    /// Text to a list of texts.
    Lists,
}

pub struct Source {
    pub name: &'static str,
    pub kind: Kind,
    file: &'static str,
    parse: fn(&str) -> Vec<Entry>,
}

pub const SOURCES: [Source; 5] = [
    // Debian's codespell: misspellings, with their corrections as one text.
    Source {
        name: "codespell",
        kind: Kind::Words,
        file: "usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt",
        parse: misspellings,
    },
    // Debian's ieee-data: the organisation behind each MAC prefix.
    Source { name: "oui", kind: Kind::Numbers, file: "usr/share/ieee-data/oui.txt", parse: oui },
    // Debian's unicode-data: the name of each character.
    Source {
        name: "unicode",
        kind: Kind::Numbers,
        file: "usr/share/unicode/UnicodeData.txt",
        parse: character_names,
    },
    // Debian's usb.ids: the name of each device, by its vendor's id and its own.
    Source { name: "usb", kind: Kind::Numbers, file: "var/lib/usbutils/usb.ids", parse: devices },
    // The typos-dict crate: misspellings, with a list of corrections.
    Source {
        name: "typos",
        kind: Kind::Lists,
        file: "crates/typos-dict/word_codegen.rs",
        parse: typos,
    },
];

pub struct Dictionary {
    pub name: &'static str,
    pub kind: Kind,
    pub entries: Vec<Entry>,
}

impl Source {
    /// Takes every `step`th entry, and of those that share a key, the first.
    pub fn load(&self, step: usize) -> Result<Dictionary> {
        let bytes = fs::read(data::path(self.file));
        let bytes = bytes.with_context(|| format!("cannot read {}", self.file))?;
        let mut seen = HashSet::new();
        let all = (self.parse)(&String::from_utf8_lossy(&bytes)).into_iter();
        let entries: Vec<_> =
            all.filter(|(key, _)| seen.insert(key.clone())).step_by(step).collect();
        ensure!(!entries.is_empty(), "{} has no entries", self.file);
        Ok(Dictionary { name: self.name, kind: self.kind, entries })
    }
}

impl Dictionary {
    /// Keys that are drawn evenly, one a line. There are too many for a branch predictor to learn.
    pub fn hits(&self) -> String {
        let mut rng = fastrand::Rng::with_seed(0);
        let draw = |_| [&self.entries[rng.usize(..self.entries.len())].0, "\n"].concat();
        (0..200_000).map(draw).collect()
    }

    /// Every key and one that is absent, and what a program must print for them.
    pub fn questions_and_answers(&self) -> (String, String) {
        let (mut questions, mut answers) = (String::from("4294967295\n"), String::from("\n"));
        for (key, texts) in &self.entries {
            questions.extend([key, "\n"]);
            answers.extend(texts.iter().flat_map(|text| [text, "\t"]).chain(["\n"]));
        }
        (questions, answers)
    }
}

fn misspellings(text: &str) -> Vec<Entry> {
    let pairs = text.lines().filter_map(|line| line.split_once("->"));
    pairs.map(|(wrong, right)| (wrong.into(), vec![right.into()])).collect()
}

fn oui(text: &str) -> Vec<Entry> {
    let pairs = text.lines().filter_map(|line| line.split_once("(base 16)"));
    pairs.filter_map(|(prefix, name)| numbered(prefix, name)).collect()
}

fn character_names(text: &str) -> Vec<Entry> {
    let rows = text.lines().map(|line| line.split(';'));
    rows.filter_map(|mut cells| numbered(cells.next()?, cells.next()?)).collect()
}

/// A device is indented below its vendor. The first list that follows the vendors is of classes.
fn devices(text: &str) -> Vec<Entry> {
    let lines = text.lines().take_while(|line| !line.starts_with("C "));
    let (mut vendor, mut entries) = ("", Vec::new());
    for (id, name) in lines.filter_map(|line| line.split_once("  ")) {
        match id.strip_prefix('\t') {
            Some(device) => entries.extend(numbered(&[vendor, device].concat(), name)),
            None if !id.starts_with('#') => vendor = id,
            None => {}
        }
    }
    entries
}

/// The crate holds only generated code: `InsensitiveStr::Ascii("teh"), &["the"]`, with no escapes.
fn typos(text: &str) -> Vec<Entry> {
    let entry = |source: &str| {
        let mut literals = source.split('"').skip(1).step_by(2).map(String::from);
        Some((literals.next()?, literals.collect()))
    };
    text.split("InsensitiveStr::").filter_map(entry).collect()
}

fn numbered(hexadecimal: &str, name: &str) -> Option<Entry> {
    let number = u32::from_str_radix(hexadecimal.trim(), 16).ok()?;
    Some((number.to_string(), vec![name.trim().into()]))
}
