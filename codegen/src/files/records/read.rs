//! The options for records, and the stages from a path to them.

use std::path::Path;

use super::schema::Index;
use super::{Field, Records};
use crate::files::collector::Collector;
use crate::files::reader::print_warnings;
use crate::files::types::Notation;
use crate::files::{Cause, Column, Error, Format, Reader, Type, delimited, json, read};

impl Reader {
    /// Adds a field to the [records](Self::read_records). With none, every column is a field.
    pub fn field(&mut self, field: impl Into<Field>) -> &mut Self {
        self.schema.fields.push(field.into());
        self
    }

    /// Makes a field a key that finds one row, as `#[key]` does. It is given by its name or its
    /// column, and is added as text if it is no field yet.
    pub fn key_field(&mut self, column: impl Into<Column>) -> &mut Self {
        self.schema.keys.push((column.into(), Index::One));
        self
    }

    /// As [`key_field`](Self::key_field), for a key that rows may share: `#[key(many)]`.
    pub fn key_field_many(&mut self, column: impl Into<Column>) -> &mut Self {
        self.schema.keys.push((column.into(), Index::Many));
        self
    }

    /// Has one key match case exactly, while the others follow [`case`](Self::case).
    pub fn case_sensitive(&mut self, column: impl Into<Column>) -> &mut Self {
        self.schema.case_sensitive_keys.push(column.into());
        self
    }

    /// Reads a table or a JSON array as records. Otherwise it is like [`read`](Self::read).
    ///
    /// [`case`](Self::case) and [`key_radix`](Self::key_radix) are for the fields that are keys,
    /// and [`value_radix`](Self::value_radix) for the others, where their types allow.
    /// [`skip_missing`](Self::skip_missing) drops the rows with an empty cell that its field
    /// cannot hold.
    ///
    /// # Errors
    ///
    /// As `read`, and if a field has no name or cannot hold an empty cell.
    pub fn read_records(&self, path: impl AsRef<Path>) -> Result<Records, Error> {
        self.read_records_bytes(&path, &read::load(path.as_ref())?)
    }

    /// As [`read_records`](Self::read_records), for a file that is already in memory.
    ///
    /// # Errors
    ///
    /// As `read_records`.
    pub fn read_records_bytes(
        &self,
        path: impl AsRef<Path>,
        bytes: &[u8],
    ) -> Result<Records, Error> {
        let (records, warnings) = parse(self.clone(), path.as_ref(), bytes);
        let warnings = print_warnings(&warnings);
        records.map(|records| Records { warnings, ..records })
    }

    /// For the command, which words the warnings itself.
    #[doc(hidden)]
    pub fn read_records_for_command(
        &self,
        path: &Path,
        bytes: &[u8],
    ) -> (Result<Records, Error>, Vec<Error>) {
        parse(Self { is_for_command: true, ..self.clone() }, path, bytes)
    }
}

fn parse(mut reader: Reader, path: &Path, bytes: &[u8]) -> (Result<Records, Error>, Vec<Error>) {
    reader.columns.fields = reader.schema.columns().cloned().collect();
    reader.columns.needs_headings = reader.schema.needs_headings();
    read::in_file(path, |warnings| records(&reader, path, bytes, warnings))
}

fn records(
    reader: &Reader,
    path: &Path,
    bytes: &[u8],
    warnings: &mut Vec<Error>,
) -> Result<Records, Error> {
    check_options(reader).map_err(Cause::without_line)?;
    let mut collector = Collector::new(reader, warnings);
    let (decoded, format) = read::open(reader, path, bytes, &mut collector)?;
    let mut rows = match format {
        Format::Json => json::read_records(&decoded.text, reader, &mut collector),
        format => delimited::read_records(&decoded.text, format, reader, &mut collector),
    }?;
    let skipped = collector.finish()?.skipped;
    let dropped = rows.drop_duplicates(reader);
    Ok(Records {
        path: path.to_owned(),
        rows,
        assumed_encoding: decoded.assumed_encoding,
        skipped,
        dropped,
        warnings: Vec::new(),
    })
}

/// Refuses the options that would otherwise have no effect.
fn check_options(reader: &Reader) -> Result<(), Cause> {
    let Reader { columns, values, schema, .. } = reader;
    let radixes = [reader.keys.radix, values.notation.radix];
    radixes.into_iter().try_for_each(|radix| Notation { of: Type::U64, radix }.check())?;
    let has_types = reader.has_key_type || reader.has_value_type || values.are_expressions;
    let reason = if columns.is_chosen() || has_types || reader.has_ranges {
        "records have fields, and no column or type of keys and values; set those on each field"
    } else if radixes != [None; 2] && !schema.fields.iter().any(|field| field.of.has_digits()) {
        "only integers and `char` have a radix; give a field such a type too"
    } else if values.list_separator.is_some() && !schema.fields.iter().any(|field| field.is_list) {
        "only a list is split at a separator; give a field the type of a list too"
    } else if reader.format == Some(Format::Lines) {
        "records are read from columns; choose a format that has them"
    } else {
        return Ok(());
    };
    Err(Cause::InvalidOption { reason })
}
