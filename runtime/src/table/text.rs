//! The two forms in which text reaches a lookup: a slice, and a word that is loaded already.

use crate::hash::block::{Block, Loader};

/// A key to look up, with or without its block.
pub(crate) trait Text: Copy {
    /// Whether its block is loaded with no branch, whatever its length.
    const IS_PADDED: bool;

    /// All its bytes.
    fn bytes(&self) -> &[u8];

    /// The block of its first `len` bytes, by `loader` if it has no quicker way. It has that many,
    /// and they make a short key.
    fn block(self, len: usize, loader: Loader) -> Block;
}

impl Text for &[u8] {
    const IS_PADDED: bool = false;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn block(self, len: usize, loader: Loader) -> Block {
        loader.load(if len < self.len() { &self[..len] } else { self })
    }
}

/// A key with the block of its first sixteen bytes.
#[derive(Clone, Copy)]
pub(crate) struct Loaded<'a> {
    pub(crate) key: &'a [u8],
    pub(crate) head: Block,
}

impl Text for Loaded<'_> {
    const IS_PADDED: bool = true;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.key
    }

    /// It is not cut short: a key that needs that gets a mark that no row has.
    #[inline(always)]
    fn block(self, _: usize, _: Loader) -> Block {
        self.head
    }
}
