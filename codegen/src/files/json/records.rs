//! A JSON array as records.

use std::borrow::Cow;
use std::collections::HashSet;

use serde_json::value::RawValue;

use super::array::{Sheet, line_of};
use super::node::{Node, Record, scalar};
use super::{expected, list, offset_in, root};
use crate::files::collector::Collector;
use crate::files::decode::Lines;
use crate::files::message::Excerpt;
use crate::files::records::{Placed, Rows};
use crate::files::values::Value;
use crate::files::{Cause, Column, Error, Reader};

pub(in crate::files) fn read_records(
    text: &str,
    reader: &Reader,
    collector: &mut Collector,
) -> Result<Rows, Error> {
    let (root, Node::Array(items)) = root(text)? else {
        return Err(expected("an array of objects or of rows, to make records of").without_line());
    };
    let Sheet { header, rows: elements } = Sheet::new(text, &items, reader, collector)?;
    if let Some(error) = collector.filter.why_no_rows().filter(|_| elements.is_empty()) {
        return Err(error);
    }
    let first = items.first().copied().unwrap_or(root);
    let are_objects =
        header.is_none() && elements.first().is_none_or(|it| it.get().starts_with('{'));
    let headings = match header {
        Some(headings) => headings,
        None if items.is_empty() => reader.columns.names().map(Cow::from).collect(),
        // From every object, so that the conditions do not change the type.
        None => member_names(&items),
    };
    let headings: Vec<&str> = headings.iter().map(AsRef::as_ref).collect();
    let width = match elements.first() {
        Some(row) if headings.is_empty() => Record::of(row).map_or(0, |it| it.cells.len()),
        _ => headings.len(),
    };
    let mut rows = Rows::new(&headings, width, line_of(text, first), reader)?;
    let is_ragged = rows.fields.iter().any(|field| field.columns.len() > 1);
    if are_objects && is_ragged {
        return Err(
            expected("arrays, as an object's members have no order").at(line_of(text, first))
        );
    }

    let members: Vec<Column> = headings.iter().copied().map(Column::from).collect();
    let mut lines = Lines::new(text);
    for element in elements {
        let line = lines.line_at(offset_in(text, element));
        let record = Record::of(element).map_err(|cause| cause.at(line))?;
        let is_even =
            are_objects || is_ragged || reader.dialect.ragged || record.cells.len() == width;
        if element.get().starts_with('{') != are_objects || !is_even {
            let error = expected("an element of the same kind and length as the first").at(line);
            let is_short =
                element.get().starts_with('[') && !are_objects && record.cells.len() < width;
            if !reader.dialect.missing.skips_rows || !(is_short || element.get() == "null") {
                return Err(error);
            }
            collector.count_row(false);
            continue;
        }
        let names = record.names();
        let cells = |field: &Placed| match are_objects {
            true => match members[field.columns.start].index(&names, names.len())? {
                Some(index) => Ok(vec![record.cells[index]]),
                None => Ok(Vec::new()),
            },
            false => {
                Ok(field.columns.clone().map_while(|at| record.cells.get(at).copied()).collect())
            }
        };
        rows.push(line, |field| value(cells(field)?, field, reader), reader, collector)?;
    }
    Ok(rows)
}

/// Every name that any object has, in the order of first use.
fn member_names<'a>(elements: &[&'a RawValue]) -> Vec<Cow<'a, str>> {
    let mut seen = HashSet::new();
    let names = elements.iter().filter_map(|it| Record::of(it).ok()).flat_map(|it| it.names);
    names.filter(|name| seen.insert(name.clone())).collect()
}

/// What a field's cells hold, unless they are absent or `null`.
fn value(cells: Vec<&RawValue>, field: &Placed, reader: &Reader) -> Result<Option<Value>, Cause> {
    let is_present = |part: &&RawValue| part.get() != "null";
    let Some(&first) = cells.iter().find(|it| is_present(it)) else { return Ok(None) };
    let value = match field.values.are_lists {
        true => {
            list(cells, &field.values, |it| is_present(it) || !reader.dialect.missing.skips_empty())
        }
        false => scalar(first).map(|text| Value::Text(text.into())),
    };
    value.map(Some).map_err(|cause| match cause {
        Cause::NotScalar { text } => {
            let reason = format!(
                "{} is not a string, a number or a boolean; \
                 make the field a list if its cells are flat arrays, or else choose the other fields",
                Excerpt(&text)
            );
            Cause::InvalidCell { field: field.name.clone(), reason }
        }
        other => other,
    })
}
