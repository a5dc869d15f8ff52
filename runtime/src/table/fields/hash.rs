//! The fingerprint of a key's fields. Stored tables depend on it: see `docs/format.md`.

use crate::IS_64_BIT;
use crate::bytes::{load, span};
use crate::hash::block::{self, Block, Loader, MAX_SHORT};
use crate::hash::{folded_multiply, hash_u64, second_seed};
use crate::key::{Integer, Sink};
use crate::table::compact::{hashed, sampled::scramble};

/// How a fingerprint is made, and from which seed.
#[derive(Clone, Copy)]
pub enum Hashing {
    /// With multiplies of 64 bits.
    Wide(u64),
    /// With multiplies of 32 bits.
    Narrow(u32),
    /// From the length of each text and three of its bytes, as a sample of 32 bits.
    Sampled,
}

/// Makes the fingerprint of a key from its fields.
pub struct FieldHasher {
    /// The fingerprint of the fields so far.
    pub state: u64,
    /// What a 64-bit target has loaded of the first few texts, if they are short.
    pub(super) blocks: [Block; 3],
    texts: usize,
    hashing: Hashing,
    fold: bool,
    longest: u16,
}

impl FieldHasher {
    /// Starts a key, for a table with this `longest` one.
    #[inline(always)]
    pub const fn new(hashing: Hashing, fold: bool, longest: u16) -> Self {
        let state = if let Hashing::Wide(seed) = hashing { second_seed(seed) } else { 0 };
        Self { state, blocks: [Block { low: 0, high: 0 }; 3], texts: 0, hashing, fold, longest }
    }

    /// Takes an integer field.
    #[inline(always)]
    pub const fn push_integer(&mut self, integer: Integer) {
        let (bits, sign) = (integer.bits, (integer.negative as u32).wrapping_neg());
        let high = scramble(scramble((bits >> 96) as u32) ^ (bits >> 64) as u32);
        let word = scramble(high ^ (bits >> 32) as u32) ^ bits as u32 ^ sign;
        match self.hashing {
            Hashing::Wide(seed) => {
                let word =
                    bits as u64 ^ sign as i32 as u64 ^ ((bits >> 64) as u64).wrapping_mul(seed);
                self.state = hash_u64(self.state ^ word, seed);
            }
            Hashing::Narrow(seed) => self.chain(hashed::hash_integer(word as u64, 4, seed), seed),
            Hashing::Sampled => self.sample(word),
        }
    }

    /// Takes a text field.
    #[inline(always)]
    pub const fn push_text(&mut self, text: &[u8]) {
        // No key is longer, so the rest need not be read.
        let start =
            if let Some(start) = span(text, 0, self.longest as usize) { start } else { text };
        match self.hashing {
            Hashing::Wide(_) if text.len() <= MAX_SHORT => {
                self.push_block(Block::of(text), text.len())
            }
            Hashing::Wide(seed) => {
                let long = block::long_fingerprint(start, self.longest, seed, self.fold);
                self.state = self.state.wrapping_mul(seed).wrapping_add(long);
            }
            Hashing::Narrow(seed) => self.chain(hashed::hash_text(start, seed, self.fold), seed),
            Hashing::Sampled => {
                let (len, case_bits) = (text.len(), if self.fold { 0x2020_2000 } else { 0 });
                let ([first], [middle], [last]) =
                    (load(text, 0), load(text, len / 2), load(text, len.wrapping_sub(1)));
                self.sample(
                    u32::from_le_bytes([0, first, middle, last]).wrapping_add(len as u32)
                        | case_bits,
                );
            }
        }
    }

    /// Takes a short text that has been loaded.
    #[inline(always)]
    const fn push_block(&mut self, block: Block, len: usize) {
        let block = block.folded(self.fold);
        match self.hashing {
            Hashing::Wide(seed) => {
                let Block { low, high } = block.with_length(len, 16);
                self.state = folded_multiply(low ^ seed, high ^ self.state);
            }
            Hashing::Narrow(seed) => self.chain(hashed::hash_block(block, len, seed), seed),
            Hashing::Sampled => {}
        }
    }

    /// Adds the fingerprint of a field to each half of the state.
    #[inline(always)]
    const fn chain(&mut self, field: u64, seed: u32) {
        let high =
            ((self.state >> 32) as u32).wrapping_mul(seed).wrapping_add((field >> 32) as u32);
        let low = (self.state as u32).wrapping_mul(seed).wrapping_add(field as u32);
        self.state = (high as u64) << 32 | low as u64;
    }

    #[inline(always)]
    const fn sample(&mut self, word: u32) {
        self.state = scramble(self.state as u32).wrapping_add(word) as u64;
    }
}

impl Sink for FieldHasher {
    /// Such bytes mark a query that matches nothing, which the comparison will find.
    #[inline(always)]
    fn write(&mut self, _: &[u8]) {}

    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        self.push_integer(integer);
    }

    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        // A longer text matches no key. Knowing that, the compiler drops the loads that only it needs.
        if IS_64_BIT && text.len() >= self.longest.into() {
            self.state = 0;
        } else if IS_64_BIT && text.len() <= MAX_SHORT && !matches!(self.hashing, Hashing::Sampled)
        {
            let block = Loader::FromTwo.load(text);
            self.push_block(block, text.len());
            if let Some(kept) = self.blocks.get_mut(self.texts) {
                *kept = block;
            }
        } else {
            self.push_text(text);
        }
        self.texts += 1;
    }
}
