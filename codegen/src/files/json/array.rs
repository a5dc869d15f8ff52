//! A JSON array, whose elements are the rows of a table: objects, arrays or lone keys.

use std::borrow::Cow;
use std::cmp::Reverse;

use serde_json::value::RawValue;

use super::node::{Record, scalar};
use super::{Row, expected, offset_in, take, texts};
use crate::files::collector::Collector;
use crate::files::columns::{Columns, Picked, is_heading, is_usual_heading};
use crate::files::decode::Lines;
use crate::files::{Cause, Column, Error, Reader, SAMPLE_ROWS};

pub(super) fn read(
    text: &str,
    items: &[&RawValue],
    reader: &Reader,
    collector: &mut Collector,
) -> Result<(), Error> {
    let Reader { dialect, columns, .. } = reader;
    let at = |item, cause: Cause| cause.at(line_of(text, item));
    let Sheet { header, rows } = Sheet::new(text, items, reader, collector)?;
    let may_lack = dialect.missing.skips_empty();
    let template = match &header {
        Some(_) => items[0],
        None if rows.is_empty() => return Ok(()),
        None => template(&rows, columns, may_lack),
    };
    let shape = Record::of(template).and_then(|mut record| {
        let is_object = !record.names.is_empty();
        record.names = header.unwrap_or(record.names);
        collector.warn(columns.warning(&record.names()).map(|cause| at(template, cause)));
        Shape::of(&record, is_object, columns)
    });
    let shape = shape.map_err(|cause| at(template, cause))?;
    let lacks_values = shape.picked.value.is_none() && !columns.keys_only && !may_lack;
    if lacks_values && template.get().starts_with('{') && rows.iter().skip(1).any(has_value_member)
    {
        collector.fail_or_warn(reader.is_for_command, at(rows[0], Cause::FirstValueMissing))?;
    }

    let mut lines = Lines::new(text);
    rows.iter().try_for_each(|item| {
        let line = lines.line_at(offset_in(text, item));
        take(shape.row(item, may_lack), line, reader, collector)
    })
}

/// An array as its header, if its first element is one, and the elements that meet the conditions.
pub(super) struct Sheet<'a> {
    pub(super) header: Option<Vec<Cow<'a, str>>>,
    pub(super) rows: Vec<&'a RawValue>,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(
        text: &str,
        items: &[&'a RawValue],
        reader: &Reader,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let header = if items.is_empty() { None } else { header(text, items, reader, collector)? };
        let indexes = header.as_ref().map(|header| {
            let headings: Vec<&str> = header.iter().map(AsRef::as_ref).collect();
            reader.columns.of_conditions(&headings, headings.len())
        });
        let indexes = indexes.transpose().map_err(|cause| cause.at(line_of(text, items[0])))?;
        let cell = |item, index: usize, column: &Column| match &indexes {
            Some(indexes) => Record::of(item)?.get(&Column::Number(indexes[index] + 1)),
            None => Record::of(item)?.get(column),
        };
        let rows = items[usize::from(header.is_some())..].iter().copied();
        let rows = rows.filter(|item| {
            collector.filter.admits(|index, column| texts(cell(item, index, column)))
        });
        Ok(Self { rows: rows.collect(), header })
    }
}

/// The headings, if the first of `items` holds them.
fn header<'a>(
    text: &str,
    items: &[&'a RawValue],
    reader: &Reader,
    collector: &mut Collector,
) -> Result<Option<Vec<Cow<'a, str>>>, Error> {
    let Reader { dialect, columns, .. } = reader;
    let first = items[0];
    let at_first = |cause: Cause| cause.at(line_of(text, first));
    // An object names its own members, so only an array or a lone key can be a header.
    let has_names = first.get().starts_with('[') && columns.names().next().is_some();
    let expects_header = dialect.header.unwrap_or(has_names || columns.needs_headings)
        && !items.iter().any(|item| item.get().starts_with('{'));
    if expects_header {
        let is_text = |cell: &&RawValue| cell.get().starts_with('"') || cell.get() == "null";
        let cells = Record::of(first).map_err(at_first)?.cells;
        if cells.iter().all(is_text) {
            return cells
                .into_iter()
                .map(heading)
                .collect::<Result<_, _>>()
                .map(Some)
                .map_err(at_first);
        }
        collector
            .warn(Some(at_first(expected("strings in a header; this row is read as an entry"))));
    }
    if dialect.header.is_none() && looks_like_header(first, &items[1..]) {
        let cause = Cause::UnclearHeader { row: first.get().to_owned(), likely_header: false };
        collector.warn(Some(at_first(cause)));
    }
    Ok(None)
}

