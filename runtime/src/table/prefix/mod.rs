//! Finding the longest key that starts a text.
//!
//! A hash table finds only whole keys, so the search looks up one prefix of the text after another,
//! from the longest that a key could match down to the empty one.

use super::{BRANCHING, Table};
use crate::bytes::span;
use crate::hash::fold::Fold;

impl Table<'_> {
    /// How many bytes of `text` the longest such key covers, and its entry.
    #[inline(always)]
    pub fn longest_prefix(&self, text: &[u8]) -> Option<(usize, usize)> {
        let mut len = match self.fold {
            Fold::Unicode => unicode_reach(text, self.longest),
            Fold::None | Fold::Ascii => text.len().min(self.longest.into()),
        };
        loop {
            let found = self.find_text::<BRANCHING, _>(some!(span(text, 0, len)), ());
            if let Some(entry) = found.entry() {
                return Some((len, entry));
            }
            len = some!(len.checked_sub(1));
        }
    }
}

/// The most bytes of `text` that could match a key of `longest` bytes under Unicode folding.
///
/// Folding never lowers the number of characters, and makes at most three of two bytes.
fn unicode_reach(text: &[u8], longest: u16) -> usize {
    let characters = usize::from(longest).saturating_add(usize::from(longest / 2));
    let bytes = text.iter().take(characters.saturating_mul(4).saturating_add(1)).enumerate();
    let mut starts = bytes.filter(|(_, byte)| !matches!(byte, 0x80..0xc0));
    starts.nth(characters).map_or(text.len().min(characters.saturating_mul(4)), |(at, _)| at)
}
