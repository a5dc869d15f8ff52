//! Refusing the options that contradict each other, or would otherwise have no effect.

use super::types::NO_RADIX;
use super::{Cause, Column, Format, Reader, Type};

/// Checks the options that say what the rows are, for entries and records alike.
pub(super) fn check_rows(reader: &Reader) -> Result<(), Cause> {
    let Reader { columns, dialect, .. } = reader;
    let is_reversed = |column: &Column| column.number().is_some_and(|first| first > column.last());
    let reason = if columns.chosen().any(is_reversed) {
        "the range of columns ends before it starts; write the lower number first"
    } else if columns.conditions.iter().any(|condition| condition.column.is_range()) {
        "a condition is on one column; choose it by its heading or its number"
    } else if dialect.columns == Some(0) {
        "a row has at least one column; choose a number from 1"
    } else if dialect.delimiter.as_deref() == Some("") {
        "the delimiter is empty; give the text that stands between two cells"
    } else if reader.format == Some(Format::Columns) && dialect.delimiter.is_some() {
        "the `columns` format splits at spaces and tabs; leave out the format or the delimiter"
    } else {
        return Ok(());
    };
    Err(Cause::InvalidOption { reason })
}

/// Checks the options for keys and values.
pub(super) fn check_entries(reader: &Reader) -> Result<(), Cause> {
    let Reader { keys, values, columns, .. } = reader;
    keys.check()?;
    values.notation.check()?;
    let is_packable = values.are_lists || values.is(Type::Str) || values.is(Type::Bytes);
    let is_split_end = |end: &Column| end.is_range() || columns.keys_are_onward();
    let reason = if !reader.schema.is_empty() {
        "only records have fields; read the file as records, or leave the fields out"
    } else if values.are_expressions && values.notation.radix.is_some() {
        "expressions have no radix; leave out one of the two"
    } else if values.notation.radix.is_some() && !reader.has_value_type {
        NO_RADIX
    } else if values.are_packed && (columns.keys_only || !is_packable) {
        "only values of text, bytes or lists can be packed; leave the packing out"
    } else if columns.keys_and_values_overlap() {
        "the keys and the values cannot both take the same columns; give one a single column"
    } else if reader.has_ranges && !keys.of.has_ranges() {
        "ranges are of `char` or of integers of up to 64 bits; choose such a key type"
    } else if columns.key_end.as_ref().is_some_and(is_split_end) {
        "each end of a range is in one column; choose it by its heading or its number"
    } else {
        return Ok(());
    };
    Err(Cause::InvalidOption { reason })
}
