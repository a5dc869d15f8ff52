//! The readers' messages say what to do in words; here each gets the flag that does it.

use anyhow::anyhow;
use perfect_map_codegen::files::{Cause, Error, Type};

use crate::regenerate::quoted;

pub fn with_hint(error: Error) -> anyhow::Error {
    let is_hexadecimal = |text: &str, expected: Type| {
        let digits = text.strip_prefix("U+").unwrap_or(text);
        let is_number = !matches!(expected, Type::Bool | Type::F32 | Type::F64);
        is_number && u128::from_str_radix(digits, 16).is_ok()
    };
    let flags = match error.cause() {
        Cause::NotText | Cause::Encoding { .. } => "--encoding",
        Cause::UnclearFormat => "--format and --delimiter",
        Cause::UnclearDelimiter { .. } => "--delimiter",
        Cause::UnclearTitle => "--key-column",
        Cause::RowAboveHeader { .. } => "--header and --no-header",
        Cause::NoSuchColumn { width: 0, .. } | Cause::EmptyKey => "--skip-missing",
        Cause::NotScalar { text } if text.starts_with('[') => {
            "--value-type '[str]' and --value-column"
        }
        Cause::FirstValueMissing => "--skip-missing and --collection set",
        Cause::NoSuchColumn { .. } | Cause::NotScalar { .. } => {
            "--key-column, --value-column and --skip-missing"
        }
        Cause::AllRowsSkipped => "--key-column, --value-column and --format",
        Cause::UnclosedQuote => "--no-quoting",
        Cause::NoSuchRow { .. } => "--where",
        Cause::Surrogate { .. } => "--skip-surrogates",
        Cause::SeveralCodePoints { .. } => "--key-type str and --value-type str",
        Cause::InvalidDigits { text, .. } if means_none(text) => "--missing and --skip-missing",
        Cause::RaggedRow { .. } => {
            "--ragged, --skip-missing, --footer, --comment, --delimiter, --columns, --value-column 2.. \
             and --format columns"
        }
        Cause::NoValues => "--collection and --format",
        Cause::InvalidKey { text, expected } if is_hexadecimal(text, *expected) => {
            "--key-type and --key-radix"
        }
        Cause::InvalidKey { text, .. } if means_none(text) => "--key-type and --missing",
        Cause::InvalidKey { .. } | Cause::FloatKeys => "--key-type",
        Cause::InvalidValue { text, .. } if text.is_empty() => "--value-type and --skip-missing",
        Cause::InvalidValue { text, expected } if is_hexadecimal(text, *expected) => {
            "--value-type and --value-radix"
        }
        Cause::InvalidValue { text, .. } if means_none(text) => "--value-type and --missing",
        Cause::InvalidValue { .. } => "--value-type, --list-separator and --missing",
        Cause::InvalidExpression { .. } => "--expressions",
        Cause::Duplicate { .. } => "--on-duplicate",
        Cause::Overlap { .. } => "--on-duplicate and --where",
        Cause::UnexpectedRange { .. } => "--collection range-map and --collection range-set",
        Cause::InvalidRange { .. } => "--key-type, --key-radix, --key-column and --skip-missing",
        Cause::InvalidOption { reason } if reason.ends_with("key type") => "--key-type",
        _ => return error.into(),
    };
    anyhow!("{error} (see {flags})")
}

/// As [`with_hint`], where the flags for keys and values do not apply.
pub fn with_hint_for_records(error: Error) -> anyhow::Error {
    let flags = match error.cause() {
        Cause::NoSuchColumn { .. } | Cause::UnclearTitle => "--field, --key and --where",
        Cause::AllRowsSkipped | Cause::FloatKeys | Cause::SeveralCodePoints { .. } => {
            "--field COLUMN:TYPE"
        }
        Cause::RaggedRow { .. } => "--ragged, --footer, --comment, --delimiter and --columns",
        Cause::UnnamedField { heading, .. } if heading.is_empty() => {
            "--field NAME=COLUMN and --header"
        }
        Cause::UnnamedField { .. } | Cause::InvalidField { .. } => "--field NAME=COLUMN",
        Cause::EmptyCell { .. } => "--field COLUMN:TYPE and --skip-missing",
        Cause::InvalidCell { .. } => "--field COLUMN:TYPE and --missing",
        Cause::RepeatedKey { .. } => "--key-many and --on-duplicate",
        Cause::TooManyFields | Cause::TooManyRows => "--field and --where",
        _ => return with_hint(error),
    };
    anyhow!("{error} (see {flags})")
}

