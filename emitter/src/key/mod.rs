//! A key's value, whatever its type.

mod from;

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
///
/// A reference to any of these will do, as iterating over a collection gives, except that only
/// bytes make a borrowed array. A key displays as a Rust literal.
///
/// ```
/// use perfect_map_codegen::Key;
///
/// assert_eq!(Key::from(("GET", 1)).to_string(), r#"("GET", 1)"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key(#[doc(hidden)] pub Value);

/// What a [`Key`] holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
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
}

impl Key {
    pub(crate) fn shape(&self) -> Shape {
        match self.0 {
            Value::Str(_) | Value::Bytes(_) => Shape::Text,
            Value::Integer(..) | Value::Char(_) | Value::Bool(_) => Shape::Integer,
            Value::Array(_) | Value::Tuple(_) => Shape::Composite,
        }
    }

    /// Writes the key as a table takes it.
    pub(crate) fn encode(&self, sink: &mut impl Sink) {
        match &self.0 {
            Value::Str(text) => sink.write(text.as_bytes()),
            Value::Bytes(bytes) => sink.write(bytes),
            _ => self.encode_field(sink),
        }
    }

    fn encode_field(&self, sink: &mut impl Sink) {
        match &self.0 {
            Value::Str(text) => sink.text(text.as_bytes()),
            Value::Bytes(bytes) => sink.text(bytes),
            Value::Integer(integer, _) => sink.integer(*integer),
            Value::Char(letter) => sink.integer(Integer::unsigned((*letter).into())),
            Value::Bool(flag) => sink.integer(Integer::unsigned((*flag).into())),
            Value::Array(parts) | Value::Tuple(parts) => {
                parts.iter().for_each(|part| part.encode_field(sink));
            }
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |parts: &[Self]| parts.iter().map(Self::to_string).collect::<Vec<_>>().join(", ");
        match &self.0 {
            Value::Str(text) => write!(f, "{text:?}"),
            Value::Bytes(bytes) => write!(f, "b\"{}\"", bytes.escape_ascii()),
            Value::Integer(integer, _) => write!(f, "{integer}"),
            Value::Char(letter) => write!(f, "{letter:?}"),
            Value::Bool(flag) => write!(f, "{flag}"),
            Value::Array(parts) => write!(f, "[{}]", list(parts)),
            Value::Tuple(parts) if parts.len() == 1 => write!(f, "({},)", list(parts)),
            Value::Tuple(parts) => write!(f, "({})", list(parts)),
        }
    }
}
