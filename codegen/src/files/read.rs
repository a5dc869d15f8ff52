//! The stages from a path to its entries.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::collector::{Collected, Collector};
use super::decode::{Decoded, decode};
use super::duplicates::Dropped;
use super::types::NO_RADIX;
use super::{Cause, Entries, Error, Format, MAX_FILE_LEN, OnDuplicate, Reader};
use super::{delimited, duplicates, footer, json, list, options, ranges, structure};
use crate::Collection;

pub(super) fn load(path: &Path) -> Result<Vec<u8>, Error> {
    load_bounded(path).map_err(|cause| cause.without_line().in_file(path))
}

fn load_bounded(path: &Path) -> Result<Vec<u8>, Cause> {
    let limit = MAX_FILE_LEN as u64;
    let file = File::open(path).map_err(Cause::Io)?;
    if file.metadata().map_err(Cause::Io)?.len() > limit {
        return Err(Cause::FileTooLarge);
    }
    // A pipe states no length and may never end.
    let mut bytes = Vec::new();
    let mut bounded = file.take(limit + 1);
    bounded.read_to_end(&mut bytes).map_err(Cause::Io)?;
    Ok(bytes)
}

/// The entries or the error, and the warnings that were raised on the way.
pub(super) fn parse(
    reader: &Reader,
    path: &Path,
    bytes: &[u8],
) -> (Result<Entries, Error>, Vec<Error>) {
    let attempt =
        |reader: &Reader| in_file(path, |warnings| entries(reader, path, bytes, warnings));
    let first = attempt(reader);
    // `value,label` can be read both ways round. If only one way gives a table, that is meant.
    let is_reversible = first.1.iter().any(|it| matches!(it.cause(), Cause::KeysUnderValue { .. }));
    if !is_reversible || first.0.as_ref().is_ok_and(gives_a_table) {
        return first;
    }
    let mut reversed = reader.clone();
    reversed.columns.value_heads_values = true;
    let second = attempt(&reversed);
    if second.0.as_ref().is_ok_and(gives_a_table) { second } else { first }
}

/// Runs `read`, and gives its error and its warnings their path.
pub(super) fn in_file<T>(
    path: &Path,
    read: impl FnOnce(&mut Vec<Error>) -> Result<T, Error>,
) -> (Result<T, Error>, Vec<Error>) {
    let mut warnings = Vec::new();
    let outcome = read(&mut warnings).map_err(|error| error.in_file(path));
    (outcome, warnings.into_iter().map(|warning| warning.in_file(path)).collect())
}

/// The text without its footer, and its format.
pub(super) fn open(
    reader: &Reader,
    path: &Path,
    bytes: &[u8],
    collector: &mut Collector,
) -> Result<(Decoded, Format), Error> {
    options::check_rows(reader).map_err(Cause::without_line)?;
    if bytes.len() > MAX_FILE_LEN {
        return Err(Cause::FileTooLarge.without_line());
    }
    let dialect = &reader.dialect;
    let mut decoded = decode(bytes, reader.encoding.as_deref())?;
    let text = &mut decoded.text;
    text.truncate(footer::strip(text, dialect.footer.unwrap_or(0), &dialect.comments).len());
    if text.trim_ascii().is_empty() {
        return Err(Cause::EmptyFile.without_line());
    }
    let format = Format::of(reader, path, text, collector)?;
    if format != Format::Json && !dialect.ignore_indentation {
        collector.warn(structure::indented_tree(text, format, &dialect.comments));
    }
    if matches!(format, Format::Json | Format::Lines) && dialect.columns.is_some() {
        let reason = "this format does not split lines into columns; \
                      leave out their number, or choose another format";
        return Err(Cause::InvalidOption { reason }.without_line());
    }
    Ok((decoded, format))
}

fn gives_a_table(entries: &Entries) -> bool {
    let collection = match (entries.bounds.is_some(), entries.has_values()) {
        (false, true) => Collection::Map,
        (false, false) => Collection::Set,
        (true, true) => Collection::RangeMap,
        (true, false) => Collection::RangeSet,
    };
    entries.builder(collection).is_ok_and(|builder| builder.build().is_ok())
}

fn entries(
    reader: &Reader,
    path: &Path,
    bytes: &[u8],
    warnings: &mut Vec<Error>,
) -> Result<Entries, Error> {
    options::check_entries(reader).map_err(Cause::without_line)?;
    let mut collector = Collector::new(reader, warnings);
    let (decoded, format) = open(reader, path, bytes, &mut collector)?;
    let (text, dialect) = (&decoded.text, &reader.dialect);
    match format {
        Format::Json => json::read(text, reader, &mut collector),
        Format::Lines => list::read(text, reader, &mut collector),
        format => delimited::read(text, format, reader, &mut collector),
    }?;
    let Collected { mut list, mut skipped, first_blank_line } = collector.finish()?;
    // A radix with no type is more likely a type forgotten, unless only text can hold some key.
    let has_sequence = || list.iter().any(|entry| entry.key.contains(' '));
    if reader.keys.radix.is_some() && !reader.has_key_type && !has_sequence() {
        return Err(Cause::InvalidOption { reason: NO_RADIX }.without_line());
    }
    let (bounds, dropped) = if reader.has_ranges {
        let rows = list.len();
        let mut bounds = ranges::bounds(&mut list, reader)?;
        skipped += rows - list.len();
        let count = ranges::settle(&mut list, &mut bounds, reader.on_duplicate)?;
        (Some(bounds), Dropped { count, first_line: None })
    } else {
        (None, duplicates::drop(&mut list, reader.on_duplicate, reader.keys, reader.case))
    };
    let blank = first_blank_line.filter(|_| !dialect.missing.skips_empty());
    let repeat = dropped.first_line.filter(|_| reader.on_duplicate == OnDuplicate::Error);
    let gaps = blank.map(|line| (line, true)).into_iter().chain(repeat.map(|line| (line, false)));
    let first_gap = gaps.min().filter(|gap| list.last().is_some_and(|last| gap.0 <= last.line));
    Ok(Entries {
        path: path.to_owned(),
        list,
        bounds,
        keys: reader.keys,
        values: reader.values.clone(),
        case: reader.case,
        assumed_encoding: decoded.assumed_encoding,
        skipped,
        dropped: dropped.count,
        warnings: Vec::new(),
        first_gap,
        is_for_command: reader.is_for_command,
    })
}
