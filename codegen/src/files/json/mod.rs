//! JSON. Values stay slices of the source, which keeps numbers exact and gives each its line.

mod array;
mod node;
mod records;

use std::borrow::Cow;

use serde_json::value::RawValue;

use super::collector::Collector;
use super::columns::Columns;
use super::decode::Lines;
use super::values::{Value, Values};
use super::{Cause, Column, Error, Reader};
use node::{Node, Record, scalar, syntax};
pub(super) use records::read_records;

pub(super) fn read(text: &str, reader: &Reader, collector: &mut Collector) -> Result<(), Error> {
    let (root, node) = root(text)?;
    let mut lines = Lines::new(text);
    match node {
        Node::Object(members) => members.into_iter().try_for_each(|(name, value)| {
            let line = lines.line_at(offset_in(text, name));
            let member = Member { name, body: value, columns: &reader.columns };
            match collector.filter.admits(|_, column| texts(member.cell(column))) {
                true => take(member.row(), line, reader, collector),
                false => Ok(()),
            }
        }),
        Node::Array(items) => array::read(text, &items, reader, collector),
        Node::Scalar(_) => {
            Err(expected("an object or an array").at(lines.line_at(offset_in(text, root))))
        }
    }
}

/// The whole value, and the level of it that holds the rows.
fn root(text: &str) -> Result<(&RawValue, Node<'_>), Error> {
    let root: &RawValue = serde_json::from_str(text).map_err(|e| syntax(&e).at(e.line()))?;
    Ok((root, unwrapped(root).and_then(Node::of).map_err(Cause::without_line)?))
}

/// The cells that hold a row's keys and its value. Each may be an array of keys or of elements.
struct Row<'a> {
    keys: Vec<&'a RawValue>,
    key_end: Option<&'a RawValue>,
    /// Only a list may have any number of cells but one.
    value: Option<Vec<&'a RawValue>>,
}

fn take(
    row: Result<Row<'_>, Cause>,
    line: usize,
    reader: &Reader,
    collector: &mut Collector,
) -> Result<(), Error> {
    let is_present =
        |part: &&RawValue| !reader.dialect.missing.skips_empty() || part.get() != "null";
    let texts = row.and_then(|Row { keys: cells, key_end, value }| {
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
        if key_end.is_some() && keys.len() > 1 {
            return Err(expected("one key as the start of a range"));
        }
        Ok((keys, key_end.map(scalar).transpose()?, value.transpose()?))
    });
    match texts {
        Ok((keys, end, value)) => match keys.first().zip(end) {
            Some((first, last)) => collector.push_range(line, [first, &last], value),
            None => collector.push(line, &keys, value),
        },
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

/// A member of the outer object.
struct Member<'a> {
    name: &'a RawValue,
    body: &'a RawValue,
    columns: &'a Columns,
}

impl<'a> Member<'a> {
    /// Columns look inside the member's value. But in `2..`, and once the keys' column is chosen,
    /// the numbers 1 and 2 are the member's name and whole value.
    fn cell(&self, column: &Column) -> Result<&'a RawValue, Cause> {
        let pair = || Record { names: Vec::new(), cells: vec![self.name, self.body] };
        match column {
            Column::Onward(1) => Err(expected("an array, as every column is chosen")),
            Column::Between(..) => {
                Err(expected("an array of rows, as a range of columns is chosen"))
            }
            Column::Onward(_) => pair().get(column),
            Column::Number(_) if self.columns.key.is_some() => pair().get(column),
            _ => Record::of(self.body)?.get(column),
        }
    }

    fn row(&self) -> Result<Row<'a>, Cause> {
        let &Self { name, body, columns } = self;
        let keys = columns.key.as_ref().map_or(Ok(name), |column| self.cell(column))?;
        let value = match &columns.value {
            _ if columns.keys_only => None,
            Some(column) => Some(self.cell(column)?),
            None => Some(if std::ptr::eq(keys, name) { body } else { name }),
        };
        let key_end = columns.key_end.as_ref().map(|column| self.cell(column)).transpose()?;
        Ok(Row { keys: vec![keys], key_end, value: value.map(|cell| vec![cell]) })
    }
}

/// The text of a cell, or of each element of an array. One that is absent or `null` is empty.
fn texts(cell: Result<&RawValue, Cause>) -> Vec<Cow<'_, str>> {
    let parts = match cell.ok().filter(|cell| cell.get() != "null").map(Node::of) {
        Some(Ok(Node::Scalar(part))) => vec![part],
        Some(Ok(Node::Array(parts))) => parts,
        Some(_) => Vec::new(),
        None => return vec!["".into()],
    };
    parts.into_iter().flat_map(scalar).collect()
}

fn offset_in(text: &str, part: &RawValue) -> usize {
    part.get().as_ptr().addr() - text.as_ptr().addr()
}

fn expected(expected: &'static str) -> Cause {
    Cause::JsonShape { expected }
}