/// Whether a cell that is not of its type could be a file's way to say "none", as `-` or `N/A` is.
fn means_none(text: &str) -> bool {
    text.len() <= "unknown".len() && !text.contains(|c: char| c.is_ascii_digit())
}

/// The line for a guess: the reading that was taken, and the flags that settle it.
pub fn guess(warning: &Error) -> String {
    let advice = match warning.cause() {
        Cause::UnclearHeader { likely_header: true, .. } => {
            "taking this row as the header; pass --header if so, or --no-header if not".into()
        }
        Cause::UnclearHeader { .. } => {
            "taking this row as an entry; pass --no-header if so, or --header if not".into()
        }
        Cause::UnsplitRows { separator } => {
            let flag = match separator {
                ' ' => "--format columns, with --columns if the last cell holds spaces,".into(),
                '\t' => "--format columns or --format tsv".into(),
                _ => format!("--delimiter '{separator}'"),
            };
            format!(
                "taking whole lines as keys, though {separator:?} splits them; \
                 pass --format lines if so, or {flag} if not"
            )
        }
        Cause::SharedPunctuation { punctuation } => format!(
            "taking whole lines as keys, though `{punctuation}` splits them; \
             pass --format lines if so, or --delimiter {} if not",
            quoted(punctuation)
        ),
        Cause::IndentedTree => "taking this indented line as an entry like any other; pass \
             --ignore-indentation if so; if the file is a tree, parse it in a build script and \
             fill a `perfect_map_codegen::Builder`"
            .into(),
        Cause::UnreadCells => "taking one word as the value, and not those after it; \
             pass --value-column if so, or --columns with the number of columns if not"
            .into(),
        Cause::KeysUnderValue { .. } => "taking the keys from the column named `value`, as the \
             next one describes it; pass --key-column with the name of the right one"
            .into(),
        Cause::UnclearComment { prefix } => format!(
            "taking this line as an entry; pass --comment '' if so, or --comment '{prefix}' if not{}",
            if warning.line() == Some(1) { ", or --header to skip this line alone" } else { "" }
        ),
        Cause::UnclearTitle => "taking this row as the header, though it could be a title above \
             it; choose a column by a heading from the right row, as with --key-column"
            .into(),
        Cause::UnclearFooter { lines } => format!(
            "taking this row as an entry, though it could start a footer; \
             pass --footer {lines} to drop it, or --footer 0 if the file has none"
        ),
        Cause::NearlyWanted { .. } | Cause::NoSuchRow { .. } => {
            format!("{} (see --where)", warning.cause())
        }
        Cause::UnreadElements { first_line } => format!(
            "dropping the cells that this row has beyond those of line {first_line}; \
             pass --value-column with one number if so, or with a range such as 2.. if not"
        ),
        Cause::OnlySpaces { text } => format!(
            "taking `{}` as missing, as it is only spaces; \
             pass --missing with that text if so, or --missing '' to skip only what is empty",
            text.chars().take(8).flat_map(char::escape_unicode).collect::<String>()
        ),
        Cause::ShiftedIndexes { is_blank: true } => "this blank line is no entry, so the indexes \
             of later entries shift down; fill it in, or pass --skip-missing"
            .into(),
        Cause::ShiftedIndexes { is_blank: false } => "this line repeats an entry, so the indexes \
             of later entries shift down; give it another key, or pass --on-duplicate first"
            .into(),
        Cause::UnclearTrailingComment { prefix } => {
            let named = if prefix == "#" { "".into() } else { format!(" --comment '{prefix}'") };
            format!(
                "taking what follows `{prefix}` as data; \
                 pass --no-trailing-comments if so, or --trailing-comments{named} if not"
            )
        }
        Cause::UnclearColumns { .. } => "taking the keys from the second column, as the first is \
             named `value`; pass --key-column with the name of the right one"
            .into(),
        Cause::EmptyColumn => "taking the second column as empty; pass --format columns if tabs \
             align the text, or else --value-column and --delimiter"
            .into(),
        Cause::UnevenColumns { first_line } => format!(
            "taking this row, though its number of cells is not that of line {first_line}; \
             pass --ragged if so, --columns if the last cell holds spaces, \
             or put quotes around a cell that does"
        ),
        other => other.to_string(),
    };
    let is_note =
        matches!(warning.cause(), Cause::KeysUnderValue { .. } | Cause::ShiftedIndexes { .. });
    let level = if is_note { "note" } else { "warning" };
    let line = warning.line().map(|line| format!(":{line}")).unwrap_or_default();
    format!("{level}: {}{line}: {advice}", warning.path().display())
}
