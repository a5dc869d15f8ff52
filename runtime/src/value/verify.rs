//! The check, at compile time, that each value of a text pool is a string.
//!
//! Const evaluation is slow, and slowest at calls. So this reads the offsets with a loop of its own
//! that makes none, which is many times as quick as calling [`Spans::get`] for each entry.

use super::Spans;
use super::spans::up_to_eight;

/// A byte below this, as an `i8`, is inside a character of UTF-8.
const FIRST_STARTING_BYTE: i8 = -0x40;

#[repr(C, packed)]
struct Unaligned(u64);

/// Whether `offsets` has both numbers of every entry, and they mark whole characters of `text`.
#[inline]
#[allow(unsafe_code)]
#[expect(clippy::indexing_slicing, reason = "each index has just been tested")]
pub(super) const fn are_strings(spans: Spans, offsets: &[u8], text: &str) -> bool {
    let Spans { len, start_width, len_width } = spans;
    let second_width = if len_width > 0 { len_width } else { start_width };
    if !matches!((start_width, second_width), (1..=4, 1..=4)) {
        return false;
    }
    // Without lengths, one more start ends the list.
    let (stride, offsets_len) = (start_width as u64 + len_width as u64, offsets.len());
    let last_start = if len_width == 0 && len > 0 { stride } else { 0 };
    if len as u64 * stride + last_start > offsets_len as u64 {
        return false;
    }

    let (stride, past_entries) = (stride as usize, spans.position(len as usize));
    let (text, text_len) = (text.as_bytes(), text.len() as u64);
    let (shift, loads_end) = (8 * start_width as u32, offsets_len.saturating_sub(7));
    let (start_mask, second_mask) = ((1 << shift) - 1, (1 << (8 * second_width)) - 1);
    // A pointer made from the reference to one byte would not be allowed to read the next seven.
    let (all_offsets, mut at) = (offsets as *const [u8], 0);
    while at < past_entries {
        let both = if at < loads_end && cfg!(target_endian = "little") {
            debug_assert!(at + 8 <= offsets_len);
            // SAFETY: eight bytes from `at` on lie in the slice, and the type needs no alignment.
            unsafe { (*(&raw const (*all_offsets)[at] as *const Unaligned)).0 }
        } else {
            up_to_eight(offsets, at)
        };
        let start = both & start_mask;
        let second = both >> shift & second_mask;
        let end = if len_width > 0 { start + second } else { second };
        if start > end || end > text_len {
            return false;
        }
        if start < text_len && (text[start as usize] as i8) < FIRST_STARTING_BYTE {
            return false;
        }
        if end < text_len && (text[end as usize] as i8) < FIRST_STARTING_BYTE {
            return false;
        }
        at += stride;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::{Spans, are_strings};

    const TEXT: &str = "aé€😀";

    /// Puts every pair of numbers at every entry of sound offsets, at every width.
    #[test]
    fn it_accepts_just_what_a_lookup_may_cut_out() {
        let widths = (1..=4).flat_map(|start| (0..=4).map(move |len| (start, len)));
        let pairs = || (0..13).flat_map(|first| (0..13).map(move |second| (first, second)));
        for (start_width, len_width) in widths {
            let spans = Spans::new(9, start_width, len_width);
            let size = spans.position(9) + if len_width == 0 { start_width.into() } else { 0 };
            for (entry, (first, second)) in (0..9).flat_map(|it| pairs().map(move |p| (it, p))) {
                let mut offsets = [0; 72];
                let (at, offsets) = (spans.position(entry), &mut offsets[..size]);
                let second_at = at + usize::from(start_width);
                if len_width == 0 {
                    offsets[second_at..]
                        .iter_mut()
                        .step_by(start_width.into())
                        .for_each(|it| *it = second);
                }
                (offsets[at], offsets[second_at]) = (first, second);

                let cut =
                    |entry| spans.get(offsets, entry).and_then(|(from, to)| TEXT.get(from..to));
                let expected = (0..9).all(|entry| cut(entry).is_some());
                assert_eq!(are_strings(spans, offsets, TEXT), expected, "{offsets:?}");
                assert!(!are_strings(spans, &offsets[..size - 1], TEXT));
            }
        }
    }

    #[test]
    fn high_bytes_count_and_other_widths_are_refused() {
        for at in 0..16 {
            let mut offsets = [0; 16];
            offsets[at] = 0x80;
            assert!(!are_strings(Spans::new(2, 4, 4), &offsets, TEXT));
        }
        for (start_width, len_width) in [(0, 0), (0, 1), (5, 0), (1, 5)] {
            assert!(!are_strings(Spans::new(1, start_width, len_width), &[0; 16], TEXT));
        }
    }
}
