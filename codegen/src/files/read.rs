//! The stages from a path to its entries.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::collector::{Collector, OnGuess};
use super::decode::decode;
use super::{Cause, Column, Entries, Error, Format, MAX_FILE_LEN, Reader};
use super::{delimited, duplicates, json, list};

pub(super) fn load(path: &Path) -> Result<Vec<u8>, Cause> {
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

pub(super) fn parse(
    reader: &Reader,
    path: &Path,
    bytes: &[u8],
    on_guess: OnGuess<'_>,
) -> Result<Entries, Error> {
    check_options(reader).map_err(Cause::in_whole)?;
    if bytes.len() > MAX_FILE_LEN {
        return Err(Cause::FileTooLarge.in_whole());
    }
    let decoded = decode(bytes, reader.encoding.as_deref())?;
    let text = decoded.text.as_str();
    if text.trim_ascii().is_empty() {
        return Err(Cause::EmptyFile.in_whole());
    }
    let mut collector = Collector::new(reader.skip_missing, on_guess);
    match Format::of(reader, path, text).map_err(Cause::in_whole)? {
        Format::Json => json::read(text, &reader.columns, &mut collector),
        Format::Lines => list::read(text, reader, &mut collector),
        format => delimited::read(text, format, reader, &mut collector),
    }?;
    let (mut list, skipped) = collector.finish()?;
    let dropped = duplicates::drop(&mut list, reader.on_duplicate, reader.keys, reader.case);
    Ok(Entries {
        path: path.to_owned(),
        list,
        keys: reader.keys,
        values: (!reader.expressions).then_some(reader.values),
        case: reader.case,
        assumed_encoding: decoded.assumed_encoding,
        skipped,
        dropped,
    })
}

/// Refuses the options that would otherwise have no effect.
fn check_options(reader: &Reader) -> Result<(), Cause> {
    reader.keys.check()?;
    reader.values.check()?;
    let reason = if reader.expressions && reader.values.radix.is_some() {
        "expressions have no radix; leave out one of the two"
    } else if matches!(reader.columns.value, Some(Column::Onward(_))) {
        "a key has one value; choose a single column for the values"
    } else if reader.format == Some(Format::Columns) && reader.dialect.delimiter.is_some() {
        "the `columns` format splits at spaces and tabs; leave out the format or the delimiter"
    } else {
        return Ok(());
    };
    Err(Cause::InvalidOption { reason })
}
