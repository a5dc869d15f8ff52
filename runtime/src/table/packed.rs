//! Looking up a key whose integer fields are [packed](crate::key::packing) into one number.
//!
//! The key's window is looked up by one of the methods for integers. A window that is too wide for
//! the table's integers, of 32 or 64 bits, is split. Its *high part* is mixed into its low part, which
//! gives the integer, and is also kept in a column. If both match, so does the low part.
//!
//! ```text
//! the method's data   which ends with each entry's integer
//! high parts          for each entry, 1, 2, 4, 8 or 12 bytes, if windows are split
//! constant bits       16 bytes, if there are any
//! ```

use super::column::Integers;
use super::header::Store;
use super::{Found, Table};
use crate::HAS_64_BIT_ARITHMETIC;
use crate::bytes::{load, number64, read};
use crate::key::Query;
use crate::key::packing::{Packer, Packing};

/// The size of the constant bits.
pub const CONSTANT_BYTES: usize = 16;

#[inline(always)]
pub(super) fn find<K, Q: Query<K>, const EARLY_EXIT: bool>(table: &Table, query: &Q) -> Found {
    let keys = or_miss!(Packed::of(table));
    let mut packer = keys.packer();
    query.encode(&mut packer);
    let (is_possible, integer, high) = keys.reduce(packer);
    // Where branches are predicted, one on this would be missed as often as the caller's own.
    if !HAS_64_BIT_ARITHMETIC && !is_possible {
        return Found::MISS;
    }
    let found = table.find_integer::<EARLY_EXIT>(integer);
    if EARLY_EXIT && !found.is_hit() {
        return Found::MISS;
    }
    found.and(is_possible & (or_miss!(keys.high_part(found.entry)) == high))
}

/// The keys of a table, if they are packed.
#[derive(Clone, Copy)]
pub(super) struct Packed<'t> {
    table: &'t Table<'t>,
    integers: Integers,
    packing: Packing,
}

impl<'t> Packed<'t> {
    #[inline(always)]
    pub(super) const fn of(table: &'t Table<'t>) -> Option<Self> {
        let Some(Store::Integers(integers)) = table.store() else { return None };
        Some(Self { table, integers, packing: some!(integers.packing) })
    }

    /// What to write a query's fields to.
    #[inline(always)]
    pub(super) const fn packer(&self) -> Packer {
        Packer::new(self.packing.widths, 0)
    }

    /// The entry of a key, for the reference lookup.
    #[inline]
    pub(super) const fn entry(&self, key: Packer) -> Option<usize> {
        let (is_possible, integer, high) = self.reduce(key);
        let entry = some!(self.table.entry_of_u64(integer));
        if is_possible && some!(self.high_part(entry)) == high { Some(entry) } else { None }
    }

    /// Whether a query could be a key, and if so, its integer and its high part.
    #[inline(always)]
    const fn reduce(&self, query: Packer) -> (bool, u64, u128) {
        let (window, has_constant_bits) = self.packing.window(query.number, self.constant_bits());
        let (integer, high) = split(window, self.integers.width, self.packing.bits);
        (query.fits & has_constant_bits, integer, high)
    }

    /// What to read the fields of an entry from, given its integer.
    #[inline]
    pub(super) fn key(&self, entry: usize, integer: u64) -> Option<Packer> {
        let (high, width) = (self.high_part(entry)?, self.integers.width);
        let window = u128::from(integer ^ mix(high, width)) | high << integer_bits(width);
        let number = window << (self.packing.shift % 128) | self.constant_bits();
        Some(Packer::new(self.packing.widths, number))
    }

    #[inline(always)]
    const fn constant_bits(&self) -> u128 {
        let data = &self.table.data.0;
        match self.packing.has_constant_bits {
            true => u128::from_le_bytes(load(data, data.len().wrapping_sub(CONSTANT_BYTES) & !3)),
            false => 0,
        }
    }

    #[inline(always)]
    const fn high_part(&self, entry: usize) -> Option<u128> {
        let Integers { start, width, .. } = self.integers;
        let start = start.wrapping_add(self.table.len.wrapping_mul(width as u32)) as usize & !3;
        let data = &self.table.data.0;
        match high_bytes(width, self.packing.bits) {
            12 => {
                let at = start.wrapping_add(entry.wrapping_mul(12));
                let low = u64::from_le_bytes(some!(read(data, at))) as u128;
                Some(
                    low | (u32::from_le_bytes(some!(read(data, at.wrapping_add(8)))) as u128) << 64,
                )
            }
            bytes => Some(some!(number64(data, start, bytes, entry)) as u128),
        }
    }
}

/// The bytes that the high part of a window of `bits` takes, beside an integer of `width` bytes.
#[inline(always)]
pub const fn high_bytes(width: u8, bits: u8) -> u8 {
    match bits.saturating_sub(integer_bits(width)) {
        0 => 0,
        1..=8 => 1,
        9..=16 => 2,
        17..=32 => 4,
        33..=64 => 8,
        _ => 12,
    }
}

/// The integer and the high part of a window of `bits`.
#[inline(always)]
pub const fn split(window: u128, width: u8, bits: u8) -> (u64, u128) {
    match integer_bits(width) {
        _ if bits <= 32 => (window as u32 as u64, 0),
        64 if bits <= 64 => (window as u64, 0),
        32 => (window as u32 as u64 ^ mix(window >> 32, width), window >> 32),
        _ => (window as u64 ^ mix(window >> 64, width), window >> 64),
    }
}

#[inline(always)]
const fn integer_bits(width: u8) -> u8 {
    if width == 8 { 64 } else { 32 }
}

/// Spreads a high part over an integer, with arithmetic no wider than that. It gives 0 for 0. The
/// shifts bring the top bits down, as a multiply carries bits upward only.
#[inline(always)]
const fn mix(high: u128, width: u8) -> u64 {
    #[inline(always)]
    const fn step(mixed: u32, word: u128) -> u32 {
        let sum = mixed.wrapping_add(word as u32);
        (sum ^ sum >> 16).wrapping_mul(0x9e37_79b1)
    }
    match integer_bits(width) {
        32 => step(step(step(0, high >> 64), high >> 32), high) as u64,
        _ => (high as u64 ^ high as u64 >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15),
    }
}
