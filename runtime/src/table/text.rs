//! The two forms in which text reaches a lookup: a slice, and a word inside a larger source.

use crate::hash::block::Block;

/// A key to look up, and maybe the bytes after it, which make loading it cheaper.
pub(super) trait Text: Copy {
    /// Its length, even if it has no bytes.
    fn size(self) -> usize;

    /// Its bytes, unless it reaches past its source.
    fn bytes(&self) -> Option<&[u8]>;

    /// Its block, by `load` if it has no quicker way. Past `longest`, that equals no key's.
    fn block(self, longest: usize, load: impl Fn(&[u8]) -> Option<Block>) -> Option<Block>;
}

impl Text for &[u8] {
    #[inline(always)]
    fn size(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn bytes(&self) -> Option<&[u8]> {
        Some(self)
    }

    #[inline(always)]
    fn block(self, _: usize, load: impl Fn(&[u8]) -> Option<Block>) -> Option<Block> {
        load(self)
    }
}

/// The first `len` bytes of `source`.
#[derive(Clone, Copy)]
pub(super) struct Start<'a> {
    pub(super) source: &'a [u8],
    pub(super) len: usize,
}

impl Text for Start<'_> {
    #[inline(always)]
    fn size(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn bytes(&self) -> Option<&[u8]> {
        self.source.get(..self.len)
    }

    /// The caller has seen that the source has sixteen bytes.
    #[inline(always)]
    fn block(self, longest: usize, _: impl Fn(&[u8]) -> Option<Block>) -> Option<Block> {
        Some(Block::masked(self.source.first_chunk()?, self.len, longest))
    }
}
