//! Strings and byte strings as keys.

use super::constant::{Builtin, Encoder};
use super::{Integer, Key, Probe, Query, Shape, Sink};
use crate::table::Table;
use core::fmt;
use core::ops::Range;

/// A word inside a larger text, as a query.
///
/// It finds what `&source[range]` would. Knowing that more bytes follow, the lookup can load
/// sixteen at once and mask off the rest, which is quicker than loading a key of unknown length.
/// It never reads outside `source`.
///
/// ```
/// use perfect_map::{Lexeme, perfect_map};
///
/// let keywords = perfect_map! { "let" => 1, "mut" => 2 };
/// let source = "let mut total = 0;";
/// assert_eq!(keywords.get(Lexeme::new(source, 4..7)), Some(&2));
/// assert_eq!(keywords.get_or(Lexeme::new(source, 8..13), 0), 0);
/// ```
#[derive(Clone, Copy)]
pub struct Lexeme<'a> {
    /// The source from the start of the word on.
    source: &'a [u8],
    /// More than there is of `source`, if the range was not inside it.
    len: usize,
}

impl<'a> Lexeme<'a> {
    /// The bytes of `source` in `range`. A range that is backwards or leaves the source gives a
    /// lexeme that matches no key.
    #[inline(always)]
    pub fn new<S: AsRef<[u8]> + ?Sized>(source: &'a S, range: Range<usize>) -> Self {
        match source.as_ref().get(range.start..) {
            // A backwards range wraps around to more than is left.
            Some(source) => Self { source, len: range.end.wrapping_sub(range.start) },
            None => Self { source: &[], len: 1 },
        }
    }
}

impl fmt::Debug for Lexeme<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.source.get(..self.len) {
            Some(word) => write!(f, "Lexeme(\"{}\")", word.escape_ascii()),
            None => f.write_str("Lexeme(<out of range>)"),
        }
    }
}

/// Implements the traits for a text type, given the way from stored bytes back to it.
macro_rules! text {
    ($type:ty, $from:expr) => {
        impl Key for &$type {
            const SHAPE: Shape = Shape::Text;
            type Constant = Builtin<Self>;

            #[inline]
            fn decode(bytes: &mut &'static [u8]) -> Option<Self> {
                let len = Integer::decode(bytes)?.bits as usize;
                bytes.split_off(..len).and_then($from)
            }

            #[inline]
            fn stored(table: &Table<'static>, entry: usize) -> Option<Self> {
                table.bytes(entry).and_then($from)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: AsRef<[u8]>> Query<&$type> for T {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                Probe::Text(self.as_ref())
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                sink.text(self.as_ref());
            }
        }

        impl Query<&$type> for Lexeme<'_> {
            #[inline(always)]
            fn probe(&self) -> Probe<'_> {
                let Self { source, len } = *self;
                Probe::Start { source, len }
            }

            #[inline]
            fn encode(&self, sink: &mut impl Sink) {
                match self.source.get(..self.len) {
                    Some(word) => sink.text(word),
                    // No key has a negative length.
                    None => sink.integer(Integer::signed(-1)),
                }
            }
        }

        impl Query<&$type> for &Lexeme<'_> {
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

text!(str, |bytes| str::from_utf8(bytes).ok());
text!([u8], Some);

impl Builtin<&str> {
    /// Encodes a constant key.
    #[inline]
    pub const fn write(key: &str, encoder: &mut Encoder<'_>) {
        encoder.text(key.as_bytes());
    }
}

impl Builtin<&[u8]> {
    /// Encodes a constant key.
    #[inline]
    pub const fn write(key: &[u8], encoder: &mut Encoder<'_>) {
        encoder.text(key);
    }
}
