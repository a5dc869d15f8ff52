//! The options for reading, and the stages from a path to its entries.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::columns::Columns;
use super::decode::decode;
use super::delimited::{self, Dialect};
use super::entries::{Collector, Values};
use super::{Cause, Column, Entries, Error, Format, MAX_FILE_LEN, PADDING, Type, json};

/// Options for reading a data file. Whatever is not set is told from the file.
///
/// ```
/// use perfect_map_codegen::files::Reader;
///
/// let entries = Reader::new()
///     .key_column("code")
///     .value_column("name")
///     .read_bytes("countries.csv", b"Name;Code\r\nAndorra;AD\r\n")?;
/// assert_eq!(entries.as_slice()[0].key(), "AD");
/// # Ok::<(), perfect_map_codegen::files::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reader {
    format: Option<Format>,
    encoding: Option<String>,
    dialect: Dialect,
    columns: Columns,
    key_type: Type,
    values: Values,
}

impl Reader {
    /// Starts with text keys, text values and everything else detected.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the file at `path`, in time and memory linear in its size.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is malformed or ambiguous, or is past a limit.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Entries, Error> {
        let path = path.as_ref();
        let bytes = load(path).map_err(|cause| cause.in_whole().in_file(path))?;
        self.read_bytes(path, &bytes)
    }

    /// Reads a file that is already in memory. `path` suggests the format and appears in errors.
    ///
    /// # Errors
    ///
    /// If the file is malformed or ambiguous, or is past a limit.
    pub fn read_bytes(&self, path: impl AsRef<Path>, bytes: &[u8]) -> Result<Entries, Error> {
        let path = path.as_ref();
        self.parse(path, bytes).map_err(|error| error.in_file(path))
    }

    /// Sets the format. By default the extension decides, then the content.
    pub fn format(&mut self, format: Format) -> &mut Self {
        self.format = Some(format);
        self
    }

    /// Sets the encoding by its WHATWG label, such as `windows-1250` or `shift_jis`.
    /// A byte-order mark overrides it.
    pub fn encoding(&mut self, label: &str) -> &mut Self {
        self.encoding = Some(label.to_owned());
        self
    }

    /// Says whether a CSV or TSV file has a row of headings.
    pub fn header(&mut self, present: bool) -> &mut Self {
        self.dialect.header = Some(present);
        self
    }

    /// Sets the ASCII character between cells. By default it is a comma, a semicolon or a tab.
    pub fn delimiter(&mut self, delimiter: char) -> &mut Self {
        self.dialect.delimiter = Some(delimiter);
        self
    }

    /// Skips the lines that start with `marker`, except in JSON.
    pub fn comment(&mut self, marker: char) -> &mut Self {
        self.dialect.comment = Some(marker);
        self
    }

    /// Reads `"` as an ordinary character in CSV and TSV.
    pub fn no_quoting(&mut self) -> &mut Self {
        self.dialect.no_quoting = true;
        self
    }

    /// Accepts rows of any length, as long as they hold the key and the value.
    pub fn ragged(&mut self) -> &mut Self {
        self.dialect.ragged = true;
        self
    }

    /// Chooses the keys' column. By default it is the one headed `key`, else the first free one.
    pub fn key_column(&mut self, column: impl Into<Column>) -> &mut Self {
        self.columns.key = Some(column.into());
        self
    }

    /// Chooses the values' column. By default it is the one headed `value`, else the first free
    /// one.
    pub fn value_column(&mut self, column: impl Into<Column>) -> &mut Self {
        self.columns.value = Some(column.into());
        self
    }

    /// Reads no values, for a set.
    pub fn keys_only(&mut self) -> &mut Self {
        self.columns.keys_only = true;
        self
    }

    /// Sets the keys' type. By default they are text, so `007` stays `007`.
    pub fn key_type(&mut self, key_type: Type) -> &mut Self {
        self.key_type = key_type;
        self
    }

    /// Sets the values' type. By default they become string literals.
    pub fn value_type(&mut self, value_type: Type) -> &mut Self {
        self.values = Values::Literals(value_type);
        self
    }

    /// Takes each value as the source of a Rust expression. The file is then code: it must be as
    /// trusted as the rest of the crate.
    pub fn value_expressions(&mut self) -> &mut Self {
        self.values = Values::Expressions;
        self
    }

    fn parse(&self, path: &Path, bytes: &[u8]) -> Result<Entries, Error> {
        if bytes.len() > MAX_FILE_LEN {
            return Err(Cause::FileTooLarge.in_whole());
        }
        let decoded = decode(bytes, self.encoding.as_deref())?;
        let text = decoded.text.as_str();
        if text.trim_ascii().is_empty() {
            return Err(Cause::EmptyFile.in_whole());
        }
        let mut collector = Collector::default();
        match self.format_of(path, text)? {
            Format::Csv => delimited::read(text, ',', self.dialect, &self.columns, &mut collector),
            Format::Tsv => delimited::read(text, '\t', self.dialect, &self.columns, &mut collector),
            Format::Json => json::read(text, &self.columns, &mut collector),
            Format::Lines => self.read_lines(text, &mut collector),
        }?;
        Ok(Entries {
            path: path.to_owned(),
            list: collector.into_list(),
            key_type: self.key_type,
            values: self.values,
            assumed_encoding: decoded.assumed_encoding,
        })
    }

    fn format_of(&self, path: &Path, text: &str) -> Result<Format, Error> {
        let has_columns = self.dialect.delimiter.is_some() || self.columns.is_chosen();
        match self.format.or_else(|| Format::of_extension(path)) {
            Some(format) => Ok(format),
            None => Format::of_content(text, has_columns).map_err(Cause::in_whole),
        }
    }

    fn read_lines(&self, text: &str, collector: &mut Collector) -> Result<(), Error> {
        self.columns.pick_unnamed(1).map_err(Cause::in_whole)?;
        (1..)
            .zip(text.lines())
            .filter(|(_, line)| !self.dialect.is_comment(line))
            .map(|(number, line)| (number, line.trim_matches(PADDING)))
            .filter(|(_, key)| !key.is_empty())
            .skip(usize::from(self.dialect.header == Some(true)))
            .try_for_each(|(number, key)| collector.push(number, key, None))
    }
}

fn load(path: &Path) -> Result<Vec<u8>, Cause> {
    let limit = MAX_FILE_LEN as u64;
    let file = File::open(path).map_err(Cause::Io)?;
    if file.metadata().map_err(Cause::Io)?.len() > limit {
        return Err(Cause::FileTooLarge);
    }
    // A pipe states no length and may never end.
    let mut bytes = Vec::new();
    let mut bounded = file.take(limit + 1);
    bounded.read_to_end(&mut bytes).map_err(Cause::Io)?;
    Ok(bytes)
}
