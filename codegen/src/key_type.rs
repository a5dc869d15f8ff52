//! What the keys say about their type. An integer without a suffix leaves its width open.

use crate::key::{Key, Value};
use perfect_map_runtime::key::Integer;
use std::fmt;

/// The type that some keys share.
#[derive(Clone, Debug)]
pub(crate) enum KeyType {
    Str,
    Bytes,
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
            Value::Str(_) => Self::Str,
            Value::Bytes(_) => Self::Bytes,
            Value::Char(_) => Self::Char,
            Value::Bool(_) => Self::Bool,
            &Value::Integer(integer, name) => {
                let only = Extreme { integer, position };
                Self::Integer { name, least: only, most: only }
            }
            Value::Array(parts) => Self::Array(parts.first().map(of).map(Box::new), parts.len()),
            Value::Tuple(parts) => Self::Tuple(parts.iter().map(of).collect()),
        }
    }

    /// Whether `key` could be of this type.
    pub(crate) fn admits(&self, key: &Key) -> bool {
        match (self, &key.0) {
            (Self::Str, Value::Str(_)) | (Self::Bytes, Value::Bytes(_)) => true,
            (Self::Char, Value::Char(_)) | (Self::Bool, Value::Bool(_)) => true,
            (Self::Integer { name, .. }, Value::Integer(_, other)) => {
                name.is_none() || other.is_none() || name == other
            }
            (Self::Array(element, len), Value::Array(parts)) => {
                let admits = |element: &Self| parts.iter().all(|part| element.admits(part));
                parts.len() == *len && element.as_deref().is_none_or(admits)
            }
            (Self::Tuple(types), Value::Tuple(parts)) => {
                types.len() == parts.len()
                    && types.iter().zip(parts).all(|(of, part)| of.admits(part))
            }
            _ => false,
        }
    }

    /// Takes account of a key that it admits.
    pub(crate) fn widen(&mut self, key: &Key, position: usize) {
        match (self, &key.0) {
            (Self::Integer { name, least, most }, &Value::Integer(integer, other)) => {
                *name = name.or(other);
                if rank(integer) < rank(least.integer) {
                    *least = Extreme { integer, position };
                } else if rank(integer) > rank(most.integer) {
                    *most = Extreme { integer, position };
                }
            }
            (Self::Array(Some(element), _), Value::Array(parts)) => {
                parts.iter().for_each(|part| element.widen(part, position));
            }
            (Self::Tuple(types), Value::Tuple(parts)) => {
                types.iter_mut().zip(parts).for_each(|(of, part)| of.widen(part, position));
            }
            _ => {}
        }
    }
}

/// Sorts as the integers do.
fn rank(integer: Integer) -> (bool, u128) {
    (!integer.negative, integer.wrapped())
}

impl fmt::Display for KeyType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Str => f.write_str("&str"),
            Self::Bytes => f.write_str("&[u8]"),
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
