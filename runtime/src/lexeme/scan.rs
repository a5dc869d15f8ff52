//! Finding where a word ends.
//!
//! A loop over bytes leaves at a branch that the processor cannot predict, and that one mistake
//! costs more than the whole lookup after it. So where there are vectors, the scan tests sixteen
//! bytes at once and finds the first that is not a member. Its only branches ask whether sixteen
//! bytes are left and whether all were members, and the answers are nearly always the same.

use super::ByteSet;
use super::vector::first_outsider;

/// The number of bytes at the start of `text` that are in the set.
#[inline(always)]
pub(super) fn run(text: &[u8], set: &ByteSet) -> usize {
    let mut rest = text;
    if let (true, Some((first, after))) = (set.plan.works(), text.split_first_chunk()) {
        // The first chunk is apart from the loop, so that nothing has to be added to its count,
        // and so that a lookup can take its bytes from the same register.
        if let Some(len) = first_outsider(first, set) {
            return len;
        }
        rest = after;
        while let Some((chunk, after)) = rest.split_first_chunk() {
            if let Some(len) = first_outsider(chunk, set) {
                return text.len() - rest.len() + len;
            }
            rest = after;
        }
    }
    text.len() - rest.len() + bytewise(rest, set)
}

/// The same count, a byte at a time.
#[inline(always)]
pub(super) fn bytewise(text: &[u8], set: &ByteSet) -> usize {
    text.iter().position(|&byte| !set.contains(byte)).unwrap_or(text.len())
}
