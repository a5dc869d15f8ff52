//! JSON. Values stay slices of the source, which keeps numbers exact and gives each its line.

mod node;

use std::cmp::Reverse;

use serde_json::value::RawValue;

use super::collector::Collector;
use super::columns::{Columns, Picked, is_heading};
use super::decode::Lines;
use super::{Cause, Column, Error};
use node::{Node, Record, scalar, syntax};

pub(super) fn read(text: &str, columns: &Columns, collector: &mut Collector) -> Result<(), Error> {
    let root: &RawValue = serde_json::from_str(text).map_err(|e| syntax(&e).at(e.line()))?;
    let mut lines = Lines::new(text);
    match unwrapped(root).and_then(Node::of).map_err(Cause::in_whole)? {
        Node::Object(members) => members.into_iter().try_for_each(|(name, value)| {
            take(member(name, value, columns), lines.line_at(offset_in(text, name)), collector)
        }),
        Node::Array(items) => {
            let may_lack = collector.skips_missing;
            let Some(model) = model(&items, columns, may_lack) else {
                return Ok(());
            };
            let line = Lines::new(text).line_at(offset_in(text, model));
            let model = Record::of(model).map_err(|cause| cause.at(line))?;
            let shape = Shape::of(&model, columns).map_err(|cause| cause.at(line))?;
            collector.guess(columns.doubt(&model.names()).map(|cause| cause.at(line)))?;
            items.into_iter().try_for_each(|item| {
                take(shape.row(item, may_lack), lines.line_at(offset_in(text, item)), collector)
            })
        }
        Node::Scalar(_) => {
            Err(expected("an object or an array").at(lines.line_at(offset_in(text, root))))
        }
    }
}

/// The cells that hold a row's keys, each one key or an array of them, and its value.
struct Row<'a> {
    keys: Vec<&'a RawValue>,
    value: Option<&'a RawValue>,
}

fn take(row: Result<Row<'_>, Cause>, line: usize, collector: &mut Collector) -> Result<(), Error> {
    let skips_missing = collector.skips_missing;
    let texts = row.and_then(|Row { keys: cells, value }| {
        let mut keys = Vec::new();
        for cell in cells {
            match Node::of(cell)? {
                Node::Array(several) => keys.extend(several),
                _ => keys.push(cell),
            }
        }
        keys.retain(|key| !skips_missing || key.get() != "null");
        let keys = keys.into_iter().map(scalar).collect::<Result<Vec<_>, _>>()?;
        Ok((keys, value.map(scalar).transpose()?))
    });
    match texts {
        Ok((keys, value)) => collector.push(line, &keys, value.as_deref()),
        Err(cause) if is_absence(&cause) => collector.missing(cause.at(line)),
        Err(cause) => Err(cause.at(line)),
    }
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

/// The row for a member of the outer object. Columns look inside the member's value, but once the
/// keys' column is chosen, the numbers 1 and 2 are the member's name and its whole value.
fn member<'a>(name: &'a RawValue, body: &'a RawValue, columns: &Columns) -> Result<Row<'a>, Cause> {
    let pair = Record { names: Vec::new(), cells: vec![name, body] };
    let cell = |column: &Column| match columns.key.is_some() && column.number().is_some() {
        true => pair.get(column),
        false => Record::of(body)?.get(column),
    };
    let keys = match &columns.key {
        Some(Column::Onward(1)) => return Err(expected("an array, for keys in every column")),
        Some(column) => cell(column)?,
        None => name,
    };
    let value = match &columns.value {
        _ if columns.keys_only => None,
        Some(column) => Some(cell(column)?),
        None => Some(if std::ptr::eq(keys, name) { body } else { name }),
    };
    Ok(Row { keys: vec![keys], value })
}

/// The element that sets the shape of the rest: the first, or if some may lack a part, the fullest.
/// A first one that lacks the `value` of a later one must not make the file a set.
fn model<'a>(items: &[&'a RawValue], columns: &Columns, may_lack: bool) -> Option<&'a RawValue> {
    let fullness = |item: &&RawValue| {
        let record = Record::of(item).ok().filter(|_| item.get() != "null")?;
        Shape::of(&record, columns).is_ok().then_some(record.cells.len())
    };
    if may_lack || columns.is_onward() {
        return items.iter().copied().min_by_key(|item| Reverse(fullness(item)));
    }
    let has_value = |item: &&RawValue| {
        Record::of(item).is_ok_and(|it| it.names.iter().any(|name| is_heading(name, "value")))
    };
    let first = *items.first()?;
    let is_bare = !columns.keys_only && first.get().starts_with('{') && fullness(&first) == Some(1);
    is_bare.then(|| items.iter().copied().find(has_value)).flatten().or(Some(first))
}

/// Where the elements of an array keep their keys and values.
struct Shape {
    picked: Picked,
    key: Column,
    value: Option<Column>,
    unnamed_width: Option<usize>,
}

impl Shape {
    fn of(model: &Record<'_>, columns: &Columns) -> Result<Self, Cause> {
        let picked = columns.pick(&model.names(), model.cells.len())?;
        // Other objects may order their members differently, so they are found by name.
        let column = |index: usize| match model.names.get(index) {
            Some(name) => Column::from(&**name),
            None => Column::Number(index + 1),
        };
        if picked.is_onward && !model.names.is_empty() {
            return Err(expected("an array, as an object's members have no order; choose one"));
        }
        let (key, value) = (column(picked.key), picked.value.map(column));
        Ok(Self { picked, key, value, unnamed_width: model.unnamed_width() })
    }

    fn row<'a>(&self, item: &'a RawValue, may_lack: bool) -> Result<Row<'a>, Cause> {
        let record = Record::of(item)?;
        let fits = match (self.unnamed_width, record.unnamed_width()) {
            (Some(_), Some(_)) if self.picked.is_onward => true,
            (expected, found) => expected == found,
        };
        let is_short = match self.unnamed_width {
            Some(_) => item.get().starts_with('[') && record.cells.len() < self.picked.width(),
            None => record.cells.is_empty(),
        };
        // One that is cut short or `null` is skipped below, for the column that it lacks.
        let is_missing = may_lack && (is_short || item.get() == "null");
        if !fits && !is_missing {
            return Err(expected("an element of the same kind and length as the first"));
        }
        let value = self.value.as_ref().map(|column| record.get(column)).transpose()?;
        let keys = match self.picked.is_onward {
            true => (record.cells.iter().enumerate())
                .filter_map(|(index, &cell)| self.picked.is_key(index).then_some(cell))
                .collect(),
            false => vec![record.get(&self.key)?],
        };
        Ok(Row { keys, value })
    }
}

fn offset_in(text: &str, part: &RawValue) -> usize {
    part.get().as_ptr().addr() - text.as_ptr().addr()
}

fn expected(expected: &'static str) -> Cause {
    Cause::JsonShape { expected }
}
