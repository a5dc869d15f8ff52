//! The reduction in front of every universal family: any key to a number below 2^61 - 1.
//!
//! A key is cut into digits, which are the coefficients of a polynomial, evaluated at a random
//! point modulo that prime. Distinct keys give distinct polynomials, and two of degree below d
//! agree at fewer than d points. So keys of one digit never collide, and longer ones with
//! probability below d / (2^61 - 1).

use super::fold::{Folded, letters};
use crate::bytes::{read, rest};
use core::hash::Hasher;

/// The number of bits in a fingerprint.
pub(crate) const BITS: u32 = 61;
/// The prime that fingerprints are below.
pub(crate) const PRIME: u64 = (1 << BITS) - 1;
/// The bytes of text in one digit. The bits above them say how many are in use.
const DIGIT_BYTES: usize = 7;

/// `(a * x + b) mod (2^BITS - 1)`, for operands below that prime. As 2^BITS is 1 modulo the prime,
/// the high bits are added to the low ones in place of a division.
#[inline(always)]
pub(crate) const fn multiply_add<const BITS: u32>(a: u64, x: u64, b: u64) -> u64 {
    let prime = (1 << BITS) - 1;
    let exact = a as u128 * x as u128 + b as u128;
    let sum = (exact as u64 & prime).wrapping_add((exact >> BITS) as u64);
    if sum >= prime { sum - prime } else { sum }
}

/// The fingerprint of an integer key. Below 2^60 it is the key itself.
#[inline(always)]
pub const fn integer(key: u64, seed: u64) -> u64 {
    match key >> 60 {
        0 => key,
        high => multiply_add::<BITS>(high, Polynomial::new(seed).point, key << 4 >> 4),
    }
}

/// The fingerprint of a text key.
#[inline]
pub const fn text(key: &[u8], seed: u64, fold: bool) -> u64 {
    let mut polynomial = Polynomial::new(seed);
    polynomial.push_text(key, fold);
    polynomial.value
}

/// What [`text`] gives for the bytes of a key after Unicode folding.
#[inline]
pub const fn folded_text(mut key: Folded<'_>, seed: u64) -> u64 {
    let mut hasher = ByteHasher::new(seed);
    while let Some(byte) = key.next_byte() {
        hasher.push(byte);
    }
    hasher.finish()
}

/// Gives what [`text`] would for the bytes pushed so far.
pub struct ByteHasher {
    polynomial: Polynomial,
    /// The bytes of the digit that is not complete yet, and how many they are.
    pending: u64,
    filled: usize,
}

impl ByteHasher {
    /// Starts with no bytes.
    #[inline]
    pub const fn new(seed: u64) -> Self {
        Self { polynomial: Polynomial::new(seed), pending: 0, filled: 0 }
    }

    /// Takes the next byte.
    #[inline]
    pub const fn push(&mut self, byte: u8) {
        self.pending |= (byte as u64) << (8 * self.filled);
        self.filled += 1;
        if self.filled == DIGIT_BYTES {
            self.polynomial.push(self.pending, DIGIT_BYTES);
            (self.pending, self.filled) = (0, 0);
        }
    }

    /// The fingerprint.
    #[inline]
    pub const fn finish(mut self) -> u64 {
        self.polynomial.push(self.pending, self.filled);
        self.polynomial.value
    }
}

/// A polynomial, evaluated by Horner's rule as its digits arrive.
#[derive(Clone, Copy)]
pub(crate) struct Polynomial {
    point: u64,
    value: u64,
}

impl Polynomial {
    #[inline(always)]
    pub(crate) const fn new(seed: u64) -> Self {
        let point = seed >> (64 - BITS);
        Self { point: if point == PRIME { 0 } else { point }, value: 0 }
    }

    /// Adds a digit that holds `len` bytes. Its length keeps `"a"` from `"a\0"`, and keeps every
    /// digit from being zero, so that keys with more digits have a higher degree.
    #[inline(always)]
    const fn push(&mut self, bytes: u64, len: usize) {
        let digit = bytes | (len as u64 + 1) << 56;
        self.value = multiply_add::<BITS>(self.value, self.point, digit);
    }

    /// Adds whole digits and then one short digit, which marks the end of the text.
    #[inline(always)]
    const fn push_text(&mut self, text: &[u8], fold: bool) {
        let mut at = 0;
        while let Some([a, b, c, d, e, f, g]) = read(text, at) {
            let bytes = u64::from_le_bytes([a, b, c, d, e, f, g, 0]);
            self.push(if fold { bytes | letters(bytes) } else { bytes }, DIGIT_BYTES);
            at += DIGIT_BYTES;
        }
        let bytes = rest(text, at);
        self.push(if fold { bytes | letters(bytes) } else { bytes }, text.len() - at);
    }
}

/// Integers are hashed by value, so the result does not depend on the byte order.
impl Hasher for Polynomial {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.push_text(bytes, false);
    }

    #[inline]
    fn write_u8(&mut self, value: u8) {
        self.write_u32(value.into());
    }

    #[inline]
    fn write_u16(&mut self, value: u16) {
        self.write_u32(value.into());
    }

    #[inline]
    fn write_u32(&mut self, value: u32) {
        self.push(value.into(), 4);
    }

    #[inline]
    fn write_u64(&mut self, value: u64) {
        self.push(value >> 8, DIGIT_BYTES);
        self.push(value & 0xff, 1);
    }

    #[inline]
    fn write_u128(&mut self, value: u128) {
        self.write(&value.to_le_bytes());
    }

    #[inline]
    fn write_usize(&mut self, value: usize) {
        self.write_u64(value as u64);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_is_the_remainder() {
        let edges = [0, 1, 2, 1 << 32, (1 << 60) + 12_345, PRIME - 2, PRIME - 1];
        for a in edges {
            for x in edges {
                for b in edges {
                    let exact = (a as u128 * x as u128 + b as u128) % PRIME as u128;
                    assert_eq!(multiply_add::<BITS>(a, x, b) as u128, exact);
                }
            }
        }
    }

    #[test]
    fn integers_a_prime_apart_stay_apart() {
        assert_ne!(integer(5, 0x1234_5678), integer(5 + PRIME, 0x1234_5678));
    }
}
