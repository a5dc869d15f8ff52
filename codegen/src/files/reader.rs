//! The options for reading.

use std::path::Path;

use super::columns::Columns;
use super::delimited::Dialect;
use super::filter::Condition;
use super::records::Schema;
use super::types::Notation;
use super::values::Values;
use super::{Cause, Column, Entries, Error, Format, OnDuplicate, Type, read};
use crate::{Case, Key};

/// Options for reading a data file. Whatever is not set is detected from the file.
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
    pub(super) values: Values,
    pub(super) schema: Schema,
    pub(super) has_ranges: bool,
    pub(super) has_key_type: bool,
    pub(super) has_value_type: bool,
    pub(super) skips_surrogates: bool,
    pub(super) case: Case,
    pub(super) on_duplicate: OnDuplicate,
    /// The command guesses at an unclear header, which a build script has to settle. It also
    /// refuses a few kinds of file that a build script reads with a warning.
    pub(super) is_for_command: bool,
}

impl Reader {
    /// Starts with text keys, text values and everything else detected.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the file at `path`, in time and memory linear in its size.
    ///
    /// Each of its [`warnings`](Entries::warnings) is printed: as a Cargo warning in a build
    /// script, and elsewhere on standard error.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is malformed or ambiguous, or is past a limit.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Entries, Error> {
        self.read_bytes(&path, &read::load(path.as_ref())?)
    }

    /// Reads a file that is already in memory. Otherwise it is like [`read`](Self::read): `path`
    /// suggests the format and appears in errors.
    ///
    /// # Errors
    ///
    /// If the file is malformed or ambiguous, or is past a limit.
    pub fn read_bytes(&self, path: impl AsRef<Path>, bytes: &[u8]) -> Result<Entries, Error> {
        let (entries, warnings) = read::parse(self, path.as_ref(), bytes);
        let warnings = print_warnings(&warnings);
        entries.map(|entries| Entries { warnings, ..entries })
    }

    /// For the command, which words the warnings itself.
    #[doc(hidden)]
    pub fn read_for_command(
        &self,
        path: &Path,
        bytes: &[u8],
    ) -> (Result<Entries, Error>, Vec<Error>) {
        read::parse(&Self { is_for_command: true, ..self.clone() }, path, bytes)
    }

    /// For the command: converts a key that is spelt as in the file.
    #[doc(hidden)]
    pub fn key(&self, text: &str) -> Result<Key, Cause> {
        self.keys.check()?;
        self.keys.query(text)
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

    /// Drops the last `lines` lines of the file, not counting blank ones and comments. With 0, the
    /// last rows are entries, whatever they look like.
    pub fn footer(&mut self, lines: usize) -> &mut Self {
        self.dialect.footer = Some(lines);
        self
    }

    /// Sets the character between cells. By default it is a comma, a semicolon or a tab.
    pub fn delimiter(&mut self, delimiter: char) -> &mut Self {
        self.delimiter_str(&delimiter.to_string())
    }

    /// Sets the text between cells, such as `->`. It may hold no quote and no line end.
    pub fn delimiter_str(&mut self, delimiter: &str) -> &mut Self {
        self.dialect.delimiter = Some(delimiter.to_owned());
        self
    }

    /// Splits a line into at most `count` cells, of which the last takes the rest of the line.
    ///
    /// ```
    /// use perfect_map_codegen::files::Reader;
    ///
    /// let entries = Reader::new().columns(2).read_bytes("ids", b"0001  Acme Tools\n")?;
    /// assert_eq!(entries.as_slice()[0].value(), Some("Acme Tools"));
    /// # Ok::<(), perfect_map_codegen::files::Error>(())
    /// ```
    pub fn columns(&mut self, count: usize) -> &mut Self {
        self.dialect.columns = Some(count);
        self
    }

    /// Says that an indented line is an entry like any other, and not a branch of a tree.
    pub fn ignore_indentation(&mut self) -> &mut Self {
        self.dialect.ignore_indentation = true;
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

    /// Skips the rows whose key or value is absent, empty or `null`, and such elements of a list.
    /// A cell without quotes that holds only spaces, such as U+00A0, counts as empty, with a
    /// warning unless [`missing`](Self::missing) names that cell or the empty one.
    /// [`Entries::skipped_rows`] counts the rows.
    pub fn skip_missing(&mut self) -> &mut Self {
        self.dialect.missing.skips_rows = true;
        self
    }

    /// Adds a text that means "none", such as `-` or `N/A`. A row with it for a key or a value is
    /// skipped, and so is such an element of a list.
    pub fn missing(&mut self, text: &str) -> &mut Self {
        self.dialect.missing.markers.push(text.to_owned());
        self
    }

    /// Skips the code points D800 to DFFF, which no `char` can hold.
    pub fn skip_surrogates(&mut self) -> &mut Self {
        self.skips_surrogates = true;
        self
    }

    /// Reads only the rows that have `text` in `column`. Call it again to allow another text in
    /// that column, or to require one in another column too.
    ///
    /// ```
    /// use perfect_map_codegen::files::Reader;
    ///
    /// let file = b"name,port,protocol\nssh,22,tcp\nntp,123,udp\n";
    /// let entries = Reader::new().only_where("protocol", "udp").read_bytes("ports.csv", file)?;
    /// assert_eq!(entries.as_slice()[0].key(), "ntp");
    /// # Ok::<(), perfect_map_codegen::files::Error>(())
    /// ```
    pub fn only_where(&mut self, column: impl Into<Column>, text: &str) -> &mut Self {
        self.columns.conditions.push(Condition { column: column.into(), text: text.to_owned() });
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
    /// With `2..` or `2..=4`, each of those cells is a key for the row's value.
    pub fn key_column(&mut self, column: impl Into<Column>) -> &mut Self {
        self.columns.key = Some(column.into());
        self
    }

    /// Reads each key as a range, for a [`RangeMap`](crate::Collection::RangeMap) or a
    /// [`RangeSet`](crate::Collection::RangeSet): `0041..005A`, `6000-6063` or a single key. Both ends
    /// count. Two rows that are marked `<.., First>` and `<.., Last>`, as in `UnicodeData.txt`, are
    /// one range.
    ///
    /// Ranges that overlap are an error, unless [`on_duplicate`](Self::on_duplicate) says which one
    /// keeps the keys that they share.
    ///
    /// ```
    /// use perfect_map_codegen::Collection;
    /// use perfect_map_codegen::files::{Reader, Type};
    ///
    /// let mut reader = Reader::new();
    /// reader.key_ranges().key_type(Type::Char).key_radix(16).delimiter(';');
    /// let entries = reader.read_bytes("Scripts.txt", b"0041..005A ; Latin\n0391..03A1 ; Greek\n")?;
    /// let table = entries.builder(Collection::RangeMap)?.build();
    /// assert_eq!(table.map_err(|error| entries.locate(error))?.position(&'Δ'.into()), Some(1));
    /// # Ok::<(), perfect_map_codegen::files::Error>(())
    /// ```
    pub fn key_ranges(&mut self) -> &mut Self {
        self.has_ranges = true;
        self
    }

    /// Reads [ranges](Self::key_ranges) whose last key is in this column. By default the first key
    /// is in the column before it.
    pub fn key_end_column(&mut self, column: impl Into<Column>) -> &mut Self {
        self.columns.key_end = Some(column.into());
        self.key_ranges()
    }

    /// Chooses the values' column. By default it is the one headed `value`, else the first free
    /// one. With `2..` or `2..=4`, those cells are a [list](Self::value_lists).
    pub fn value_column(&mut self, column: impl Into<Column>) -> &mut Self {
        let column = column.into();
        self.values.are_lists |= column.is_range();
        self.columns.value = Some(column);
        self
    }

    /// Packs text values into one pool, with no pointer for an entry. The table's value type is then
    /// `str` in place of `&str`, or `[u8]` in place of `&[u8]`. Lists are always packed.
    pub fn pack(&mut self) -> &mut Self {
        self.values.are_packed = true;
        self
    }

    /// Reads each value as a list, whose elements have the [`value_type`](Self::value_type). The
    /// table's values are then packed, as `[T]`, or for text as `StrList`.
    ///
    /// The elements are those of a JSON array, or the parts of a cell around the
    /// [`list_separator`](Self::list_separator), or else the cells from the values' column on.
    ///
    /// ```
    /// use perfect_map_codegen::files::Reader;
    ///
    /// let file = br#"{"wich": ["which", "witch"]}"#;
    /// let entries = Reader::new().value_lists().read_bytes("typos.json", file)?;
    /// assert_eq!(entries.as_slice()[0].elements().unwrap(), ["which", "witch"]);
    /// # Ok::<(), perfect_map_codegen::files::Error>(())
    /// ```
    pub fn value_lists(&mut self) -> &mut Self {
        (self.values.are_lists, self.columns.values_default_to_onward) =
            (true, self.values.list_separator.is_none());
        self
    }

    /// Splits each value into a [list](Self::value_lists) at `separator`. A space stands for any
    /// run of spaces and tabs, and an empty separator makes each character an element.
    pub fn list_separator(&mut self, separator: &str) -> &mut Self {
        self.values.list_separator = Some(separator.to_owned());
        self.value_lists()
    }

    /// Reads no values, for a set.
    pub fn keys_only(&mut self) -> &mut Self {
        self.columns.keys_only = true;
        self
    }

    /// Sets the keys' type. By default they are text, so `007` stays `007`.
    pub fn key_type(&mut self, key_type: Type) -> &mut Self {
        (self.keys.of, self.has_key_type) = (key_type, true);
        self
    }

    /// Sets the values' type. By default they become string literals.
    pub fn value_type(&mut self, value_type: Type) -> &mut Self {
        (self.values.notation.of, self.values.are_expressions) = (value_type, false);
        self.has_value_type = true;
        self
    }

    /// Takes each value as the source of a Rust expression. The file is then code: it must be as
    /// trusted as the rest of the crate.
    pub fn value_expressions(&mut self) -> &mut Self {
        self.values.are_expressions = true;
        self
    }

    /// Reads integer keys in a radix from 2 to 36, and `char` keys as code points in it. Keys of
    /// [`Type::Str`] are then code points between spaces, such as `263A FE0F`.
    pub fn key_radix(&mut self, radix: u32) -> &mut Self {
        self.keys.radix = Some(radix);
        self
    }

    /// Does for the values what [`key_radix`](Self::key_radix) does for the keys.
    pub fn value_radix(&mut self, radix: u32) -> &mut Self {
        self.values.notation.radix = Some(radix);
        self
    }
}

/// Prints each warning, and gives their texts.
pub(super) fn print_warnings(warnings: &[Error]) -> Vec<String> {
    let warnings: Vec<String> = warnings.iter().map(Error::to_string).collect();
    for warning in &warnings {
        // Only a build script has the variable. The form with one colon suits every `rust-version`.
        match std::env::var_os("CARGO_CFG_TARGET_ARCH") {
            Some(_) => println!("cargo:warning={warning}"),
            None => eprintln!("warning: {warning}"),
        }
    }
    warnings
}
