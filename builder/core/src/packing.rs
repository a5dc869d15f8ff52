//! Choosing how keys of integer fields are packed. The runtime's `key/packing.rs` has a picture.

use crate::Keys;
use perfect_map_runtime::key::Integer;
use perfect_map_runtime::key::packing::{Packer, Packing, WIDTHS, Width};
use perfect_map_runtime::table::packed::{CONSTANT_BYTES, High, split};

/// Keys with more fields are not packed.
const MAX_FIELDS: usize = 128;

/// What a packing is chosen for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The fewest bytes, with integers of up to 32 bits. A small core hashes those quickest.
    Narrow,
    /// The fewest bytes, with integers of up to 64 bits, which tell more keys apart.
    Wide,
    /// The fewest instructions on a 64-bit processor.
    Quick,
}

/// What one pass over the keys finds.
struct Survey {
    fields: usize,
    /// For each width, the bits that its fields need, and whether one is ever negative.
    needs: [(u32, bool); WIDTHS],
    /// For each field, the bits in which some key differs from the first.
    varying: [u128; MAX_FIELDS],
}

impl Goal {
    /// The bytes of the table's integers, if a window has more than 32 bits.
    #[inline]
    pub(crate) const fn width(self) -> u8 {
        if matches!(self, Self::Narrow) { 4 } else { 8 }
    }

    /// The bytes that a key with a window of `bits` costs.
    #[inline]
    const fn cost(self, bits: u32) -> u64 {
        match (self, bits) {
            (Self::Quick, ..=64) => 8,
            (_, ..=8) => 1,
            (_, 9..=16) => 2,
            (_, 17..=32) => 4,
            _ => {
                let (middle, upper) = High::bytes(self.width(), bits);
                (self.width() as usize + middle + upper) as u64
            }
        }
    }
}

/// The cheapest packing, unless the fields need over 256 bits. Of two that cost the same, it takes
/// the one whose widths are those of integer types, as the compiler then drops the tests of range.
#[inline]
pub(crate) const fn choose(keys: &Keys<'_>, goal: Goal) -> Option<Packing> {
    let Some(survey) = Survey::of(keys) else { return None };
    let (mut best, mut least, mut choice) = (None, u64::MAX, 0);
    while choice < 4 {
        if let Some(packing) = survey.packing(choice % 2 == 0, choice >= 2) {
            let constant = if packing.has_constant_bits { CONSTANT_BYTES as u64 } else { 0 };
            let cost = keys.ends.len() as u64 * goal.cost(packing.bits()) + constant;
            if cost < least {
                (best, least) = (Some(packing), cost);
            }
        }
        choice += 1;
    }
    best
}

/// The number of an encoded key.
#[inline]
pub(crate) const fn pack(mut key: &[u8], packing: &Packing) -> Packer {
    let mut packer = Packer::new(packing.widths, 0, 0);
    while let Some(integer) = Integer::decode(&mut key) {
        packer.push(integer);
    }
    packer
}

/// The integer of `width` bytes and the high part of one of the table's own keys.
#[inline]
pub(crate) const fn split_key(key: &[u8], packing: &Packing, width: u8) -> (u64, High) {
    let Packer { number, upper, .. } = pack(key, packing);
    split(packing.window(number, packing.outside(number)).0, upper, width, packing.bits())
}

impl Survey {
    #[inline]
    const fn of(keys: &Keys<'_>) -> Option<Self> {
        let (mut first, mut varying) = ([0; MAX_FIELDS], [0; MAX_FIELDS]);
        let (mut used, mut signs) = ([0; WIDTHS], [false; WIDTHS]);
        let (mut position, mut field) = (0, 0);
        while position < keys.ends.len() {
            let mut key = keys.get(position);
            field = 0;
            while let Some(Integer { negative, bits }) = Integer::decode(&mut key) {
                if field == MAX_FIELDS {
                    return None;
                }
                let (wrapped, width) = (if negative { !bits } else { bits }, width_of_field(field));
                first[field] = if position == 0 { wrapped } else { first[field] };
                varying[field] |= wrapped ^ first[field];
                (used[width], signs[width]) = (used[width] | bits, signs[width] | negative);
                field += 1;
            }
            position += 1;
        }
        let (mut needs, mut width) = ([(0, false); WIDTHS], 0);
        while width < WIDTHS {
            needs[width] = ((used[width] | 1).ilog2() + 1 + signs[width] as u32, signs[width]);
            width += 1;
        }
        Some(Self { fields: field, needs, varying })
    }

    /// The packing whose widths are perhaps `rounded` up to those of integer types, and whose window
    /// is perhaps `trimmed` to the bits that vary.
    #[inline]
    const fn packing(&self, rounded: bool, trimmed: bool) -> Option<Packing> {
        let (mut widths, mut total, mut varying, mut field) = ([Width(0); WIDTHS], 0, 0, 0);
        while field < self.fields {
            let (needed, is_signed) = self.needs[width_of_field(field)];
            let bits = if rounded { (needed.div_ceil(8) * 8).next_power_of_two() } else { needed };
            if bits > 128 {
                return None;
            }
            let width = Width::new(bits, is_signed);
            let place = width.place(total);
            if place + bits > if trimmed { 128 } else { 256 } {
                return None;
            }
            varying |= (self.varying[field] & u128::MAX >> (128 - bits)) << (place % 128);
            (widths[width_of_field(field)], total, field) = (width, place + bits, field + 1);
        }
        let (shift, end) = match trimmed {
            true if varying == 0 => (0, 1),
            true => (varying.trailing_zeros(), varying.ilog2() + 1),
            false if total == 0 => return None,
            false => (0, total),
        };
        Some(Packing {
            widths,
            shift: shift as u8,
            last_bit: (end - shift - 1) as u8,
            has_constant_bits: trimmed,
        })
    }
}

#[inline(always)]
const fn width_of_field(field: usize) -> usize {
    if field < WIDTHS { field } else { WIDTHS - 1 }
}
