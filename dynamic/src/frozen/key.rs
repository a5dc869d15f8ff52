//! The key types and the families that a [`FrozenMap`](super::FrozenMap) takes.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use perfect_map_runtime::Query;
use perfect_map_runtime::family::{BinaryMatrix, CarterWegman, DotProduct, Fitted, Kind};
use perfect_map_runtime::key::Sink;

/// A key type of a [`FrozenMap`](super::FrozenMap): a string or a byte string, owned or borrowed,
/// an integer, `char` or `bool`. This trait is sealed.
pub trait Key: sealed::Key {
    /// The key type of the same table from `perfect_map!`. Lookups take any [`Query`] for it.
    type Packed: perfect_map_runtime::Key;
}

/// A hash family of a [`FrozenMap`](super::FrozenMap): any type in [`family`](crate::family). This
/// trait is sealed.
pub trait Family: sealed::Family {}

mod sealed {
    pub trait Key {
        /// Writes the key as the builder takes it.
        fn write(&self, sink: &mut impl super::Sink);
    }

    pub trait Family {
        const KIND: Option<super::Kind>;
    }
}

macro_rules! keys {
    ($($type:ty),+ => $packed:ty, |$key:ident, $sink:ident| $write:expr) => {$(
        impl Key for $type {
            type Packed = $packed;
        }

        impl sealed::Key for $type {
            #[inline]
            fn write(&self, $sink: &mut impl Sink) {
                let $key = self;
                $write;
            }
        }
    )+};
}

keys!(&str, String, Box<str>, Rc<str>, Cow<'_, str> => &'static str,
    |key, sink| sink.write(key.as_bytes()));
#[cfg(target_has_atomic = "ptr")]
keys!(alloc::sync::Arc<str> => &'static str, |key, sink| sink.write(key.as_bytes()));
keys!(&[u8], Vec<u8>, Box<[u8]> => &'static [u8], |key, sink| sink.write(key));
keys!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool => Self,
    |key, sink| Query::<Self>::encode(key, sink));

macro_rules! families {
    ($($family:ty => $kind:expr),+) => {$(
        impl Family for $family {}

        impl sealed::Family for $family {
            const KIND: Option<Kind> = $kind;
        }
    )+};
}

families!(
    Fitted => None,
    CarterWegman => Some(Kind::CarterWegman),
    DotProduct => Some(Kind::DotProduct),
    BinaryMatrix => Some(Kind::BinaryMatrix)
);
