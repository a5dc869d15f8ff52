//! What a file holds, and the way from there to a [`Builder`].

use std::path::PathBuf;

use super::{Cause, Error, Type};
use crate::{Builder, Collection, MAX_KEY_LEN, MAX_KEYS};

/// The entries of one file, in the file's order. A [`Reader`](super::Reader) makes them.
#[derive(Clone, Debug)]
pub struct Entries {
    pub(super) path: PathBuf,
    pub(super) list: Vec<Entry>,
    pub(super) key_type: Type,
    pub(super) values: Values,
    pub(super) assumed_encoding: Option<&'static str>,
}

impl Entries {
    /// Converts the entries to the reader's types and puts them in a builder. Sets take no values.
    ///
    /// # Errors
    ///
    /// If a key or a value is not of its type, or a map is asked of a file without values.
    pub fn builder(&self, collection: Collection) -> Result<Builder, Error> {
        let is_set = matches!(collection, Collection::Set | Collection::OrderedSet);
        let mut builder = Builder::new(collection);
        for entry in &self.list {
            self.add(entry, is_set, &mut builder)
                .map_err(|cause| cause.at(entry.line).in_file(&self.path))?;
        }
        Ok(builder)
    }

    /// Restates an error from this file's [`builder`](Self::builder) with lines for positions.
    #[must_use]
    pub fn locate(&self, error: crate::Error) -> Error {
        let line = |position: usize| self.list.get(position).map(Entry::line);
        let located = match error {
            crate::Error::Duplicate { first, second, .. } => self.duplicate(first, second),
            _ => None,
        };
        let located = located.unwrap_or_else(|| match error {
            crate::Error::InvalidValue { position, .. } if line(position).is_some() => {
                let entry = &self.list[position];
                let text = entry.value().unwrap_or_default().to_owned();
                Cause::InvalidExpression { text }.at(entry.line)
            }
            other => Cause::Build(other).in_whole(),
        });
        located.in_file(&self.path)
    }

    /// The entries, indexed by the position that the builder and the table give them.
    #[must_use]
    pub fn as_slice(&self) -> &[Entry] {
        &self.list
    }

    /// Whether every entry has a value, so that they can make a map.
    #[must_use]
    pub fn has_values(&self) -> bool {
        self.list.iter().all(|entry| entry.value.is_some())
    }

    /// The encoding that was assumed, if the file is not Unicode and the reader was given none.
    #[must_use]
    pub fn assumed_encoding(&self) -> Option<&'static str> {
        self.assumed_encoding
    }

    fn add(&self, entry: &Entry, is_set: bool, builder: &mut Builder) -> Result<(), Cause> {
        let key = self.key_type.key(&entry.key)?;
        if is_set {
            builder.key(key);
            return Ok(());
        }
        let value = entry.value().ok_or(Cause::NoValues)?;
        match self.values {
            Values::Literals(value_type) => builder.entry(key, value_type.literal(value)?),
            Values::Expressions => builder.entry(key, value),
        };
        Ok(())
    }

    fn duplicate(&self, first: usize, second: usize) -> Option<Error> {
        let (first, second) = (self.list.get(first)?, self.list.get(second)?);
        let cause = Cause::Duplicate {
            key: second.key().to_owned(),
            first_key: first.key().to_owned(),
            first_line: first.line,
        };
        Some(cause.at(second.line))
    }
}

/// One key and its value, as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    line: usize,
    key: Box<str>,
    value: Option<Box<str>>,
}

impl Entry {
    /// The line that the entry starts on, counted from 1.
    #[must_use]
    pub fn line(&self) -> usize {
        self.line
    }

    /// The key, without the format's quotes and escapes.
    #[must_use]
    pub fn key(&self) -> &str {
        &self.key
    }

    /// The value, without the format's quotes and escapes, if the file has values.
    #[must_use]
    pub fn value(&self) -> Option<&str> {
        self.value.as_deref()
    }
}

/// How the text of a value becomes Rust source.
#[derive(Clone, Copy, Debug)]
pub(super) enum Values {
    Literals(Type),
    Expressions,
}

impl Default for Values {
    fn default() -> Self {
        Self::Literals(Type::Str)
    }
}

/// Gathers the entries of any format, and stops at the first one past a limit.
#[derive(Default)]
pub(super) struct Collector(Vec<Entry>);

impl Collector {
    pub(super) fn push(
        &mut self,
        line: usize,
        key: &str,
        value: Option<&str>,
    ) -> Result<(), Error> {
        if self.0.len() == MAX_KEYS {
            return Err(Cause::TooManyKeys.at(line));
        }
        if key.len() > MAX_KEY_LEN {
            return Err(Cause::KeyTooLong { len: key.len() }.at(line));
        }
        let (key, value) = (key.into(), value.map(Box::from));
        self.0.push(Entry { line, key, value });
        Ok(())
    }

    pub(super) fn into_list(self) -> Vec<Entry> {
        self.0
    }
}
