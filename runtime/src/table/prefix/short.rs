//! The search among keys of up to four bytes in the `fast` layout, such as a language's operators.
//!
//! Whether `=` goes on as `==` is hard to predict, and a wrong guess costs more than a few lookups.
//! So this looks up every length, and keeps the last hit without a branch. In source code one byte
//! nearly always hits and three or four rarely do, so only the lookup of two bytes is branchless.

use super::Match;
use crate::bytes::{read, span};
use crate::hash::block::Block;
use crate::hint::select;
use crate::table::{BRANCHING, BRANCHLESS, Table};

pub(super) const MAX_LEN: usize = 4;

#[inline(always)]
pub(super) fn longest_prefix(table: &Table, text: &[u8], shortest: usize) -> Match {
    const NONE: usize = usize::MAX;
    let Some(bytes) = read::<MAX_LEN>(text, 0) else { return table.search_rarely(text) };
    let block = Block { low: u32::from_le_bytes(bytes).into(), high: 0 };
    // With the entry above the length, one select keeps both.
    let mut best = NONE;
    for len in shortest..usize::from(table.longest) + 1 {
        let (key, head) = (some!(span(&bytes, 0, len)), block.masked(len));
        let found = match len {
            2 => table.find_text::<BRANCHLESS, _>(key, head),
            _ => table.find_text::<BRANCHING, _>(key, head),
        };
        best = select(found.is_hit(), found.entry << 3 | len, best);
    }
    (best != NONE).then_some((best % 8, best >> 3))
}
