//! The builder's input.

use alloc::vec::Vec;
use perfect_map_builder_core::Keys;
use perfect_map_runtime::key::{Shape, Sink};

/// Keys of one shape, end to end. A key's *position* is the number of keys before it.
#[derive(Clone, Debug)]
pub struct KeySet {
    shape: Shape,
    pool: Vec<u8>,
    ends: Vec<u32>,
}

impl KeySet {
    /// No keys yet.
    pub fn new(shape: Shape) -> Self {
        Self { shape, pool: Vec::new(), ends: Vec::new() }
    }

    /// Ends a key, which is all that was written to this [`Sink`] since the last: bare text, one
    /// integer, or the fields of a composite.
    pub fn end_key(&mut self) {
        // If the length overflows a `u32`, the builder refuses the keys before it reads this.
        self.ends.push(self.pool.len() as u32);
    }

    /// The number of keys.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The bytes that the keys take together.
    pub fn bytes(&self) -> usize {
        self.pool.len()
    }

    /// The key at a position.
    pub fn get(&self, position: usize) -> &[u8] {
        self.keys(&[]).get(position)
    }

    pub(crate) fn keys<'a>(&'a self, foldings: &'a [u8]) -> Keys<'a> {
        Keys { shape: self.shape, pool: &self.pool, ends: &self.ends, foldings }
    }
}

impl Sink for KeySet {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.pool.extend_from_slice(bytes);
    }
}
