//! What a [`Builder`](super::Builder) makes.

use super::print;
use crate::Key;
use perfect_map_emitter::internal::{Code, Emitter};
use perfect_map_emitter::records::{BuiltField, BuiltRecords, Records};
use proc_macro2::TokenStream;
use quote::ToTokens;
use std::fmt;

/// A type of record, as the items that define it. Write them out with [`Display`](fmt::Display), or
/// put them in a `quote!` with [`ToTokens`].
pub struct Generated {
    code: Code,
    fields: Vec<BuiltField>,
    report: Report,
}

/// The size of some records.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of rows.
    pub rows: usize,
    /// Each field, in the order added.
    pub fields: Vec<FieldReport>,
}

/// The size of one field.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FieldReport {
    /// Its name.
    pub name: String,
    /// The number of distinct keys in its index, if it has one.
    pub keys: usize,
    /// The bytes of that index. It holds the text of a key, so the column does not.
    pub index_bytes: usize,
    /// The bytes of its column, unless only the compiler knows the size of its type.
    pub column_bytes: Option<usize>,
}

impl Generated {
    pub(super) fn new(
        records: &Records,
        BuiltRecords { items, fields }: BuiltRecords,
        emitter: &Emitter,
    ) -> Self {
        let reports = records.fields.iter().zip(&fields).map(|(field, built)| {
            let (name, (keys, index_bytes)) = (field.declaration.plain_name(), built.index_size());
            FieldReport { name, keys, index_bytes, column_bytes: built.column_bytes() }
        });
        let report = Report { rows: records.len, fields: reports.collect() };
        Self { code: emitter.code(items), fields, report }
    }

    /// Looks a key up in the index of a field, and gives the numbers of its rows, in order.
    #[must_use]
    pub fn rows(&self, field: usize, key: &Key) -> Vec<usize> {
        self.fields.get(field).map(|field| field.rows(key)).unwrap_or_default()
    }

    /// The size of each field and index.
    #[must_use]
    pub fn report(&self) -> Report {
        self.report.clone()
    }
}

impl fmt::Display for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        print::items(&self.code, f)
    }
}

impl ToTokens for Generated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.code.to_tokens(tokens);
    }
}

impl fmt::Debug for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Generated").field(&self.report).finish()
    }
}
