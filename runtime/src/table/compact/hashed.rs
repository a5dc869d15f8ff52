//! The `compact` method for any keys. It hashes the whole key, with no more than 32-bit multiplies,
//! and so serves the tables that are too large for [`sampled`](super::sampled), or whose keys differ
//! in too many places.
//!
//! ```text
//! descriptors   two bytes for each bucket, or four past 1,024 keys
//! index         for each slot, its entry, if the keys keep their order
//! foldings      under Unicode folding
//! keys          for each entry, its integer; or offsets and a pool
//! ```
//!
//! `get("zebra")` hashes `zebr` and then `a` into a fingerprint. Its high half picks a bucket. That
//! bucket's descriptor and the low half give a slot, as [`levels`] explains, and the key of that
//! slot in the [pool](super::pool) is compared with the query.

use crate::IS_64_BIT;
use crate::bytes::{read, rest};
use crate::hash::block::{Block, Loader, MAX_SHORT};
use crate::hash::fold::{Fold, Folded, letters};
use crate::hash::second_seed;
use crate::table::column::Integers;
use crate::table::dispatch::{Lookup, MATCH_CASE, USES_ROUTES};
use crate::table::encoded::{Stream, compare_streamed};
use crate::table::fields::Hashing;
use crate::table::levels::{self, FirstLevel};
use crate::table::{BRANCHING, Found, Method, Table};

/// The most keys whose offsets fit in descriptors of two bytes.
pub const MAX_KEYS_FOR_I16: u32 = 1024;

/// The parameters of a hashed table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hashed {
    /// The seed of the fingerprints. It is odd, so that multiplying by it loses no bit.
    pub seed: u32,
    /// The way from a fingerprint to its bucket.
    pub first_level: FirstLevel,
    /// See [`levels::slot`].
    pub slot_shift: u8,
    /// Whether [fields](crate::table::fields) are hashed as in a filtered table, for a 64-bit target.
    pub is_wide: bool,
}

#[inline(always)]
pub(crate) fn find_text<const EARLY_EXIT: bool, const FOLD: bool>(
    table: &Table,
    query: &[u8],
    _: impl Copy,
) -> Found {
    let Method::HashedText(hashed, pool) = &table.method else { return Found::MISS };
    let fingerprint = if IS_64_BIT && query.len() <= MAX_SHORT {
        hash_block(Loader::FromTwo.load(query).folded(FOLD), query.len(), hashed.seed)
    } else if query.len() <= table.longest as usize {
        hash_text(query, hashed.seed, FOLD)
    } else {
        return Found::MISS;
    };
    pool.compare::<EARLY_EXIT>(table, or_miss!(hashed.candidate(table, fingerprint)), query, FOLD)
}

#[inline(always)]
pub(crate) fn find_integer(table: &Table, query: u64) -> Found {
    let Method::HashedIntegers(hashed, keys) = &table.method else { return Found::MISS };
    keys.compare(table.data, or_miss!(hashed.integer_candidate(table, *keys, query)), query)
}

#[inline]
pub(crate) fn find_unicode(table: &Table, query: &[u8], (): ()) -> Found {
    let Method::HashedText(hashed, pool) = &table.method else { return Found::MISS };
    let entry = or_miss!(hashed.text_candidate(table, query));
    table.compare_folded(entry, or_miss!(pool.key(table.data, entry)), query)
}

/// The link of a table with keys too long to encode on the stack. Where there are routes, plain
/// text takes one.
pub(crate) const LONG_TEXT_LINK: &Lookup = &Lookup::LongText(
    |table, key, ()| {
        if USES_ROUTES { Found::MISS } else { find_text::<BRANCHING, MATCH_CASE>(table, key, ()) }
    },
    find_streamed,
);

#[inline]
fn find_streamed(table: &Table, query: Stream<'_>) -> Found {
    let Method::HashedText(hashed, pool) = &table.method else { return Found::MISS };
    let mut hasher = ByteHasher::new(hashed.seed);
    query(&mut |byte| hasher.push(byte));
    let entry = or_miss!(hashed.candidate(table, hasher.finish()));
    compare_streamed(entry, or_miss!(pool.key(table.data, entry)), query)
}

