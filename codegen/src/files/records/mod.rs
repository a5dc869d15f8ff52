//! A file's rows as records, and the way from there to a [`records::Builder`].

mod field;
mod read;
mod rows;
mod schema;

use std::path::PathBuf;

use super::message::Excerpt;
use super::values::Value;
use super::{Cause, Error, Type};
use crate::Key;
use crate::records::{self, Builder, Cell};
pub use field::Field;
pub(super) use rows::{MAX_CELLS, Rows};
use schema::Index;
pub(super) use schema::{Placed, Schema};

/// The rows of one file, in the file's order. [`read_records`](super::Reader::read_records) makes
/// them.
///
/// ```
/// use perfect_map_codegen::files::{Field, Reader, Type};
///
/// let file = b"Code,Name,Minor Unit\nEUR,Euro,2\nXAU,Gold,-\n";
/// let records = Reader::new()
///     .key_field("code")
///     .field("name")
///     .field(Field::new("minor unit").of(Type::U8).optional())
///     .missing("-")
///     .read_records_bytes("currencies.csv", file)?;
/// let items = records.builder("Currency")?.build().map_err(|error| records.locate(error))?;
/// assert!(items.to_string().contains("minor_unit"));
/// # Ok::<(), perfect_map_codegen::files::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Records {
    path: PathBuf,
    rows: Rows,
    assumed_encoding: Option<&'static str>,
    skipped: usize,
    dropped: usize,
    warnings: Vec<String>,
}

impl Records {
    /// Converts the cells to their fields' types, and puts them in a builder of the type `name`.
    ///
    /// # Errors
    ///
    /// If a cell is not of its field's type.
    pub fn builder(&self, name: &str) -> Result<Builder, Error> {
        let mut builder = Builder::new(name);
        for field in &self.rows.fields {
            builder.field(declaration(field));
        }
        for row in &self.rows.list {
            let cells = self.rows.fields.iter().zip(&row.cells);
            let cells: Result<Vec<_>, _> = cells.map(|(field, value)| cell(field, value)).collect();
            builder.row(cells.map_err(|cause| cause.at(row.line).in_file(&self.path))?);
        }
        Ok(builder)
    }

    /// Restates an error from this file's [`builder`](Self::builder) with lines for rows.
    #[must_use]
    pub fn locate(&self, error: records::Error) -> Error {
        let located = self.located(&error);
        located.unwrap_or_else(|| Cause::BuildRecords(error).without_line()).in_file(&self.path)
    }

    /// As [`Entries::assumed_encoding`](super::Entries::assumed_encoding).
    #[must_use]
    pub fn assumed_encoding(&self) -> Option<&'static str> {
        self.assumed_encoding
    }

    /// How many rows were skipped for a missing cell or a surrogate.
    #[must_use]
    pub fn skipped_rows(&self) -> usize {
        self.skipped
    }

    /// How many rows were dropped in favour of another with the same key.
    #[must_use]
    pub fn dropped_duplicates(&self) -> usize {
        self.dropped
    }

    /// As [`Entries::warnings`](super::Entries::warnings).
    #[must_use]
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// For the command: the number and the name of each field that is a key, with `text` converted
    /// to its type.
    #[doc(hidden)]
    pub fn keys(&self, text: &str) -> impl Iterator<Item = (usize, &str, Result<Key, Cause>)> {
        let keys = self.rows.fields.iter().enumerate().filter(|(_, field)| field.index.is_some());
        keys.map(move |(at, field)| (at, &*field.name, field.values.notation.query(text)))
    }

    /// For the command: each cell of a row as the file spells it, or its elements.
    #[doc(hidden)]
    pub fn cells(&self, row: usize) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        self.rows.list[row].cells.iter().map(rows::texts)
    }

    fn located(&self, error: &records::Error) -> Option<Error> {
        let line = |row: &usize| Some(self.rows.list.get(*row)?.line);
        let name = |field: &usize| Some(self.rows.fields.get(*field)?.name.clone());
        Some(match error {
            records::Error::Duplicate { field, key, first, second, .. } => {
                let (field, key, first_line) = (name(field)?, key.clone(), line(first)?);
                Cause::RepeatedKey { field, key, first_line }.at(line(second)?)
            }
            records::Error::InvalidCell { row, field, reason } => {
                Cause::InvalidCell { field: name(field)?, reason: reason.clone() }.at(line(row)?)
            }
            records::Error::InvalidField { field, reason } => {
                let column = self.rows.fields.get(*field)?.columns.start + 1;
                Cause::InvalidField { column, reason: reason.clone() }.at(self.rows.first_line)
            }
            _ => return None,
        })
    }
}

fn declaration(placed: &Placed) -> records::Field {
    let Placed { field, name, index, case, .. } = placed;
    let declared =
        records::Field::new(name, field.rust_type()).doc(format!("The `{name}` of this row."));
    let key = match index {
        None => return declared,
        Some(Index::One) => declared.key(),
        Some(Index::Many) => declared.key_many(),
    };
    if field.is_text() { key.case(*case) } else { key }
}

fn cell(placed: &Placed, value: &Option<Value>) -> Result<Cell, Cause> {
    let Placed { field, values, name, .. } = placed;
    let element = |text: &str| {
        let cell = match field.of {
            _ if values.are_expressions => Ok(Cell::source(text)),
            Type::F32 | Type::F64 => values.notation.literal(text).map(Cell::source),
            _ => values.notation.key(text).map(Cell::from),
        };
        cell.map_err(|cause| match cause {
            Cause::InvalidKey { text, expected } | Cause::InvalidValue { text, expected } => {
                let reason = format!(
                    "{} is not a valid `{expected}`; {}, or choose another type",
                    Excerpt(&text),
                    expected.advice()
                );
                Cause::InvalidCell { field: name.clone(), reason }
            }
            other => other,
        })
    };
    let mut texts = rows::texts(value);
    match value {
        None if field.is_optional => Ok(Cell::none()),
        _ if field.is_list => Ok(Cell::list(texts.map(element).collect::<Result<Vec<_>, _>>()?)),
        _ => element(texts.next().unwrap_or_default()),
    }
}
