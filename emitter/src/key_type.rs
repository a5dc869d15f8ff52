//! What the keys say about their type. An integer without a suffix leaves its width open.

use crate::key::{Key, KeyData};
use perfect_map_runtime::key::Integer;
use std::fmt;

/// The type that some keys share.
#[derive(Clone, Debug)]
pub(crate) enum KeyType {
    Str(TextLength),
    /// Byte strings, perhaps with strings among them.
    Bytes(TextLength),
    Char,
    Bool,
    Integer {
        name: Option<&'static str>,
        /// If these two fit the type, then all do.
        least: Extreme,
        most: Extreme,
    },
    /// The type of the elements, if there are any, and their number.
    Array(Option<Box<KeyType>>, usize),
    Tuple(Vec<KeyType>),
}

/// What is known of the length of text keys. It decides whether `&[u8; N]` may be their type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TextLength {
    /// Every key has this many bytes, so a reference to an array holds it too.
    All(usize),
    /// The lengths differ.
    Mixed,
    /// The length does not count: see [`KeyType::fix_text`].
    Ignored,
}

/// An integer, and the position of the key that holds it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extreme {
    pub(crate) integer: Integer,
    pub(crate) position: usize,
}

impl KeyType {
    /// The type of one key. The first element stands for an array, until it is [`widen`]ed.
    ///
    /// [`widen`]: Self::widen
    pub(crate) fn of(key: &Key, position: usize) -> Self {
        let of = |part| Self::of(part, position);
        match &key.0 {
            KeyData::Str(text) => Self::Str(TextLength::All(text.len())),
            KeyData::Bytes(bytes) => Self::Bytes(TextLength::All(bytes.len())),
            KeyData::Char(_) => Self::Char,
            KeyData::Bool(_) => Self::Bool,
            &KeyData::Integer(integer, name) => {
                let only = Extreme { integer, position };
                Self::Integer { name, least: only, most: only }
            }
            KeyData::Array(parts) => Self::Array(parts.first().map(of).map(Box::new), parts.len()),
            KeyData::Tuple(parts) => Self::Tuple(parts.iter().map(of).collect()),
            KeyData::Range { ends, .. } => of(&ends[0]),
        }
    }

    /// Whether `key` could be of this type.
    pub(crate) fn admits(&self, key: &Key) -> bool {
        match (self, &key.0) {
            (Self::Str(_) | Self::Bytes(_), KeyData::Str(_) | KeyData::Bytes(_)) => true,
            (Self::Char, KeyData::Char(_)) | (Self::Bool, KeyData::Bool(_)) => true,
            (Self::Integer { name, .. }, KeyData::Integer(_, other)) => {
                name.is_none() || other.is_none() || name == other
            }
            (Self::Array(element, len), KeyData::Array(parts)) => {
                let admits = |element: &Self| parts.iter().all(|part| element.admits(part));
                parts.len() == *len && element.as_deref().is_none_or(admits)
            }
            (Self::Tuple(types), KeyData::Tuple(parts)) => {
                types.len() == parts.len()
                    && types.iter().zip(parts).all(|(of, part)| of.admits(part))
            }
            _ => false,
        }
    }

    /// Takes account of a key that it admits.
    pub(crate) fn widen(&mut self, key: &Key, position: usize) {
        if let (Self::Str(text), KeyData::Bytes(_)) = (&*self, &key.0) {
            *self = Self::Bytes(*text);
        }
        match (self, &key.0) {
            (Self::Str(text) | Self::Bytes(text), KeyData::Str(key)) => text.widen(key.len()),
            (Self::Bytes(text), KeyData::Bytes(key)) => text.widen(key.len()),
            (Self::Integer { name, least, most }, &KeyData::Integer(integer, other)) => {
                *name = name.or(other);
                if integer.rank() < least.integer.rank() {
                    *least = Extreme { integer, position };
                } else if integer.rank() > most.integer.rank() {
                    *most = Extreme { integer, position };
                }
            }
            (Self::Array(Some(element), _), KeyData::Array(parts)) => {
                parts.iter().for_each(|part| element.widen(part, position));
            }
            (Self::Tuple(types), KeyData::Tuple(parts)) => {
                types.iter_mut().zip(parts).for_each(|(of, part)| of.widen(part, position));
            }
            _ => {}
        }
    }

    /// Fixes the type of text as `&str` or `&[u8]`. A stored table's witness is then a plain
    /// literal, which needs no helper that later releases would have to keep.
    pub(crate) fn fix_text(&mut self) {
        match self {
            Self::Str(text) | Self::Bytes(text) => *text = TextLength::Ignored,
            Self::Tuple(types) => types.iter_mut().for_each(Self::fix_text),
            _ => {}
        }
    }
}

impl TextLength {
    fn widen(&mut self, len: usize) {
        if *self != Self::All(len) {
            *self = Self::Mixed;
        }
    }
}

impl fmt::Display for KeyType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Str(_) => f.write_str("&str"),
            Self::Bytes(_) => f.write_str("&[u8]"),
            Self::Char => f.write_str("char"),
            Self::Bool => f.write_str("bool"),
            Self::Integer { name, .. } => f.write_str(name.unwrap_or("{integer}")),
            Self::Array(Some(element), len) => write!(f, "[{element}; {len}]"),
            Self::Array(None, _) => f.write_str("[_; 0]"),
            Self::Tuple(types) => {
                let names: Vec<_> = types.iter().map(Self::to_string).collect();
                write!(f, "({}{})", names.join(", "), if names.len() == 1 { "," } else { "" })
            }
        }
    }
}
