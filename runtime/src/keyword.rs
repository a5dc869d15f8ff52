//! What `#[derive(Keyword)]` needs at run time.

use crate::Query;
use core::fmt;

/// An enum whose variants have spellings. `#[derive(Keyword)]` implements this.
///
/// A *keyword* is a variant that is neither `skip` nor `default`.
///
/// ```
/// use perfect_map::{Keyword, Keywords};
///
/// #[derive(Debug, PartialEq, Keyword)]
/// #[keyword(rename_all = "UPPERCASE")]
/// enum Command {
///     Get,
///     #[keyword(alias = "PUT")]
///     Set,
/// }
///
/// let line: &[u8] = b"PUT 7";
/// assert_eq!(Command::lookup(&line[..3]), Some(Command::Set));
/// assert_eq!(Command::lookup_prefix(line), Some((3, Command::Set)));
/// assert_eq!(Command::SPELLINGS, ["GET", "SET"]);
/// assert!(Command::keywords().eq([Command::Get, Command::Set]));
/// ```
pub trait Keywords: Sized {
    /// The spelling of each keyword in the order declared, without aliases. A program that does not
    /// use it does not hold it.
    const SPELLINGS: &'static [&'static str];

    /// The keywords, in the order of [`SPELLINGS`](Self::SPELLINGS).
    fn keywords() -> impl Iterator<Item = Self>;

    /// The keyword with this spelling or alias, in one lookup. It is never the `default` variant.
    ///
    /// The word may be text, bytes or a [`Lexeme`](crate::Lexeme), which is not loaded again.
    fn lookup(word: impl Query<&'static str>) -> Option<Self>;

    /// The keyword with the longest spelling or alias that starts `text`, after the number of bytes
    /// that it covers. It costs what [`Map::longest_prefix`](crate::Map::longest_prefix) does.
    fn lookup_prefix(text: impl AsRef<[u8]>) -> Option<(usize, Self)>;
}

/// The text is not a spelling of any variant of an enum that derives `Keyword`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseKeywordError {
    pub(crate) type_name: &'static str,
}

impl ParseKeywordError {
    #[doc(hidden)]
    pub const fn __new(type_name: &'static str) -> Self {
        Self { type_name }
    }
}

impl fmt::Display for ParseKeywordError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "not a keyword of `{}`", self.type_name)
    }
}

impl core::error::Error for ParseKeywordError {}

/// The field of a `default` variant, which may or may not hold text.
///
/// A derive cannot tell which, but a method call can: it takes the inherent method where that
/// exists, and otherwise the one of [`NotText`].
pub struct DefaultField<'a, T>(pub &'a T);

impl<'a, T: AsRef<str>> DefaultField<'a, T> {
    /// The text in the field.
    #[inline]
    pub fn __text_or(self, _spelling: &'static str) -> &'a str {
        self.0.as_ref()
    }
}

/// See [`DefaultField`].
pub trait NotText: Sized {
    /// The variant's own spelling.
    #[inline]
    fn __text_or(self, spelling: &'static str) -> &'static str {
        spelling
    }
}

impl<T> NotText for DefaultField<'_, T> {}
