//! What a file holds, and the way from there to a [`Builder`].

use std::path::PathBuf;

use super::ranges::{self, Bounds};
use super::reader::print_warnings;
use super::types::Notation;
use super::values::{Value, Values};
use super::{Cause, Error};
use crate::{Builder, Case, Collection, Key};

/// The entries of one file, in the file's order. A [`Reader`](super::Reader) makes them.
#[derive(Clone, Debug)]
pub struct Entries {
    pub(super) path: PathBuf,
    pub(super) list: Vec<Entry>,
    /// The range of each entry, if the keys are read as ranges.
    pub(super) bounds: Option<Vec<Bounds>>,
    pub(super) keys: Notation,
    pub(super) values: Values,
    pub(super) case: Case,
    pub(super) assumed_encoding: Option<&'static str>,
    pub(super) skipped: usize,
    pub(super) dropped: usize,
    pub(super) warnings: Vec<String>,
    /// The first line that was dropped unasked above an entry, and whether it is blank.
    pub(super) first_gap: Option<(usize, bool)>,
    pub(super) is_for_command: bool,
}

impl Entries {
    /// Converts the entries to the reader's types and puts them in a builder. Sets take no values.
    ///
    /// For an ordered collection, it prints a warning if a blank or repeated line shifts the
    /// indexes of the entries below it.
    ///
    /// # Errors
    ///
    /// If a key or a value is not of its type, a map is asked of a file without values, or
    /// [`key_ranges`](super::Reader::key_ranges) does not agree with the collection.
    pub fn builder(&self, collection: Collection) -> Result<Builder, Error> {
        if collection.has_ranges() != self.bounds.is_some() {
            let reason = match collection.has_ranges() {
                true => "a table of ranges needs keys that are read as ranges; set `key_ranges`",
                false => "the keys are read as ranges; choose a range map or a range set",
            };
            return Err(Cause::InvalidOption { reason }.without_line().in_file(&self.path));
        }
        let is_set = !collection.has_values();
        print_warnings(
            self.shifted_indexes(collection).filter(|_| !self.is_for_command).as_slice(),
        );
        let mut builder = Builder::new(collection);
        builder.case(self.case);
        if !is_set {
            self.values.prepare(&mut builder);
        }
        for (position, entry) in self.list.iter().enumerate() {
            self.add(position, is_set, &mut builder)
                .map_err(|cause| cause.at(entry.line).in_file(&self.path))?;
        }
        Ok(builder)
    }

    /// For the command, which words the warning itself.
    #[doc(hidden)]
    #[must_use]
    pub fn shifted_indexes(&self, collection: Collection) -> Option<Error> {
        let is_ordered = matches!(collection, Collection::OrderedMap | Collection::OrderedSet);
        let (line, is_blank) = self.first_gap.filter(|_| is_ordered)?;
        Some(Cause::ShiftedIndexes { is_blank }.at(line).in_file(&self.path))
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
                let list = entry.elements().unwrap_or_default();
                let text = entry.value().map_or_else(|| list.join(", "), str::to_owned);
                Cause::InvalidExpression { text }.at(entry.line)
            }
            other => Cause::Build(other).without_line(),
        });
        located.in_file(&self.path)
    }

    /// The entries, indexed by the position that the builder and the table give them. A range
    /// that another cuts in two is here twice.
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

    /// How many rows gave no entry: those whose key or value is missing or a skipped surrogate,
    /// and those with an empty list of keys.
    #[must_use]
    pub fn skipped_rows(&self) -> usize {
        self.skipped
    }

    /// How many entries were dropped in favour of another with the same key. A range counts if it
    /// lost any of its keys.
    #[must_use]
    pub fn dropped_duplicates(&self) -> usize {
        self.dropped
    }

    /// The readings that were only guesses, each as `path:line: message`. They have been printed
    /// already. A build script that should fail on any can assert that this is empty.
    #[must_use]
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn key(&self, position: usize) -> Result<Key, Cause> {
        if let Some(bounds) = &self.bounds {
            return bounds[position].key(self.keys.of);
        }
        let text = self.list[position].key();
        self.keys.key(text).map_err(|cause| {
            // Whoever has not asked for ranges may not have asked for their radix either.
            let hexadecimal = Notation { radix: Some(16), ..self.keys };
            match ranges::is_range(text, self.keys) || ranges::is_range(text, hexadecimal) {
                true => Cause::UnexpectedRange { text: text.to_owned() },
                false => cause,
            }
        })
    }

    fn add(&self, position: usize, is_set: bool, builder: &mut Builder) -> Result<(), Cause> {
        let (entry, key) = (&self.list[position], self.key(position)?);
        if is_set {
            builder.key(key);
            return Ok(());
        }
        self.values.add(key, entry.value.as_ref().ok_or(Cause::NoValues)?, builder)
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
    pub(super) line: usize,
    pub(super) key: Box<str>,
    pub(super) value: Option<Value>,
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

    /// The value, without the format's quotes and escapes, if the file has values and they are
    /// not lists.
    #[must_use]
    pub fn value(&self) -> Option<&str> {
        match &self.value {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    /// The elements of the value, if the values are [lists](super::Reader::value_lists).
    #[must_use]
    pub fn elements(&self) -> Option<&[String]> {
        match &self.value {
            Some(Value::List(list)) => Some(list),
            _ => None,
        }
    }
}
