//! Tuples and arrays as keys. Their bytes are their fields' encodings, end to end; text starts
//! with its length, so `("ab", "c")` and `("a", "bc")` differ.

use super::packing::{Packer, Width};
use super::{Integer, Key, Query, Scalar, Shape};
use crate::bytes::element;
use crate::compile_time::keys::{Builtin, Encoder};

/// Takes the bytes of a key, piece by piece.
pub trait Sink {
    /// Whether it wants a short array written out without a loop, which a build for size would keep.
    const UNROLLS: bool = false;

    /// Takes the next piece.
    fn write(&mut self, bytes: &[u8]);

    /// Takes an integer field.
    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        integer.write_to(self);
    }

    /// Takes a text field.
    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        self.integer(Integer::unsigned(text.len() as u128));
        self.write(text);
    }
}

/// Gives back the fields of a key, one after the other.
pub enum Decoder {
    /// From what is left of its encoding.
    Encoded(&'static [u8]),
    /// From a packed number.
    Packed(Packer),
}

impl Decoder {
    /// The next field, as an integer.
    #[inline]
    pub fn integer(&mut self) -> Option<Integer> {
        match self {
            Self::Encoded(bytes) => Integer::decode(bytes),
            Self::Packed(number) => Some(number.pop()),
        }
    }

    /// The next field, as text.
    #[inline]
    pub(super) fn text(&mut self) -> Option<&'static [u8]> {
        let Self::Encoded(bytes) = self else { return None };
        let len = Integer::decode(bytes)?.bits as usize;
        let (text, rest) = bytes.split_at_checked(len)?;
        *bytes = rest;
        Some(text)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar, const N: usize> Key for [T; N] {
    const SHAPE: Shape = Shape::Composite;
    type Constant = Builtin<Self>;
    const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

    #[inline]
    fn decode(fields: &mut Decoder) -> Option<Self> {
        let mut array = [const { T::ANY }; N];
        for element in &mut array {
            *element = T::from_integer(fields.integer()?)?;
        }
        Some(array)
    }
}

macro_rules! array_query {
    ($($query:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Scalar, const N: usize> Query<[T; N]> for $query {
            const __LIKELY_WIDTH: Width = Width::new(8 * size_of::<T>() as u32, T::SIGNED);

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                encode_array::<T, N, _>(AsRef::<[T]>::as_ref(self), sink);
            }
        }
    )*};
}
array_query!([T; N], &[T; N], &&[T; N], &[T]);

#[inline(always)]
fn encode_array<T: Scalar, const N: usize, S: Sink>(elements: &[T], sink: &mut S) {
    let Ok(array) = <&[T; N]>::try_from(elements) else {
        // No integer's encoding starts with a two-byte tag for a one-byte value.
        return sink.write(&[225, 0, 0]);
    };
    macro_rules! unrolled {
        ($($at:literal)*) => {$(
            if const { $at < N } {
                sink.integer(element(array, $at).map_or(Integer::unsigned(0), T::to_integer));
            }
        )*};
    }
    if const { S::UNROLLS && N <= 32 && !cfg!(debug_assertions) } {
        unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    } else {
        array.iter().for_each(|element| sink.integer(element.to_integer()));
    }
}

const ALIAS: &str =
    "an alias hides the fields of this tuple; write the type out, as in `(u8, &str)`";

/// Implements the traits for a tuple of these fields, and for each shorter tuple.
macro_rules! tuples {
    () => {};
    (@shorter $_key:ident $_query:ident $_field:ident $(, $($rest:tt)+)?) => {
        tuples!($($($rest)+)?);
    };
    ($($key:ident $query:ident $field:ident),+) => {
        #[diagnostic::do_not_recommend]
        impl<$($key: Key),+> Key for ($($key,)+) {
            const SHAPE: Shape = Shape::Composite;
            type Constant = Builtin<Self>;
            const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

            #[inline]
            fn decode(fields: &mut Decoder) -> Option<Self> {
                Some(($($key::decode(fields)?,)+))
            }
        }

        impl<$($key),+> Builtin<($($key,)+)> {
            /// Fails the build. Generated code writes each field of a tuple that it can see.
            #[track_caller]
            pub const fn write(self, _: &($($key,)+), _: &mut Encoder<'_>) {
                panic!("{}", ALIAS);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($key, $query: Query<$key>),+> Query<($($key,)+)> for ($($query,)+) {
            const __HAS_TEXT: bool = $($query::__HAS_TEXT)|+;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                let ($($field,)+) = self;
                $($query::encode($field, sink);)+
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($key, $query: Query<$key>),+> Query<($($key,)+)> for &($($query,)+) {
            const __HAS_TEXT: bool = $($query::__HAS_TEXT)|+;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                Query::<($($key,)+)>::encode(*self, sink);
            }
        }

        tuples!(@shorter $($key $query $field),+);
    };
}

tuples!(
    K1 Q1 a, K2 Q2 b, K3 Q3 c, K4 Q4 d, K5 Q5 e, K6 Q6 f,
    K7 Q7 g, K8 Q8 h, K9 Q9 i, K10 Q10 j, K11 Q11 k, K12 Q12 l
);
