//! From the options to a data file's entries, and from those to a table.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use perfect_map_codegen::files::{Cause, Entries, Format, MAX_FILE_LEN, Reader, Type};
use perfect_map_codegen::{Builder, Case, Collection, Family, Generated};

use crate::args::{self, Reading, Table};
use crate::hints::with_hint;
use crate::progress::Progress;

/// A data file that has been read, with the options for its table.
pub struct Source<'a> {
    pub entries: Entries,
    pub progress: Progress,
    options: &'a Table,
}

impl<'a> Source<'a> {
    pub fn read(options: &'a Table) -> Result<Self> {
        let (path, mut reader) = (&options.file, reader(options)?);
        let bytes =
            load(path).with_context(|| format!("{}: cannot read the file", path.display()))?;
        let progress = Progress::new(bytes.len());
        progress.show(format!("reading {}", path.display()));

        let mut entries = reader.read_bytes(path, &bytes);
        // A build script has to say, because nobody sees its warnings. Here a guess can be shown.
        if let Err(error) = &entries
            && let &Cause::UnclearHeader { likely_header, .. } = error.cause()
        {
            let (guess, agree, deny) = match likely_header {
                true => ("the header", "--header", "--no-header"),
                false => ("an entry", "--no-header", "--header"),
            };
            let (path, line) = (path.display(), error.line().unwrap_or(1));
            progress.warn(&format!(
                "{path}:{line}: taking this row as {guess}; pass {agree} if so, or {deny} if not"
            ));
            entries = reader.header(likely_header).read_bytes(&options.file, &bytes);
        }
        let entries = entries.map_err(with_hint)?;
        if let Some(encoding) = entries.assumed_encoding() {
            progress.warn(&format!(
                "{}: not UTF-8, so taking it as {encoding}; pass --encoding to settle it",
                path.display()
            ));
        }
        Ok(Self { entries, progress, options })
    }

    pub fn collection(&self) -> Collection {
        // Asking for values that are not there must be an error, not a set.
        let is_map = self.entries.has_values() || self.options.value_type.is_some();
        match self.options.collection {
            Some(args::Collection::Map) => Collection::Map,
            Some(args::Collection::Set) => Collection::Set,
            Some(args::Collection::OrderedMap) => Collection::OrderedMap,
            Some(args::Collection::OrderedSet) => Collection::OrderedSet,
            None if is_map => Collection::Map,
            None => Collection::Set,
        }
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
        self.progress.show(format!("building a table of {keys} keys"));
        let mut builder = self.entries.builder(self.collection()).map_err(with_hint)?;
        builder.family(self.family());
        if let Some(seed) = self.options.seed {
            builder.seed(seed);
        }
        if self.options.ignore_ascii_case {
            builder.case(Case::IgnoreAscii);
        }
        if self.options.ignore_case {
            builder.case(Case::IgnoreUnicode);
        }
        Ok(builder)
    }

    pub fn build(&self, builder: &Builder) -> Result<Generated> {
        builder.build().map_err(|error| with_hint(self.entries.locate(error)))
    }
}

/// The type of the values, unless they are expressions.
pub fn literal_type(options: &Table) -> Result<Option<Type>> {
    match &options.value_type {
        _ if options.expressions => Ok(None),
        None => Ok(Some(Type::Str)),
        Some(name) => (name.parse().map(Some))
            .map_err(|cause| anyhow!("--value-type: {cause}, or pass --expressions")),
    }
}

fn reader(options: &Table) -> Result<Reader> {
    let mut reader = Reader::new();
    reader.key_type(options.key_type);
    match literal_type(options)? {
        Some(value_type) => reader.value_type(value_type),
        None => reader.value_expressions(),
    };
    if options.collection.is_some_and(args::Collection::is_set) {
        reader.keys_only();
    }
    describe_file(&options.reading, &mut reader);
    Ok(reader)
}

fn describe_file(options: &Reading, reader: &mut Reader) {
    if let Some(column) = &options.key_column {
        reader.key_column(column.clone());
    }
    if let Some(column) = &options.value_column {
        reader.value_column(column.clone());
    }
    if let Some(format) = options.format {
        reader.format(match format {
            args::Format::Csv => Format::Csv,
            args::Format::Tsv => Format::Tsv,
            args::Format::Json => Format::Json,
            args::Format::Lines => Format::Lines,
        });
    }
    if let Some(label) = &options.encoding {
        reader.encoding(label);
    }
    if options.header || options.no_header {
        reader.header(options.header);
    }
    if let Some(delimiter) = options.delimiter {
        reader.delimiter(delimiter);
    }
    if let Some(marker) = options.comment {
        reader.comment(marker);
    }
    if options.no_quoting {
        reader.no_quoting();
    }
    if options.ragged {
        reader.ragged();
    }
}

/// The bytes are kept because a pipe cannot be read again after a guess. One byte past the limit
/// is enough for the reader to refuse.
fn load(path: &Path) -> io::Result<Vec<u8>> {
    let input: Box<dyn Read> = match path == Path::new("-") {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    };
    let mut bytes = Vec::new();
    input.take(MAX_FILE_LEN as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
