//! Where each packed value lies in its pool. The runtime's `value/spans.rs` has a picture.

use super::ValueError;
use crate::MAX_BYTES;
use crate::emit::{Emitter, hexadecimal};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::HashMap;
use std::hash::Hash;

/// The offsets of a pool.
pub(super) struct Offsets {
    /// For each entry, its start and perhaps its length.
    pub(super) bytes: Vec<u8>,
    /// The entries whose values make up the pool, in order. The others share one of those.
    pub(super) distinct: Vec<usize>,
    /// The number of bytes or elements in the pool.
    pub(super) pool_len: usize,
    entries: usize,
    start_width: u8,
    len_width: u8,
}

impl Offsets {
    /// Lays out values, given each one's length and an identity. Those with one identity share a place.
    pub(super) fn new<I: Hash + Eq>(
        values: impl ExactSizeIterator<Item = (usize, I)>,
    ) -> Result<Self, ValueError> {
        let entries = values.len();
        let mut starts = HashMap::with_capacity(entries);
        let (mut spans, mut distinct) = (Vec::with_capacity(entries), Vec::new());
        let (mut end, mut longest, mut is_shared) = (0, 0, false);
        for (entry, (len, identity)) in values.enumerate() {
            // An empty value takes no room, so it stays in line and does not force lengths on all.
            let start = if len == 0 { end } else { *starts.entry(identity).or_insert(end) };
            if start != end {
                is_shared = true;
            } else if len > MAX_BYTES - end {
                let limit = MAX_BYTES >> 20;
                return Err(ValueError::new(format!(
                    "the values take more than {limit} MiB together; split the table"
                )));
            } else {
                end += len;
                distinct.push(entry);
            }
            longest = longest.max(len);
            spans.push((start, len));
        }
        let (start_width, len_width) =
            (width_of(end), if is_shared { width_of(longest) } else { 0 });
        let mut bytes = Vec::new();
        let mut write = |number: usize, width: u8| {
            bytes.extend_from_slice(&(number as u32).to_le_bytes()[..width.into()]);
        };
        for (start, len) in spans {
            write(start, start_width);
            write(len, len_width);
        }
        if !is_shared {
            write(end, start_width);
        }
        Ok(Self { bytes, distinct, pool_len: end, entries, start_width, len_width })
    }

    /// The `Spans` that tell the runtime how to read them.
    pub(super) fn spans(&self, Emitter { krate, .. }: &Emitter) -> TokenStream {
        let numbers = [self.entries as u128, self.start_width.into(), self.len_width.into()];
        let numbers = numbers.map(hexadecimal);
        quote!(#krate::__private::Spans::new(#(#numbers),*))
    }
}

fn width_of(number: usize) -> u8 {
    (number | 1).ilog2() as u8 / 8 + 1
}
