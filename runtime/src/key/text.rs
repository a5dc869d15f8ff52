//! Strings and byte strings as keys.

use super::{Decoder, EntryKey, Integer, Key, Probe, Query, Shape, Sink};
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
    ($type:ty, $from:expr, $of_entry:expr $(, const $len:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> IsText for &$type {}

        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> Key for &$type {
            const SHAPE: Shape = Shape::Text;
            type Constant = Builtin<Self>;
            const CONSTANT_WRITER: Self::Constant = Builtin::WRITER;

            #[inline]
            fn decode(fields: &mut Decoder) -> Option<Self> {
                fields.text().and_then($from)
            }

            #[inline(always)]
            fn __from_entry(key: impl EntryKey) -> Option<Self> {
                $of_entry(key)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: AsRef<[u8]> $(, const $len: usize)?> Query<&$type> for T {
            const __HAS_TEXT: bool = true;

            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Probe::Text(self.as_ref())
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                sink.text(self.as_ref());
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$(const $len: usize)?> Query<&$type> for Lexeme<'_> {
            const __HAS_TEXT: bool = true;

            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Probe::Loaded { key: self.word, head: self.head }
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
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
            const __HAS_TEXT: bool = true;

            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Query::<&$type>::probe(*self)
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode(&self, sink: &mut impl Sink) {
                Query::<&$type>::encode(*self, sink);
            }
        }
    };
}

text!(str, |bytes| core::str::from_utf8(bytes).ok(), EntryKey::string);
text!([u8], Some, EntryKey::bytes);
text!([u8; N], |bytes| bytes.try_into().ok(), |key| EntryKey::bytes(key)?.try_into().ok(), const N);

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
