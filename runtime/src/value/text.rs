//! The pool of `str` and `StrList` values: their offsets and then their text, in one `static`.
//!
//! A `str` must not start or end inside a character. The compiler checks that for every entry when
//! it makes the pool, so a lookup reads two numbers and does not touch the text.

use super::verify::are_strings;
use super::{Spans, StrList};
use crate::bytes::{copy, substring, substring_unchecked};
use crate::hint::prefetch;

/// That check takes const evaluation about a second for this many entries. A larger pool is checked
/// by each lookup instead, which makes a hit up to half as slow again in the `dictionaries` benchmark.
const MAX_VERIFIED_ENTRIES: u32 = 1 << 18;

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
        let is_sound = spans.len > MAX_VERIFIED_ENTRIES || are_strings(spans, offsets, text);
        assert!(
            is_sound && offsets.len() + text.len() == LEN,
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

    /// The text of an entry.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub const fn string(&self, entry: usize) -> Option<&str> {
        let (start, end) = some!(self.spans.get(&self.bytes, entry));
        // SAFETY: only `new` writes the private fields, and it copies a whole `str` to these bytes.
        let text = unsafe {
            core::str::from_utf8_unchecked(self.bytes.split_at_unchecked(self.text_start).1)
        };
        if self.spans.len > MAX_VERIFIED_ENTRIES {
            return substring(text, start, end);
        }
        // SAFETY: `new` read the same two numbers for this entry, and found a string between them.
        Some(unsafe { substring_unchecked(text, start, end) })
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

#[cfg(test)]
mod tests {
    use super::{MAX_VERIFIED_ENTRIES, Spans, TextPool, are_strings};
    use crate::table::tests::random::{Random, assert_is_string_in};
    use std::{boxed::Box, vec::Vec};

    #[test]
    fn any_pool_that_is_accepted_gives_only_strings() {
        const LEN: usize = 40;
        let mut strings = 0;
        for seed in 0..20_000 {
            let mut random = Random::new(seed);
            let len = random.pick(&[0, 1, 2, 3, 5, MAX_VERIFIED_ENTRIES + 1, u32::MAX]);
            let mut width = || random.pick(&[0, 1, 1, 1, 2, 3, 4, 5, 255]);
            let spans = Spans::new(len, width(), width());
            let offsets: Vec<u8> =
                (0..random.below(18)).map(|_| (random.below(2) * random.below(30)) as u8).collect();
            let text = random.text(LEN - offsets.len());
            if len <= MAX_VERIFIED_ENTRIES && !are_strings(spans, &offsets, &text) {
                continue;
            }
            let pool: Box<TextPool<[u8]>> =
                Box::new(TextPool::<[u8; LEN]>::new(spans, &offsets, &text));
            for list in (0..8).chain([usize::MAX]).filter_map(|entry| pool.str_list(entry)) {
                list.iter().for_each(|string| assert_is_string_in(string, &pool.bytes));
            }
            for string in (0..8).chain([usize::MAX]).filter_map(|entry| pool.string(entry)) {
                assert_is_string_in(string, &pool.bytes[offsets.len()..]);
                strings += usize::from(!string.is_ascii());
            }
        }
        assert!(strings > 500, "{strings}");
    }

    #[test]
    #[should_panic = "have been edited"]
    fn the_largest_pool_that_lookups_trust_is_verified() {
        TextPool::<[u8; 4]>::new(Spans::new(MAX_VERIFIED_ENTRIES, 1, 0), &[0, 2], "é");
    }

    #[test]
    #[should_panic = "have been edited"]
    fn a_pool_with_bytes_to_spare_is_refused() {
        TextPool::<[u8; 5]>::new(Spans::new(1, 1, 0), &[0, 2], "é");
    }

    #[test]
    #[should_panic = "have been edited"]
    fn a_value_that_ends_inside_a_character_is_refused() {
        TextPool::<[u8; 4]>::new(Spans::new(1, 1, 0), &[0, 1], "é");
    }

    #[test]
    fn a_pool_too_large_to_verify_is_checked_by_each_lookup() {
        const SPANS: Spans = Spans::new(MAX_VERIFIED_ENTRIES + 1, 1, 1);
        static POOL: TextPool<[u8; 11]> = TextPool::new(SPANS, &[0, 2, 0, 1, 1, 2, 2, 9], "éa");
        let pool: &TextPool<[u8]> = &POOL;
        assert_eq!([0, 1, 2, 3].map(|entry| pool.string(entry)), [Some("é"), None, None, None]);
    }
}
