//! Readers for the files that `cargo xtask bench` unpacks into `target/data`.
//!
//! Text is leaked: a benchmark needs it until it exits.

use crate::Words;
use anyhow::{Context, Result};
use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// Where an unpacked file is.
pub fn path(file: &str) -> PathBuf {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../target/data")).join(file)
}

fn read(file: &str) -> Result<&'static str> {
    let text = std::fs::read_to_string(path(file))
        .with_context(|| format!("cannot read {file}; `cargo xtask bench data` fetches it"))?;
    Ok(text.leak())
}

pub(crate) fn dictionary(name: &str) -> Result<std::str::Lines<'static>> {
    Ok(read(&format!("usr/share/dict/{name}"))?.lines())
}

pub(crate) fn million_words() -> Result<impl Iterator<Item = &'static str>> {
    let words = dictionary("american-english-insane")?.chain(dictionary("ngerman")?);
    Ok(distinct(words).take(1_000_000))
}

pub(crate) fn extensions() -> Result<Words> {
    let types = records("etc/mime.types")?;
    Ok(distinct(types.flat_map(|line| line.split_whitespace().skip(1))).collect())
}

pub(crate) fn entities() -> Words {
    let names = entities::ENTITIES.iter();
    names.filter_map(|name| name.entity.strip_prefix('&')?.strip_suffix(';')).collect()
}

pub(crate) fn character_names() -> Result<impl Iterator<Item = &'static str>> {
    let names = characters()?.map(|(_, name)| name);
    // Angle brackets mark controls and the ends of ranges, which have no name.
    Ok(names.filter(|name| !name.starts_with('<')))
}

pub(crate) fn code_points(range: Range<u32>) -> Result<Words> {
    let codes = characters()?.map(|(code, _)| code);
    let wanted = codes.filter(|code| range.contains(code));
    Ok(wanted.map(decimal).collect())
}

fn characters() -> Result<impl Iterator<Item = (u32, &'static str)>> {
    let lines = records("usr/share/unicode/UnicodeData.txt")?;
    Ok(lines.filter_map(|line| {
        let mut fields = line.split(';');
        Some((hex(fields.next()?)?, fields.next()?))
    }))
}

/// Each device, with its vendor in the upper half.
pub(crate) fn pci_ids() -> Result<Words> {
    let mut vendor = None;
    let ids = records("usr/share/misc/pci.ids")?.filter_map(|line| {
        let Some(device) = line.strip_prefix('\t') else {
            vendor = line.get(..4).and_then(hex);
            return None;
        };
        Some(vendor? << 16 | hex(device.get(..4)?)?)
    });
    Ok(distinct(ids.map(decimal)).collect())
}

pub(crate) fn rust_source() -> Result<&'static str> {
    read("sqlparser/source.rs")
}

pub(crate) fn sql_keywords() -> Result<Words> {
    let (_, list) = read("sqlparser/keywords.rs")?
        .split_once("\ndefine_keywords!(\n")
        .context("sqlparser no longer lists its keywords in `define_keywords!`")?;
    let lines = list.lines().take_while(|line| !line.starts_with(')'));
    let names = lines.map(|line| line.trim().trim_end_matches(','));
    Ok(names.filter(|name| !name.contains(' ')).collect())
}

/// The lines of a file that are neither blank nor comments.
fn records(file: &str) -> Result<impl Iterator<Item = &'static str> + use<>> {
    let lines = read(file)?.lines();
    Ok(lines.filter(|line| !line.is_empty() && !line.starts_with('#')))
}

fn distinct(words: impl Iterator<Item = &'static str>) -> impl Iterator<Item = &'static str> {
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
