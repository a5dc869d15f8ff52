//! The flags that say how to read a data file. Each doc comment on a flag is a line of `--help`.

use std::num::NonZeroUsize;

use clap::{Args, ValueEnum};
use perfect_map_codegen::files::{self, Column, Reader};

#[derive(Args)]
#[command(next_help_heading = "Reading FILE")]
pub struct Reading {
    /// The keys' column, by heading or number from 1, or `2..` or `2..=4` for several
    /// [default: `key`, else the first]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    key_column: Option<Column>,
    /// The column of each range's last key; the first is in --key-column [default: the one before]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub key_end_column: Option<Column>,
    /// The values' column, or `2..` or `2..=4` for a list of those cells
    /// [default: `value`, else the first that is free]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    value_column: Option<Column>,
    /// Read only the rows with this text in this column; repeat it for another text or column
    #[arg(long = "where", value_name = "COLUMN=TEXT", value_parser = condition)]
    conditions: Vec<(Column, String)>,
    /// The format; `columns` splits at runs of spaces or tabs
    /// [default: by extension, else by content]
    #[arg(long)]
    format: Option<Format>,
    /// The encoding, such as windows-1250 or shift_jis [default: detected]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// The first row holds headings
    #[arg(long, conflicts_with = "no_header")]
    header: bool,
    /// The first row is an entry
    #[arg(long)]
    no_header: bool,
    /// Drop this many lines at the end, not counting blank ones; 0 if there is no footer
    #[arg(long, value_name = "LINES")]
    footer: Option<usize>,
    /// The character between cells, or `tab`, or longer text such as '->' [default: detected]
    #[arg(long, value_name = "CHAR", allow_hyphen_values = true, value_parser = separator)]
    delimiter: Option<String>,
    /// Split a line into at most this many cells; the last takes the rest of the line
    #[arg(long, value_name = "COUNT")]
    columns: Option<NonZeroUsize>,
    /// Split each value into a list at this text; '' splits it into characters
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = separator)]
    pub list_separator: Option<String>,
    /// Skip the lines that start with this, such as `#` or `//`; '' if there are none
    #[arg(long, value_name = "PREFIX", allow_hyphen_values = true, value_parser = prefix)]
    comment: Option<String>,
    /// A comment may start anywhere outside quotes [default prefix: #]
    #[arg(long, conflicts_with = "no_trailing_comments")]
    trailing_comments: bool,
    /// What looks like a comment after an entry is data
    #[arg(long)]
    no_trailing_comments: bool,
    /// Read `"` as an ordinary character
    #[arg(long)]
    no_quoting: bool,
    /// Accept rows of any length that hold the key and the value
    #[arg(long)]
    ragged: bool,
    /// An indented line is an entry like any other, and not a branch of a tree
    #[arg(long)]
    ignore_indentation: bool,
    /// Drop the rows whose key or value is absent, empty or null
    #[arg(long)]
    skip_missing: bool,
    /// A cell that means "none", such as `-`, and so drops its row, or in records is empty; may be repeated
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = marker)]
    missing: Vec<String>,
    /// Drop the code points D800 to DFFF, which no char can hold
    #[arg(long)]
    pub skip_surrogates: bool,
    /// Which entry to keep of those that share a key; exact repeats are always one entry
    #[arg(long, value_name = "KEEP", default_value = "error")]
    pub on_duplicate: OnDuplicate,
}

impl Reading {
    /// Whether a flag is given that only makes sense for lists of values.
    pub fn asks_for_lists(&self) -> bool {
        self.list_separator.is_some()
            || matches!(self.value_column, Some(Column::Onward(_) | Column::Between(..)))
    }

