//! Looking up a key that has text among its fields, such as `(u16, &str)`.
//!
//! The table has the method of a table of text, and each key's encoding in a
//! [pool](super::compact::pool). But the query is never encoded. Its fields are hashed one after the
//! other, and then compared with the stored key one after the other, each where it lies. So a table
//! can ignore case in the text, and only there.
//!
//! ```text
//! query    (8080, "tcp")
//! stored   225 0x90 0x1f   3 t c p        an integer of two bytes, then a length and a text
//! ```

mod compare;
mod hash;

pub use hash::{FieldHasher, Hashing};

use super::dispatch::Lookup;
use super::encoded::ByteByByte;
use super::{Found, Method, Table};
use crate::key::Query;
use compare::compare;

#[inline(always)]
pub(super) fn find_filtered<K, Q: Query<K>, const EARLY_EXIT: bool>(
    table: &Table,
    query: &Q,
) -> Found {
    let Method::FilteredFields(filtered, pool) = &table.method else { return Found::MISS };
    let hasher = hash(table, Hashing::Wide(filtered.seed), query);
    let entry = or_miss!(filtered.entry::<EARLY_EXIT>(table, hasher.state));
    compare(table, pool, entry, query, &hasher.blocks)
}

#[inline(always)]
pub(super) fn find_sampled<K, Q: Query<K>>(table: &Table, query: &Q) -> Found {
    let Method::SampledText(sampled, pool) = &table.method else { return Found::MISS };
    let sample = hash(table, Hashing::Sampled, query).state as u32;
    compare(table, pool, or_miss!(sampled.candidate(table, sample)), query, &[])
}

#[inline(always)]
pub(super) fn find_hashed<K, Q: Query<K>>(table: &Table, query: &Q) -> Found {
    let Method::HashedText(hashed, pool) = &table.method else { return Found::MISS };
    let hasher = hash(table, hashed.hashing(), query);
    compare(table, pool, or_miss!(hashed.candidate(table, hasher.state)), query, &hasher.blocks)
}

/// A universal table has fields only to ignore case. It hashes the encoding, with its text in lower case.
#[inline]
pub(super) fn find_universal<K, Q: Query<K>>(table: &Table, query: &Q) -> Found {
    let (Method::UniversalText(_, pool), Some(Lookup::LongText(_, find))) =
        (&table.method, table.link)
    else {
        return Found::MISS;
    };
    let entry = find(table, &|take| query.encode(&mut ByteByByte { take, fold: true })).entry;
    if entry < table.entries() { compare(table, pool, entry, query, &[]) } else { Found::MISS }
}

#[inline(always)]
fn hash<K>(table: &Table, hashing: Hashing, query: &impl Query<K>) -> FieldHasher {
    let mut hasher = FieldHasher::new(hashing, table.fold.is_on(), table.longest);
    query.encode(&mut hasher);
    hasher
}
