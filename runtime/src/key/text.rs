//! Strings and byte strings as keys.

use super::{Integer, Key, Probe, Query, Shape, Sink, Stored};
use crate::Lexeme;
use crate::compile_time::keys::{Builtin, Encoder};

/// A key type that is a string or a byte string.
#[diagnostic::on_unimplemented(
    message = "only strings and byte strings have prefixes, and the keys are `{Self}`",
    label = "use keys of the type `&str` or `&[u8]`"
)]
pub trait IsText {}

/// Implements the traits for a text type, given the ways back to it from bytes and from a table.
macro_rules! text {
    ($type:ty, $from:expr, $stored:expr $(, const $len:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> IsText for &$type {}

        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> Key for &$type {
            const SHAPE: Shape = Shape::Text;
            type Constant = Builtin<Self>;
            const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

            #[inline]
            fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
                let len = Integer::decode(bytes)?.bits as usize;
                let (text, rest) = bytes.split_at_checked(len)?;
                *bytes = rest;
                Some(text).and_then($from)
            }

            #[inline(always)]
            fn stored(key: impl Stored) -> Option<Self> {
                $stored(key)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: AsRef<[u8]> $(, const $len: usize)?> Query<&$type> for T {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Probe::Text(self.as_ref())
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                sink.text(self.as_ref());
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> Query<&$type> for Lexeme<'_> {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Probe::Loaded { key: self.word, head: self.head }
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                match self.word {
                    Some(word) => sink.text(word),
                    // No key has a negative length.
                    None => sink.integer(Integer::signed(-1)),
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> Query<&$type> for &Lexeme<'_> {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Query::<&$type>::probe(*self)
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                Query::<&$type>::encode(*self, sink);
            }
        }
    };
}

text!(str, |bytes| core::str::from_utf8(bytes).ok(), Stored::string);
text!([u8], Some, Stored::bytes);
text!([u8; N], |bytes| bytes.try_into().ok(), |key| Stored::bytes(key)?.try_into().ok(), const N);

impl Builtin<&str> {
    /// Encodes a constant key.
    #[inline]
    pub const fn write(self, key: &str, encoder: &mut Encoder<'_>) {
        encoder.text(key.as_bytes());
    }
}

impl Builtin<&[u8]> {
    /// Encodes a constant key.
    #[inline]
    pub const fn write(self, key: &[u8], encoder: &mut Encoder<'_>) {
        encoder.text(key);
    }
}

impl<const N: usize> Builtin<&[u8; N]> {
    /// Encodes a constant key.
    #[inline]
    pub const fn write(self, key: &[u8; N], encoder: &mut Encoder<'_>) {
        encoder.text(key);
    }
}
