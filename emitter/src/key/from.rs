//! The types that convert into a [`Key`].

use super::{Key, KeyData};
use perfect_map_runtime::key::Integer;
use std::borrow::Cow;

/// Implements `From` for each type, and for one and two references to it. `$key` is a reference.
macro_rules! from {
    ($($type:ty),+ => |$key:ident| $value:expr) => {$(
        from!(@each [] $type, &$type, &&$type => |$key: $type| $value);
    )+};
    (@each $generics:tt $($from:ty),+ => |$key:ident: $type:ty| $value:expr) => {$(
        from!(@one $generics $from => |$key: $type| $value);
    )+};
    (@one [$($generics:tt)*] $from:ty => |$key:ident: $type:ty| $value:expr) => {
        impl<$($generics)*> From<$from> for Key {
            #[inline]
            fn from(key: $from) -> Self {
                let $key: &$type = &key;
                Self($value)
            }
        }
    };
}

from!(&str, Box<str>, Cow<'_, str> => |key| KeyData::Str(key.to_string()));
from!(&[u8] => |key| KeyData::Bytes(key.to_vec()));
from!(char => |key| KeyData::Char(*key));
from!(bool => |key| KeyData::Bool(*key));
from!(@each [] &String, &&String => |key: str| KeyData::Str(key.into()));
from!(@each [] &Vec<u8>, &&Vec<u8> => |key: [u8]| KeyData::Bytes(key.into()));
from!(@each [const N: usize] &[u8; N], &&[u8; N] => |key: [u8; N]| KeyData::Bytes(key.into()));

impl From<String> for Key {
    fn from(key: String) -> Self {
        Self(KeyData::Str(key))
    }
}

impl From<Vec<u8>> for Key {
    fn from(key: Vec<u8>) -> Self {
        Self(KeyData::Bytes(key))
    }
}

macro_rules! integers {
    ($sign:ident: $($type:ty),+) => {$(
        from!($type => |key| KeyData::Integer(Integer::$sign(*key as _), None));
        from!(@one [const N: usize] [$type; N] => |key: [$type; N]| array(key));
    )+};
}

fn array<T: Copy + Into<Key>>(elements: &[T]) -> KeyData {
    KeyData::Array(elements.iter().map(|&element| element.into()).collect())
}

integers!(unsigned: u8, u16, u32, u64, u128, usize);
integers!(signed: i8, i16, i32, i64, i128, isize);

macro_rules! tuples {
    () => {};
    ($first:ident $first_field:ident $(, $type:ident $field:ident)*) => {
        impl<$first: Into<Key>, $($type: Into<Key>),*> From<($first, $($type),*)> for Key {
            fn from(($first_field, $($field),*): ($first, $($type),*)) -> Self {
                Self(KeyData::Tuple(vec![$first_field.into(), $($field.into()),*]))
            }
        }

        impl<$first, $($type),*> From<&($first, $($type),*)> for Key
        where
            ($first, $($type),*): Clone + Into<Key>,
        {
            fn from(key: &($first, $($type),*)) -> Self {
                key.clone().into()
            }
        }

        tuples!($($type $field),*);
    };
}

tuples!(A a, B b, C c, D d, E e, F f, G g, H h, I i, J j, K k, L l);
