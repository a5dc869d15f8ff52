//! Key types other than text and `u32`.
//!
//! Such a key is held as a word like any other: its fields with a space between them, and each
//! number in decimal.

use crate::{Queries, Query};
use std::any::Any;

/// A key type, with the type of each field.
#[derive(Clone, Copy, PartialEq)]
pub enum KeyType {
    Tuple(&'static [Field]),
    Bytes(usize),
    U128,
    /// `struct Device { vendor: u16, product: u16 }`.
    Device,
    /// An enum whose variants have no fields.
    Keycode,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    /// An unsigned integer of so many bits.
    Bits(u32),
    Char,
    Text,
}

/// The variants of [`KeyType::Keycode`].
pub(crate) const KEYCODES: u32 = 128;

impl KeyType {
    pub fn fields(self) -> Vec<Field> {
        match self {
            Self::Tuple(fields) => fields.to_vec(),
            Self::Bytes(len) => vec![Field::Bits(8); len],
            Self::U128 => vec![Field::Bits(128)],
            Self::Device => vec![Field::Bits(16); 2],
            Self::Keycode => vec![Field::Bits(8)],
        }
    }

    pub fn is_declared(self) -> bool {
        matches!(self, Self::Device | Self::Keycode)
    }

    pub fn name(self) -> String {
        match self {
            Self::Tuple(fields) => format!("({})", join(fields.iter().map(|field| field.name()))),
            Self::Bytes(len) => format!("[u8; {len}]"),
            Self::U128 => "u128".into(),
            Self::Device => "Device".into(),
            Self::Keycode => "Keycode".into(),
        }
    }

    /// The source that declares the type, if it needs any, with a library's own `derive` too.
    pub fn declaration(self, derive: &str) -> String {
        let variants = || (0..KEYCODES).map(|code| format!("Code{code}"));
        let (item, parse) = match self {
            Self::Device => (
                "struct Device { vendor: u16, product: u16 }".to_owned(),
                "let (vendor, product) = workloads::Query::parse(word); Self { vendor, product }"
                    .to_owned(),
            ),
            Self::Keycode => (
                format!("enum Keycode {{ {} }}", join(variants())),
                format!(
                    "[{}][usize::from(<u8 as workloads::Query>::parse(word))]",
                    join(variants().map(|variant| format!("Self::{variant}")))
                ),
            ),
            _ => return String::new(),
        };
        format!(
            "#[derive(Clone, Copy, PartialEq, Eq, Hash, {derive})] pub {item}
            impl workloads::Query for Key {{ fn parse(word: &'static str) -> Self {{ {parse} }} }}\n"
        )
    }

    /// A key as an expression or a pattern. `bytes` makes byte strings of its text.
    pub fn literal(self, word: &str, bytes: bool) -> String {
        let fields = self.fields().into_iter().zip(word.split(' '));
        let fields: Vec<String> = fields.map(|(field, word)| field.literal(word, bytes)).collect();
        match self {
            Self::Tuple(_) => format!("({})", fields.join(", ")),
            Self::Bytes(_) => format!("[{}]", fields.join(", ")),
            Self::U128 => fields.concat(),
            Self::Device => format!("Device {{ vendor: {}, product: {} }}", fields[0], fields[1]),
            Self::Keycode => format!("Keycode::Code{word}"),
        }
    }
}

impl Field {
    fn name(self) -> String {
        match self {
            Self::Bits(bits) => format!("u{bits}"),
            Self::Char => "char".into(),
            Self::Text => "&'static str".into(),
        }
    }

    fn literal(self, word: &str, bytes: bool) -> String {
        match self {
            Self::Bits(bits) => format!("{word}u{bits}"),
            Self::Char => format!("{:?}", parse_char(word)),
            Self::Text => format!("{}{word:?}", if bytes { "b" } else { "" }),
        }
    }
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

impl Queries {
    /// The queries as keys of any type. The first call parses them, and no timed one is the first.
    pub(crate) fn parsed<K: Query>(&self) -> &'static [K] {
        let mut lists = self.parsed.borrow_mut();
        lists.iter().find_map(|list| list.downcast_ref::<Vec<K>>()).unwrap_or_else(|| {
            let list: &Vec<K> =
                Box::leak(Box::new(self.words.iter().map(|w| K::parse(w)).collect()));
            lists.push(list as &dyn Any);
            list
        })
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Query for $type {
            fn parse(word: &'static str) -> Self {
                word.parse().expect("a field is in decimal")
            }
        }
    )*};
}
integers!(u8 u16 u128);

impl Query for char {
    fn parse(word: &'static str) -> Self {
        parse_char(word)
    }
}

fn parse_char(word: &str) -> char {
    word.parse().ok().and_then(char::from_u32).expect("a character is its code in decimal")
}

impl<const N: usize> Query for [u8; N] {
    fn parse(word: &'static str) -> Self {
        let mut fields = word.split(' ');
        std::array::from_fn(|_| u8::parse(fields.next().unwrap_or_default()))
    }
}

macro_rules! tuple {
    ($($field:ident)*) => {
        impl<$($field: Query),*> Query for ($($field),*) {
            fn parse(word: &'static str) -> Self {
                let mut fields = word.split(' ');
                ($($field::parse(fields.next().unwrap_or_default())),*)
            }
        }
    };
}
tuple!(A B);
tuple!(A B C D);
