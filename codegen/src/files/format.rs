//! The formats, and how one is told from a file's name or content.

use std::path::Path;

use serde::de::IgnoredAny;

use super::comments::Comments;
use super::{Cause, Error, PADDING, Reader, SAMPLE_ROWS};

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
    /// Cells between runs of spaces or tabs, as in `/etc/services`. It is never detected.
    Columns,
}

impl Format {
    /// What the options say, else the extension, else the content.
    pub(super) fn of(reader: &Reader, path: &Path, text: &str) -> Result<Self, Cause> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        if let Some(format) = reader.format.or_else(|| Self::of_extension(&extension)) {
            return Ok(format);
        } else if is_json(text) {
            return Ok(Self::Json);
        }
        let format = match extension.as_str() {
            _ if reader.dialect.delimiter.is_some() => return Self::of_content(reader, text),
            "toml" => "TOML",
            "yaml" | "yml" => "YAML",
            _ if extension == "xml" || text.starts_with("<?xml ") => "XML",
            _ => return Self::of_content(reader, text),
        };
        Err(Cause::UnsupportedFormat { format })
    }

    fn of_extension(extension: &str) -> Option<Self> {
        match extension {
            "csv" => Some(Self::Csv),
            "tsv" | "tab" => Some(Self::Tsv),
            // JSON Lines is refused as JSON, which is better than being taken for a list of keys.
            "json" | "jsonl" | "ndjson" => Some(Self::Json),
            _ => None,
        }
    }

    fn of_content(reader: &Reader, text: &str) -> Result<Self, Cause> {
        let has_columns = reader.dialect.delimiter.is_some() || reader.columns.is_chosen();
        let lines = filled_lines(text, &reader.dialect.comments);
        let sample: Vec<&str> = lines.map(|(_, line)| line).take(SAMPLE_ROWS).collect();
        let mostly_hold = |delimiter: char| {
            let splits = |line: &&&str| line.len() > 1 && line.contains(delimiter);
            2 * sample.iter().filter(splits).count() > sample.len()
        };
        if mostly_hold('\t') {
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

/// The lines that hold more than padding and comments, without those, and with their numbers.
pub(super) fn filled_lines<'a>(
    text: &'a str,
    comments: &'a Comments,
) -> impl Iterator<Item = (usize, &'a str)> {
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !comments.is_line(line, &PADDING));
    lines.filter_map(|(number, line)| {
        let end = comments.trailing_prefix().and_then(|prefix| line.find(prefix));
        let line = line[..end.unwrap_or(line.len())].trim_matches(PADDING);
        (!line.is_empty()).then_some((number, line))
    })
}

/// A doubt about lines that are taken as whole keys: that one has a tab, or that most have words
/// on both sides of a separator. Single spaces, operators and addresses raise none.
pub(super) fn unsplit_rows<'a>(lines: impl Iterator<Item = (usize, &'a str)>) -> Option<Error> {
    let sample: Vec<_> = lines.take(SAMPLE_ROWS).collect();
    let is_worded = |side: &str| side.contains(char::is_alphanumeric);
    ["\t", ",", ";", "|", "=", ": ", "  "].into_iter().find_map(|between| {
        let splits = |line: &str| {
            let sides = line.split_once(between).filter(|(left, _)| !left.contains("://"));
            sides.is_some_and(|(left, right)| is_worded(left) && is_worded(right))
        };
        let mut split = sample.iter().filter(|(_, line)| splits(line));
        let (&(line, _), separator) = (split.next()?, between.chars().next()?);
        let is_regular = separator == '\t' || 2 * (1 + split.count()) > sample.len();
        is_regular.then(|| Cause::UnsplitRows { separator }.at(line))
    })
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
