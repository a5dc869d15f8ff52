//! Values: what the options say about them, and how cells become a text or a list.

use super::types::Notation;
use super::{PADDING, Type};

/// What the options say about the values.
#[derive(Clone, Debug, Default)]
pub(super) struct Values {
    /// How a value is written, or in a list, each element.
    pub(super) notation: Notation,
    pub(super) are_expressions: bool,
    pub(super) are_lists: bool,
    pub(super) list_separator: Option<String>,
}

impl Values {
    /// The value of a row whose values' columns hold `cells`. Only a list has more than one.
    pub(super) fn of_cells<'a>(&self, mut cells: impl Iterator<Item = &'a str>) -> Value {
        if !self.are_lists {
            return Value::Text(cells.next().unwrap_or_default().into());
        }
        let mut elements: Vec<String> = cells.flat_map(|cell| self.split(cell)).collect();
        drop_empty_tail(&mut elements);
        Value::List(elements.into())
    }

    /// The elements in one cell.
    pub(super) fn split(&self, cell: &str) -> Vec<String> {
        let mut elements: Vec<String> = match self.list_separator.as_deref() {
            None => return vec![cell.into()],
            Some("") => cell.chars().map(String::from).collect(),
            Some(" ") => cell.split(PADDING).filter(|it| !it.is_empty()).map(Into::into).collect(),
            Some(separator) => {
                cell.split(separator).map(|it| it.trim_matches(PADDING).into()).collect()
            }
        };
        drop_empty_tail(&mut elements);
        elements
    }

    /// Whether the elements are characters that are written as themselves, and not as numbers.
    pub(super) fn are_plain_chars(&self) -> bool {
        !self.are_expressions && self.notation.of == Type::Char && self.notation.radix.is_none()
    }
}

/// Spreadsheets pad short rows, and some files end each list with its separator. An empty element
/// before a filled one stays, because dropping it would move the later ones.
fn drop_empty_tail(elements: &mut Vec<String>) {
    let len = elements.iter().rposition(|element| !element.is_empty()).map_or(0, |last| last + 1);
    elements.truncate(len);
}

/// One entry's value, as the file spells it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Text(Box<str>),
    List(Box<[String]>),
}

impl Value {
    /// The bytes that a copy allocates. It is 0 only for an empty text or an empty list.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::List(list) => size_of_val(&**list) + list.iter().map(String::len).sum::<usize>(),
        }
    }

    pub(super) fn without_empty_elements(self) -> Self {
        match self {
            Self::List(list) => Self::List(list.into_iter().filter(|it| !it.is_empty()).collect()),
            text => text,
        }
    }
}
