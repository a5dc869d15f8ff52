//! What the methods that `perfect_records!` generates call. Stored records call these too, so the
//! signatures stay as they are.
//!
//! Records are made of ordered sets, pools, arrays and lists of numbers, and the emitter's `records`
//! module says how. A generated type holds only the numbers of rows that exist, but the compiler
//! cannot know that. So each function here answers any other number without a panic.

use crate::bytes;
use crate::table::Routed;
use crate::value::{ListPool, StrList, TextPool};
use crate::{OrderedSet, compile_time};
pub use compile_time::records::{group_rows, refuse_repeat};
use core::fmt::{self, Debug};
use core::ops::{Deref, Range};

/// The empty list, for [`or`].
pub const NO_STRS: &StrList = StrList::from_encoded("");

/// An index of text, ready for its lookup. It is called in a constant.
#[inline]
pub const fn routed<K, F>(index: &'static OrderedSet<K, F>) -> Routed {
    Routed::new(index.table())
}

/// One of the little-endian `numbers`, which take `WIDTH` bytes each: 0, 1, 2 or 4.
#[inline(always)]
pub const fn number<const WIDTH: u8>(numbers: &[u8], at: usize) -> usize {
    or(bytes::number(numbers, 0, WIDTH, at), 0) as usize
}

/// Where the rows of an entry lie in the list of rows of a shared key.
#[inline(always)]
pub const fn group<const WIDTH: u8>(starts: &[u8], entry: Option<usize>) -> Range<usize> {
    match entry {
        Some(entry) => {
            number::<WIDTH>(starts, entry)..number::<WIDTH>(starts, entry.wrapping_add(1))
        }
        None => 0..0,
    }
}

/// An element of a column that is not packed.
#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "a column is empty only if there is no row to ask it")]
pub const fn element<T: Copy, const LEN: usize>(column: &[T; LEN], at: usize) -> T {
    column[if at < LEN { at } else { 0 }]
}

/// A string of a packed column.
#[inline(always)]
pub const fn text(pool: &TextPool<[u8]>, at: usize) -> Option<&str> {
    pool.string(at)
}

/// A list of strings of a packed column.
#[inline(always)]
pub const fn str_list(pool: &TextPool<[u8]>, at: usize) -> Option<&StrList> {
    pool.str_list(at)
}

/// A list of a packed column.
#[inline(always)]
pub const fn list<T: 'static>(pool: &ListPool<[T]>, at: usize) -> Option<&[T]> {
    pool.list(at)
}

/// The key of an entry, from an index of strings.
#[inline(always)]
pub const fn text_key<F>(index: &OrderedSet<&str, F>, entry: usize) -> Option<&'static str> {
    if entry < index.len() { index.table().string(entry) } else { None }
}

/// The same, from a list that says where in the index's text each row's key lies: in a byte for its
/// length, and three for its start.
#[inline(always)]
pub const fn text_in<F>(
    index: &OrderedSet<&str, F>,
    spans: &[u8],
    row: usize,
) -> Option<&'static str> {
    let span = some!(bytes::number(spans, 0, 4, row));
    bytes::substring(
        index.table().text(),
        (span >> 8) as usize,
        ((span >> 8) + (span & 0xff)) as usize,
    )
}

/// The key of an entry, from an index of byte strings.
#[inline(always)]
pub const fn bytes_key<F>(index: &OrderedSet<&[u8], F>, entry: usize) -> Option<&'static [u8]> {
    if entry < index.len() { index.table().bytes(entry) } else { None }
}

/// `Option::unwrap_or`, which a `const fn` cannot call yet.
#[inline(always)]
pub const fn or<T: Copy>(option: Option<T>, default: T) -> T {
    match option {
        Some(value) => value,
        None => default,
    }
}

/// A field as `Debug` shows it. If its type is not `Debug`, a call of `as_debug` goes on through
/// `Deref` to [`NotShown`].
pub struct Shown<T>(pub T);

impl<T: Debug> Shown<T> {
    /// The field.
    #[inline]
    pub fn as_debug(&self) -> &dyn Debug {
        &self.0
    }
}

impl<T> Deref for Shown<T> {
    type Target = NotShown;

    #[inline]
    fn deref(&self) -> &NotShown {
        &NotShown
    }
}

/// Shows as `..`.
pub struct NotShown;

impl NotShown {
    /// Itself.
    #[inline]
    pub fn as_debug(&self) -> &dyn Debug {
        self
    }
}

impl Debug for NotShown {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
