//! The search under Unicode folding, where a key and the text that matches it may differ in length.

use super::Match;
use super::lengths::Lengths;
use crate::table::Table;

#[inline]
pub(super) fn longest_prefix(table: &Table, text: &[u8]) -> Match {
    let hit = |len| table.prefix(text, len);
    let Some(index) = table.prefix_index() else {
        return Lengths::all(reach(text, table.longest)).find_map(hit);
    };
    // The index holds the keys as folded, which stretches them to at most three times their bytes.
    let (mut folded, mut room) = (table.folded(text), 3 * u32::from(table.longest));
    let next_four = || {
        room = room.checked_sub(4)?;
        Some([folded.next_byte()?, folded.next_byte()?, folded.next_byte()?, folded.next_byte()?])
    };
    let first = table.folded(text).next_byte();
    index.search_in_runs(first, next_four, |len| hit(unfolded_len(table, text, len)?))
}

/// The most bytes of `text` that could match a key of `longest` bytes.
///
/// Folding never lowers the number of characters, and makes at most three of them from two bytes.
#[inline]
fn reach(text: &[u8], longest: u16) -> usize {
    let characters = usize::from(longest).saturating_add(usize::from(longest / 2));
    let most = text.len().min(characters.saturating_mul(4));
    let bytes = text.iter().take(most).enumerate();
    let mut starts = bytes.filter(|(_, byte)| !matches!(byte, 0x80..0xc0));
    starts.nth(characters).map_or(most, |(at, _)| at)
}

/// How many bytes of `text` fold to `len` bytes, unless that would split a character's folding.
#[inline]
fn unfolded_len(table: &Table, text: &[u8], len: usize) -> Option<usize> {
    let mut folded = table.folded(text);
    for _ in 0..len {
        folded.next_byte()?;
    }
    text.len().checked_sub(folded.unread()?)
}
