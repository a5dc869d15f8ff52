//! Words inside a larger text.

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
    pub(crate) source: &'a [u8],
    /// More than there is of `source`, if the range was not inside it.
    pub(crate) len: usize,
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
