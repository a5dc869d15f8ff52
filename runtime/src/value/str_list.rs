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
use core::ops::Index;

/// A list of strings with no pointer for any of them, as the [packed value](crate::Value) of a map.
///
/// It is unsized like `str`, so it is always behind a reference. It takes a byte more than its text
/// for each string of under 64 bytes. It reads much as a slice does, but a string is found by
/// stepping over those before it.
///
/// ```
/// use perfect_map::{Map, StrList, perfect_map};
///
/// static GUESSES: Map<&str, StrList> = perfect_map! {
///     <&str, StrList>
///     "teh" => ["the"],
///     "wich" => ["which", "witch"],
/// };
/// assert_eq!(GUESSES["wich"], ["which", "witch"]);
/// assert_eq!(&GUESSES["wich"][1], "witch");
/// assert_eq!(GUESSES["teh"].first(), Some("the"));
/// assert!(GUESSES.get_or("word", Default::default()).is_empty());
/// ```
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct StrList(str);

impl StrList {
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn from_encoded(encoded: &str) -> &Self {
        // SAFETY: `Self` is a transparent `str`, and reading it checks every length.
        unsafe { &*(encoded as *const str as *const Self) }
    }

    /// The strings, in the order written. Each takes constant time from the front, and from the back
    /// a step for each string before it.
    #[inline(always)]
    pub fn iter(&self) -> Strs<'_> {
        let (len, rest) = split_number(&self.0).unwrap_or_default();
        Strs { len, rest, has_last: true }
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

    /// The first string. It takes constant time.
    #[must_use]
    #[inline]
    pub fn first(&self) -> Option<&str> {
        self.iter().next()
    }

    /// The last string. It takes a step for each string.
    #[must_use]
    #[inline]
    pub fn last(&self) -> Option<&str> {
        self.iter().next_back()
    }

    /// Whether a string is in the list. It compares each in turn.
    #[must_use]
    #[inline]
    pub fn contains(&self, string: &str) -> bool {
        self.iter().any(|other| other == string)
    }
}

/// As [`get`](StrList::get), but it panics if the list is too short.
impl Index<usize> for StrList {
    type Output = str;

    #[track_caller]
    #[inline]
    #[expect(clippy::expect_used, reason = "indexing panics, as on a slice")]
    fn index(&self, index: usize) -> &str {
        self.get(index).expect("the index is past the end of the list")
    }
}

/// Makes a list comparable with arrays or slices of strings, on either side of `==`.
macro_rules! equality {
    ($([$($generics:tt)*] $list:ty, $other:ty;)*) => {$(
        impl<$($generics)*> PartialEq<$other> for $list {
            #[inline]
            fn eq(&self, other: &$other) -> bool {
                self.len() == other.len() && self.iter().eq(other.iter().map(AsRef::<str>::as_ref))
            }
        }

        impl<$($generics)*> PartialEq<$list> for $other {
            #[inline]
            fn eq(&self, list: &$list) -> bool {
                *list == *self
            }
        }
    )*};
}

// An array's element type is fixed, so that `[]` needs no annotation.
equality! {
    [S: AsRef<str>] StrList, [S];
    [S: AsRef<str>] StrList, &[S];
    [const N: usize] StrList, [&str; N];
    [const N: usize] StrList, &[&str; N];
    [const N: usize] &StrList, [&str; N];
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
    #[inline]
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
    /// Whether the list's last string, which has no length before it, is yet to come.
    has_last: bool,
}

impl<'a> Iterator for Strs<'a> {
    type Item = &'a str;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a str> {
        self.len = self.len.checked_sub(1)?;
        if self.len == 0 && self.has_last {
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

impl DoubleEndedIterator for Strs<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let last = self.clone().nth(self.len.checked_sub(1)?)?;
        (self.len, self.has_last) = (self.len - 1, false);
        Some(last)
    }
}

impl ExactSizeIterator for Strs<'_> {}

impl FusedIterator for Strs<'_> {}

impl fmt::Debug for Strs<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
