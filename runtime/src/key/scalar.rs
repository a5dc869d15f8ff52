//! Keys that are one integer: the integer types, `char`, `bool` and fieldless enums.

use super::constant::{Builtin, Encoder, Ranged};
use super::{Integer, Key, Probe, Query, Shape, Sink};
use crate::table::{Form, Table};

/// A key type whose values are numbered. `#[derive(Key)]` implements this.
pub trait Scalar: Sized {
    /// Whether some values need more than 64 bits.
    const WIDE: bool = false;
    /// Whether some values are negative.
    const SIGNED: bool = false;
    /// See [`Key::Constant`].
    type Constant;

    /// The value's number.
    fn to_integer(&self) -> Integer;

    /// The value with this number.
    fn from_integer(integer: Integer) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<K: Scalar> Key for K {
    const SHAPE: Shape = Shape::Integer;
    type Constant = <K as Scalar>::Constant;

    #[inline]
    fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
        K::from_integer(Integer::decode(bytes)?)
    }

    #[inline]
    fn stored(table: &Table<'static>, entry: usize) -> Option<Self> {
        match table.plan.form {
            Form::Bytes if K::WIDE => Self::decode(&mut table.bytes(entry)?),
            form => K::from_integer(Integer::from_word(table.word(entry)?, form)),
        }
    }
}

/// Implements [`Query`] for a scalar behind some references. Iterating over a slice of references
/// gives two.
macro_rules! scalar_query {
    ($($query:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Scalar> Query<K> for $query {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                probe::<K>(self)
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                sink.integer(K::to_integer(self));
            }
        }
    )*};
}
scalar_query!(K, &K, &&K);

#[inline(always)]
fn probe<K: Scalar>(key: &K) -> Probe<'static> {
    match (K::WIDE, K::SIGNED) {
        (true, _) => Probe::Wide(key.to_integer()),
        (_, true) => Probe::Signed(key.to_integer().wrapped() as i64),
        (_, false) => Probe::Unsigned(key.to_integer().wrapped() as u64),
    }
}

/// Implements [`Scalar`] and its constant twin, given the ways to and from a 128-bit value.
macro_rules! scalar {
    ($type:ty, $sign:ident, $from:expr) => {
        impl Scalar for $type {
            const WIDE: bool = size_of::<Self>() > 8;
            const SIGNED: bool = Integer::$sign(!0).negative;
            type Constant = Builtin<Self>;

            #[inline(always)]
            fn to_integer(&self) -> Integer {
                Builtin::<Self>::integer(*self)
            }

            #[inline]
            fn from_integer(integer: Integer) -> Option<Self> {
                $from(integer.wrapped())
            }
        }

        impl Builtin<$type> {
            /// The key's number.
            #[inline(always)]
            pub const fn integer(key: $type) -> Integer {
                Integer::$sign(key as _)
            }

            /// Encodes a constant key.
            #[inline]
            pub const fn write(key: &$type, encoder: &mut Encoder<'_>) {
                encoder.integer(Self::integer(*key));
            }
        }

        impl<const N: usize> Builtin<[$type; N]> {
            /// Encodes a constant key.
            #[inline]
            pub const fn write(key: &[$type; N], encoder: &mut Encoder<'_>) {
                let mut at = 0;
                while at < N {
                    Builtin::<$type>::write(&key[at], encoder);
                    at += 1;
                }
            }
        }
    };
}

macro_rules! integers {
    ($sign:ident: $($type:ty),*) => {$(
        scalar!($type, $sign, |value| Some(value as $type));

        impl Ranged for $type {
            const NAME: &str = stringify!($type);
            const SIGNED: bool = <$type>::MIN != 0;
            const MAX: u128 = <$type>::MAX as u128;
        }
    )*};
}

integers!(unsigned: u8, u16, u32, u64, u128, usize);
integers!(signed: i8, i16, i32, i64, i128, isize);
scalar!(char, unsigned, |value| char::from_u32(value as u32));
scalar!(bool, unsigned, |value| Some(value != 0));
