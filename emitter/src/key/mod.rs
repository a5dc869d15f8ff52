//! A literal key, whatever its type.

mod from;
mod range;

use perfect_map_runtime::key::{Integer, Shape, Sink};
use std::fmt;

/// A literal key. Make one with [`From`]:
///
/// | From | Key type of the table |
/// |---|---|
/// | `&str`, `String`, `Box<str>`, `Cow<str>` | `&str` |
/// | `&[u8]`, `&[u8; N]`, `Vec<u8>` | `&[u8]`, or if all have one length, `&[u8; N]` |
/// | any integer | any integer type that holds every key |
/// | `char`, `bool` | the same |
/// | an array of integers, a tuple of keys | the same |
/// | a range, such as `'a'..='z'`, `0..10` or `5u8..` | that of its ends, in a range map or a range set |
///
/// A reference to any but a range will do, as iterating over a collection gives, except that only
/// bytes make a borrowed array. A key displays as a Rust literal.
///
/// ```
/// use perfect_map_codegen::Key;
///
/// assert_eq!(Key::from(("GET", 1)).to_string(), r#"("GET", 1)"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key(#[doc(hidden)] pub KeyData);

/// What a [`Key`] holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyData {
    /// A string.
    Str(String),
    /// A byte string.
    Bytes(Vec<u8>),
    /// An integer, and its type if the source says which.
    Integer(Integer, Option<&'static str>),
    /// A character.
    Char(char),
    /// A Boolean.
    Bool(bool),
    /// An array.
    Array(Vec<Key>),
    /// A tuple.
    Tuple(Vec<Key>),
    /// A range, which only a range table takes.
    Range {
        /// Its start and its end.
        ends: Box<[Key; 2]>,
        /// Whether the end belongs to it.
        is_closed: bool,
    },
}

impl Key {
    pub(crate) fn shape(&self) -> Shape {
        match self.0 {
            KeyData::Str(_) | KeyData::Bytes(_) => Shape::Text,
            KeyData::Integer(..) | KeyData::Char(_) | KeyData::Bool(_) => Shape::Integer,
            KeyData::Array(_) | KeyData::Tuple(_) | KeyData::Range { .. } => Shape::Composite,
        }
    }

    /// Writes the key as a table takes it.
    pub(crate) fn encode(&self, sink: &mut impl Sink) {
        match &self.0 {
            KeyData::Str(text) => sink.write(text.as_bytes()),
            KeyData::Bytes(bytes) => sink.write(bytes),
            _ => self.encode_field(sink),
        }
    }

    fn encode_field(&self, sink: &mut impl Sink) {
        match &self.0 {
            KeyData::Str(text) => sink.text(text.as_bytes()),
            KeyData::Bytes(bytes) => sink.text(bytes),
            KeyData::Integer(integer, _) => sink.integer(*integer),
            KeyData::Char(letter) => sink.integer(Integer::unsigned((*letter).into())),
            KeyData::Bool(flag) => sink.integer(Integer::unsigned((*flag).into())),
            KeyData::Array(parts) | KeyData::Tuple(parts) => {
                parts.iter().for_each(|part| part.encode_field(sink));
            }
            KeyData::Range { .. } => {}
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |parts: &[Self]| parts.iter().map(Self::to_string).collect::<Vec<_>>().join(", ");
        match &self.0 {
            KeyData::Str(text) => write!(f, "{text:?}"),
            KeyData::Bytes(bytes) => write!(f, "b\"{}\"", bytes.escape_ascii()),
            KeyData::Integer(integer, _) => write!(f, "{integer}"),
            KeyData::Char(letter) => write!(f, "{letter:?}"),
            KeyData::Bool(flag) => write!(f, "{flag}"),
            KeyData::Array(parts) => write!(f, "[{}]", list(parts)),
            KeyData::Tuple(parts) if parts.len() == 1 => write!(f, "({},)", list(parts)),
            KeyData::Tuple(parts) => write!(f, "({})", list(parts)),
            KeyData::Range { ends, is_closed: true } => write!(f, "{}..={}", ends[0], ends[1]),
            KeyData::Range { ends, is_closed: false } => write!(f, "{}..{}", ends[0], ends[1]),
        }
    }
}
