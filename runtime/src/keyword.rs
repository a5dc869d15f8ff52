//! The error of `#[derive(Keyword)]`.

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
