//! Reading byte strings in a `const fn`, without a panic. All numbers are little-endian.

use core::ptr::slice_from_raw_parts;

/// The `N` bytes from `start` on.
#[inline(always)]
#[allow(unsafe_code)]
pub const fn read<const N: usize>(bytes: &[u8], start: usize) -> Option<[u8; N]> {
    if bytes.len() < N || start > bytes.len() - N {
        return None;
    }
    // SAFETY: the test above shows that these bytes lie in the slice, and they need no alignment.
    // In a debug build, the calls that safe code makes would be most of a lookup's instructions.
    Some(unsafe { *((bytes as *const [u8] as *const u8).add(start) as *const [u8; N]) })
}

/// As [`read`], with no test.
///
/// # Safety
///
/// The `N` bytes from `start` on must lie in `bytes`.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) const unsafe fn read_unchecked<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    debug_assert!(N <= bytes.len() && start <= bytes.len() - N);
    // SAFETY: the caller says that they are there, and they need no alignment.
    unsafe { *((bytes as *const [u8] as *const u8).add(start) as *const [u8; N]) }
}

/// As [`read`], with zeros for bytes that are not all there. It is for loads that the compiler
/// can show to be in range.
#[inline(always)]
pub(crate) const fn load<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    match read(bytes, start) {
        Some(bytes) => bytes,
        None => [0; N],
    }
}

/// `elements.get(at)`, which a `const fn` cannot call yet.
#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "the index has just been tested")]
pub(crate) const fn element<T>(elements: &[T], at: usize) -> Option<&T> {
    if at < elements.len() { Some(&elements[at]) } else { None }
}

/// Copies `from` into `to`, from `start` on. It panics if there is no room, so it is for
/// constants and the construction. `copy_from_slice` is a `const fn` only from Rust 1.87.
#[inline]
#[allow(unsafe_code)]
pub const fn copy(from: &[u8], to: &mut [u8], start: usize) {
    assert!(start <= to.len() && from.len() <= to.len() - start, "the bytes have room");
    // SAFETY: the assertion shows that the bytes fit, and a `&mut` overlaps nothing. A loop would
    // take const evaluation many seconds for a large table.
    unsafe { to.as_mut_ptr().add(start).copy_from_nonoverlapping(from.as_ptr(), from.len()) }
}

/// The bytes from `start` up to `end`.
#[inline(always)]
#[allow(unsafe_code)]
pub const fn span(bytes: &[u8], start: usize, end: usize) -> Option<&[u8]> {
    if end > bytes.len() || start > end {
        return None;
    }
    // SAFETY: the test above shows that these bytes lie in the slice. Splitting it twice makes so
    // many calls that it would be a third of the time that constant keys take to build.
    Some(unsafe {
        &*slice_from_raw_parts((bytes as *const [u8] as *const u8).add(start), end - start)
    })
}

/// `text.get(start..end)`, in fewer instructions. Any empty range gives the empty string.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) const fn substring(text: &str, start: usize, end: usize) -> Option<&str> {
    let bytes = text.as_bytes();
    if start >= end {
        return if start == end { Some("") } else { None };
    }
    if !is_boundary(bytes, end) || !starts_char(*some!(element(bytes, start))) {
        return None;
    }
    // SAFETY: the range lies in the text, and neither end is inside a character.
    Some(unsafe { substring_unchecked(text, start, end) })
}

/// `text.get_unchecked(start..end)`, which a `const fn` cannot call yet.
///
/// # Safety
///
/// `start` must be at most `end`, and neither may be past the text or inside a character.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) const unsafe fn substring_unchecked(text: &str, start: usize, end: usize) -> &str {
    debug_assert!(start <= end && is_boundary(text.as_bytes(), start));
    debug_assert!(is_boundary(text.as_bytes(), end));
    // SAFETY: the caller promises that these bytes are a part of the text, and whole characters.
    unsafe {
        let bytes = slice_from_raw_parts(text.as_ptr().add(start), end.wrapping_sub(start));
        core::str::from_utf8_unchecked(&*bytes)
    }
}