impl Hashed {
    /// How the table hashes keys that have text among their fields.
    #[inline(always)]
    pub const fn hashing(&self) -> Hashing {
        match self.is_wide {
            true => Hashing::Wide(second_seed(self.seed as u64)),
            false => Hashing::Narrow(self.seed),
        }
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    pub(crate) const fn candidate(&self, table: &Table, fingerprint: u64) -> Option<usize> {
        let (data, bucket) = (&table.data.0, self.first_level.bucket(fingerprint) as usize);
        let descriptor = match table.len {
            ..=MAX_KEYS_FOR_I16 => i16::from_le_bytes(some!(read(data, bucket << 1))) as i32,
            _ => i32::from_le_bytes(some!(read(data, bucket << 2))),
        };
        table.entry_in_range(levels::slot(descriptor, fingerprint, self.slot_shift))
    }

    #[inline(always)]
    pub(crate) const fn integer_candidate(
        &self,
        table: &Table,
        keys: Integers,
        key: u64,
    ) -> Option<usize> {
        self.candidate(table, hash_integer(key, keys.width, self.seed))
    }

    #[inline]
    pub(crate) const fn text_candidate(&self, table: &Table, key: &[u8]) -> Option<usize> {
        let fingerprint = match table.fold {
            fold if fold.is_too_long(key, table.longest) => return None,
            Fold::Unicode => hash_folded(table.folded(key), self.seed),
            fold => hash_text(key, self.seed, fold.is_on()),
        };
        self.candidate(table, fingerprint)
    }
}

/// The fingerprint of an integer key, in a table whose keys take `width` bytes.
#[inline(always)]
pub const fn hash_integer(key: u64, width: u8, seed: u32) -> u64 {
    if width <= 4 {
        // In a large table, the bucket would leave the second level too few bits of one product.
        let product = (key as u32).wrapping_mul(seed);
        return ((product ^ product >> 16).wrapping_mul(seed) as u64) << 32 | product as u64;
    }
    let mut sums = Sums::new(seed);
    sums.push(key as u32);
    sums.push((key >> 32) as u32);
    sums.finish(8)
}

/// The fingerprint of a whole key, four bytes at a time.
#[inline(always)]
pub const fn hash_text(key: &[u8], seed: u32, fold: bool) -> u64 {
    let (mut sums, mut at) = (Sums::new(seed), 0);
    while let Some(word) = read(key, at) {
        sums.push(fold_word(u32::from_le_bytes(word), fold));
        at += 4;
    }
    sums.push(fold_word(rest(key, at) as u32, fold));
    sums.finish(key.len())
}

/// What [`hash_text`] gives for the short key in `block`, without a loop.
#[inline(always)]
pub(crate) const fn hash_block(block: Block, len: usize, seed: u32) -> u64 {
    let mut sums = Sums::new(seed);
    sums.push(block.low as u32);
    sums.push((block.low >> 32) as u32);
    sums.push(block.high as u32);
    sums.push((block.high >> 32) as u32);
    sums.finish(len)
}

/// What [`hash_text`] gives for the bytes of a key after Unicode folding.
#[inline]
pub const fn hash_folded(mut key: Folded<'_>, seed: u32) -> u64 {
    let mut hasher = ByteHasher::new(seed);
    while let Some(byte) = key.next_byte() {
        hasher.push(byte);
    }
    hasher.finish()
}

/// Gives what [`hash_text`] would for the bytes pushed so far.
struct ByteHasher {
    sums: Sums,
    /// The bytes of the word that is not complete yet.
    pending: u32,
    len: usize,
}

impl ByteHasher {
    #[inline]
    const fn new(seed: u32) -> Self {
        Self { sums: Sums::new(seed), pending: 0, len: 0 }
    }

    #[inline]
    const fn push(&mut self, byte: u8) {
        self.pending |= (byte as u32) << (8 * (self.len % 4));
        self.len = self.len.wrapping_add(1);
        if self.len % 4 == 0 {
            self.sums.push(self.pending);
            self.pending = 0;
        }
    }

    #[inline]
    const fn finish(mut self) -> u64 {
        self.sums.push(self.pending);
        self.sums.finish(self.len)
    }
}

/// Two 32-bit sums over the words of a key. One alone would stop telling keys apart near 100,000.
///
/// A word of zeros adds nothing to either, so a key may be padded at will.
struct Sums {
    seed: u32,
    multiplier: u32,
    high: u32,
    low: u32,
}

impl Sums {
    #[inline(always)]
    const fn new(seed: u32) -> Self {
        Self { seed, multiplier: seed, high: 0, low: 0 }
    }

    #[inline(always)]
    const fn push(&mut self, word: u32) {
        // The step is even, so an odd seed gives odd multipliers, which lose no bit.
        self.multiplier = self.multiplier.wrapping_mul(self.seed).wrapping_add(0x9e37_79ba);
        // A multiply carries bits upward only. Without the first shift, words that differ in their
        // top bytes would move the sums by too few amounts.
        let product = (word ^ word >> 16).wrapping_mul(self.multiplier);
        let mixed = product ^ product >> 15;
        self.low = self.low.wrapping_add(mixed);
        self.high = self.high.wrapping_add(mixed.wrapping_mul(self.multiplier));
    }

    #[inline(always)]
    const fn finish(self, len: usize) -> u64 {
        let high = self.high.wrapping_add((len as u32).wrapping_mul(self.seed));
        let high = (high ^ high >> 16).wrapping_mul(self.seed);
        (high as u64) << 32 | self.low.wrapping_add(high) as u64
    }
}

#[inline(always)]
const fn fold_word(word: u32, fold: bool) -> u32 {
    if fold { word | letters(word as u64) as u32 } else { word }
}
