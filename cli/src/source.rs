//! From the options to a data file's entries, and from those to a table.

use std::collections::HashSet;

use anyhow::Result;
use perfect_map_codegen::files::{Entries, Entry, Reader};
use perfect_map_codegen::{Builder, Collection, Generated};

use crate::args::{self, Table};
use crate::hints::{self, with_hint};
use crate::input::{self, Losses};
use crate::progress::Progress;
use crate::value_type::ValueType;

/// About what packing saves for a text value in a 64-bit, position-independent program: a pointer
/// of 16 bytes and its relocation of 24, less 4 bytes of offsets.
const SAVED_BY_PACKING: usize = 36;

/// A smaller table gains too little from packing to be worth a note.
const ENTRIES_WORTH_PACKING: usize = 1000;

/// A data file that has been read, with the options for its table.
pub struct Source<'a> {
    pub entries: Entries,
    pub progress: Progress,
    options: &'a Table,
}

impl<'a> Source<'a> {
    pub fn read(options: &'a Table) -> Result<Self> {
        let (entries, progress) =
            input::read(options, &reader(options)?, Reader::read_for_command)?;
        let (skipped, dropped) = (entries.skipped_rows(), entries.dropped_duplicates());
        Losses { assumed_encoding: entries.assumed_encoding(), skipped, dropped }
            .tell(options, &progress);
        let source = Self { entries, progress, options };
        if let Some(note) = source.entries.shifted_indexes(source.collection()) {
            source.progress.say(&hints::guess(&note));
        }
        Ok(source)
    }

    pub fn collection(&self) -> Collection {
        // Asking for values that are not there must be an error, not a set.
        let Table { value_type, pack, .. } = self.options;
        let is_map = self.entries.has_values() || value_type.is_some() || *pack;
        match self.options.collection {
            Some(args::Collection::Map) => Collection::Map,
            Some(args::Collection::Set) => Collection::Set,
            Some(args::Collection::OrderedMap) => Collection::OrderedMap,
            Some(args::Collection::OrderedSet) => Collection::OrderedSet,
            Some(args::Collection::RangeMap) => Collection::RangeMap,
            Some(args::Collection::RangeSet) => Collection::RangeSet,
            None if self.options.has_ranges() && is_map => Collection::RangeMap,
            None if self.options.has_ranges() => Collection::RangeSet,
            None if is_map => Collection::Map,
            None => Collection::Set,
        }
    }

    /// The type of the values, unless the collection is a set.
    pub fn value_type(&self) -> Result<Option<ValueType<'a>>> {
        Ok(self.collection().has_values().then_some(ValueType::of(self.options)?))
    }

    /// Says what `--pack` would save, if that is much and the user has not asked for references.
    pub fn suggest_packing(&self) -> Result<()> {
        // Ranges store each distinct value once.
        let list = self.entries.as_slice();
        let entries = match self.options.has_ranges() {
            true => list.iter().map(Entry::value).collect::<HashSet<_>>().len(),
            false => list.len(),
        };
        let is_settled = self.options.value_type.as_ref().is_some_and(|it| it.starts_with('&'));
        let is_worthwhile = entries >= ENTRIES_WORTH_PACKING && !is_settled;
        let Some(values) = self.value_type()?.filter(|it| it.could_be_packed() && is_worthwhile)
        else {
            return Ok(());
        };
        let (file, kilobytes) = (self.options.file.display(), entries * SAVED_BY_PACKING / 1000);
        self.progress.say(&format!(
            "note: {file}: --pack would save about {kilobytes} kB and {entries} relocations in a \
             64-bit program; pass it, or --value-type '{}' to keep the pointers",
            values.spelt("")
        ));
        Ok(())
    }

    /// A builder with the entries and every option but the layout.
    pub fn builder(&self) -> Result<Builder> {
        let keys = self.entries.as_slice().len();
        self.progress.show(&format!("building a table of {keys} keys"));
        let mut builder = self.entries.builder(self.collection()).map_err(with_hint)?;
        builder.family(self.options.family());
        if let Some(seed) = self.options.seed {
            builder.seed(seed);
        }
        if self.options.prefixes {
            builder.prefixes();
        }
        Ok(builder)
    }

    pub fn build(&self, builder: &Builder) -> Result<Generated> {
        builder.build().map_err(|error| with_hint(self.entries.locate(error)))
    }
}

pub fn reader(options: &Table) -> Result<Reader> {
    let mut reader = input::reader(options);
    if let Some(key_type) = options.key_type {
        reader.key_type(key_type);
    }
    ValueType::of(options)?.apply(&mut reader);
    if options.collection.is_some_and(args::Collection::is_set) {
        reader.keys_only();
    }
    if options.collection.is_some_and(args::Collection::has_ranges) {
        reader.key_ranges();
    }
    Ok(reader)
}

pub fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}
