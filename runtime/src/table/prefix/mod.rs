//! Finding the longest key that starts a text.
//!
//! A hash table finds only whole keys, so the search looks up one prefix of the text after another,
//! from the longest that a key could match down to the empty one. A table built with `#![prefixes]`
//! has an [`index`] that rules out nearly all of those lengths. Keys as `short` as operators need
//! none, as every length can be tried at once.

pub mod index;
mod lengths;
mod short;
mod unicode;

use super::header::Store;
use super::{BRANCHING, BRANCHLESS, Table};
use crate::IS_64_BIT;
use crate::bytes::{load, span};
use crate::hash::block::{Block, MAX_SHORT};
use crate::hash::fold::Fold;
use index::{Index, take_four};
use lengths::Lengths;

/// The bytes of the text that a key covers, and the key's entry.
type Match = Option<(usize, usize)>;

impl Table<'_> {
    /// Finds the longest key that starts `text`.
    #[inline(always)]
    pub(crate) fn longest_prefix(&self, text: &[u8]) -> Match {
        match (self.fold, self.shortest_row(), self.prefix_index()) {
            (Fold::Unicode, ..) => unicode::longest_prefix(self, text),
            (_, Some(shortest), _) if IS_64_BIT && usize::from(self.longest) <= short::MAX_LEN => {
                short::longest_prefix(self, text, shortest)
            }
            (_, _, Some(index)) if IS_64_BIT => self.search_block(index, text),
            _ => self.search(text),
        }
    }

    /// The search that suits any text and any table that does not fold by Unicode.
    #[inline(always)]
    fn search(&self, text: &[u8]) -> Match {
        let text = span(text, 0, self.longest.into()).unwrap_or(text);
        let mut rest = text;
        let lengths = match self.prefix_index() {
            Some(index) => index.lengths(text.first().copied(), || take_four(&mut rest)),
            None => Lengths::all(text.len()),
        };
        for len in lengths {
            let Some(key) = span(text, 0, len) else { continue };
            if let Some(entry) = self.find_text::<BRANCHING, _>(key, ()).entry() {
                return Some((len, entry));
            }
        }
        None
    }

    /// The same where the text has sixteen bytes, and the index rules out every key that long. That
    /// is the usual case, and it needs no bounds check and no branch on the length of a key.
    #[inline(always)]
    fn search_block(&self, index: Index<'_>, text: &[u8]) -> Match {
        let Some(block @ [first, ..]) = text.first_chunk::<16>() else {
            return self.search_rarely(text);
        };
        let (mut rest, mut may_be_long) = (some!(span(block, 0, MAX_SHORT)), false);
        let lengths = index.lengths(Some(*first), || {
            let bytes = take_four(&mut rest);
            may_be_long = bytes.is_none();
            bytes
        });
        if may_be_long {
            return self.search_rarely(text);
        }
        let shortest = self.shortest_row().unwrap_or(0);
        for len in lengths.map(|len| len % 16).take_while(|&len| len >= shortest) {
            let key = some!(span(block, 0, len));
            // For a key of under eight bytes, the second half could only cost a cache miss.
            let [low, high] = [0, len & 8].map(|start| u64::from_le_bytes(load(block, start)));
            // The first length is nearly always a hit, so a filter would only be in the way.
            let found = self.find_text::<BRANCHLESS, _>(key, Block { low, high }.masked(len));
            if let Some(entry) = found.entry() {
                return Some((len, entry));
            }
        }
        None
    }

    /// The length of the shortest key that fits in a row, if the keys are kept in rows.
    #[inline(always)]
    fn shortest_row(&self) -> Option<usize> {
        let Some(Store::Rows(rows)) = self.store() else { return None };
        Some(rows.shortest.into())
    }

    #[cold]
    #[inline]
    fn search_rarely(&self, text: &[u8]) -> Match {
        self.search(text)
    }
}
