//! Values: what the options say about them, and how cells become a text or a list.

use perfect_map_emitter::internal::Packing;

use super::types::Notation;
use super::{Cause, PADDING, Type};
use crate::{Builder, Key};

/// What the options say about the values.
#[derive(Clone, Debug, Default)]
pub(super) struct Values {
    /// How a value is written, or in a list, each element.
    pub(super) notation: Notation,
    pub(super) are_expressions: bool,
    pub(super) are_lists: bool,
    pub(super) are_packed: bool,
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

    /// Adds an entry, with its value converted and packed as the options say.
    pub(super) fn add(&self, key: Key, value: &Value, builder: &mut Builder) -> Result<(), Cause> {
        let source = |text: &str| match self.are_expressions {
            true => Ok(text.to_owned()),
            false => self.notation.literal(text),
        };
        match value {
            Value::Text(text) if !self.are_packed => builder.entry(key, source(text)?),
            Value::Text(text) if self.is(Type::Str) => {
                builder.entry_str(key, self.notation.text(text)?)
            }
            Value::Text(text) => builder.entry_bytes(key, text.as_bytes()),
            Value::List(list) if self.is(Type::Str) => {
                let texts: Result<Vec<_>, _> =
                    list.iter().map(|it| self.notation.text(it)).collect();
                builder.entry_str_list(key, texts?)
            }
            Value::List(list) => {
                let elements: Result<Vec<_>, _> = list.iter().map(|it| source(it)).collect();
                builder.entry_list(key, elements?)
            }
        };
        Ok(())
    }

    /// Tells a builder how the values are packed, which a file with no entries would not. It also
    /// names the type of lists, if that is known, so that their elements get a `static`.
    pub(super) fn prepare(&self, builder: &mut Builder) {
        let (packing, element) = match (self.are_lists, self.is(Type::Str)) {
            (false, _) if !self.are_packed => return,
            (false, true) => (Packing::Str, None),
            (false, false) => (Packing::List, Some(Type::U8)),
            (true, true) => (Packing::StrList, None),
            (true, false) => (Packing::List, (!self.are_expressions).then_some(self.notation.of)),
        };
        builder.packing = Some(packing);
        if let Some(element) = element {
            builder.value_type(format!("[{element}]"));
        }
    }

    /// Whether a value, or in a list each element, is data of this type.
    pub(super) fn is(&self, of: Type) -> bool {
        !self.are_expressions && self.notation.of == of
    }

    /// Whether the elements are characters that are written as themselves, and not as numbers.
    pub(super) fn are_plain_chars(&self) -> bool {
        self.is(Type::Char) && self.notation.radix.is_none()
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
    /// The bytes that a copy allocates.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::List(list) => size_of_val(&**list) + list.iter().map(String::len).sum::<usize>(),
        }
    }
}
