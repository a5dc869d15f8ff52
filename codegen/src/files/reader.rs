//! The options for reading.

use std::path::Path;

use super::columns::Columns;
use super::delimited::Dialect;
use super::types::Notation;
use super::{Cause, Column, Entries, Error, Format, OnDuplicate, Type, read};
use crate::{Case, Key};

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
    pub(super) format: Option<Format>,
    pub(super) encoding: Option<String>,
    pub(super) dialect: Dialect,
    pub(super) columns: Columns,
    pub(super) keys: Notation,
    pub(super) values: Notation,
    pub(super) expressions: bool,
    pub(super) case: Case,
    pub(super) on_duplicate: OnDuplicate,
    pub(super) skip_missing: bool,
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
        let bytes = read::load(path).map_err(|cause| cause.in_whole().in_file(path))?;
        self.read_bytes(path, &bytes)
    }

    /// Reads a file that is already in memory. `path` suggests the format and appears in errors.
    ///
    /// # Errors
    ///
    /// If the file is malformed or ambiguous, or is past a limit.
    pub fn read_bytes(&self, path: impl AsRef<Path>, bytes: &[u8]) -> Result<Entries, Error> {
        let path = path.as_ref();
        read::parse(self, path, bytes, &mut Err).map_err(|error| error.in_file(path))
    }

    /// For the command, whose user sees warnings: takes each guess, and tells `warn` of it.
    #[doc(hidden)]
    pub fn read_guessing(
        &self,
        path: &Path,
        bytes: &[u8],
        mut warn: impl FnMut(Error),
    ) -> Result<Entries, Error> {
        let mut allow = |doubt: Error| {
            warn(doubt.in_file(path));
            Ok(())
        };
        read::parse(self, path, bytes, &mut allow).map_err(|error| error.in_file(path))
    }

    /// For the command: converts a key that is spelt as in the file.
    #[doc(hidden)]
    pub fn key(&self, text: &str) -> Result<Key, Cause> {
        self.keys.check()?;
        self.keys.key(text)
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

    /// Says whether the file has a row of headings.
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
        self.comment_prefix(&marker.to_string())
    }

    /// Skips the lines that start with `prefix`, such as `//`. An empty one says that the file has
    /// no comments, whatever it looks like.
    pub fn comment_prefix(&mut self, prefix: &str) -> &mut Self {
        self.dialect.comments.prefix = Some(prefix.to_owned());
        self
    }

    /// Says whether a comment may start anywhere outside quotes. Its prefix is `#` unless set.
    pub fn trailing_comments(&mut self, present: bool) -> &mut Self {
        self.dialect.comments.trailing = Some(present);
        self
    }

    /// Reads `"` as an ordinary character, except in JSON.
    pub fn no_quoting(&mut self) -> &mut Self {
        self.dialect.no_quoting = true;
        self
    }

    /// Accepts rows of any length, as long as they hold the key and the value.
    pub fn ragged(&mut self) -> &mut Self {
        self.dialect.ragged = true;
        self
    }

    /// Skips the rows whose key or value is absent, empty or `null`.
    /// [`Entries::skipped_rows`] counts them.
    pub fn skip_missing(&mut self) -> &mut Self {
        self.skip_missing = true;
        self
    }

    /// Chooses among entries that share a key. [`Entries::dropped_duplicates`] counts the others.
    pub fn on_duplicate(&mut self, policy: OnDuplicate) -> &mut Self {
        self.on_duplicate = policy;
        self
    }

    /// Chooses which spellings are one key, for [`on_duplicate`](Self::on_duplicate) and the table.
    pub fn case(&mut self, case: Case) -> &mut Self {
        self.case = case;
        self
    }

    /// Chooses the keys' column. By default it is the one headed `key`, else the first free one.
    /// With `2..`, each cell from the second on is a key for the row's value.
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
        self.keys.of = key_type;
        self
    }

    /// Sets the values' type. By default they become string literals.
    pub fn value_type(&mut self, value_type: Type) -> &mut Self {
        (self.values.of, self.expressions) = (value_type, false);
        self
    }

    /// Takes each value as the source of a Rust expression. The file is then code: it must be as
    /// trusted as the rest of the crate.
    pub fn value_expressions(&mut self) -> &mut Self {
        self.expressions = true;
        self
    }

    /// Reads integer keys in a radix from 2 to 36, and `char` keys as code points in it.
    pub fn key_radix(&mut self, radix: u32) -> &mut Self {
        self.keys.radix = Some(radix);
        self
    }

    /// Does for the values what [`key_radix`](Self::key_radix) does for the keys.
    pub fn value_radix(&mut self, radix: u32) -> &mut Self {
        self.values.radix = Some(radix);
        self
    }
}