pub(super) fn line_of(text: &str, item: &RawValue) -> usize {
    Lines::new(text).line_at(offset_in(text, item))
}

/// A table's index column often has `null` for its heading.
fn heading(cell: &RawValue) -> Result<Cow<'_, str>, Cause> {
    if cell.get() == "null" { Ok("".into()) } else { scalar(cell) }
}

/// Whether the first row is an array of usual headings, or has a string above a column of numbers.
fn looks_like_header(first: &RawValue, below: &[&RawValue]) -> bool {
    let cells = |item: &RawValue| -> Vec<String> {
        let record = Record::of(item).ok().filter(|_| item.get().starts_with('['));
        record.iter().flat_map(|it| &it.cells).map(|cell| cell.get().to_owned()).collect()
    };
    let headings = cells(first);
    let below: Vec<_> = below.iter().take(SAMPLE_ROWS).map(|item| cells(item)).collect();
    let has_numbers = |index: usize| {
        below.iter().all(|row| row.get(index).is_some_and(|cell| cell.parse::<f64>().is_ok()))
    };
    let are_usual = headings.iter().all(|cell| is_usual_heading(cell.trim_matches('"')));
    let are_strings = headings.iter().all(|cell| cell.starts_with('"'));
    let has_rows = !headings.is_empty() && !below.is_empty();
    has_rows && are_strings && (are_usual || (0..headings.len()).any(has_numbers))
}

fn has_value_member(item: &&RawValue) -> bool {
    Record::of(item).is_ok_and(|it| it.names.iter().any(|name| is_heading(name, "value")))
}

/// The element that sets the shape of the rest: the first, or if some may lack a part, the fullest.
fn template<'a>(items: &[&'a RawValue], columns: &Columns, may_lack: bool) -> &'a RawValue {
    let fullness = |item: &&RawValue| {
        let record = Record::of(item).ok().filter(|_| item.get() != "null")?;
        Shape::of(&record, !record.names.is_empty(), columns).is_ok().then_some(record.cells.len())
    };
    let candidates = if may_lack || columns.is_onward() { items } else { &items[..1] };
    candidates.iter().copied().min_by_key(|item| Reverse(fullness(item))).unwrap_or(items[0])
}

/// Where the elements of an array keep their keys and values.
struct Shape {
    picked: Picked,
    key: Column,
    key_end: Option<Column>,
    value: Option<Column>,
    /// The number of cells, unless the elements are objects.
    unnamed_width: Option<usize>,
}

impl Shape {
    fn of(template: &Record<'_>, is_object: bool, columns: &Columns) -> Result<Self, Cause> {
        let mut picked = columns.pick(&template.names(), template.cells.len())?;
        if is_object {
            picked.values_are_onward &= columns.value.is_some();
            if picked.is_onward() {
                return Err(expected("an array, as an object's members have no order; choose one"));
            }
        }
        // Other objects may order their members differently, so they are found by name.
        let column = |index: usize| match is_object {
            true => Column::from(&*template.names[index]),
            false => Column::Number(index + 1),
        };
        let (key, value) = (column(picked.key), picked.value.map(column));
        let unnamed_width = (!is_object).then_some(template.cells.len());
        Ok(Self { picked, key, key_end: picked.key_end.map(column), value, unnamed_width })
    }

    fn row<'a>(&self, item: &'a RawValue, may_lack: bool) -> Result<Row<'a>, Cause> {
        let record = Record::of(item)?;
        let fits = match (self.unnamed_width, record.unnamed_width()) {
            (Some(_), Some(_)) if self.picked.is_onward() => true,
            (expected, found) => expected == found,
        };
        let is_short = match self.unnamed_width {
            Some(_) => item.get().starts_with('[') && record.cells.len() < self.picked.width(),
            None => record.cells.is_empty(),
        };
        // One that is cut short or `null` is skipped later, for the column that it lacks.
        let is_missing = may_lack && (is_short || item.get() == "null");
        if !fits && !is_missing {
            return Err(expected("an element of the same kind and length as the first"));
        }
        let cells_where = |is_picked: fn(Picked, usize) -> bool| {
            let cells = record.cells.iter().enumerate();
            cells.filter_map(|(at, &cell)| is_picked(self.picked, at).then_some(cell)).collect()
        };
        let value = match &self.value {
            Some(_) if self.picked.values_are_onward => Some(cells_where(Picked::is_value)),
            Some(column) => Some(vec![record.get(column)?]),
            None => None,
        };
        let keys = match self.picked.keys_are_onward {
            true => cells_where(Picked::is_key),
            false => vec![record.get(&self.key)?],
        };
        let key_end = self.key_end.as_ref().map(|column| record.get(column)).transpose()?;
        Ok(Row { keys, key_end, value })
    }
}
