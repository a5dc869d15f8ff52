//! Looking up a tuple, an array or an integer past 64 bits by its encoding. Such a table is of format
//! 1 to 3, or has keys that [`packed`](super::packed) and [`fields`](super::fields) do not suit.
//!
//! The query is encoded into a buffer on the stack, and then looked up like text. If the table has
//! keys that are too long for the buffer, the query is *streamed* instead: it is encoded twice, a
//! byte at a time, once to hash it and once to compare it.

use super::dispatch::{BRANCHING, Lookup};
use super::{Found, Table};
use crate::hash::fold::fold_byte;
use crate::key::{Integer, Query, Sink};

/// The size of the buffer. A table with a longer key must use a hash that can be streamed.
pub const BUFFER_BYTES: usize = 64;

/// A query that passes each of its bytes to the function that it is given.
pub(crate) type Stream<'a> = &'a dyn Fn(&mut dyn FnMut(u8));

#[inline]
pub(super) fn find<K, Q: Query<K>>(table: &Table, query: &Q) -> Found {
    if let Some(Lookup::LongText(_, find_streamed)) = table.link {
        return find_streamed(table, &|take| query.encode(&mut ByteByByte { take, fold: false }));
    }
    let mut bytes = [0; BUFFER_BYTES];
    let mut buffer = Buffer(Some(&mut bytes));
    query.encode(&mut buffer);
    let len = BUFFER_BYTES - or_miss!(buffer.0).len();
    table.find_text::<BRANCHING, _>(or_miss!(bytes.get(..len)), ())
}

/// Compares a streamed query with the `stored` key of an entry.
#[inline]
pub(super) fn compare_streamed(entry: usize, stored: &[u8], key: Stream<'_>) -> Found {
    let (mut stored, mut is_same) = (stored.iter(), true);
    key(&mut |byte| is_same &= stored.next() == Some(&byte));
    Found::new(entry, is_same && stored.len() == 0)
}

/// The room that is left, or nothing after an overflow.
struct Buffer<'a>(Option<&'a mut [u8]>);

impl Sink for Buffer<'_> {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.take().and_then(|room| {
            let (filled, rest) = room.split_at_mut_checked(bytes.len())?;
            filled.iter_mut().zip(bytes).for_each(|(to, from)| *to = *from);
            Some(rest)
        });
    }
}

/// Passes on each byte of an encoding, and if it is to `fold`, text in lower case.
pub(super) struct ByteByByte<'a> {
    pub(super) take: &'a mut dyn FnMut(u8),
    pub(super) fold: bool,
}

impl Sink for ByteByByte<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| (self.take)(byte));
    }

    #[inline]
    fn text(&mut self, text: &[u8]) {
        self.integer(Integer::unsigned(text.len() as u128));
        text.iter().for_each(|&byte| (self.take)(fold_byte(byte, self.fold)));
    }
}
