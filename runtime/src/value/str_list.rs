//! A list of strings, encoded as one string.
//!
//! The encoding is the number of strings, and then each string after its length. The last needs no
//! length, and the empty list is the empty string. A number takes a byte for each six bits, lowest
//! first, with bit 6 set in all but the last. Those bytes are ASCII, so the whole is valid UTF-8.
//!
//! ```text
//! ["which", "witch"]      2 5 w h i c h w i t c h
//! ```

use core::fmt;
use core::iter::FusedIterator;

/// A list of strings with no pointer for any of them, as the [packed value](crate::Value) of a map.
///
/// It is unsized like `str`, so it is always behind a reference. It takes a byte more than its text
/// for each string of under 64 bytes.
///
/// ```
/// use perfect_map::{Map, StrList, perfect_map};
///
/// static GUESSES: Map<&str, StrList> = perfect_map! {
///     <&str, StrList>
///     "teh" => ["the"],
///     "wich" => ["which", "witch"],
/// };
/// assert!(GUESSES["wich"].iter().eq(["which", "witch"]));
/// assert_eq!(GUESSES["teh"].get(0), Some("the"));
/// assert!(GUESSES.get_or("word", Default::default()).is_empty());
/// ```
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct StrList(str);

impl StrList {
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) const fn from_encoded(encoded: &str) -> &Self {
        // SAFETY: `Self` is a transparent `str`, and reading it checks every length.
        unsafe { &*(encoded as *const str as *const Self) }
    }

    /// The strings, in the order written.
    #[inline(always)]
    pub fn iter(&self) -> Strs<'_> {
        let (len, rest) = split_number(&self.0).unwrap_or_default();
        Strs { len, rest }
    }

    /// The number of strings. It takes constant time.
    #[must_use]
    #[inline]
    pub fn len(&self) -> usize {
        self.iter().len
    }

    /// Whether there are no strings.
    #[must_use]
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The string at an index. It takes a step for each string before that one.
    #[must_use]
    #[inline]
    pub fn get(&self, index: usize) -> Option<&str> {
        self.iter().nth(index)
    }
}

/// The number that some text starts with, and the rest of the text.
#[inline(always)]
#[allow(unsafe_code)]
fn split_number(text: &str) -> Option<(usize, &str)> {
    match *text.as_bytes().first()? {
        // SAFETY: the first character is ASCII, so the second starts one byte on. `get` would
        // check that, with a load and two branches for every list and every string.
        byte @ ..0x40 => Some((byte.into(), unsafe { text.get_unchecked(1..) })),
        _ => split_long_number(text),
    }
}

/// Few lists have a number of 64 or more, so this loop is kept out of their callers.
#[cold]
fn split_long_number(text: &str) -> Option<(usize, &str)> {
    let len = 1 + text.bytes().position(|byte| byte & 0x40 == 0)?;
    let (digits, rest) = text.split_at_checked(len)?;
    Some((digits.bytes().rfold(0, |high, digit| high << 6 | usize::from(digit & 0x3f)), rest))
}

/// The empty list.
impl Default for &StrList {
    #[inline]
    fn default() -> Self {
        StrList::from_encoded("")
    }
}

impl fmt::Debug for StrList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().fmt(f)
    }
}

impl<'a> IntoIterator for &'a StrList {
    type Item = &'a str;
    type IntoIter = Strs<'a>;

    #[inline]
    fn into_iter(self) -> Strs<'a> {
        self.iter()
    }
}

/// The strings of a [`StrList`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Strs<'a> {
    len: usize,
    rest: &'a str,
}

impl<'a> Iterator for Strs<'a> {
    type Item = &'a str;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a str> {
        self.len = self.len.checked_sub(1)?;
        if self.len == 0 {
            return Some(self.rest);
        }
        let (len, rest) = split_number(self.rest)?;
        let (string, rest) = rest.split_at_checked(len)?;
        self.rest = rest;
        Some(string)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl ExactSizeIterator for Strs<'_> {}

impl FusedIterator for Strs<'_> {}

impl fmt::Debug for Strs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
