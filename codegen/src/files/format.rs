//! The formats, and how one is detected from a file's name or content.

use std::path::Path;

use serde::de::IgnoredAny;

use super::collector::Collector;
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
    /// Cells between runs of spaces or tabs, as in `/etc/services`. It is detected only if
    /// [`Reader::columns`] is set.
    Columns,
}

impl Format {
    /// What the options say, else the extension, else the content.
    pub(super) fn of(
        reader: &Reader,
        path: &Path,
        text: &str,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        if let Some(format) = reader.format.or_else(|| Self::of_extension(&extension)) {
            return Ok(format);
        } else if is_json(text) {
            return Ok(Self::Json);
        }
        let detected = Self::of_content(reader, text);
        let unsupported = unsupported(&extension, text);
        if let Some(format) = unsupported.filter(|_| reader.dialect.delimiter.is_none()) {
            let is_fatal = reader.is_for_command || detected.is_err();
            collector.fail_or_warn(is_fatal, Cause::UnsupportedFormat { format }.without_line())?;
        }
        detected.map_err(Cause::without_line)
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
        let Reader { dialect, columns, .. } = reader;
        let sample = |comments| -> Vec<&str> {
            filled_lines(text, comments).map(|(_, line)| line).take(SAMPLE_ROWS).collect()
        };
        let no_comments = Comments::default();
        let (rows, with_comments) = (sample(&dialect.comments), sample(&no_comments));
        let needed = dialect.columns.unwrap_or(2).max(2) - 1;
        let mostly_hold = |lines: &[&str], delimiter: char| {
            let splits = |line: &&&str| line.len() > 1 && line.matches(delimiter).count() >= needed;
            2 * lines.iter().filter(splits).count() > lines.len()
        };
        let may_be_csv = |lines: &[&str]| mostly_hold(lines, ',') || mostly_hold(lines, ';');
        // The count of columns is most often given for aligned text.
        let is_counted = dialect.columns.is_some();
        if mostly_hold(&rows, '\t') {
            Ok(Self::Tsv)
        } else if dialect.delimiter.is_some()
            || (columns.chosen().next().is_some() && !is_counted)
            || rows.iter().any(|line| is_default_header(line))
        {
            Ok(Self::Csv)
        } else if starts_as_json(text)
            || (may_be_csv(&rows) && (is_counted || may_be_csv(&with_comments)))
        {
            // Where the comments outnumber the rows, `Lines` is read with a warning.
            Err(Cause::UnclearFormat)
        } else {
            Ok(if is_counted { Self::Columns } else { Self::Lines })
        }
    }
}

/// The name of a format that is not read, if the file has both its extension and its syntax.
fn unsupported(extension: &str, text: &str) -> Option<&'static str> {
    match extension {
        "toml" if text.contains('=') => Some("TOML"),
        "yaml" | "yml" if text.contains(':') || text.contains("- ") => Some("YAML"),
        "xml" if text.contains('<') => Some("XML"),
        _ => text.starts_with("<?xml ").then_some("XML"),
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
