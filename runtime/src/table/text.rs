//! The two forms in which text reaches a lookup: a slice, and a word inside a larger source.

use crate::hash::block::{Block, Loader};

/// A key to look up, and maybe the bytes after it, which make loading it cheaper.
pub(crate) trait Text: Copy {
    /// Whether its block is loaded with no branch, whatever its length.
    const IS_PADDED: bool;

    /// Its length, even if it has no bytes.
    fn size(self) -> usize;

    /// Its bytes, unless it reaches past its source.
    fn bytes(&self) -> Option<&[u8]>;

    /// The block of its first `len` bytes, by `loader` if it has no quicker way. It has that many,
    /// and they make a short key.
    fn block(self, len: usize, loader: Loader) -> Block;
}

impl Text for &[u8] {
    const IS_PADDED: bool = false;

    #[inline(always)]
    fn size(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn bytes(&self) -> Option<&[u8]> {
        Some(self)
    }

    #[inline(always)]
    fn block(self, len: usize, loader: Loader) -> Block {
        loader.load(if len < self.len() { &self[..len] } else { self })
    }
}

/// The first `len` bytes of a source that has at least sixteen.
#[derive(Clone, Copy)]
pub(crate) struct Start<'a> {
    pub(crate) source: &'a [u8],
    pub(crate) len: usize,
}

impl Text for Start<'_> {
    const IS_PADDED: bool = true;

    #[inline(always)]
    fn size(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn bytes(&self) -> Option<&[u8]> {
        self.source.get(..self.len)
    }

    #[inline(always)]
    fn block(self, len: usize, _: Loader) -> Block {
        Block::at(self.source, 0).masked(len)
    }
}
