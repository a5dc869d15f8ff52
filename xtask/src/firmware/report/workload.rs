//! The key sets of the race, and the queries put to them.

use crate::firmware::{read_file, workspace};
use anyhow::{Context, Result, ensure};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

pub struct Workload {
    pub name: &'static str,
    pub description: &'static str,
    pub keys: Keys,
}

/// Sorted. A key's value is its position.
pub enum Keys {
    Strings(Vec<String>),
    Integers(Vec<u32>),
}

pub fn all() -> Result<Vec<Workload>> {
    let workloads = [
        ("strings-10", "HTTP methods", words("http-methods.txt")?),
        ("strings-50", "Rust keywords", words("rust-keywords.txt")?),
        ("strings-500", "SQL keywords", words("sql-keywords.txt")?),
        ("integers-10", "PCI ids", pci_ids(10)?),
        ("integers-50", "PCI ids", pci_ids(50)?),
        ("integers-500", "PCI ids", pci_ids(500)?),
    ];
    let workloads = workloads.map(|(name, description, keys)| Workload { name, description, keys });
    Ok(workloads.into())
}

/// The words of a user's file.
pub fn from_file(file: &Path) -> Result<Workload> {
    Ok(Workload { name: "file", description: "words", keys: Keys::Strings(sorted_words(file)?) })
}

impl Keys {
    pub fn count(&self) -> usize {
        self.literals().len()
    }

    /// The size of the keys and their `u32` values, with nothing to find them by.
    pub fn raw_bytes(&self) -> u64 {
        let keys = match self {
            Self::Strings(keys) => keys.iter().map(String::len).sum(),
            Self::Integers(keys) => size_of_val(keys.as_slice()),
        };
        (keys + self.count() * size_of::<u32>()) as u64
    }

    pub fn rust_type(&self) -> &'static str {
        match self {
            Self::Strings(_) => "&str",
            Self::Integers(_) => "u32",
        }
    }

    pub fn literals(&self) -> Vec<String> {
        match self {
            Self::Strings(keys) => keys.iter().map(|key| format!("{key:?}")).collect(),
            Self::Integers(keys) => keys.iter().map(|key| format!("{key}u32")).collect(),
        }
    }

    /// The call of the driver that asks `lookup` for every key, and then for near misses.
    pub fn check(&self) -> String {
        let hits = self.count();
        match self {
            Self::Strings(keys) => {
                let queries = with_misses(keys, |i, key| misspell(i, key), String::new());
                let lines = queries.join("\n") + "\n";
                format!("race::check_strings(lookup, {hits}, {lines:?})")
            }
            Self::Integers(keys) => {
                let queries = with_misses(keys, |i, key| key ^ (1 << (i % 32)), 0);
                format!("race::check_integers(lookup, {hits}, &{queries:?})")
            }
        }
    }
}

/// The keys, then a miss made from each, then `blank`, which is what an empty slot would hold.
fn with_misses<K: Clone + PartialEq>(keys: &[K], spoil: fn(usize, &K) -> K, blank: K) -> Vec<K> {
    let spoiled = keys.iter().enumerate().map(|(i, key)| spoil(i, key));
    let misses = spoiled.chain([blank]).filter(|miss| !keys.contains(miss));
    keys.iter().cloned().chain(misses).collect()
}

/// Takes turns at dropping, adding and replacing a letter.
fn misspell(turn: usize, word: &str) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    match turn % 3 {
        0 => letters.truncate(letters.len() - 1),
        1 => letters.push('s'),
        _ => letters[turn / 3 % word.chars().count()] = '_',
    }
    letters.into_iter().collect()
}

fn words(file: &str) -> Result<Keys> {
    Ok(Keys::Strings(sorted_words(&key_file(file))?))
}

/// `count` ids, evenly spaced through the file.
fn pci_ids(count: usize) -> Result<Keys> {
    let lines = sorted_words(&key_file("pci-ids.txt"))?;
    let ids = (0..count).map(|i| {
        let line = &lines[i * lines.len() / count];
        u32::from_str_radix(line, 16).with_context(|| format!("`{line}` is not a PCI id"))
    });
    Ok(Keys::Integers(ids.collect::<Result<_>>()?))
}

fn key_file(name: &str) -> PathBuf {
    workspace().join("race/keys").join(name)
}

fn sorted_words(file: &Path) -> Result<Vec<String>> {
    let text = read_file(file)?;
    let words = text.trim_start_matches('\u{feff}').split_whitespace();
    let words: BTreeSet<_> = words.map(str::to_owned).collect();
    ensure!(!words.is_empty(), "{} has no words", file.display());
    Ok(words.into_iter().collect())
}
