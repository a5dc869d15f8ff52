//! Words inside a larger text.

mod byte_set;
mod scan;
#[cfg(test)]
mod tests;
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "vector/sse2.rs")]
#[cfg_attr(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    path = "vector/neon.rs"
)]
mod vector;

pub use byte_set::ByteSet;

use crate::HAS_64_BIT_ARITHMETIC;
use crate::hash::block::Block;
use core::fmt;
use core::ops::Range;

/// A word inside a larger text, as a query.
///
/// It finds what the word's own bytes would. In a lexer, make it with [`scan`](Self::scan): one
/// load then serves both to find where the word ends and to look it up. It never reads outside
/// `source`.
///
/// ```
/// use perfect_map::{ByteSet, Lexeme, perfect_map};
///
/// let keywords = perfect_map! { "let" => 1, "mut" => 2 };
/// let source = "let mut total = 0;";
/// let word = Lexeme::scan(source, 4, ByteSet::WORD);
/// assert_eq!((word.len(), keywords.get(word)), (3, Some(&2)));
/// assert_eq!(keywords.get_or(Lexeme::new(source, 8..13), 0), 0);
/// ```
#[derive(Clone, Copy)]
pub struct Lexeme<'a> {
    /// Nothing, if the range was not inside the source.
    pub(crate) word: Option<&'a [u8]>,
    /// Its first sixteen bytes, or all and then zeros. Only 64-bit targets and WebAssembly load them,
    /// as no lookup on another target reads them.
    pub(crate) head: Block,
}

impl<'a> Lexeme<'a> {
    /// The longest run of bytes of `set` that starts at `start`. It is empty if the byte there is
    /// not in the set, or if `start` is at or past the end.
    ///
    /// On x86-64 and AArch64 it tests sixteen bytes at once, so that a shorter word takes no branch
    /// on its length. Elsewhere it is a small loop.
    ///
    /// ```
    /// use perfect_map::{ByteSet, Lexeme};
    ///
    /// const DIGITS: ByteSet = ByteSet::EMPTY.with_range(b'0', b'9');
    /// assert_eq!(Lexeme::scan("width: 120px", 7, DIGITS).as_bytes(), b"120");
    /// assert!(Lexeme::scan("width: 120px", 0, DIGITS).is_empty());
    /// ```
    #[inline(always)]
    pub fn scan<S: AsRef<[u8]> + ?Sized>(source: &'a S, start: usize, set: ByteSet) -> Self {
        let (word, head) = scan::word(source.as_ref(), start, &set);
        Self { word: Some(word), head }
    }

    /// The bytes of `source` in `range`. A range that is backwards or leaves the source gives a
    /// lexeme that has no bytes and matches no key, not even an empty one.
    ///
    /// It is for words whose places are known already. After a loop that finds the end a byte at a
    /// time, it gains almost nothing over a slice.
    #[inline(always)]
    pub fn new<S: AsRef<[u8]> + ?Sized>(source: &'a S, range: Range<usize>) -> Self {
        let source = source.as_ref();
        match source.get(range.start..).zip(source.get(range)) {
            Some((rest, word)) => Self { word: Some(word), head: head(rest, word.len()) },
            None => Self { word: None, head: Block::default() },
        }
    }

    /// The length of the word in bytes.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.as_bytes().len()
    }

    /// Whether the word has no bytes.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The word, borrowed from the source.
    #[inline(always)]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.word.unwrap_or_default()
    }
}

/// The block of a word that is the first `len` bytes of `text`.
#[inline(always)]
fn head(text: &[u8], len: usize) -> Block {
    #[cold]
    #[inline(never)]
    fn padded(text: &[u8]) -> [u8; 16] {
        core::array::from_fn(|at| text.get(at).copied().unwrap_or(0))
    }
    match text.first_chunk() {
        _ if !HAS_64_BIT_ARITHMETIC => Block::default(),
        Some(&chunk) => Block::from_bytes(chunk).masked(len),
        None => Block::from_bytes(padded(text)).masked(len),
    }
}

impl fmt::Debug for Lexeme<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.word {
            Some(word) => write!(f, "Lexeme(\"{}\")", word.escape_ascii()),
            None => f.write_str("Lexeme(<out of range>)"),
        }
    }
}
