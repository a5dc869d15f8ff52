//! The file readers, used as a build script uses them.

#![cfg(feature = "files")]

mod delimited;
mod encodings;
mod formats;
mod guesses;
mod json;
mod lists;
mod margins;
mod ranges;
mod records;
mod registries;
mod round_trip;
mod selection;
mod tables;

use perfect_map_codegen::files::{Entries, Error, Reader};

/// Reads `bytes` as the file `name`, and compares the outcome in the form that [`outcome`] gives.
#[track_caller]
fn check(reader: &Reader, name: &str, bytes: impl AsRef<[u8]>, expected: &str) {
    let bytes = bytes.as_ref();
    compare(bytes, &outcome(reader.read_bytes(name, bytes)), expected);
}

/// A final `…` in `expected` stands for any text.
#[track_caller]
fn compare(bytes: &[u8], actual: &str, expected: &str) {
    let matches = match expected.strip_suffix('…') {
        Some(start) => actual.starts_with(start),
        None => actual == expected,
    };
    let file = bytes.escape_ascii();
    assert!(matches, "\n    file: {file}\nexpected: {expected}\n  actual: {actual}");
}

/// `key=value|key=value` and then each warning after ` ! `, or else the error's message.
fn outcome(result: Result<Entries, Error>) -> String {
    let entries = match result {
        Ok(entries) => entries,
        Err(error) => return error.to_string(),
    };
    let shown = entries.as_slice().iter().map(|entry| match (entry.value(), entry.elements()) {
        (Some(value), _) => format!("{}={value}", entry.key()),
        (_, Some(elements)) => format!("{}={elements:?}", entry.key()).replace('"', "'"),
        _ => entry.key().to_owned(),
    });
    [&[shown.collect::<Vec<_>>().join("|")], entries.warnings()].concat().join(" ! ")
}
