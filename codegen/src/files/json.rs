//! JSON. Values stay slices of the source, which keeps numbers exact and gives each its line.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::columns::{Columns, Picked};
use super::decode::Lines;
use super::entries::Collector;
use super::{Cause, Column, Error};

pub(super) fn read(text: &str, columns: &Columns, collector: &mut Collector) -> Result<(), Error> {
    let root: &RawValue = serde_json::from_str(text).map_err(|e| syntax(&e).at(e.line()))?;
    let mut lines = Lines::new(text);
    let mut line_of = |part: &RawValue| lines.line_at(offset_in(text, part));
    let mut push = |line, entry: Result<Pair<'_>, Cause>| {
        let (key, value) = entry.map_err(|cause| cause.at(line))?;
        collector.push(line, &key, value.as_deref())
    };
    match unwrapped(root).and_then(Node::of).map_err(Cause::in_whole)? {
        Node::Object(members) => (members.into_iter())
            .try_for_each(|(name, value)| push(line_of(name), member(name, value, columns))),
        Node::Array(items) => {
            let mut shape = None;
            (items.into_iter())
                .try_for_each(|item| push(line_of(item), element(item, &mut shape, columns)))
        }
        Node::Scalar(_) => Err(expected("an object or an array").at(line_of(root))),
    }
}

/// The text of a key and of its value.
type Pair<'a> = (Cow<'a, str>, Option<Cow<'a, str>>);

/// Sees through `{"countries": [{…}, …]}`, the way that many files label their one list.
fn unwrapped(root: &RawValue) -> Result<&RawValue, Cause> {
    let inside = root.get().strip_prefix('{');
    if inside.is_some_and(|inside| inside.contains('['))
        && let Node::Object(members) = Node::of(root)?
        && let [(_, list)] = members[..]
        && let Some(items) = list.get().strip_prefix('[')
        && items.trim_start().starts_with('{')
    {
        return Ok(list);
    }
    Ok(root)
}

/// The entry for a member of the outer object. A value column looks inside the member's value.
fn member<'a>(
    name: &'a RawValue,
    value: &'a RawValue,
    columns: &Columns,
) -> Result<Pair<'a>, Cause> {
    if columns.key.is_some() {
        return Err(expected("an array, because a key column was chosen"));
    }
    let value = match &columns.value {
        _ if columns.keys_only => None,
        Some(column) => Some(Node::of(value)?.into_record()?.get(column)?),
        None => Some(scalar(value)?),
    };
    Ok((scalar(name)?, value))
}

/// The entry for an element of the outer array. The first one sets the `shape` of the rest.
fn element<'a>(
    item: &'a RawValue,
    shape: &mut Option<Shape>,
    columns: &Columns,
) -> Result<Pair<'a>, Cause> {
    let record = Node::of(item)?.into_record()?;
    let shape = match shape {
        Some(shape) => shape,
        None => shape.insert(Shape::of(&record, columns)?),
    };
    if shape.unnamed_width != record.unnamed_width() {
        return Err(expected("an element of the same kind and length as the first"));
    }
    let value = shape.value.as_ref().map(|column| record.get(column));
    Ok((record.get(&shape.key)?, value.transpose()?))
}

/// Where the elements of an array keep their keys and values.
struct Shape {
    key: Column,
    value: Option<Column>,
    unnamed_width: Option<usize>,
}

impl Shape {
    fn of(first: &Record<'_>, columns: &Columns) -> Result<Self, Cause> {
        let Picked { key, value } = columns.pick(&first.names(), first.cells.len())?;
        // Later objects may order their members differently, so they are found by name.
        let column = |index: usize| match first.names.get(index) {
            Some(name) => Column::from(&**name),
            None => Column::Number(index + 1),
        };
        Ok(Self {
            key: column(key),
            value: value.map(column),
            unnamed_width: first.unnamed_width(),
        })
    }
}

/// An object, an array or a lone key, seen as one row of a table.
struct Record<'a> {
    names: Vec<Cow<'a, str>>,
    cells: Vec<&'a RawValue>,
}

impl<'a> Record<'a> {
    fn get(&self, column: &Column) -> Result<Cow<'a, str>, Cause> {
        scalar(self.cells[column.find(&self.names(), self.cells.len())?])
    }

    fn names(&self) -> Vec<&str> {
        self.names.iter().map(AsRef::as_ref).collect()
    }

    fn unnamed_width(&self) -> Option<usize> {
        self.names.is_empty().then_some(self.cells.len())
    }
}

/// One level of a value. Unlike a map, a list of members keeps those that share a name.
enum Node<'a> {
    Object(Vec<(&'a RawValue, &'a RawValue)>),
    Array(Vec<&'a RawValue>),
    Scalar(&'a RawValue),
}

impl<'a> Node<'a> {
    fn of(value: &'a RawValue) -> Result<Self, Cause> {
        let mut source = serde_json::Deserializer::from_str(value.get());
        let node = match value.get().as_bytes().first() {
            Some(b'{') => source.deserialize_map(Members).map(Self::Object),
            Some(b'[') => Vec::deserialize(&mut source).map(Self::Array),
            _ => Ok(Self::Scalar(value)),
        };
        node.map_err(|error| syntax(&error))
    }

    fn into_record(self) -> Result<Record<'a>, Cause> {
        let (names, cells) = match self {
            Self::Object(members) => members.into_iter().unzip(),
            Self::Array(items) => (Vec::new(), items),
            Self::Scalar(value) => (Vec::new(), vec![value]),
        };
        let names = names.into_iter().map(scalar).collect::<Result<_, _>>()?;
        Ok(Record { names, cells })
    }
}

struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(&'a RawValue, &'a RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut object: M) -> Result<Self::Value, M::Error> {
        std::iter::from_fn(|| object.next_entry().transpose()).collect()
    }
}

/// A string without its quotes and escapes, or a number or boolean as it is written.
fn scalar(value: &RawValue) -> Result<Cow<'_, str>, Cause> {
    let source = value.get();
    match source.as_bytes().first() {
        Some(b'"') => (serde_json::from_str(source).map(Cow::Owned)).map_err(|e| syntax(&e)),
        Some(b'{' | b'[' | b'n') => Err(Cause::NotScalar { text: source.to_owned() }),
        _ => Ok(Cow::Borrowed(source)),
    }
}

fn offset_in(text: &str, part: &RawValue) -> usize {
    part.get().as_ptr().addr() - text.as_ptr().addr()
}

fn expected(expected: &'static str) -> Cause {
    Cause::JsonShape { expected }
}

fn syntax(error: &serde_json::Error) -> Cause {
    let mut message = error.to_string();
    // The line is reported apart, and here it may count from the start of a fragment.
    message.truncate(message.rfind(" at line ").unwrap_or(message.len()));
    Cause::JsonSyntax { message }
}
