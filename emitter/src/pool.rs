//! Packing a map's values into one pool. The runtime's `value` module has a picture of the result.

use std::collections::HashMap;

/// The most bytes of text, or elements of lists, in a pool. It keeps the offsets within 32 bits.
pub const MAX_POOL_LEN: usize = 1 << 30;

/// Which of the packed types a map's values have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    /// `str`.
    Str,
    /// `StrList`.
    StrList,
    /// `[T]`.
    List,
}

/// Packed values, but for the elements of lists, which only the compiler can evaluate.
#[derive(Clone, Debug)]
pub struct Pool {
    /// The numbers that describe it.
    pub shape: PoolShape,
    /// For each entry, its start and perhaps its length.
    pub offsets: Vec<u8>,
    /// The distinct values, end to end, if they are text.
    pub text: String,
}

/// All that the generated code needs to know of a pool, besides its contents.
#[derive(Clone, Copy, Debug)]
pub struct PoolShape {
    pub(crate) packing: Packing,
    /// The number of bytes or elements in the values.
    pub(crate) len: usize,
    pub(crate) offsets_len: usize,
    pub(crate) start_width: u8,
    pub(crate) len_width: u8,
}

/// The values take more than `MAX_POOL_LEN`.
#[derive(Clone, Copy, Debug)]
pub struct PoolTooLarge;

impl PoolTooLarge {
    /// The problem, and the way out.
    pub const MESSAGE: &str = "the values take more than 1 GiB together; split the table";
}

impl Pool {
    /// Packs strings, or lists that [`encode_str_list`] has encoded, in the order of their entries.
    pub fn of_text(packing: Packing, values: &[&str]) -> Result<Self, PoolTooLarge> {
        let (mut pool, distinct) = Self::new(packing, values, &|entry| values[entry].len())?;
        pool.text = distinct.into_iter().map(|entry| values[entry]).collect();
        Ok(pool)
    }

    /// Lays out lists, given each entry's length. Lists with one identity share their elements.
    /// Also returns the entries whose elements must be written, in that order.
    pub fn of_lists(
        identities: &[&str],
        len: &dyn Fn(usize) -> usize,
    ) -> Result<(Self, Vec<usize>), PoolTooLarge> {
        Self::new(Packing::List, identities, len)
    }

    fn new(
        packing: Packing,
        identities: &[&str],
        len_of: &dyn Fn(usize) -> usize,
    ) -> Result<(Self, Vec<usize>), PoolTooLarge> {
        let mut starts = HashMap::with_capacity(identities.len());
        let (mut spans, mut distinct) = (Vec::with_capacity(identities.len()), Vec::new());
        let (mut end, mut longest, mut is_shared) = (0, 0, false);
        for (entry, identity) in identities.iter().enumerate() {
            let len = len_of(entry);
            // An empty value takes no room, so it stays in line and does not force lengths on all.
            let start = if len == 0 { end } else { *starts.entry(identity).or_insert(end) };
            if start != end {
                is_shared = true;
            } else if len > MAX_POOL_LEN - end {
                return Err(PoolTooLarge);
            } else {
                end += len;
                distinct.push(entry);
            }
            longest = longest.max(len);
            spans.push((start, len));
        }
        let (start_width, len_width) =
            (width_of(end), if is_shared { width_of(longest) } else { 0 });
        let mut offsets = Vec::new();
        let mut write = |number: usize, width: u8| {
            offsets.extend_from_slice(&(number as u32).to_le_bytes()[..width.into()]);
        };
        for (start, len) in spans {
            write(start, start_width);
            write(len, len_width);
        }
        if !is_shared {
            write(end, start_width);
        }
        let offsets_len = offsets.len();
        let shape = PoolShape { packing, len: end, offsets_len, start_width, len_width };
        Ok((Self { shape, offsets, text: String::new() }, distinct))
    }
}

fn width_of(number: usize) -> u8 {
    (number | 1).ilog2() as u8 / 8 + 1
}

/// A `StrList` as the runtime reads it.
pub fn encode_str_list(strings: &[String]) -> String {
    let mut encoded = String::new();
    if let Some((last, others)) = strings.split_last() {
        push_number(&mut encoded, strings.len());
        for string in others {
            push_number(&mut encoded, string.len());
            encoded.push_str(string);
        }
        encoded.push_str(last);
    }
    encoded
}

fn push_number(encoded: &mut String, mut number: usize) {
    while number >= 0x40 {
        encoded.push(char::from(number as u8 & 0x3f | 0x40));
        number >>= 6;
    }
    encoded.push(char::from(number as u8));
}
