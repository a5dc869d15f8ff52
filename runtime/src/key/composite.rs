//! Tuples and arrays as keys. Their bytes are their fields' encodings, end to end; text starts
//! with its length, so `("ab", "c")` and `("a", "bc")` differ.

use super::constant::{Builtin, Encoder};
use super::{Integer, Key, Query, Scalar, Shape};
use crate::hash::stream::Stream;
use crate::table::{Found, Table};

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

/// An encoding of up to this many bytes is gathered on the stack and looked up like text. A table
/// with a longer key must use a hash that can take a key in pieces.
pub const BUFFER_BYTES: usize = 64;

/// Looks up the encoding of `key`.
#[inline]
pub(super) fn find<K>(table: &Table<'_>, key: &impl Query<K>) -> Found {
    if usize::from(table.plan.longest) > BUFFER_BYTES {
        return Found::new(find_in_pieces(table, key));
    }
    let mut bytes = [0; BUFFER_BYTES];
    let mut buffer = Buffer(Some(&mut bytes));
    key.encode(&mut buffer);
    let len = buffer.0.map(|unused| BUFFER_BYTES - unused.len());
    match len.and_then(|len| bytes.get(..len)) {
        Some(key) => table.find_bytes::<true>(key),
        None => Found::MISS,
    }
}

fn find_in_pieces<K>(table: &Table<'_>, key: &impl Query<K>) -> Option<usize> {
    let mut stream = table.plan.stream();
    key.encode(&mut stream);
    let entry = table.candidate(stream.finish())?;
    let mut rest = Expected(table.bytes(entry));
    key.encode(&mut rest);
    rest.0?.is_empty().then_some(entry)
}

/// The room that is left, or nothing after an overflow.
struct Buffer<'a>(Option<&'a mut [u8]>);

impl Sink for Buffer<'_> {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.take().and_then(|room| {
            let (filled, rest) = room.split_at_mut_checked(bytes.len())?;
            filled.iter_mut().zip(bytes).for_each(|(to, from)| *to = *from);
            Some(rest)
        });
    }
}

/// The bytes that are still to match, or nothing after a mismatch.
struct Expected<'a>(Option<&'a [u8]>);

impl Sink for Expected<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.and_then(|rest| rest.strip_prefix(bytes));
    }
}

impl Sink for Stream {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push(byte));
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar + Copy + Default, const N: usize> Key for [T; N] {
    const SHAPE: Shape = Shape::Composite;
    type Constant = Builtin<Self>;
    const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

    #[inline]
    fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
        let mut array = [T::default(); N];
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
