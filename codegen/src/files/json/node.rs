//! JSON values, taken apart one level at a time.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::files::{Cause, Column};

/// One level of a value. Unlike a map, a list of members keeps those that share a name.
pub(super) enum Node<'a> {
    Object(Vec<(&'a RawValue, &'a RawValue)>),
    Array(Vec<&'a RawValue>),
    Scalar(&'a RawValue),
}

impl<'a> Node<'a> {
    pub(super) fn of(value: &'a RawValue) -> Result<Self, Cause> {
        let mut source = serde_json::Deserializer::from_str(value.get());
        let node = match value.get().as_bytes().first() {
            Some(b'{') => source.deserialize_map(Members).map(Self::Object),
            Some(b'[') => Vec::deserialize(&mut source).map(Self::Array),
            _ => Ok(Self::Scalar(value)),
        };
        node.map_err(|error| syntax(&error))
    }
}

/// An object, an array or a lone key, seen as one row of a table.
pub(super) struct Record<'a> {
    pub(super) names: Vec<Cow<'a, str>>,
    pub(super) cells: Vec<&'a RawValue>,
}

impl<'a> Record<'a> {
    pub(super) fn of(value: &'a RawValue) -> Result<Self, Cause> {
        let (names, cells) = match Node::of(value)? {
            Node::Object(members) => members.into_iter().unzip(),
            Node::Array(items) => (Vec::new(), items),
            Node::Scalar(value) => (Vec::new(), vec![value]),
        };
        let names = names.into_iter().map(scalar).collect::<Result<_, _>>()?;
        Ok(Self { names, cells })
    }

    pub(super) fn get(&self, column: &Column) -> Result<&'a RawValue, Cause> {
        Ok(self.cells[column.find(&self.names(), self.cells.len())?])
    }

    pub(super) fn names(&self) -> Vec<&str> {
        self.names.iter().map(AsRef::as_ref).collect()
    }

    pub(super) fn unnamed_width(&self) -> Option<usize> {
        self.names.is_empty().then_some(self.cells.len())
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
pub(super) fn scalar(value: &RawValue) -> Result<Cow<'_, str>, Cause> {
    let source = value.get();
    match source.as_bytes().first() {
        Some(b'"') => (serde_json::from_str(source).map(Cow::Owned)).map_err(|e| syntax(&e)),
        Some(b'{' | b'[' | b'n') => Err(Cause::NotScalar { text: source.to_owned() }),
        _ => Ok(Cow::Borrowed(source)),
    }
}

pub(super) fn syntax(error: &serde_json::Error) -> Cause {
    let mut message = error.to_string();
    // The line is reported apart, and here it may count from the start of a fragment.
    message.truncate(message.rfind(" at line ").unwrap_or(message.len()));
    Cause::JsonSyntax { message }
}
