//! Finding where a word ends.
//!
//! A loop over bytes leaves at a branch that the processor cannot predict, and that one mistake
//! costs more than the whole lookup after it. So where there are vectors, the scan tests sixteen
//! bytes at once and finds the first that is not a member. Its only branches ask whether sixteen
//! bytes are left and whether all were members, and the answers are nearly always the same.

use super::vector::{first_outsider, truncated};
use super::{ByteSet, head};
use crate::hash::block::Block;
use crate::hint::cold_path;

/// The run of members that starts at `start`, and its block.
#[inline(always)]
pub(super) fn word<'a>(source: &'a [u8], start: usize, set: &ByteSet) -> (&'a [u8], Block) {
    let Some(text) = source.get(start..) else {
        cold_path();
        return (&[], Block::default());
    };
    let (true, Some((first, rest))) = (set.plan.works(), text.split_first_chunk()) else {
        if set.plan.works() {
            cold_path();
        }
        let len = bytewise(text, set);
        return (text.get(..len).unwrap_or(text), head(text, len));
    };
    match first_outsider(first, set) {
        // A short word needs no loop, and its block comes from the register that was tested.
        Some(len) => (first.get(..len).unwrap_or(first), Block::from_bytes(truncated(first, len))),
        None => {
            cold_path();
            (text.get(..16 + run(rest, set)).unwrap_or(text), Block::from_bytes(*first))
        }
    }
}

/// Sixteen bytes, of which the first `len` are ones and at least the last is zero.
#[inline(always)]
pub(super) fn mask(len: usize) -> &'static [u8; 16] {
    const WINDOW: &[[u8; 16]; 2] = &[[0xff; 16], [0; 16]];
    let window = WINDOW.as_flattened().get(16 - len % 16..);
    window.and_then(<[u8]>::first_chunk).unwrap_or(&[0; 16])
}

/// The number of bytes at the start of `text` that are in a set whose plan works.
#[inline(always)]
fn run(text: &[u8], set: &ByteSet) -> usize {
    let mut rest = text;
    while let Some((chunk, after)) = rest.split_first_chunk() {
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
