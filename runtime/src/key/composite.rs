//! Tuples and arrays as keys. Their bytes are their fields' encodings, end to end; text starts
//! with its length, so `("ab", "c")` and `("a", "bc")` differ.

use super::{Integer, Key, Query, Scalar, Shape};
use crate::compile_time::keys::{Builtin, Encoder};

/// Takes the bytes of a key, piece by piece.
pub trait Sink {
    /// Takes the next piece.
    fn write(&mut self, bytes: &[u8]);

    /// Takes an integer field.
    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        let (tag, more) = integer.tag();
        self.write(&[tag]);
        if let Some(body @ [_, ..]) = integer.bits.to_le_bytes().get(..more) {
            self.write(body);
        }
    }

    /// Takes a text field.
    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        self.integer(Integer::unsigned(text.len() as u128));
        self.write(text);
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar, const N: usize> Key for [T; N] {
    const SHAPE: Shape = Shape::Composite;
    type Constant = Builtin<Self>;
    const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

    #[inline]
    fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
        let mut array = [const { T::ANY }; N];
        for element in &mut array {
            *element = T::from_integer(Integer::decode(bytes)?)?;
        }
        Some(array)
    }
}

macro_rules! array_query {
    ($($query:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Scalar, const N: usize> Query<[T; N]> for $query {
            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                // Inside a tuple, a slice of another length could borrow the next field's bytes.
                // No integer's encoding starts with a two-byte tag for a one-byte value.
                if self.len() != N {
                    sink.write(&[225, 0, 0]);
                }
                self.iter().for_each(|element| sink.integer(element.to_integer()));
            }
        }
    )*};
}
array_query!([T; N], &[T; N], &&[T; N], &[T]);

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
            fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
                Some(($($key::decode(bytes)?,)+))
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
            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                let ($($field,)+) = self;
                $($query::encode($field, sink);)+
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($key, $query: Query<$key>),+> Query<($($key,)+)> for &($($query,)+) {
            #[inline]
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
