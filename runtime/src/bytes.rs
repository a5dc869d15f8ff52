//! Reading byte strings in a `const fn`, without a panic. All numbers are little-endian.

/// The `at`-th group of `N` bytes.
#[inline(always)]
pub(crate) const fn chunk<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    let chunks = bytes.as_chunks::<N>().0;
    if at < chunks.len() { Some(&chunks[at]) } else { None }
}

/// The `N` bytes from `start` on.
#[inline(always)]
pub(crate) const fn window<const N: usize>(bytes: &[u8], start: usize) -> Option<&[u8; N]> {
    some!(bytes.split_at_checked(start)).1.first_chunk()
}

/// The bytes from `start` up to `end`.
#[inline(always)]
pub(crate) const fn span(bytes: &[u8], start: usize, end: usize) -> Option<&[u8]> {
    let head = some!(bytes.split_at_checked(end)).0;
    Some(some!(head.split_at_checked(start)).1)
}

/// The `at`-th number of a column whose numbers take `width` bytes each: 0, 1, 2 or 4.
#[inline(always)]
pub(crate) const fn number(column: &[u8], width: u8, at: usize) -> Option<u32> {
    Some(match width {
        4 => u32::from_le_bytes(*some!(chunk(column, at))),
        2 => u16::from_le_bytes(*some!(chunk(column, at))) as u32,
        1 => u8::from_le_bytes(*some!(chunk(column, at))) as u32,
        _ => 0,
    })
}

/// As [`number`], for a column that may also be 8 bytes wide.
#[inline(always)]
pub(crate) const fn word(column: &[u8], width: u8, at: usize) -> Option<u64> {
    Some(match width {
        8 => u64::from_le_bytes(*some!(chunk(column, at))),
        _ => some!(number(column, width, at)) as u64,
    })
}

/// Up to eight bytes as a number.
#[inline(always)]
pub(crate) const fn padded(mut bytes: &[u8]) -> u64 {
    if crate::WIDE {
        // Two loads that overlap, or three, in place of a loop whose length cannot be predicted.
        return match *bytes {
            [a, b, c, d, ..] => {
                let start = bytes.len() - 4;
                let last = [bytes[start], bytes[start + 1], bytes[start + 2], bytes[start + 3]];
                u32::from_le_bytes([a, b, c, d]) as u64
                    | (u32::from_le_bytes(last) as u64).wrapping_shl(8 * start as u32)
            }
            [] => 0,
            [first, ..] => {
                let (middle, last) = (bytes.len() / 2, bytes.len() - 1);
                first as u64
                    | (bytes[middle] as u64) << (8 * middle)
                    | (bytes[last] as u64) << (8 * last)
            }
        };
    }
    let mut value = 0;
    while let [rest @ .., last] = bytes {
        value = value << 8 | *last as u64;
        bytes = rest;
    }
    value
}
