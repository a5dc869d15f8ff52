//! What the options say about a field of a record.

use crate::files::{Column, Type};

/// A field of the records that a [`Reader`](crate::files::Reader) reads: its column, name and type.
///
/// A heading or a number converts to one, which is then text and named after its heading.
#[derive(Clone, Debug)]
pub struct Field {
    pub(super) column: Column,
    pub(super) name: Option<String>,
    pub(super) of: Type,
    /// The type of the cells, if they are Rust source.
    pub(super) expression_type: Option<String>,
    pub(super) is_list: bool,
    pub(super) is_optional: bool,
}

impl Field {
    /// A field of text, named after its heading in snake case. A range of columns gives a list.
    #[must_use]
    pub fn new(column: impl Into<Column>) -> Self {
        let column = column.into();
        let is_list = column.is_range();
        Self {
            column,
            name: None,
            of: Type::Str,
            expression_type: None,
            is_list,
            is_optional: false,
        }
    }

    /// Names the field, for a column whose heading gives no name or another one.
    #[must_use]
    pub fn name(self, name: &str) -> Self {
        Self { name: Some(name.to_owned()), ..self }
    }

    /// Sets the type of the field, or of its elements.
    #[must_use]
    pub fn of(self, of: Type) -> Self {
        Self { of, expression_type: None, ..self }
    }

    /// Takes each cell as the source of a Rust expression of this type. The file is then code: it
    /// must be as trusted as the rest of the crate.
    #[must_use]
    pub fn expressions(self, type_name: &str) -> Self {
        Self { of: Type::Str, expression_type: Some(type_name.to_owned()), ..self }
    }

    /// Makes it a list: of a JSON array, or of the parts of a cell around the
    /// [`list_separator`](crate::files::Reader::list_separator).
    #[must_use]
    pub fn list(self) -> Self {
        Self { is_list: true, ..self }
    }

    /// Makes it an `Option`, which is `None` where the cell is empty, absent, `null` or
    /// [`missing`](crate::files::Reader::missing).
    #[must_use]
    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    /// Whether a cell, or in a list each element, is text or bytes.
    pub(super) fn is_text(&self) -> bool {
        self.expression_type.is_none() && matches!(self.of, Type::Str | Type::Bytes)
    }

    /// The type in Rust.
    pub(super) fn rust_type(&self) -> String {
        let element = self.expression_type.clone().unwrap_or_else(|| self.of.to_string());
        let plain = match self.is_list {
            true if self.is_text() && self.of == Type::Str => "&StrList".to_owned(),
            true => format!("&[{element}]"),
            false => element,
        };
        if self.is_optional { format!("Option<{plain}>") } else { plain }
    }
}

impl<C: Into<Column>> From<C> for Field {
    fn from(column: C) -> Self {
        Self::new(column)
    }
}

/// `Port Number`, `portNumber` and `PORT-NUMBER` all give `port_number`.
pub(super) fn snake_case(heading: &str) -> String {
    let mut name = String::new();
    for word in heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        let letters: Vec<char> = word.chars().collect();
        for (at, letter) in letters.iter().enumerate() {
            // The last capital of `ISOCode` starts a word, but that of `URLs` does not.
            let goes_on =
                letters.get(at + 1..at + 3).is_some_and(|it| it.iter().all(|c| c.is_lowercase()));
            let starts_word =
                at == 0 || (letter.is_uppercase() && (letters[at - 1].is_lowercase() || goes_on));
            if starts_word && !name.is_empty() {
                name.push('_');
            }
            name.extend(letter.to_lowercase());
        }
    }
    name
}
