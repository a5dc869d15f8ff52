//! What the two methods of `fast` have in common for text: all but the way to an entry.

use crate::WIDE;
use crate::hash::block::{Block, MAX_SHORT};
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::store::{Rows, Store};
use crate::table::text::Text;

/// A method whose keys are in [`Rows`].
///
/// An `EAGER` lookup serves a caller that will branch on the outcome, and leaves as soon as a miss
/// is certain. The other kind takes no branch that depends on the outcome.
pub(crate) trait OverRows {
    /// The entry to compare a short key with, given the row of `width` bytes that it would have.
    fn entry_of_short<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        block: Block,
        width: u8,
        fold: bool,
    ) -> Option<usize>;

    /// The entry to compare a long key with.
    fn entry_of_long<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: &[u8],
        fold: bool,
    ) -> Option<usize>;

    /// `NARROW` says that the rows take 4 or 8 bytes, and `FOLD` that case is ignored. Where the
    /// table is out of sight, knowing those spares a lookup many tests. A table that ignores case
    /// need not say that it is narrow.
    #[inline(always)]
    fn find_text<const EAGER: bool, const NARROW: bool, const FOLD: bool>(
        &self,
        table: &Contents<'_>,
        key: impl Text,
    ) -> Option<Found> {
        let Store::Rows(rows) = &table.store else { return None };
        if !NARROW && key.bytes().len() > MAX_SHORT && table.longest as usize > MAX_SHORT {
            return match WIDE && rows.many_long {
                true => self.find_long::<EAGER>(table, rows, key.bytes(), FOLD),
                false => {
                    Some(self.find_rare_long(table, rows, key.bytes()).below(table.len as usize))
                }
            };
        }
        let mut rows = *rows;
        if NARROW {
            rows.column.width = if rows.column.width == 4 { 4 } else { 8 };
            rows.longest %= 8;
        } else if !FOLD {
            rows.column.width = 16;
        }
        let block = some!(rows.block::<EAGER, _>(key));
        let entry = some!(self.entry_of_short::<EAGER>(table, block, rows.column.width, FOLD));
        rows.confirm(table.data, entry, block, FOLD)
    }

    #[inline(always)]
    fn find_long<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        rows: &Rows,
        key: &[u8],
        fold: bool,
    ) -> Option<Found> {
        if key.len() > table.longest as usize {
            return None;
        }
        let entry = some!(self.entry_of_long::<EAGER>(table, key, fold));
        rows.confirm_long::<EAGER>(table.data, entry, key, table.longest, fold)
    }

    /// Out of line, it halves the code at a call site and leaves the registers to short keys.
    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, table: &Contents<'_>, rows: &Rows, key: &[u8]) -> Found {
        Found::or_miss(self.find_long::<true>(table, rows, key, table.fold.is_on()))
    }
}
