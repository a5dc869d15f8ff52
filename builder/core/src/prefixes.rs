//! Writing the index of `#![prefixes]`, which the runtime's `table/prefix/index.rs` describes.

use crate::{Input, Layout, SeededConfig, Summary, Writer};
use perfect_map_runtime::hash::fold::{Fold, Folded};
use perfect_map_runtime::key::Shape;
use perfect_map_runtime::table::header::Header;
use perfect_map_runtime::table::prefix::index::{Hasher, LONGER, length_bit};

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
    let (start, prefix_bits) = (writer.reserve(size, 1), size.ilog2() as u8);
    let (index, fold, mut at) = (writer.since(start), input.config.fold, 0);
    while at < index.len() {
        index[at] = 0;
        at += 1;
    }
    at = 0;
    while at < input.len {
        mark(index, Hasher::new(prefix_bits, fold.is_on()), input.keys.folded(at, fold));
        at += 1;
    }
    let header = Header { prefix_bits, ..summary.header };
    Summary { header, data_len: start + size as usize, ..summary }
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
            index[places[0]] |= LONGER;
            index[places[1]] |= LONGER;
            places = hasher.next(bytes);
        }
    }
    index[places[0]] |= length_bit(len);
    index[places[1]] |= length_bit(len);
}
