//! JSON. Values stay slices of the source, which keeps numbers exact and gives each its line.

mod array;
mod node;

use serde_json::value::RawValue;

use super::collector::Collector;
use super::columns::Columns;
use super::decode::Lines;
use super::values::{Value, Values};
use super::{Cause, Column, Error, Reader};
use node::{Node, Record, scalar, syntax};

pub(super) fn read(text: &str, reader: &Reader, collector: &mut Collector) -> Result<(), Error> {
    let root: &RawValue = serde_json::from_str(text).map_err(|e| syntax(&e).at(e.line()))?;
    let mut lines = Lines::new(text);
    match unwrapped(root).and_then(Node::of).map_err(Cause::without_line)? {
        Node::Object(members) => members.into_iter().try_for_each(|(name, value)| {
            let line = lines.line_at(offset_in(text, name));
            take(member(name, value, &reader.columns), line, reader, collector)
        }),
        Node::Array(items) => array::read(text, &items, reader, collector),
        Node::Scalar(_) => {
            Err(expected("an object or an array").at(lines.line_at(offset_in(text, root))))
        }
    }
}

/// The cells that hold a row's keys and its value. Each may be an array of keys or of elements.
struct Row<'a> {
    keys: Vec<&'a RawValue>,
    /// Only a list may have any number of cells but one.
    value: Option<Vec<&'a RawValue>>,
}

fn take(
    row: Result<Row<'_>, Cause>,
    line: usize,
    reader: &Reader,
    collector: &mut Collector,
) -> Result<(), Error> {
    let is_present = |part: &&RawValue| !reader.dialect.skip_missing || part.get() != "null";
    let texts = row.and_then(|Row { keys: cells, value }| {
        let mut keys = Vec::new();
        for cell in cells {
            match Node::of(cell)? {
                Node::Array(several) => keys.extend(several),
                _ => keys.push(cell),
            }
        }
        let keys =
            keys.into_iter().filter(is_present).map(scalar).collect::<Result<Vec<_>, _>>()?;
        let value = value.map(|cells| match reader.values.are_lists {
            true => list(cells, &reader.values, is_present),
            false => Ok(Value::Text(scalar(cells[0])?.into())),
        });
        Ok((keys, value.transpose()?))
    });
    match texts {
        Ok((keys, value)) => collector.push(line, &keys, value),
        Err(cause) if is_absence(&cause) => collector.missing(cause.at(line)),
        Err(cause) => Err(cause.at(line)),
    }
}

/// The elements of an array are taken as they are. Other cells are split as those of CSV are.
fn list(
    cells: Vec<&RawValue>,
    values: &Values,
    is_present: impl Fn(&&RawValue) -> bool,
) -> Result<Value, Cause> {
    let element = |part: &RawValue| {
        // In a list of characters, a number is a code point.
        let code = part.get().parse().ok().filter(|_| values.are_plain_chars());
        match code.and_then(char::from_u32) {
            Some(c) => Ok(c.to_string()),
            None => scalar(part).map(String::from),
        }
    };
    let mut elements = Vec::new();
    for cell in cells.into_iter().filter(&is_present) {
        match Node::of(cell)? {
            Node::Array(parts) => {
                for part in parts.into_iter().filter(&is_present) {
                    elements.push(element(part)?);
                }
            }
            _ if cell.get().starts_with('"') => elements.extend(values.split(&scalar(cell)?)),
            _ => elements.push(element(cell)?),
        }
    }
    Ok(Value::List(elements.into()))
}

fn is_absence(cause: &Cause) -> bool {
    matches!(cause, Cause::NoSuchColumn { .. })
        || matches!(cause, Cause::NotScalar { text } if text == "null")
}

/// Sees through `{"countries": [{…}, …]}`, the way that many files label their one list.
fn unwrapped(root: &RawValue) -> Result<&RawValue, Cause> {
    let holds_objects = |list: &RawValue| {
        list.get().strip_prefix('[').is_some_and(|items| items.trim_start().starts_with('{'))
    };
    if !root.get().strip_prefix('{').is_some_and(|inside| inside.contains('[')) {
        return Ok(root);
    }
    Ok(match Node::of(root)? {
        Node::Object(members) if members.len() == 1 && holds_objects(members[0].1) => members[0].1,
        _ => root,
    })
}

/// The row for a member of the outer object. Columns look inside the member's value. But in `2..`,
/// and once the keys' column is chosen, the numbers 1 and 2 are the member's name and whole value.
fn member<'a>(name: &'a RawValue, body: &'a RawValue, columns: &Columns) -> Result<Row<'a>, Cause> {
    let pair = Record { names: Vec::new(), cells: vec![name, body] };
    let cell = |column: &Column| match column {
        Column::Onward(1) => Err(expected("an array, as every column is chosen")),
        Column::Onward(_) => pair.get(column),
        Column::Number(_) if columns.key.is_some() => pair.get(column),
        _ => Record::of(body)?.get(column),
    };
    let keys = columns.key.as_ref().map_or(Ok(name), cell)?;
    let value = match &columns.value {
        _ if columns.keys_only => None,
        Some(column) => Some(cell(column)?),
        None => Some(if std::ptr::eq(keys, name) { body } else { name }),
    };
    Ok(Row { keys: vec![keys], value: value.map(|cell| vec![cell]) })
}

fn offset_in(text: &str, part: &RawValue) -> usize {
    part.get().as_ptr().addr() - text.as_ptr().addr()
}

fn expected(expected: &'static str) -> Cause {
    Cause::JsonShape { expected }
}