/// `str::is_char_boundary`, which is a `const fn` only from Rust 1.86.
#[inline(always)]
const fn is_boundary(text: &[u8], at: usize) -> bool {
    if let Some(next) = element(text, at) { starts_char(*next) } else { at == text.len() }
}

/// Whether a byte of UTF-8 is the first of its character.
#[inline(always)]
pub(crate) const fn starts_char(byte: u8) -> bool {
    byte as i8 >= -0x40
}

/// The `at`-th of the numbers from `start` on, which take `width` bytes each: 0, 1, 2 or 4.
#[inline(always)]
pub(crate) const fn number(bytes: &[u8], start: usize, width: u8, at: usize) -> Option<u32> {
    Some(match width {
        4 => u32::from_le_bytes(some!(read(bytes, start.wrapping_add(at << 2)))),
        2 => u16::from_le_bytes(some!(read(bytes, start.wrapping_add(at << 1)))) as u32,
        1 => some!(read::<1>(bytes, start.wrapping_add(at)))[0] as u32,
        _ => 0,
    })
}

/// As [`number`], for numbers that may also be 8 bytes wide.
#[inline(always)]
pub(crate) const fn number64(bytes: &[u8], start: usize, width: u8, at: usize) -> Option<u64> {
    Some(match width {
        8 => u64::from_le_bytes(some!(read(bytes, start.wrapping_add(at << 3)))),
        _ => some!(number(bytes, start, width, at)) as u64,
    })
}

/// The bytes from `start` on, of which there are up to eight, as a number.
#[inline(always)]
pub(crate) const fn rest(bytes: &[u8], start: usize) -> u64 {
    if crate::IS_64_BIT && start < bytes.len() && bytes.len() >= 8 {
        // One load that ends with the bytes needs no loop over how many are left.
        let last = u64::from_le_bytes(load(bytes, bytes.len() - 8));
        return last.wrapping_shr((start.wrapping_sub(bytes.len()) as u32) << 3);
    }
    let (mut value, mut at) = (0, bytes.len());
    while at > start {
        at -= 1;
        value = value << 8 | load::<1>(bytes, at)[0] as u64;
    }
    value
}

#[cfg(test)]
mod tests {
    use super::{copy, read, span};

    #[test]
    fn reads_stop_where_the_standard_ones_do() {
        let places = || (0..8).chain([usize::MAX - 1, usize::MAX]);
        for (len, start) in (0..6).flat_map(|len| places().map(move |start| (len, start))) {
            let bytes = &[1, 2, 3, 4, 5, 6, 7, 8][..len];
            let expected = bytes.get(start..).and_then(<[u8]>::first_chunk).copied();
            assert_eq!(read::<3>(bytes, start), expected, "{start} of {len}");
            assert!(places().all(|end| span(bytes, start, end) == bytes.get(start..end)));
        }
    }

    #[test]
    #[cfg_attr(panic = "abort", ignore = "it catches panics")]
    fn a_copy_is_refused_unless_it_fits() {
        let copied = |from: &'static [u8], start| {
            let mut to = [0; 8];
            std::panic::catch_unwind(move || (copy(from, &mut to[..3], start), to).1).ok()
        };
        assert_eq!(copied(&[1, 2], 1), Some([0, 1, 2, 0, 0, 0, 0, 0]));
        assert_eq!(copied(&[], 3), Some([0; 8]));
        assert_eq!([copied(&[1, 2], 2), copied(&[], 4), copied(&[1], usize::MAX)], [None; 3]);
    }

    #[test]
    fn a_substring_is_the_standard_one() {
        let text = "aé€😀z😀";
        for (start, end) in (0..20).flat_map(|start| (0..20).map(move |end| (start, end))) {
            let expected = if start == end { Some("") } else { text.get(start..end) };
            assert_eq!(super::substring(text, start, end), expected, "{start}..{end}");
        }
    }
}
