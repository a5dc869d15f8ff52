//! Looking up a key whose integer fields are [packed](crate::key::packing) into one number.
//!
//! The key's window is looked up by one of the methods for integers. A window that is too wide for
//! the table's integers, of 32 or 64 bits, is split. Its *high part* is mixed into its low part, which
//! gives the integer, and is also kept in a column. If both match, so does the low part.
//!
//! ```text
//! the method's data   which ends with each entry's integer
//! high parts          for each entry, 1, 2, 4, 8 or 12 bytes if windows are split, and words for bits past 128
//! constant bits       16 bytes, if there are any
//! ```

use super::column::Integers;
use super::dispatch::USES_ROUTES;
use super::header::Store;
use super::{Found, Table};
use crate::HAS_64_BIT_ARITHMETIC;
use crate::bytes::{load, number64, span};
use crate::key::Query;
use crate::key::packing::{NarrowPacker, Packer, Packing, WIDTHS, Width};

/// The size of the constant bits.
pub const CONSTANT_BYTES: usize = 16;

#[inline(always)]
pub(super) fn find<K, Q: Query<K>, const EARLY_EXIT: bool>(table: &Table, query: &Q) -> Found {
    let keys = or_miss!(Packed::of(table));
    let Packing { widths, has_constant_bits, .. } = keys.packing;
    // The first two ways change nothing where the compiler sees the table. Where it does not, they
    // spare a 64-bit target most shifts of 128 bits by amounts that it has to load.
    let is_whole = !has_constant_bits && keys.packing.bits() <= integer_bits(keys.integers.width);
    let packer = if USES_ROUTES && is_whole {
        let mut packer = NarrowPacker::new(widths);
        query.encode(&mut packer);
        return table.find_integer::<EARLY_EXIT>(packer.number).and(packer.fits);
    } else if USES_ROUTES && widths == [Q::__LIKELY_WIDTH; WIDTHS] {
        pack([Q::__LIKELY_WIDTH; WIDTHS], query)
    } else {
        pack(widths, query)
    };
    let (is_possible, integer, high) = keys.reduce(packer);
    // Where branches are predicted, one on this would be missed as often as the caller's own.
    if !HAS_64_BIT_ARITHMETIC && !is_possible {
        return Found::MISS;
    }
    let found = table.find_integer::<EARLY_EXIT>(integer);
    if EARLY_EXIT && !found.is_hit() {
        return Found::MISS;
    }
    found.and(is_possible & or_miss!(keys.high_part(found.entry)).equals(high))
}

#[inline(always)]
fn pack<K>(widths: [Width; WIDTHS], query: &impl Query<K>) -> Packer {
    let mut packer = Packer::new(widths, 0, 0);
    query.encode(&mut packer);
    packer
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
        Packer::new(self.packing.widths, 0, 0)
    }

    /// The entry of a key, for the reference lookup.
    #[inline]
    pub(super) const fn entry(&self, key: Packer) -> Option<usize> {
        let (is_possible, integer, high) = self.reduce(key);
        let entry = some!(self.table.entry_of_u64(integer));
        if is_possible && some!(self.high_part(entry)).equals(high) { Some(entry) } else { None }
    }

    /// Whether a query could be a key, and if so, its integer and its high part.
    #[inline(always)]
    const fn reduce(&self, query: Packer) -> (bool, u64, High) {
        let (window, has_constant_bits) = self.packing.window(query.number, self.constant_bits());
        let (integer, high) = split(window, query.upper, self.integers.width, self.packing.bits());
        (query.fits & has_constant_bits, integer, high)
    }

    /// What to read the fields of an entry from, given its integer.
    #[inline]
    pub(super) fn key(&self, entry: usize, integer: u64) -> Option<Packer> {
        let (high, width) = (self.high_part(entry)?, self.integers.width);
        let window = u128::from(integer ^ high.mix(width)) | high.middle << integer_bits(width);
        let number = window << (self.packing.shift % 128) | self.constant_bits();
        Some(Packer::new(self.packing.widths, number, high.upper))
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
    const fn high_part(&self, entry: usize) -> Option<High> {
        let Integers { start, width, .. } = self.integers;
        let start = start.wrapping_add(self.table.len.wrapping_mul(width as u32)) as usize & !3;
        let (data, (middle, upper)) = (&self.table.data.0, High::bytes(width, self.packing.bits()));
        if middle <= 8 && upper == 0 {
            return Some(High {
                middle: some!(number64(data, start, middle as u8, entry)) as u128,
                upper: 0,
            });
        }
        let start = start.wrapping_add(entry.wrapping_mul(middle + upper));
        let row = some!(span(data, start, start.wrapping_add(middle + upper)));
        let (middle, upper) = some!(row.split_at_checked(middle));
        Some(High { middle: words(middle), upper: words(upper) })
    }
}

