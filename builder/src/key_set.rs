//! The builder's input.

use alloc::vec::Vec;
use perfect_map_builder_core::Keys;
use perfect_map_runtime::compile_time::keys::TextFields;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::{Integer, Shape, Sink};

/// Keys of one shape, end to end. A key's *position* is the number of keys before it.
#[derive(Clone, Debug)]
pub struct KeySet {
    shape: Shape,
    texts: TextFields,
    pool: Vec<u8>,
    ends: Vec<u32>,
}

impl KeySet {
    /// No keys yet.
    pub fn new(shape: Shape) -> Self {
        Self { shape, texts: TextFields::NONE, pool: Vec::new(), ends: Vec::new() }
    }

    /// Ends a key, which is all that was written to this [`Sink`] since the last: bare text, one
    /// integer, or the fields of a composite.
    pub fn end_key(&mut self) {
        // If the length overflows a `u32`, the builder refuses the keys before it reads this.
        self.ends.push(self.pool.len() as u32);
        self.texts.next = 0;
    }

    /// Whether the keys have a case that `fold` can ignore.
    pub fn can_fold(&self, fold: Fold) -> bool {
        Keys::can_fold(self.shape, self.texts.bits, fold)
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
        Keys {
            shape: self.shape,
            texts: self.texts.bits,
            pool: &self.pool,
            ends: &self.ends,
            foldings,
        }
    }
}

impl Sink for KeySet {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.pool.extend_from_slice(bytes);
    }

    #[inline]
    fn integer(&mut self, integer: Integer) {
        integer.write_to(self);
        self.texts.next += 1;
    }

    #[inline]
    fn text(&mut self, text: &[u8]) {
        self.texts.note_text();
        self.integer(Integer::unsigned(text.len() as u128));
        self.write(text);
    }
}
