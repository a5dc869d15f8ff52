//! Packing the integer fields of a key into one number, as one would by hand.
//!
//! The builder sees only values, so it gives each field as many bits as its keys need there, or the
//! next size of an integer type. The first field is lowest. Bits at either end that are the same in
//! every key are only compared, and what lies between is the key's *window*:
//!
//! ```text
//! key        [0x00, 0x1b, 0x21, 0x3c, 0x4d, 0x5e]     six fields of 8 bits
//! number     0x5e4d3c_211b00
//! window     0x5e4d3c                                 24 bits from bit 24 on
//! the rest   0x000000_211b00                          must equal the table's constant bits
//! ```
//!
//! A number may have 256 bits. If it has over 128, all are its window, and no field lies across the middle.
//!
//! A query with a field that does not fit its bits is a miss, so it cannot pass for another key.

use super::{Integer, Sink};

/// The number of widths in a table. The last serves all later fields too.
pub const WIDTHS: usize = 4;

/// How a table's keys are packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The width of each field.
    pub widths: [Width; WIDTHS],
    /// The lowest bit of the window.
    pub shift: u8,
    /// One less than the bits in the window.
    pub last_bit: u8,
    /// Whether there are bits outside the window.
    pub has_constant_bits: bool,
}

/// One less than the bits of a field, and in the top bit, whether it is in two's complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Width(pub u8);

impl Width {
    /// A field of 1 to 128 bits.
    #[inline]
    pub const fn new(bits: u32, is_signed: bool) -> Self {
        Self(bits.saturating_sub(1) as u8 | (is_signed as u8) << 7)
    }

    /// The lowest bit of such a field, if those before it `end` there.
    #[inline(always)]
    pub const fn place(self, end: u32) -> u32 {
        if end < 128 && end + self.bits() > 128 { 128 } else { end }
    }

    #[inline(always)]
    const fn bits(self) -> u32 {
        self.0 as u32 % 128 + 1
    }

    #[inline(always)]
    const fn is_signed(self) -> bool {
        self.0 >= 128
    }
}

/// A packed number, which is written or read a field at a time.
#[derive(Clone, Copy)]
pub struct Packer {
    /// The first 128 bits of the fields so far.
    pub number: u128,
    /// Any later bits.
    pub upper: u128,
    /// Whether each has fitted its bits. If not, the number means nothing.
    pub fits: bool,
    /// The widths of the fields to come, the next in the lowest byte.
    widths: u32,
    /// Where the next field starts.
    shift: u32,
}

impl Packer {
    /// Starts at the first field of a number, which for writing is 0.
    #[inline(always)]
    pub const fn new([a, b, c, d]: [Width; WIDTHS], number: u128, upper: u128) -> Self {
        Self {
            number,
            upper,
            fits: true,
            widths: u32::from_le_bytes([a.0, b.0, c.0, d.0]),
            shift: 0,
        }
    }

    /// Writes the next field.
    #[inline(always)]
    pub const fn push(&mut self, integer: Integer) {
        let (width, shift) = self.next_field();
        let (wrapped, spare) = (integer.wrapped(), 128 - width.bits());
        // The field fits if its bits, extended again, give it back.
        self.fits &= match width.is_signed() {
            true => {
                (wrapped << spare) as i128 >> spare == wrapped as i128
                    && ((wrapped as i128) < 0) == integer.negative
            }
            false => integer.fits(false, u128::MAX >> spare),
        };
        let field = (if width.is_signed() { wrapped << spare >> spare } else { integer.bits })
            << (shift % 128);
        if shift < 128 { self.number |= field } else { self.upper |= field }
    }

    /// Reads the next field.
    #[inline]
    pub(super) const fn pop(&mut self) -> Integer {
        let (width, shift) = self.next_field();
        let mask = low_bits(width.bits());
        let field = (if shift < 128 { self.number } else { self.upper }) >> (shift % 128) & mask;
        let negative = width.is_signed() && field > mask >> 1;
        Integer { negative, bits: if negative { field ^ mask } else { field } }
    }

    /// Steps past a field, and gives its width and its lowest bit.
    #[inline(always)]
    const fn next_field(&mut self) -> (Width, u32) {
        let width = take_width(&mut self.widths);
        let shift = width.place(self.shift);
        self.shift = (shift + width.bits()) % 256;
        (width, shift)
    }
}

impl Sink for Packer {
    const UNROLLS: bool = true;

    /// Only integers can be packed.
    #[inline(always)]
    fn write(&mut self, _: &[u8]) {
        self.fits = false;
    }

    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        self.push(integer);
    }
}

/// A [`Packer`] for numbers of up to 64 bits. Where the widths are not constants, it is several times as quick.
pub(crate) struct NarrowPacker {
    pub(crate) number: u64,
    pub(crate) fits: bool,
    widths: u32,
    shift: u32,
}

impl NarrowPacker {
    #[inline(always)]
    pub(crate) const fn new(widths: [Width; WIDTHS]) -> Self {
        Self { number: 0, fits: true, widths: Packer::new(widths, 0, 0).widths, shift: 0 }
    }
}

impl Sink for NarrowPacker {
    const UNROLLS: bool = true;

    #[inline(always)]
    fn write(&mut self, _: &[u8]) {
        self.fits = false;
    }

    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        let (width, wrapped) = (take_width(&mut self.widths), integer.wrapped() as u64);
        let spare = width.bits().wrapping_neg() % 64;
        let field = wrapped << spare >> spare;
        self.fits &= match width.is_signed() {
            true => {
                i128::from((wrapped << spare) as i64 >> spare) == integer.wrapped() as i128
                    && ((wrapped as i64) < 0) == integer.negative
            }
            false => u128::from(field) == integer.wrapped(),
        };
        self.number |= field.wrapping_shl(self.shift);
        self.shift += width.bits();
    }
}

/// The next of some widths, which is in the lowest byte. The last one stays for ever.
#[inline(always)]
const fn take_width(widths: &mut u32) -> Width {
    let next = Width(*widths as u8);
    *widths = *widths >> 8 | *widths & 0xff00_0000;
    next
}

impl Packing {
    /// The bits in the window.
    #[inline(always)]
    pub const fn bits(&self) -> u32 {
        self.last_bit as u32 + 1
    }

    /// The bits of a number that lie outside the window.
    #[inline(always)]
    pub const fn outside(&self, number: u128) -> u128 {
        number & !(low_bits(self.bits()) << (self.shift % 128))
    }

    /// The window of a number, and whether the bits outside it are the table's `constant` ones.
    #[inline(always)]
    pub const fn window(&self, number: u128, constant: u128) -> (u128, bool) {
        let mask = low_bits(self.bits());
        match self.shift % 128 {
            _ if !self.has_constant_bits => (number, true),
            // This takes a small core fewer instructions.
            0 => (number ^ constant, number ^ constant <= mask),
            shift => (number >> shift & mask, self.outside(number) == constant),
        }
    }
}

/// A number with its lowest 1 to 128 bits set.
#[inline(always)]
const fn low_bits(bits: u32) -> u128 {
    u128::MAX >> (bits.wrapping_neg() % 128)
}
