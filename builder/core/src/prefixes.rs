//! Writing the index of `#![prefixes]`, whose two forms the runtime's `table/prefix` describes.

use crate::{Input, Layout, SeededConfig, Summary, Writer};
use perfect_map_runtime::hash::fold::{Fold, Folded};
use perfect_map_runtime::key::Shape;
use perfect_map_runtime::table::header::Header;
use perfect_map_runtime::table::prefix::index::{Hasher, LONGER, length_bit};
use perfect_map_runtime::table::prefix::long_index::{FOR_LONG_KEYS, SIZES, WINDOW, places};

/// Keys whose mean length is below the first get the usual index, and from the second on the one for
/// long keys. In between, the usual one is quicker if it has room. Tuned on the `prefixes` benchmark.
const SHORT_MEAN: usize = 16;
const LONG_MEAN: usize = 48;

/// The bytes of the index for this many keys: a power of two, or none if it was not asked for.
#[inline]
pub(crate) const fn size(config: &SeededConfig, keys: u64) -> u64 {
    let bytes_a_key = if matches!(config.layout, Layout::Fast) { 4 } else { 2 };
    if config.prefixes { ((bytes_a_key * keys) | 15).next_power_of_two() } else { 0 }
}

/// Appends the index to a finished table, if it was asked for and can be of use.
#[inline]
pub const fn add_index(input: &Input<'_>, writer: &mut Writer<'_>, summary: Summary) -> Summary {
    let size = size(input.config, input.len as u64) as u32;
    if size == 0 || !can_be_indexed(input) {
        return summary;
    }
    let (start, mut prefix_bits) = (writer.reserve(size, 1), size.ilog2() as u8);
    let (index, fold) = (writer.since(start), input.config.fold);
    let hasher = Hasher::new(prefix_bits, fold.is_on());
    // Unicode folding gives a text's bytes only from the first on, which is how the usual index reads.
    let mean = if matches!(fold, Fold::Unicode) { 0 } else { input.keys.pool.len() / input.len };
    if mean < LONG_MEAN {
        fill(index, input, hasher, false);
    }
    if mean >= LONG_MEAN || mean >= SHORT_MEAN && is_crowded(index) {
        fill(index, input, hasher, true);
        prefix_bits |= FOR_LONG_KEYS;
    }
    let header = Header { prefix_bits, ..summary.header };
    Summary { header, data_len: start + size as usize, ..summary }
}

/// Clears the index, and marks every key in it.
#[inline]
const fn fill(index: &mut [u8], input: &Input<'_>, hasher: Hasher, for_long_keys: bool) {
    let mut at = 0;
    while at < index.len() {
        index[at] = 0;
        at += 1;
    }
    at = 0;
    while at < input.len {
        match for_long_keys {
            true => mark_long(index, hasher, input.keys.get(at)),
            false => mark(index, hasher, input.keys.folded(at, input.config.fold)),
        }
        at += 1;
    }
}

/// Whether so many bytes say that a key goes on that a search would seldom stop at a wrong text.
#[inline]
const fn is_crowded(index: &[u8]) -> bool {
    let (mut longer, mut at) = (0, 0);
    while at < index.len() {
        longer += (index[at] & LONGER != 0) as usize;
        at += 1;
    }
    longer > index.len() / 4 * 3
}

/// Under Unicode folding, a lookup with the index steps over whole characters. It would miss a byte
/// string that ends inside one, so such keys get no index.
#[inline]
const fn can_be_indexed(input: &Input<'_>) -> bool {
    let mut at = 0;
    while at < input.len && matches!(input.config.fold, Fold::Unicode) {
        if core::str::from_utf8(input.keys.get(at)).is_err() {
            return false;
        }
        at += 1;
    }
    input.len > 0 && matches!(input.keys.shape, Shape::Text)
}

/// Marks each group of lengths that a key passes, and then its own length.
#[inline]
const fn mark(index: &mut [u8], mut hasher: Hasher, mut key: Folded<'_>) {
    let Some(first) = key.next_byte() else { return };
    let (mut places, mut bytes, mut len) = ([hasher.first(first); 2], [first; 4], 1);
    while let Some(byte) = key.next_byte() {
        bytes[len % 4] = byte;
        len += 1;
        if len % 4 == 0 {
            set(index, &places, LONGER);
            places = hasher.next(bytes);
        }
    }
    set(index, &places, length_bit(len));
}

/// Marks the seventh that a key ends in, in its range of each size.
#[inline]
const fn mark_long(index: &mut [u8], hasher: Hasher, key: &[u8]) {
    let (first, mut level) = match key.len() {
        0 => return,
        1..WINDOW => (1, SIZES.len() - 1),
        _ => (WINDOW, 0),
    };
    while level < SIZES.len() {
        let (size, within) = (SIZES[level], (key.len() - first) % SIZES[level]);
        set(index, &places(hasher, key, key.len() - within, size), 0x40 >> (within / (size / 7)));
        level += 1;
    }
}

#[inline]
const fn set(index: &mut [u8], mut places: &[usize], bit: u8) {
    while let [place, rest @ ..] = places {
        index[*place] |= bit;
        places = rest;
    }
}
