//! From the options to a data file's entries, and from those to a table.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use perfect_map_codegen::files::{Cause, Entries, Entry, MAX_FILE_LEN, Reader};
use perfect_map_codegen::{Builder, Case, Collection, Family, Generated};

use crate::args::{self, Table};
use crate::hints::{self, with_hint};
use crate::progress::Progress;
use crate::reading::OnDuplicate;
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
        let (path, reader) = (&options.file, reader(options)?);
        let shown = path.display();
        let bytes = load(path).with_context(|| shown.to_string())?;
        let progress = Progress::new(bytes.len());
        progress.show(&format!("reading {shown}"));

        let (entries, warnings) = reader.read_for_command(path, &bytes);
        warnings.iter().for_each(|warning| progress.say(&hints::guess(warning)));
        let entries = entries.map_err(with_hint)?;
        if let Some(encoding) = entries.assumed_encoding() {
            progress.say(&format!(
                "warning: {shown}: not UTF-8, so taking it as {encoding}; \
                 pass --encoding to settle it"
            ));
        }
        if let rows @ 1.. = entries.skipped_rows() {
            let rows = counted(rows, "row", "rows");
            let or = if options.reading.skip_surrogates { ", or with a surrogate" } else { "" };
            progress.say(&format!("note: {shown}: dropped {rows} with no key or no value{or}"));
        }
        // Unasked, only exact repeats are dropped, and they lose nothing.
        if entries.dropped_duplicates() > 0 && options.reading.on_duplicate != OnDuplicate::Error {
            let dropped = counted(entries.dropped_duplicates(), "entry", "entries");
            progress.say(&match options.has_ranges() {
                true => {
                    format!("note: {shown}: dropped the keys that {dropped} shared with another")
                }
                false => format!("note: {shown}: dropped {dropped} with a duplicate key"),
            });
        }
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

    pub fn family(&self) -> Family {
        match self.options.family {
            Some(args::Family::CarterWegman) => Family::CarterWegman,
            Some(args::Family::DotProduct) => Family::DotProduct,
            Some(args::Family::BinaryMatrix) => Family::BinaryMatrix,
            None => Family::Fitted,
        }
    }

    /// A builder with the entries and every option but the layout.
    pub fn builder(&self) -> Result<Builder> {
        let keys = self.entries.as_slice().len();
        self.progress.show(&format!("building a table of {keys} keys"));
        let mut builder = self.entries.builder(self.collection()).map_err(with_hint)?;
        builder.family(self.family());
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
    let mut reader = Reader::new();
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
    if let Some(radix) = options.key_radix {
        reader.key_radix(radix);
    }
    if let Some(radix) = options.value_radix {
        reader.value_radix(radix);
    }
    if options.ignore_ascii_case {
        reader.case(Case::IgnoreAscii);
    }
    if options.ignore_case {
        reader.case(Case::IgnoreUnicode);
    }
    options.reading.apply(&mut reader);
    Ok(reader)
}

pub fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// Refuses a file by its length, unread. A pipe states none, and one byte past the limit is enough
/// for the reader to refuse it.
fn load(path: &Path) -> Result<Vec<u8>> {
    let limit = MAX_FILE_LEN as u64;
    let (input, metadata): (Box<dyn Read>, _) = if path == Path::new("-") {
        let metadata = same_file::Handle::stdin().and_then(|stdin| stdin.as_file().metadata());
        (Box::new(io::stdin()), metadata)
    } else {
        let file = File::open(path).map_err(Cause::Io)?;
        let metadata = file.metadata();
        (Box::new(file), metadata)
    };
    ensure!(metadata.map_or(0, |metadata| metadata.len()) <= limit, Cause::FileTooLarge);
    let mut bytes = Vec::new();
    input.take(limit + 1).read_to_end(&mut bytes).map_err(Cause::Io)?;
    Ok(bytes)
}
