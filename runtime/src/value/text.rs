//! The pool of `str` and `StrList` values: their offsets and then their text, in one `static`.

use super::{Spans, StrList};
use crate::bytes::{copy, substring};
use crate::hint::prefetch;

/// Generated code makes this with an array for `Bytes`, and a map refers to it as a slice.
#[repr(C)]
pub struct TextPool<Bytes: ?Sized> {
    spans: Spans,
    /// From here on, `bytes` is valid UTF-8.
    text_start: usize,
    bytes: Bytes,
}

impl<const LEN: usize> TextPool<[u8; LEN]> {
    /// Joins the two parts. Generated code calls this in a constant, where a panic is an error.
    #[inline]
    pub const fn new(spans: Spans, offsets: &[u8], text: &str) -> Self {
        assert!(
            offsets.len() + text.len() == LEN,
            "the values of this table have been edited; generate it again"
        );
        let mut pool = Self { spans, text_start: offsets.len(), bytes: [0; LEN] };
        copy(offsets, &mut pool.bytes, 0);
        copy(text.as_bytes(), &mut pool.bytes, offsets.len());
        pool
    }
}

impl TextPool<[u8]> {
    pub(super) const EMPTY: &Self = &TextPool::<[u8; 0]>::new(Spans::new(0, 1, 0), &[], "");

    /// The text of an entry. Cutting it out of a `str` needs a look at two bytes, and no more.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn string(&self, entry: usize) -> Option<&str> {
        let (start, end) = some!(self.spans.get(&self.bytes, entry));
        // SAFETY: only `new` writes the private fields, and it copies a whole `str` to these bytes.
        let text = unsafe {
            core::str::from_utf8_unchecked(self.bytes.split_at_unchecked(self.text_start).1)
        };
        substring(text, start, end)
    }

    #[inline(always)]
    pub(crate) const fn str_list(&self, entry: usize) -> Option<&StrList> {
        Some(StrList::from_encoded(some!(self.string(entry))))
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, entry: usize) {
        prefetch(&self.bytes, self.spans.position(entry));
    }
}
