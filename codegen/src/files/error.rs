//! What can be wrong with a file.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::{Column, Type, printable};

/// A fault in a data file. It prints as `path:line: cause; way out`, with `{:?}` too, so that a
/// build script can return it from `main`.
pub struct Error {
    path: PathBuf,
    line: Option<usize>,
    cause: Box<Cause>,
}

impl Error {
    /// The file, as it was given to the reader.
    #[must_use]
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line, counted from 1, unless the fault is in the file as a whole.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What is wrong.
    #[must_use]
    pub fn cause(&self) -> &Cause {
        &self.cause
    }

    pub(super) fn in_file(self, path: &Path) -> Self {
        let path = path.to_owned();
        Self { path, ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (path, cause) = (printable(&self.path.to_string_lossy()), &self.cause);
        match self.line {
            Some(line) => write!(f, "{path}:{line}: {cause}"),
            None => write!(f, "{path}: {cause}"),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// What is wrong with a data file, or with the options for it.
#[derive(Debug)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's summary covers its fields")]
pub enum Cause {
    /// The file cannot be read.
    Io(io::Error),
    /// The file is longer than [`MAX_FILE_LEN`](super::MAX_FILE_LEN).
    FileTooLarge,
    /// The file holds no rows at all, as a failed export leaves it.
    EmptyFile,
    /// The file holds NUL: it is binary, UTF-32, or UTF-16 without a byte-order mark.
    NotText,
    /// The bytes are not valid in `encoding`.
    Encoding { encoding: &'static str },
    /// No encoding has this label.
    UnknownEncoding { label: String },
    /// No [`Type`] has this name.
    UnknownType { name: String },
    /// Neither the extension nor the content settles the format.
    UnclearFormat,
    /// Two delimiters split the rows equally well.
    UnclearDelimiter { first: char, second: char },
    /// This character cannot separate cells.
    InvalidDelimiter { delimiter: char },
    /// The row may be a header or an entry; `likely_header` is the better guess.
    UnclearHeader { row: String, likely_header: bool },
    /// There is a header, but this row of one cell may be a title above it.
    UnclearTitle,
    /// This row looks like an entry, but is above the header.
    RowAboveHeader { header_line: usize },
    /// `column` is not among the `width` columns, which have these headings or none.
    NoSuchColumn { column: Column, headings: Vec<String>, width: usize },
    /// Two columns have the heading that is needed.
    RepeatedHeading { heading: String },
    /// A quote opens a cell here, and none closes it at the end of a cell.
    UnclosedQuote,
    /// The row has `found` cells, where the one on `first_line` has `expected`.
    RaggedRow { found: usize, expected: usize, first_line: usize },
    /// The row has nothing in the key's column.
    EmptyKey,
    /// The file is not JSON.
    JsonSyntax { message: String },
    /// The JSON is not a list of entries.
    JsonShape { expected: &'static str },
    /// A JSON key or value is `null`, an array or an object.
    NotScalar { text: String },
    /// A map was asked for, but there are only keys.
    NoValues,
    /// A float type was asked for the keys.
    FloatKeys,
    /// A key is not of its type.
    InvalidKey { text: String, expected: Type },
    /// A value is not of its type.
    InvalidValue { text: String, expected: Type },
    /// A value is not one Rust expression.
    InvalidExpression { text: String },
    /// `key` equals the earlier `first_key`, once both are converted and folded.
    Duplicate { key: String, first_key: String, first_line: usize },
    /// A key of `len` bytes is longer than [`MAX_KEY_LEN`](crate::MAX_KEY_LEN).
    KeyTooLong { len: usize },
    /// The file has more than [`MAX_KEYS`](crate::MAX_KEYS) entries.
    TooManyKeys,
    /// The builder refused the entries as a whole.
    Build(crate::Error),
    /// The options contradict each other.
    InvalidOption { reason: &'static str },
    /// The file is TOML, YAML or XML.
    UnsupportedFormat { format: &'static str },
    /// The lines may be whole keys, or cells around `separator`.
    UnsplitRows { separator: char },
    /// The line may be an entry, or a comment that starts with `prefix`.
    UnclearComment { prefix: String },
    /// What follows `prefix` in the row may be data or a comment.
    UnclearTrailingComment { prefix: String },
    /// The keys may be in the first column, which is headed `value`, or under `heading`.
    UnclearColumns { heading: String },
    /// The second column is read but empty, and later ones are not, as when tabs align text.
    EmptyColumn,
    /// The row has more or fewer aligned cells than `first_line`, so a cell may hold a space.
    UnevenColumns { first_line: usize },
    /// No row has both a key and a value.
    AllRowsSkipped,
    /// A key or a value is not of its type in the radix that was chosen.
    InvalidDigits { text: String, expected: Type, radix: u32 },
    /// Values, copied for each of their keys, take more than [`MAX_FILE_LEN`](super::MAX_FILE_LEN).
    ValuesTooLarge,
    /// The lines may be whole keys, or cells around `punctuation`, which most of them hold.
    SharedPunctuation { punctuation: String },
    /// The first column is headed `value`, and is read as the keys because `heading` describes it.
    KeysUnderValue { heading: String },
    /// The line is indented below another, as in a tree.
    IndentedTree,
    /// The aligned row has cells after the value, which may be further words of it.
    UnreadCells,
    /// The first JSON object has no `value`, but a later one has.
    FirstValueMissing,
    /// The last `lines` lines are read as entries, but are unlike those above them.
    UnclearFooter { lines: usize },
    /// The row has more cells than `first_line`, and they are not read into its list.
    UnreadElements { first_line: usize },
    /// A cell is taken as missing, though it holds `text`: spaces such as U+00A0.
    OnlySpaces { text: String },
    /// The line is blank or repeats an entry, so later entries move up in an ordered table.
    ShiftedIndexes { is_blank: bool },
    /// No row has `text` in `column`.
    NoSuchRow { column: Column, text: String },
    /// A row is left out for having `found`, which is nearly the text that is `wanted`.
    NearlyWanted { found: String, wanted: String },
    /// The code point, or an end of the range, is a surrogate, which no `char` can hold.
    Surrogate { text: String },
    /// The cell has several code points, where the type holds one.
    SeveralCodePoints { text: String },
    /// The key is a range, but the table is not one of ranges.
    UnexpectedRange { text: String },
    /// The cell is neither a key of the type `expected` nor a range of them.
    InvalidRange { text: String, expected: Type, radix: Option<u32> },
    /// The range ends before it starts.
    ReversedRange { text: String },
    /// `range` shares a key with the earlier `first_range`.
    Overlap { range: String, first_range: String, first_line: usize },
    /// The row is marked `<.., First>` or `<.., Last>`, and its neighbour is not the other end.
    UnpairedRow,
    /// The heading of the column with this number gives no name for a field, or there is none.
    UnnamedField { column: usize, heading: String },
    /// The builder refused the name or the type of the field that is read from this column.
    InvalidField { column: usize, reason: String },
    /// The cell is empty or missing, and its field cannot hold that.
    EmptyCell { field: String, field_type: String },
    /// The cell does not suit its field.
    InvalidCell { field: String, reason: String },
    /// The row on `first_line` has the same `key`, in a field that finds one row.
    RepeatedKey { field: String, key: String, first_line: usize },
    /// There are more than [`MAX_FIELDS`](crate::records::MAX_FIELDS) fields.
    TooManyFields,
    /// There are more than [`MAX_ROWS`](crate::records::MAX_ROWS) rows, or 10 million cells.
    TooManyRows,
    /// The builder refused the records as a whole.
    BuildRecords(crate::records::Error),
}

impl Cause {
    pub(super) fn at(self, line: usize) -> Error {
        let line = Some(line);
        Error { line, ..self.without_line() }
    }

    /// For a fault that no one line is to blame for.
    pub(super) fn without_line(self) -> Error {
        let (path, line, cause) = (PathBuf::new(), None, Box::new(self));
        Error { path, line, cause }
    }
}

impl std::error::Error for Cause {}
