//! Why records could not be generated.

use super::{CellValue, Field, MAX_FIELDS, MAX_ROWS};
use proc_macro2::TokenTree;
use std::fmt;

/// Why records could not be generated. Rows and fields count from 0, in the order added.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Two rows have the same key, perhaps after case folding, in a field where they may not.
    Duplicate {
        /// The field.
        field: usize,
        /// The field's name.
        name: String,
        /// The key as a Rust literal, as it was spelled the second time.
        key: String,
        /// The row where it first stood.
        first: usize,
        /// The row where it stands again.
        second: usize,
    },
    /// A cell does not suit its field.
    InvalidCell {
        /// Its row.
        row: usize,
        /// Its field.
        field: usize,
        /// What is wrong, and the way out.
        reason: String,
    },
    /// A row has too few or too many cells, or a name that it cannot have.
    InvalidRow {
        /// The row.
        row: usize,
        /// What is wrong, and the way out.
        reason: String,
    },
    /// A field has a name, a type or an option that it cannot have.
    InvalidField {
        /// The field.
        field: usize,
        /// What is wrong, and the way out.
        reason: String,
    },
    /// An option cannot be used as it was given, or there are too many rows or fields.
    InvalidOption {
        /// What is wrong, and the way out.
        reason: String,
    },
}

/// An error, with the tokens that a macro points at.
pub struct Problem {
    /// The error.
    pub error: Error,
    /// The tokens at fault.
    pub tokens: Vec<TokenTree>,
    /// For a duplicate, the key where it first stood.
    pub earlier: Vec<TokenTree>,
}

impl Error {
    /// The message, without the numbers of rows and fields.
    #[doc(hidden)]
    pub fn problem(&self) -> String {
        match self {
            Self::Duplicate { key, name, .. } => format!(
                "duplicate key `{key}` in the field `{name}`; change or remove one of the two rows, or use `key_many` if rows may share it"
            ),
            Self::InvalidCell { reason, .. }
            | Self::InvalidRow { reason, .. }
            | Self::InvalidField { reason, .. }
            | Self::InvalidOption { reason } => reason.clone(),
        }
    }

    /// The error for so many rows and fields, if either is past its limit.
    #[doc(hidden)]
    pub fn of_size(rows: usize, fields: usize) -> Option<Self> {
        let reason = if rows > MAX_ROWS {
            format!(
                "there are {rows} rows, and the limit is {MAX_ROWS}; split them among several types"
            )
        } else if fields > MAX_FIELDS {
            format!(
                "there are {fields} fields, and the limit is {MAX_FIELDS}; join some in a tuple or a struct"
            )
        } else {
            return None;
        };
        Some(Self::InvalidOption { reason })
    }

    /// The error for a row of so many cells, unless the `fields`, given by name, are as many.
    #[doc(hidden)]
    pub fn of_row(row: usize, cells: usize, fields: &[String]) -> Option<Self> {
        let reason = match (fields.get(cells..), fields.last()) {
            (Some([]), _) => return None,
            (Some([field]), _) => format!("this row has no cell for the field `{field}`; add one"),
            (Some(missing), _) => {
                format!("this row has no cells for the fields `{}`; add them", missing.join("`, `"))
            }
            (None, Some(last)) => format!(
                "this row goes on after its last field, `{last}`; remove a cell, or add a field"
            ),
            (None, None) => "this row has cells, but there are no fields; add some".into(),
        };
        Some(Self::InvalidRow { row, reason })
    }
}

impl Problem {
    pub(super) fn new(error: Error, tokens: Vec<TokenTree>) -> Self {
        Self { error, tokens, earlier: Vec::new() }
    }

    pub(super) fn in_field(field: &Field, position: usize, reason: String) -> Self {
        let name = field.declaration.name.clone();
        Self::new(Error::InvalidField { field: position, reason }, vec![name.into()])
    }

    pub(super) fn in_cell((row, field): (usize, usize), value: &CellValue, reason: String) -> Self {
        Self::new(Error::InvalidCell { row, field, reason }, value.tokens().to_vec())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Duplicate { field, first, second, .. } => {
                write!(f, "rows {first} and {second}, field {field}: ")?;
            }
            Self::InvalidCell { row, field, .. } => write!(f, "row {row}, field {field}: ")?,
            Self::InvalidRow { row, .. } => write!(f, "row {row}: ")?,
            Self::InvalidField { field, .. } => write!(f, "field {field}: ")?,
            Self::InvalidOption { .. } => {}
        }
        f.write_str(&self.problem())
    }
}

/// The message too, as that is what `unwrap` and a build script's `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
