//! The fingerprint of a key that arrives in pieces: a tuple, or text as it is folded.

use super::fold::Folded;
use super::narrow::Lanes;
use super::polynomial::{DIGIT_BYTES, Polynomial};

/// Gives what [`narrow::text`](super::narrow::text) or
/// [`polynomial::text`](super::polynomial::text) would for the bytes pushed so far.
pub(crate) struct Stream {
    hash: Hash,
    /// The bytes of the word or digit that is not complete yet, and how many they are.
    pending: u64,
    filled: usize,
    len: usize,
}

enum Hash {
    Narrow(Lanes),
    Polynomial(Polynomial),
}

impl Stream {
    #[inline]
    pub(crate) const fn new(seed: u64, universal: bool) -> Self {
        let hash = match universal {
            true => Hash::Polynomial(Polynomial::new(seed)),
            false => Hash::Narrow(Lanes::new(seed)),
        };
        Self { hash, pending: 0, filled: 0, len: 0 }
    }

    #[inline]
    pub(crate) const fn push(&mut self, byte: u8) {
        self.pending |= (byte as u64) << (8 * self.filled);
        self.filled += 1;
        self.len = self.len.wrapping_add(1);
        let whole = match self.hash {
            Hash::Narrow(_) => 4,
            Hash::Polynomial(_) => DIGIT_BYTES,
        };
        if self.filled == whole {
            self.flush();
        }
    }

    #[inline]
    pub(crate) const fn finish(mut self) -> u64 {
        self.flush();
        match self.hash {
            Hash::Narrow(lanes) => lanes.finish(self.len),
            Hash::Polynomial(polynomial) => polynomial.value,
        }
    }

    /// The fingerprint of all of `text`.
    #[inline]
    pub(crate) const fn drain(mut self, mut text: Folded<'_>) -> u64 {
        while let Some(byte) = text.next_byte() {
            self.push(byte);
        }
        self.finish()
    }

    #[inline]
    const fn flush(&mut self) {
        match &mut self.hash {
            Hash::Narrow(lanes) => lanes.push(self.pending as u32),
            Hash::Polynomial(polynomial) => polynomial.push(self.pending, self.filled),
        }
        (self.pending, self.filled) = (0, 0);
    }
}
