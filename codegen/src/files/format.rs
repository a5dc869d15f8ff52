//! The formats, and how one is told from a file's name or content.

use std::path::Path;

use serde::de::IgnoredAny;

use super::{Cause, PADDING, SAMPLE_ROWS};

/// The syntax of a data file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Cells between commas, semicolons or tabs. The extension is `.csv`.
    Csv,
    /// Cells between tabs. The extension is `.tsv` or `.tab`.
    Tsv,
    /// An object, or an array of objects, pairs or keys. The extension is `.json`.
    Json,
    /// One key a line, and no values.
    Lines,
}

impl Format {
    pub(super) fn of_extension(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "csv" => Some(Self::Csv),
            "tsv" | "tab" => Some(Self::Tsv),
            // JSON Lines is refused as JSON, which is better than being taken for a list of keys.
            "json" | "jsonl" | "ndjson" => Some(Self::Json),
            _ => None,
        }
    }

    /// `has_columns` says that the options only make sense for a file with columns.
    pub(super) fn of_content(text: &str, has_columns: bool) -> Result<Self, Cause> {
        let lines = text.lines().map(|line| line.trim_matches(PADDING));
        let filled = lines.filter(|line| !line.is_empty());
        let sample: Vec<&str> = filled.take(SAMPLE_ROWS).collect();
        let mostly_hold = |delimiter: char| {
            let splits = |line: &&&str| line.len() > 1 && line.contains(delimiter);
            2 * sample.iter().filter(splits).count() > sample.len()
        };
        if is_json(text) {
            Ok(Self::Json)
        } else if mostly_hold('\t') {
            Ok(Self::Tsv)
        } else if has_columns || sample.iter().any(|line| is_default_header(line)) {
            Ok(Self::Csv)
        } else if mostly_hold(',') || mostly_hold(';') || starts_as_json(text) {
            Err(Cause::UnclearFormat)
        } else {
            Ok(Self::Lines)
        }
    }
}

fn is_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '[']) && serde_json::from_str::<IgnoredAny>(text).is_ok()
}

/// A list of tokens may well start with `{`, but hardly with `{"`.
fn starts_as_json(text: &str) -> bool {
    let inside = text.trim_start().strip_prefix(['{', '[']);
    let is_opening = |c: char| c.is_whitespace() || c == '{' || c == '[';
    inside.is_some_and(|inside| inside.trim_start_matches(is_opening).starts_with('"'))
}

fn is_default_header(line: &str) -> bool {
    let cells = line.split([',', ';']);
    let cells = cells.map(|cell| cell.trim_matches([' ', '"']));
    let holds = |name| cells.clone().any(|cell| cell.eq_ignore_ascii_case(name));
    holds("key") && holds("value")
}
