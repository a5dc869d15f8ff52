//! What `#[derive(Keyword)]` needs at run time.

use core::fmt;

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