    pub fn apply(&self, reader: &mut Reader) {
        if let Some(column) = &self.key_column {
            reader.key_column(column.clone());
        }
        if let Some(column) = &self.key_end_column {
            reader.key_end_column(column.clone());
        }
        if let Some(column) = &self.value_column {
            reader.value_column(column.clone());
        }
        for (column, text) in &self.conditions {
            reader.only_where(column.clone(), text);
        }
        if let Some(format) = self.format {
            reader.format(match format {
                Format::Csv => files::Format::Csv,
                Format::Tsv => files::Format::Tsv,
                Format::Json => files::Format::Json,
                Format::Lines => files::Format::Lines,
                Format::Columns => files::Format::Columns,
            });
        }
        if let Some(label) = &self.encoding {
            reader.encoding(label);
        }
        if self.header || self.no_header {
            reader.header(self.header);
        }
        if let Some(lines) = self.footer {
            reader.footer(lines);
        }
        if let Some(delimiter) = &self.delimiter {
            reader.delimiter_str(delimiter);
        }
        if let Some(count) = self.columns {
            reader.columns(count.get());
        }
        if let Some(separator) = &self.list_separator {
            reader.list_separator(separator);
        }
        if self.ignore_indentation {
            reader.ignore_indentation();
        }
        if let Some(prefix) = &self.comment {
            reader.comment_prefix(prefix);
        }
        if self.trailing_comments || self.no_trailing_comments {
            reader.trailing_comments(self.trailing_comments);
        }
        if self.no_quoting {
            reader.no_quoting();
        }
        if self.ragged {
            reader.ragged();
        }
        if self.skip_missing {
            reader.skip_missing();
        }
        for text in &self.missing {
            reader.missing(text);
        }
        if self.skip_surrogates {
            reader.skip_surrogates();
        }
        reader.on_duplicate(match self.on_duplicate {
            OnDuplicate::Error => files::OnDuplicate::Error,
            OnDuplicate::First => files::OnDuplicate::First,
            OnDuplicate::Last => files::OnDuplicate::Last,
        });
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Csv,
    Tsv,
    Json,
    Lines,
    Columns,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum OnDuplicate {
    Error,
    First,
    Last,
}

pub fn column(text: &str) -> Result<Column, &'static str> {
    let (first, rest) = text.split_at(text.find("..").unwrap_or(text.len()));
    let last = rest.strip_prefix("..=").and_then(|last| last.parse().ok());
    match (first.parse(), rest, last) {
        (Ok(0), "" | "..", _) | (Ok(0), _, Some(_)) => Err("columns are counted from 1"),
        (Ok(number), "", _) => Ok(Column::Number(number)),
        (Ok(number), "..", _) => Ok(Column::Onward(number)),
        (Ok(first), _, Some(last)) => Ok(Column::Between(first, last)),
        _ => Ok(Column::from(text)),
    }
}

fn condition(text: &str) -> Result<(Column, String), &'static str> {
    let (name, text) =
        text.split_once('=').ok_or("write a column, `=` and a text, such as 2=tcp")?;
    Ok((column(name)?, text.to_owned()))
}

fn marker(text: &str) -> Result<String, &'static str> {
    let is_flag = text.starts_with("--") && is_flag(text);
    (!is_flag).then(|| text.to_owned()).ok_or("write the cell in quotes, such as '-' or 'N/A'")
}

fn prefix(text: &str) -> Result<String, &'static str> {
    (!is_flag(text)).then(|| text.to_owned()).ok_or("write a prefix in quotes, such as '#'")
}

/// `\t` and `\n` are escapes, so that any separator fits on a generated file's one line of flags.
fn separator(text: &str) -> Result<String, &'static str> {
    match text {
        "tab" => Ok("\t".into()),
        _ if is_flag(text) => Err("write the text in quotes, such as ',' or '->', or `tab`"),
        _ => Ok(text.replace("\\t", "\t").replace("\\n", "\n")),
    }
}

/// `--` and `->` may be meant as text, but `--ragged` is a flag after a forgotten value.
fn is_flag(text: &str) -> bool {
    text.starts_with('-') && text.replace("\\t", "").contains(char::is_alphabetic)
}
