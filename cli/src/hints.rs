//! The readers' messages say what to do in words; here each gets the flag that does it.

use anyhow::anyhow;
use perfect_map_codegen::files::{Cause, Error, Type};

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
        Cause::NoSuchColumn { .. } | Cause::NotScalar { .. } => {
            "--key-column, --value-column and --skip-missing"
        }
        Cause::AllRowsSkipped => "--key-column, --value-column and --format",
        Cause::UnclosedQuote => "--no-quoting",
        Cause::RaggedRow { .. } => {
            "--ragged, --skip-missing, --comment, --delimiter and --format columns"
        }
        Cause::NoValues => "--collection and --format",
        Cause::InvalidKey { text, expected } if is_hexadecimal(text, *expected) => {
            "--key-type and --key-radix"
        }
        Cause::InvalidKey { .. } | Cause::FloatKeys => "--key-type",
        Cause::InvalidValue { text, .. } if text.is_empty() => "--value-type and --skip-missing",
        Cause::InvalidValue { text, expected } if is_hexadecimal(text, *expected) => {
            "--value-type and --value-radix"
        }
        Cause::InvalidValue { .. } => "--value-type",
        Cause::InvalidExpression { .. } => "--expressions",
        Cause::Duplicate { .. } => "--on-duplicate",
        _ => return error.into(),
    };
    anyhow!("{error} (see {flags})")
}

/// The warning for a guess: the reading that was taken, and the flags that settle it.
pub fn guess(doubt: &Error) -> String {
    let advice = match doubt.cause() {
        Cause::UnclearHeader { likely_header: true, .. } => {
            "taking this row as the header; pass --header if so, or --no-header if not".into()
        }
        Cause::UnclearHeader { .. } => {
            "taking this row as an entry; pass --no-header if so, or --header if not".into()
        }
        Cause::UnsplitRows { separator } => {
            let flag = match separator {
                ' ' => "--format columns".into(),
                '\t' => "--format columns or --format tsv".into(),
                _ => format!("--delimiter '{separator}'"),
            };
            format!(
                "taking whole lines as keys, though {separator:?} splits them; \
                 pass --format lines if so, or {flag} if not"
            )
        }
        Cause::UnclearComment { prefix } => format!(
            "taking this line as an entry; pass --comment '' if so, or --comment '{prefix}' if not"
        ),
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
             pass --ragged if so, or put quotes around a cell that holds a space"
        ),
        other => other.to_string(),
    };
    format!("{}:{}: {advice}", doubt.path().display(), doubt.line().unwrap_or(1))
}
