//! The words for each [`Cause`]: the problem, then the way out.

use std::fmt::{self, Display, Formatter, Write};

use super::records::MAX_CELLS;
use super::{Cause, MAX_FILE_LEN, Type};
use crate::records::{MAX_FIELDS, MAX_ROWS};
use crate::{MAX_KEY_LEN, MAX_KEYS};

impl Display for Cause {
    #[rustfmt::skip] // A table reads best at one message a line.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => write!(f, "cannot read the file: {error}"),
            Self::Build(error) => error.fmt(f),
            Self::FileTooLarge => write!(f,
                "the file is larger than the limit of {MAX_FILE_LEN} bytes; split it"),
            Self::EmptyFile => write!(f,
                "the file is empty; export it again, or write a header or `[]` for an empty table"),
            Self::NotText => write!(f,
                "the file holds NUL bytes, so it is not plain text; \
                 save it as text in UTF-8, or name its encoding, such as utf-16le"),
            Self::Encoding { encoding } => write!(f,
                "the text is not valid {encoding}; save the file in UTF-8, or name its encoding"),
            Self::UnknownEncoding { label } => write!(f,
                "{} is not an encoding; use a label such as utf-8, windows-1250 or shift_jis",
                Excerpt(label)),
            Self::UnknownType { name } => write!(f,
                "{} is not a type for data; use one of {}",
                Excerpt(name), list(Type::ALL.iter())),
            Self::UnclearFormat => write!(f,
                "the lines could be whole keys, or rows of CSV or JSON; name the format"),
            Self::UnclearDelimiter { first, second } => write!(f,
                "both {first:?} and {second:?} split the rows evenly; name the delimiter"),
            Self::InvalidDelimiter { delimiter } => write!(f,
                "{delimiter:?} cannot separate cells; \
                 choose a delimiter without quotes and line ends"),
            Self::UnclearHeader { row, .. } => write!(f,
                "{} could be a header or an entry; \
                 say whether the file has a header, or head the columns `key` and `value`",
                Excerpt(row)),
            Self::UnclearTitle => write!(f,
                "this row could be the header or a title above it; \
                 choose the keys' column by its heading"),
            Self::RowAboveHeader { header_line } => write!(f,
                "this row looks like an entry, but line {header_line} looks like the header; \
                 say whether the file has a header"),
            Self::NoSuchColumn { width: 0, .. } => write!(f,
                "this element is empty, so it has no key; fill it in or remove it"),
            Self::NoSuchColumn { column, headings, width } if headings.is_empty() => write!(f,
                "there is no column {column}, and no header; choose a number from 1 to {width}"),
            Self::NoSuchColumn { column, headings, .. } => write!(f,
                "there is no column {column}; choose among {}",
                list(headings.iter().map(|heading| Excerpt(heading)))),
            Self::RepeatedHeading { heading } => write!(f,
                "two columns are named {}; rename one", Excerpt(heading)),
            Self::UnclosedQuote => write!(f,
                "a quote opens a cell but does not close at its end; \
                 close it and double the quotes inside, or turn quoting off"),
            Self::RaggedRow { found, expected, first_line } => write!(f,
                "the row has {found} {}, but line {first_line} has {expected}; \
                 add what is missing, or put quotes around a cell that holds the delimiter",
                if *found == 1 { "cell" } else { "cells" }),
            Self::EmptyKey => write!(f,
                "the key is missing; fill it in, or write `\"\"` for the empty key"),
            Self::JsonSyntax { message } => write!(f,
                "invalid JSON: {message}; \
                 write one JSON value, without comments or trailing commas"),
            Self::JsonShape { expected } => write!(f, "expected {expected}"),
            Self::NotScalar { text } if text.starts_with(['[', '{']) => write!(f,
                "{} is not a string, a number or a boolean; {}, or parse deeply nested JSON \
                 in a build script and fill a `perfect_map_codegen::Builder`", Excerpt(text),
                if text.starts_with('[') { "read flat arrays as lists" } else { "choose a member" }),
            Self::NotScalar { text } => write!(f,
                "{} is not a string, a number or a boolean; \
                 replace it, or choose a column that is one", Excerpt(text)),
            Self::NoValues => write!(f,
                "there are keys but no values; add a column of values, or make a set"),
            Self::FloatKeys => write!(f,
                "floats cannot be keys; keep them as text, or use an integer type"),
            Self::InvalidKey { text, expected } => write!(f,
                "key {} is not a valid `{expected}`; {}, or choose another key type",
                Excerpt(text), expected.advice()),
            Self::InvalidValue { text, expected } => write!(f,
                "value {} is not a valid `{expected}`; {}, or choose another value type",
                Excerpt(text), expected.advice()),
            Self::InvalidExpression { text } => write!(f,
                "value {} is not one Rust expression; correct it, or read the values as text",
                Excerpt(text)),
            Self::Duplicate { key, first_key, first_line } if key == first_key => write!(f,
                "duplicate key {}, first on line {first_line}; remove one of them", Excerpt(key)),
            Self::Duplicate { key, first_key, first_line } => write!(f,
                "duplicate key {}, the same as {} on line {first_line}; remove one of them",
                Excerpt(key), Excerpt(first_key)),
            Self::KeyTooLong { len } => write!(f,
                "the key has {len} bytes, and the limit is {MAX_KEY_LEN}; shorten it"),
            Self::TooManyKeys => write!(f,
                "there are more keys than the limit of {MAX_KEYS}; split the table"),
            Self::InvalidOption { reason } => f.write_str(reason),
            Self::UnsupportedFormat { format } => write!(f,
                "{format} is not read; parse it in a build script and fill a \
                 `perfect_map_codegen::Builder`, or convert it to JSON"),
            Self::UnsplitRows { separator } => write!(f,
                "the lines are read as whole keys, but could be cells around {separator:?}; \
                 set `format` to `Lines` or `Columns`, or set `delimiter`"),
            Self::UnclearComment { prefix } => write!(f,
                "this line is read as an entry, but could be a comment; \
                 set `comment_prefix` to {prefix:?}, or to \"\" if the file has no comments"),
            Self::UnclearTrailingComment { prefix } => write!(f,
                "what follows {} is read as data, but could be a comment; \
                 set `trailing_comments`{}",
                Excerpt(prefix), if prefix == "#" { "" } else { ", with that `comment_prefix`" }),
            Self::UnclearColumns { heading } => write!(f,
                "the keys are read from {}, but could be under `value`; set `key_column`",
                Excerpt(heading)),
            Self::EmptyColumn => write!(f,
                "the second column is empty; set `format` to `Columns` if tabs align the text, \
                 or else set `value_column` and `delimiter`"),
            Self::UnevenColumns { first_line } => write!(f,
                "the row and line {first_line} differ in their number of cells; \
                 set `columns` if the last cell holds spaces, quote any other that does, \
                 or set `ragged`"),
            Self::AllRowsSkipped => write!(f,
                "no row has both a key and a value; choose other columns, or another format"),
            Self::InvalidDigits { text, expected, radix } => write!(f,
                "{} is not a valid `{expected}` in radix {radix}; \
                 correct it, or choose another type or radix", Excerpt(text)),
            Self::ValuesTooLarge => write!(f,
                "with a copy for each key, the values pass the limit of {MAX_FILE_LEN} bytes; \
                 map the keys to indices instead"),
            Self::SharedPunctuation { punctuation } => write!(f,
                "the lines are read as whole keys, but could be cells around {}; \
                 set `format` to `Lines`, or set `delimiter_str`", Excerpt(punctuation)),
            Self::KeysUnderValue { heading } => write!(f,
                "the keys are read from `value`, but could be under {}; set `key_column`",
                Excerpt(heading)),
            Self::IndentedTree => write!(f,
                "this line is indented as in a tree, but is read like any other; parse a tree \
                 yourself and fill a `perfect_map_codegen::Builder`, or set `ignore_indentation`"),
            Self::UnreadCells => write!(f,
                "the words after the value are not read; \
                 set `columns` if they are a part of it, or else `value_column`"),
            Self::FirstValueMissing => write!(f,
                "this object has no `value`, but a later one has; \
                 add it, skip the rows that lack one, or read only the keys"),
            Self::UnclearFooter { lines } => write!(f,
                "this row is read as an entry, but could start a footer; \
                 set `footer` to {lines}, or to 0 if the file has none"),
            Self::UnreadElements { first_line } => write!(f,
                "the row has more cells than line {first_line}, and they are left out of its list; \
                 set `value_column` to a range such as `2..`, or to one number"),
            Self::OnlySpaces { text } => write!(f,
                "{} is only spaces, so it is skipped as missing; \
                 set `missing` to it if so, or to \"\" to skip only what is empty", Excerpt(text)),
            Self::ShiftedIndexes { is_blank: true } => write!(f,
                "this blank line is no entry, so the indexes of later entries shift down; \
                 fill it in, or set `skip_missing`"),
            Self::ShiftedIndexes { is_blank: false } => write!(f,
                "this line repeats an entry, so the indexes of later entries shift down; \
                 give it another key, or set `on_duplicate`"),
            Self::NoSuchRow { column, text } => write!(f,
                "no row has {} in column {column}; spell it as the file does", Excerpt(text)),
            Self::NearlyWanted { found, wanted } => write!(f,
                "rows that have {} are left out, as it is not {}; \
                 add a condition for it if they are wanted", Excerpt(found), Excerpt(wanted)),
            Self::Surrogate { text } => write!(f,
                "{} {} a surrogate, which no `char` can hold; \
                 skip surrogates, or choose the type `u32`",
                Excerpt(text), if text.contains(['.', '-', ' ']) { "holds" } else { "is" }),
            Self::SeveralCodePoints { text } => write!(f,
                "{} is several code points; choose the type `str` to read them as text",
                Excerpt(text)),
            Self::UnexpectedRange { text } => write!(f,
                "{} is a range; read the keys as ranges, for a range map or a range set",
                Excerpt(text)),
            Self::InvalidRange { text, expected, radix } => write!(f,
                "{} is neither a valid `{expected}`{} nor a range of them; \
                 write both ends, with `..` or `-` between them, or choose another type or radix",
                Excerpt(text), radix.map(|radix| format!(" in radix {radix}")).unwrap_or_default()),
            Self::ReversedRange { text } => write!(f,
                "the range {} ends before it starts; write the lower end first", Excerpt(text)),
            Self::Overlap { range, first_range, first_line } => write!(f,
                "{} overlaps {} on line {first_line}; narrow one of them, or choose which to keep",
                Excerpt(range), Excerpt(first_range)),
            Self::UnpairedRow => write!(f,
                "this row is one end of a range, and the other is missing; \
                 put the row of `<.., Last>` right below that of `<.., First>`"),
            Self::UnnamedField { column, heading } if heading.is_empty() => write!(f,
                "column {column} has no heading to name a field after; \
                 name the field yourself, choose the other fields, or say that there is a header"),
            Self::UnnamedField { column, heading } => write!(f,
                "{}, the heading of column {column}, gives no name that starts with a letter; \
                 name the field yourself, or choose the other fields", Excerpt(heading)),
            Self::InvalidField { column, reason } => write!(f,
                "the field of column {column}: {}", printable(reason)),
            Self::EmptyCell { field, field_type } => write!(f,
                "{} is missing; fill it in, give the field the type `Option<{field_type}>`, \
                 or skip the rows that lack it", Excerpt(field)),
            Self::InvalidCell { field, reason } => write!(f,
                "field {}: {}", Excerpt(field), printable(reason)),
            Self::RepeatedKey { field, key, first_line } => write!(f,
                "duplicate key {} in {}, first on line {first_line}; \
                 remove one of them, or make it a key to many rows", Excerpt(key), Excerpt(field)),
            Self::TooManyFields => write!(f,
                "there are more fields than the limit of {MAX_FIELDS}; choose those that you need"),
            Self::TooManyRows => write!(f,
                "the records pass the limit of {MAX_ROWS} rows or of {MAX_CELLS} cells; \
                 choose fewer rows or fields"),
            Self::BuildRecords(error) => error.fmt(f),
        }
    }
}

/// `text` with escapes for the characters that a terminal obeys, or that reorder a line.
#[doc(hidden)]
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let is_bidi = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        match c.is_control() || is_bidi {
            true => shown.extend(c.escape_default()),
            false => shown.push(c),
        }
    }
    shown
}

/// Text from a file, in backticks, kept short, on one line and harmless to a terminal.
pub(super) struct Excerpt<'a>(pub(super) &'a str);

impl Display for Excerpt<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const MAX_CHARS: usize = 60;
        let mut chars = self.0.chars();
        f.write_char('`')?;
        for c in chars.by_ref().take(MAX_CHARS) {
            match c {
                '"' | '\'' | '\\' => f.write_char(c)?,
                _ => c.escape_debug().fmt(f)?,
            }
        }
        f.write_str(if chars.next().is_some() { "…`" } else { "`" })
    }
}

fn list(items: impl ExactSizeIterator<Item = impl Display>) -> String {
    const MAX_ITEMS: usize = 30;
    let rest = (items.len() > MAX_ITEMS).then(|| "…".to_owned());
    let shown = items.take(MAX_ITEMS).map(|item| item.to_string());
    shown.chain(rest).collect::<Vec<_>>().join(", ")
}
