//! Joining keys and tables: from a query to its entry, and from an entry back to its key.

use crate::form::{BUFFER_BYTES, Form};
use crate::key::{Integer, Key, Probe, Query, Sink, Stored};
use crate::table::batch::entry_or_past;
use crate::table::{BATCH, Found, Table};

/// Looks a key up. `EAGER` says that the caller will branch on the outcome.
#[inline(always)]
pub fn find<K, const EAGER: bool>(table: &Table<'_>, key: &impl Query<K>) -> Found {
    match key.probe() {
        Probe::Text(key) => table.find_bytes::<EAGER>(key),
        Probe::Loaded { key: Some(key), head } => table.find_loaded::<EAGER>(key, head),
        Probe::Loaded { key: None, .. } => Found::MISS,
        Probe::Composite => find_encoded(table, key),
        Probe::Wide(_) if matches!(table.form(), Form::Bytes) => find_encoded(table, key),
        probe => match probe.word(table.form()) {
            Some(word) => table.find_word::<EAGER>(word),
            None => Found::MISS,
        },
    }
}

/// Looks up the next batch of `keys`, and returns its size. Each gets its entry, or a number past
/// all entries. `values` are only prefetched.
#[inline]
pub fn find_batch<K, V>(
    table: &Table<'_>,
    keys: impl Iterator<Item: Query<K>>,
    values: &[V],
    entries: &mut [u32; BATCH],
) -> usize {
    if let Some(staged) = table.staged() {
        let alone = |key: &_| find::<K, false>(table, key);
        return staged.find(keys, |key| key.probe().text(), alone, values, entries);
    }
    // Other tables are small, or take so few instructions that lookups overlap as they are.
    let mut len = 0;
    for (entry, key) in entries.iter_mut().zip(keys) {
        *entry = entry_or_past(find::<K, false>(table, &key));
        len += 1;
    }
    len
}

/// The entry of an integer of any type, whatever form the table keeps it in.
#[inline]
pub(super) const fn find_integer_plainly(table: &Table<'_>, key: Integer) -> Option<usize> {
    if !matches!(table.form(), Form::Bytes) {
        return table.find_word_plainly(some!(key.to_word(table.form())));
    }
    let (bytes, len) = key.encode();
    table.find_bytes_plainly(bytes.split_at(len).0)
}

/// The key of an entry, which must be one of the table's.
#[inline(always)]
pub(super) fn key_of<K: Key>(table: &Table<'static>, entry: usize) -> Option<K> {
    K::stored(Entry(table, entry))
}

#[derive(Clone, Copy)]
struct Entry<'a>(&'a Table<'static>, usize);

impl Stored for Entry<'_> {
    #[inline(always)]
    fn word(self) -> Option<Integer> {
        Some(Integer::from_word(self.0.word(self.1)?, self.0.form()))
    }

    #[inline(always)]
    fn bytes(self) -> Option<&'static [u8]> {
        self.0.bytes(self.1).filter(|_| matches!(self.0.form(), Form::Bytes))
    }

    #[inline(always)]
    fn string(self) -> Option<&'static str> {
        self.0.string(self.1)
    }
}

/// Looks up the encoding of `key`: gathered on the stack, or if that is too small, in pieces.
#[inline]
fn find_encoded<K>(table: &Table<'_>, key: &impl Query<K>) -> Found {
    if let Some(found) = table.find_in_pieces(&|take| key.encode(&mut Pieces(take))) {
        return found;
    }
    let mut bytes = [0; BUFFER_BYTES];
    let mut buffer = Buffer(Some(&mut bytes));
    key.encode(&mut buffer);
    let len = buffer.0.map(|unused| BUFFER_BYTES - unused.len());
    match len.and_then(|len| bytes.get(..len)) {
        Some(key) => table.find_bytes::<true>(key),
        None => Found::MISS,
    }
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

/// Passes each byte on to the table.
struct Pieces<'a>(&'a mut dyn FnMut(u8));

impl Sink for Pieces<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.0(byte));
    }
}
