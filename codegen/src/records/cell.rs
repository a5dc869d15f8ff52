//! What one row has in one field.

use crate::Key;
use crate::values::fault_of_source;
use perfect_map_emitter::internal::{KeyData, lex};
use perfect_map_emitter::records::{self, CellValue, FieldType, Kind, Written};
use proc_macro2::TokenStream;

/// What one row has in one field.
///
/// [`From`] makes one of anything that makes a [`Key`]: text, bytes, an integer, a `char`, a `bool`, or
/// an array or a tuple of those. In a field whose type is an `Option`, every cell but
/// [`none`](Self::none) stands for what is inside the `Some`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell(Content);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Content {
    None,
    Literal(Key),
    Source(String),
    List(Vec<Cell>),
}

impl<T: Into<Key>> From<T> for Cell {
    fn from(literal: T) -> Self {
        Self(Content::Literal(literal.into()))
    }
}

impl Cell {
    /// `None`, for a field whose type is an `Option`.
    #[must_use]
    pub fn none() -> Self {
        Self(Content::None)
    }

    /// The cell, or else [`none`](Self::none).
    #[must_use]
    pub fn optional(cell: Option<impl Into<Self>>) -> Self {
        cell.map_or_else(Self::none, Into::into)
    }

    /// A list, for a field of the type `&StrList` or `&[T]`.
    #[must_use]
    pub fn list(elements: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self(Content::List(elements.into_iter().map(Into::into).collect()))
    }

    /// The source of a constant expression, such as `"1.5"` or `"Scope::Special"`. A key
    /// cannot be one, so a build script has no keys that are enums or structs.
    #[must_use]
    pub fn source(source: impl Into<String>) -> Self {
        Self(Content::Source(source.into()))
    }

    /// The cell as the emitter takes it for a field of this type, or what is wrong with it.
    pub(super) fn read(&self, name: &str, field_type: &FieldType) -> Result<records::Cell, String> {
        let value_type = field_type.key_type();
        let read = match (&self.0, &field_type.kind) {
            (Content::None, Kind::Option(_)) => Ok(records::Cell::None),
            (Content::List(elements), _) if field_type.is_list() => {
                let elements = elements.iter().map(|element| element.value(value_type));
                elements.collect::<Result<_, _>>().map(records::Cell::List)
            }
            _ if field_type.is_list() => {
                Err(format!("`{field_type}` needs a list; use `Cell::list`"))
            }
            _ => self.value(value_type).map(records::Cell::One),
        };
        read.map_err(|reason| format!("in the field `{name}`, {reason}"))
    }

    fn value(&self, value_type: &FieldType) -> Result<CellValue, String> {
        let literal = |key| Ok(CellValue { literal: Some(key), written: None });
        match (&self.0, &value_type.kind) {
            (Content::Literal(key), Kind::Bytes | Kind::ByteArray(_)) => {
                literal(records::bytes_of(key).map_or_else(|| key.clone(), Key::from))
            }
            (Content::Literal(key), _) => literal(key.clone()),
            (Content::List(elements), Kind::Bytes | Kind::ByteArray(_) | Kind::Array(..)) => {
                let literals = elements.iter().map(|it| {
                    if let Content::Literal(key) = &it.0 { Some(key.clone()) } else { None }
                });
                let array = literals
                    .collect::<Option<_>>()
                    .map(|elements| Self::from(Key(KeyData::Array(elements))));
                array.ok_or("the elements of an array must be literals; use `Cell::source` for the whole")?.value(value_type)
            }
            (Content::Source(source), _) => match fault_of_source(source) {
                Some(fault) => Err(fault.into()),
                None => Ok(CellValue {
                    literal: None,
                    written: Some(Written::Source(without_comments(source))),
                }),
            },
            (Content::List(_), _) => Err(format!(
                "this is a list, and `{value_type}` is not; make the field's type `&StrList` or `&[T]`"
            )),
            (Content::None, _) => Err(format!(
                "`{value_type}` needs a value here; give one, or make the field's type an `Option`"
            )),
        }
    }
}

/// A line comment would swallow what is written after the expression.
fn without_comments(source: &str) -> String {
    match source.contains("//").then(|| lex(source)).flatten() {
        Some(tokens) => TokenStream::from_iter(tokens).to_string(),
        None => source.into(),
    }
}
