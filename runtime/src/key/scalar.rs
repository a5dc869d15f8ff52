//! Keys that are one integer: the integer types, `char`, `bool` and fieldless enums.

use super::{Decoder, EntryKey, Integer, Key, Probe, Query, Shape, Sink};
use crate::compile_time::keys::{Builtin, Encoder, Ranged};

/// A key type whose values are numbered. `#[derive(Key)]` implements this.
pub trait Scalar: Sized {
    /// Whether some values need more than 64 bits.
    const IS_128_BIT: bool = false;
    /// Whether some values are negative.
    const SIGNED: bool = false;
    /// Any value, to fill an array with.
    const ANY: Self;

    /// The value's number.
    fn to_integer(&self) -> Integer;

    /// The value with this number.
    fn from_integer(integer: Integer) -> Option<Self>;
}

/// [`Key::__from_entry`] for a scalar.
#[inline]
fn from_entry<K: Scalar>(key: impl EntryKey) -> Option<K> {
    K::from_integer(match K::IS_128_BIT.then(|| key.fields()).flatten() {
        Some(mut fields) => fields.integer()?,
        None => key.integer()?,
    })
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

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                sink.integer(K::to_integer(self));
            }
        }
    )*};
}
scalar_query!(K, &K, &&K);

/// Never implemented; it only improves the compiler's errors.
pub trait Never {}

/// An impl that never applies. With two to choose from, the compiler blames neither for a type that
/// is no key, sees that the missing `Key` explains the missing `Query`, and gives one error. The
/// first bound tells other crates that it overlaps none of their impls, and the second, this crate.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<K: Never> Query<K> for K
where
    Builtin<K>: Never,
{
    fn encode(&self, _: &mut impl Sink) {}
}

#[inline(always)]
fn probe<K: Scalar>(key: &K) -> Probe<'static> {
    match (K::IS_128_BIT, K::SIGNED) {
        (true, _) => Probe::Integer128(key.to_integer()),
        (_, true) => Probe::Signed(key.to_integer().wrapped() as i64),
        (_, false) => Probe::Unsigned(key.to_integer().wrapped() as u64),
    }
}

/// Implements [`Key`], [`Scalar`] and their `const fn` counterparts, given the ways to and from a 128-bit value.
///
/// With one impl of `Key` for all scalars, an error about any other type would name `Scalar`.
macro_rules! scalar {
    ($type:ty, $sign:ident, $any:expr, $from:expr) => {
        #[diagnostic::do_not_recommend]
        impl Key for $type {
            const SHAPE: Shape = Shape::Integer;
            type Constant = Builtin<Self>;
            const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

            #[inline]
            fn decode(fields: &mut Decoder) -> Option<Self> {
                Self::from_integer(fields.integer()?)
            }

            #[inline]
            fn __from_entry(key: impl EntryKey) -> Option<Self> {
                from_entry(key)
            }
        }

        impl Scalar for $type {
            const ANY: Self = $any;
            const IS_128_BIT: bool = size_of::<Self>() > 8;
            const SIGNED: bool = Integer::$sign(!0).negative;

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
            pub const fn write(self, key: &$type, encoder: &mut Encoder<'_>) {
                encoder.integer(Self::integer(*key));
            }
        }

        impl<const N: usize> Builtin<[$type; N]> {
            /// Encodes a constant key.
            #[inline]
            pub const fn write(self, key: &[$type; N], encoder: &mut Encoder<'_>) {
                let mut rest = key.as_slice();
                while let [element, later @ ..] = rest {
                    encoder.integer(Builtin::<$type>::integer(*element));
                    rest = later;
                }
            }
        }
    };
}

macro_rules! integers {
    ($sign:ident: $($type:ty),*) => {$(
        scalar!($type, $sign, 0, |value| Some(value as $type));

        impl Ranged for $type {
            const NAME: &str = stringify!($type);
            const SIGNED: bool = <$type>::MIN != 0;
            const MAX: u128 = <$type>::MAX as u128;
        }
    )*};
}

integers!(unsigned: u8, u16, u32, u64, u128, usize);
integers!(signed: i8, i16, i32, i64, i128, isize);
scalar!(char, unsigned, '\0', |value| char::from_u32(value as u32));
scalar!(bool, unsigned, false, |value| Some(value != 0));
