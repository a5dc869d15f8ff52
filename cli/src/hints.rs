//! The readers' messages say what to do in words; here each gets the flag that does it.

use anyhow::anyhow;
use perfect_map_codegen::files::{Cause, Error};

pub fn with_hint(error: Error) -> anyhow::Error {
    let flags = match error.cause() {
        Cause::NotText | Cause::Encoding { .. } => "--encoding",
        Cause::UnclearFormat => "--format",
        Cause::UnclearDelimiter { .. } => "--delimiter",
        Cause::UnclearTitle => "--key-column",
        Cause::RowAboveHeader { .. } => "--header and --no-header",
        Cause::NoSuchColumn { .. } | Cause::NotScalar { .. } => "--key-column and --value-column",
        Cause::UnclosedQuote => "--no-quoting",
        Cause::RaggedRow { .. } => "--ragged, --comment and --delimiter",
        Cause::NoValues => "--collection and --format",
        Cause::InvalidKey { .. } | Cause::FloatKeys => "--key-type",
        Cause::InvalidValue { .. } => "--value-type",
        Cause::InvalidExpression { .. } => "--expressions",
        _ => return error.into(),
    };
    anyhow!("{error} (see {flags})")
}