/// Up to four words as a number. They are loaded one by one, as a small core can do that in place.
#[inline(always)]
const fn words(bytes: &[u8]) -> u128 {
    #[inline(always)]
    const fn word(bytes: &[u8], nth: usize) -> u128 {
        (u32::from_le_bytes(load(bytes, 4 * nth)) as u128) << (32 * nth)
    }
    word(bytes, 0) | word(bytes, 1) | word(bytes, 2) | word(bytes, 3)
}

/// The high part of a window.
#[derive(Clone, Copy)]
pub struct High {
    /// Its bits up to the window's 128th.
    pub middle: u128,
    /// Any others.
    pub upper: u128,
}

impl High {
    /// The bytes that each of the two takes for a window of `bits`, beside an integer of `width` bytes.
    #[inline(always)]
    pub const fn bytes(width: u8, bits: u32) -> (usize, usize) {
        let middle = match (if bits < 128 { bits } else { 128 }).saturating_sub(integer_bits(width))
        {
            0 => 0,
            1..=8 => 1,
            9..=16 => 2,
            17..=32 => 4,
            33..=64 => 8,
            _ => 12,
        };
        (middle, 4 * bits.saturating_sub(128).div_ceil(32) as usize)
    }

    #[inline(always)]
    const fn equals(self, other: Self) -> bool {
        (self.middle ^ other.middle) | (self.upper ^ other.upper) == 0
    }

    /// Spreads it over an integer, with arithmetic no wider than that. Zeros at its top change
    /// nothing. The shifts bring the top bits down, as a multiply carries bits upward only.
    #[inline(always)]
    const fn mix(self, width: u8) -> u64 {
        macro_rules! mix {
            ($type:ident * $odd:literal: $($word:expr),*) => {{
                let mut mixed: $type = 0;
                $(mixed = mixed.wrapping_add($word as $type);
                mixed = (mixed ^ mixed >> ($type::BITS / 2)).wrapping_mul($odd);)*
                mixed as u64
            }};
        }
        let Self { middle, upper } = self;
        match integer_bits(width) {
            32 => {
                mix!(u32 * 0x9e37_79b1: upper >> 96, upper >> 64, upper >> 32, upper, middle >> 64, middle >> 32, middle)
            }
            _ => mix!(u64 * 0x9e37_79b9_7f4a_7c15: upper >> 64, upper, middle),
        }
    }
}

/// The integer of `width` bytes and the high part of a window of `bits`.
#[inline(always)]
pub const fn split(window: u128, upper: u128, width: u8, bits: u32) -> (u64, High) {
    let low_bits = if bits <= 32 { 32 } else { integer_bits(width) };
    let high = High { middle: if bits > low_bits { window >> low_bits } else { 0 }, upper };
    ((if low_bits == 32 { window as u32 as u64 } else { window as u64 }) ^ high.mix(width), high)
}

#[inline(always)]
const fn integer_bits(width: u8) -> u32 {
    if width == 8 { 64 } else { 32 }
}
