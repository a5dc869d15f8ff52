//! The search among keys of up to four bytes in the `fast` layout, such as a language's operators.
//!
//! Whether `=` goes on as `==` is hard to predict, and a wrong guess costs more than a few lookups.
//! So this looks up every length, and keeps the last hit without a branch. Operators of three or four
//! bytes are rare in source code, so for those lengths a lookup that leaves early does best.

use super::Match;
use crate::IS_64_BIT;
use crate::bytes::{read, span};
use crate::hash::block::Block;
use crate::hint::select;
use crate::table::header::Store;
use crate::table::{BRANCHING, BRANCHLESS, Table};

const MAX_LEN: usize = 4;

/// The length of the shortest key, if this search suits the table.
#[inline(always)]
pub(super) fn shortest_key(table: &Table) -> Option<usize> {
    match (table.store(), usize::from(table.longest)) {
        (Some(Store::Rows(rows)), ..=MAX_LEN) if IS_64_BIT => Some(rows.shortest.into()),
        _ => None,
    }
}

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
            ..=2 => table.find_text::<BRANCHLESS, _>(key, head),
            _ => table.find_text::<BRANCHING, _>(key, head),
        };
        best = select(found.is_hit(), found.entry << 3 | len, best);
    }
    (best != NONE).then_some((best % 8, best >> 3))
}
