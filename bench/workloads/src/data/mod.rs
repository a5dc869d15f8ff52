//! Readers for the files that `cargo xtask bench` unpacks into `target/data`.
//!
//! Text is leaked: a benchmark needs it until it exits.

pub(crate) mod fields;
pub mod keywords;
pub(crate) mod names;
pub(crate) mod numbers;
pub(crate) mod operators;

use anyhow::{Context, Result};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::str::Lines;

/// Where an unpacked file is.
pub fn path(file: &str) -> PathBuf {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../target/data")).join(file)
}

/// Real text, such as `english` or `rust`. `xtask/src/bench/data.rs` has the list.
pub fn sample(language: &str) -> Result<&'static str> {
    read(&format!("samples/{language}"))
}

pub(crate) fn dictionary(name: &str) -> Result<Lines<'static>> {
    Ok(read(&format!("usr/share/dict/{name}"))?.lines())
}

pub(crate) fn million_words() -> Result<impl Iterator<Item = &'static str>> {
    let words = dictionary("american-english-insane")?.chain(dictionary("ngerman")?);
    Ok(distinct(words).take(1_000_000))
}

fn read(file: &str) -> Result<&'static str> {
    let text = std::fs::read_to_string(path(file))
        .with_context(|| format!("cannot read {file}; `cargo xtask bench data` fetches it"))?;
    Ok(text.leak())
}

/// The lines of a file that are neither blank nor comments.
fn records(file: &str) -> Result<impl Iterator<Item = &'static str> + use<>> {
    let lines = read(file)?.lines();
    Ok(lines.filter(|line| !line.is_empty() && !line.starts_with('#')))
}

/// The name and the value of each `#define` in a C header.
fn defines(header: &str) -> Result<impl Iterator<Item = (&'static str, &'static str)> + use<>> {
    Ok(read(&format!("usr/include/{header}"))?.lines().filter_map(|line| {
        let mut words = line.strip_prefix("#define ")?.split_whitespace();
        words.next().zip(words.next())
    }))
}

/// Each Unicode character's code and name.
fn characters() -> Result<impl Iterator<Item = (u32, &'static str)>> {
    let lines = records("usr/share/unicode/UnicodeData.txt")?;
    Ok(lines.filter_map(|line| {
        let mut fields = line.split(';');
        Some((hex(fields.next()?)?, fields.next()?))
    }))
}

pub(crate) fn distinct(
    words: impl Iterator<Item = &'static str>,
) -> impl Iterator<Item = &'static str> {
    let mut seen = HashSet::new();
    words.filter(move |word| seen.insert(*word))
}

fn hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok()
}

pub(crate) fn decimal(number: u32) -> &'static str {
    number.to_string().leak()
}

pub(crate) fn upper_case(word: &str) -> &'static str {
    word.to_ascii_uppercase().leak()
}
