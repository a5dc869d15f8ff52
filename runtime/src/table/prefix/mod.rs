//! Finding the longest key that starts a text.
//!
//! A hash table finds only whole keys, so the search looks up one prefix of the text after another,
//! from the longest that a key could match down to the empty one. A table built with `#![prefixes]`
//! has an [`index`], or for long keys a [`long_index`], that rules out nearly all of those lengths. Keys
//! as `short` as operators need none, as every length can be tried at once.

/// Ends a search with a match, if there is one. `find_map` would not always be inlined.
macro_rules! return_if_found {
    ($found:expr) => {
        if let found @ Some(_) = $found {
            return found;
        }
    };
}

pub mod index;
mod lengths;
pub mod long_index;
mod short;
mod unicode;

use super::Method::{FilteredText, SampledText, SparseText};
use super::header::Store;
use super::{BRANCHING, BRANCHLESS, Table};
use crate::IS_64_BIT;
use crate::bytes::{load, span};
use crate::hash::block::{Block, MAX_SHORT};
use crate::hash::fold::Fold;
use index::{Index, take_four};
use lengths::Lengths;

/// Trying this many lengths takes no longer than reading an index. Tuned on the `prefixes` benchmark.
const FEW_LENGTHS: usize = 4;

/// The bytes of the text that a key covers, and the key's entry.
type Match = Option<(usize, usize)>;

impl Table<'_> {
    /// Finds the longest key that starts `text`.
    #[inline(always)]
    pub(crate) fn longest_prefix(&self, text: &[u8]) -> Match {
        let (longest, has_rows) =
            (usize::from(self.longest), matches!(self.store(), Some(Store::Rows(_))));
        match self.prefix_index() {
            _ if self.fold == Fold::Unicode => unicode::longest_prefix(self, text),
            _ if !IS_64_BIT => self.search(self.prefix_index(), text),
            _ if has_rows && longest <= short::MAX_LEN => {
                short::longest_prefix(self, text, self.shortest())
            }
            _ if longest < self.shortest().saturating_add(FEW_LENGTHS) => self.search(None, text),
            Some(index) if !index.is_for_long_keys => self.search_block(index, text),
            index => self.search(index, text),
        }
    }

    /// The match at one length, if the text is that long.
    #[inline(always)]
    fn prefix(&self, text: &[u8], len: usize) -> Match {
        Some((len, some!(self.find_text::<BRANCHING, _>(some!(span(text, 0, len)), ()).entry())))
    }

    /// The search that suits any text and any table that does not fold by Unicode.
    #[inline(always)]
    fn search(&self, index: Option<Index<'_>>, text: &[u8]) -> Match {
        let could_be_key = text.len() <= self.longest.into();
        let text = span(text, 0, self.longest.into()).unwrap_or(text);
        // A text that is just a key is found sooner without the index, as are long keys of one length.
        if IS_64_BIT && index.as_ref().is_some_and(|index| could_be_key || index.is_for_long_keys) {
            return_if_found!(self.prefix(text, text.len()));
        }
        let (first, mut rest) = (text.first().copied(), text);
        let lengths = match index {
            Some(index) if index.is_for_long_keys => {
                return long_index::longest_prefix(self, index, text);
            }
            Some(index) if usize::from(self.longest) >= Lengths::EXACT => {
                return index.search_in_runs(
                    first,
                    || take_four(&mut rest),
                    |len| self.prefix(text, len),
                );
            }
            Some(mut index) => {
                let mut lengths = index.start(first);
                index.extend(&mut lengths, || take_four(&mut rest));
                lengths
            }
            None => Lengths::all(text.len()),
        };
        for len in lengths {
            if len < self.shortest() {
                break;
            }
            return_if_found!(self.prefix(text, len));
        }
        None
    }

    /// The same where the text has sixteen bytes, and the index rules out every key that long. That
    /// is the usual case, and it needs no bounds check and no branch on the length of a key.
    #[inline(always)]
    fn search_block(&self, mut index: Index<'_>, text: &[u8]) -> Match {
        let Some(block @ [first, ..]) = text.first_chunk::<16>() else {
            return self.search_rarely(text);
        };
        let (mut rest, mut may_be_long) = (some!(span(block, 0, MAX_SHORT)), false);
        let mut lengths = index.start(Some(*first));
        index.extend(&mut lengths, || {
            let bytes = take_four(&mut rest);
            may_be_long = bytes.is_none();
            bytes
        });
        if may_be_long {
            return self.search_rarely(text);
        }
        let shortest = self.shortest();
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

    /// A length that no key is shorter than.
    #[inline(always)]
    fn shortest(&self) -> usize {
        match &self.method {
            SparseText(_, rows) | FilteredText(_, rows) => rows.shortest.into(),
            SampledText(sampled, _) => sampled.shortest.into(),
            _ => 0,
        }
    }

    #[cold]
    #[inline]
    fn search_rarely(&self, text: &[u8]) -> Match {
        self.search(self.prefix_index(), text)
    }
}
