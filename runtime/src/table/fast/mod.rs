//! The methods of the `fast` layout, which spend bytes and 64-bit arithmetic on speed.
//!
//! Their lookups load from the data without bounds checks, which would be a fifth of the
//! instructions of a lookup that is not inlined. That is sound because a table is opened only if
//! it `fits` its data, and its fields cannot change afterwards.

#![allow(unsafe_code)]

/// Ends a method's text lookup with its `find_long`, if the query is too long for a row and the table
/// has such keys. `rows` are the `stored` ones as the lookup's variant has them.
macro_rules! return_if_long {
    ($method:ident, $table:ident, $rows:ident, $stored:ident, $query:ident, $fold:ident) => {
        if $rows.width >= 16 && $query.len() > MAX_SHORT && $table.longest as usize > MAX_SHORT {
            return match crate::HAS_64_BIT_ARITHMETIC && $rows.many_long {
                true => $method.find_long::<EARLY_EXIT>($table, &$rows, $query, $fold),
                false => $method.find_rare_long($table, $stored, $query).clamped($table.len),
            };
        }
    };
}

pub(super) mod batch;
pub mod filtered;
pub mod rows;
pub mod sparse;
pub(super) mod variant;

use super::Method::{self, *};
use super::column::Integers;
use filtered::BUCKET_BYTES;

/// Whether all that a lookup may load without a bounds check lies within `data_len` bytes, in a
/// table of `len` entries.
#[inline]
pub(super) const fn fits(method: &Method<'_>, len: u32, data_len: usize) -> bool {
    let (shift, bytes_each, start, width) = match *method {
        SparseText(it, rows) => (it.shift, 1, rows.start, rows.width),
        FilteredText(it, rows) => (it.bucket_shift, BUCKET_BYTES as u64, rows.start, rows.width),
        // A slot has a byte of index, and a copy of its key.
        SparseIntegers(it, Integers { start, width }) => (it.shift, 1 + width as u64, start, width),
        FilteredIntegers(it, Integers { start, width }) => {
            (it.bucket_shift, BUCKET_BYTES as u64, start, width)
        }
        _ => return true,
    };
    let has_rows = matches!(method, SparseText(..) | FilteredText(..));
    let is_known = matches!((width, has_rows), (4 | 8, _) | (16, true)) && matches!(shift, 32..64);
    is_known
        && len > 0
        && bytes_each << (64 - shift) <= data_len as u64
        && start as u64 + len as u64 * width as u64 <= data_len as u64
}
