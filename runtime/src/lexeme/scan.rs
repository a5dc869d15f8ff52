//! Finding where a word ends.
//!
//! A loop over bytes leaves at a branch that the processor cannot predict, and that one mistake
//! costs more than the whole lookup after it. So where there are vectors, the scan tests sixteen
//! bytes at once and finds the first that is not a member. Its only branches ask whether sixteen
//! bytes are left and whether all were members, and the answers are nearly always the same.

use super::vector::{first_outsider, truncated};
use super::{ByteSet, head};
use crate::hash::block::Block;

/// The run of members that starts at `start`, and its block.
#[inline(always)]
pub(super) fn word<'a>(source: &'a [u8], start: usize, set: &ByteSet) -> (&'a [u8], Block) {
    if set.plan.works() {
        // A short word needs no loop, and its block comes from the register that was tested.
        if let Some(chunk) = source.get(start..).and_then(<[u8]>::first_chunk) {
            if let Some(word) = first_outsider(chunk, set).and_then(|len| chunk.get(..len)) {
                return (word, Block::from_bytes(truncated(chunk, word.len())));
            }
        }
        rarely();
    }
    let text = source.get(start..).unwrap_or_default();
    let len = run(text, set);
    (text.get(..len).unwrap_or(text), head(text, len))
}

/// Sixteen bytes, of which the first `len` are ones and at least the last is zero.
#[inline(always)]
pub(super) fn mask(len: usize) -> &'static [u8] {
    const WINDOW: &[[u8; 16]; 2] = &[[0xff; 16], [0; 16]];
    &WINDOW.as_flattened()[16 - len % 16..][..16]
}

/// Tells the compiler to keep the path that calls it out of the way.
#[cold]
#[inline]
fn rarely() {}

/// The number of bytes at the start of `text` that are in the set.
#[inline(always)]
fn run(text: &[u8], set: &ByteSet) -> usize {
    let mut rest = text;
    while let (true, Some((chunk, after))) = (set.plan.works(), rest.split_first_chunk()) {
        if let Some(len) = first_outsider(chunk, set) {
            return text.len() - rest.len() + len;
        }
        rest = after;
    }
    text.len() - rest.len() + bytewise(rest, set)
}

/// The same count, a byte at a time.
#[inline(always)]
pub(super) fn bytewise(text: &[u8], set: &ByteSet) -> usize {
    text.iter().position(|&byte| !set.contains(byte)).unwrap_or(text.len())
}
