//! The methods of the `fast` layout, which spend bytes and 64-bit arithmetic on speed.
//!
//! Their lookups load from the data without bounds checks, which would be a fifth of the
//! instructions of a lookup that is not inlined. That is sound because a table is opened only if
//! it `fits` its data, and its fields cannot change afterwards. So a function here that takes both a
//! table and its rows or parameters must be given that table's own. Debug builds assert each load.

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

use super::header::{Header, Parameters, Store};
use filtered::BUCKET_BYTES;

/// Whether all that a lookup may load without a bounds check lies within `data_len` bytes.
#[inline]
pub(super) const fn fits(header: &Header, data_len: usize) -> bool {
    let (start, width, has_copies, has_known_width) = match header.store {
        Store::Integers(it) => {
            (it.start, it.width, it.packing.is_none(), matches!(it.width, 4 | 8))
        }
        Store::Rows(it) => (it.start, it.width, false, matches!(it.width, 4 | 8 | 16)),
        // Loads from a pool are checked.
        Store::Pool(_) => (0, 0, false, true),
    };
    let (shift, bytes_each) = match header.parameters {
        // A slot has a byte of index, and for a plain integer a copy of its key.
        Parameters::Sparse(it) => (it.shift, if has_copies { 1 + width as u64 } else { 1 }),
        Parameters::Filtered(it) => (it.bucket_shift, BUCKET_BYTES as u64),
        _ => return true,
    };
    has_known_width
        && matches!(shift, 33..64)
        && header.len > 0
        && bytes_each << (64 - shift) <= data_len as u64
        && start as u64 + header.len as u64 * width as u64 <= data_len as u64
}
