//! Writing bytes in a `const fn`.

use crate::table::Section;

/// Fills a buffer from its start. What does not fit is counted and dropped, so a run with an empty
/// buffer measures.
pub struct Writer<'a> {
    buffer: &'a mut [u8],
    /// The bytes written or dropped. Lowering it takes them back.
    pub len: usize,
}

impl<'a> Writer<'a> {
    /// Starts at the first byte of `buffer`.
    #[inline]
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0 }
    }

    /// Appends bytes.
    #[inline]
    pub const fn bytes(&mut self, bytes: &[u8]) {
        let end = self.len + bytes.len();
        if end <= self.buffer.len() {
            let room = self.buffer.split_at_mut(end).0.split_at_mut(self.len).1;
            room.copy_from_slice(bytes);
        }
        self.len = end;
    }

    /// Appends bytes as a section.
    #[inline]
    pub const fn section(&mut self, bytes: &[u8]) -> Section {
        let section = self.reserve(bytes.len());
        self.get_mut(section).copy_from_slice(bytes);
        section
    }

    /// Appends a section to be filled in later. Until then it holds anything.
    #[inline]
    pub const fn reserve(&mut self, len: usize) -> Section {
        self.len += len;
        self.since(self.len - len)
    }

    /// What has been written from `start` on.
    #[inline]
    pub const fn since(&self, start: usize) -> Section {
        Section { start: start as u32, len: (self.len - start) as u32 }
    }

    /// Sets the `at`-th number of a column whose numbers take `width` bytes each.
    #[inline(always)]
    pub const fn set(&mut self, column: Section, width: u8, at: usize, mut number: u64) {
        let mut to = column.start as usize + at * width as usize;
        let end = to + width as usize;
        while to < end {
            self.buffer[to] = number as u8;
            (to, number) = (to + 1, number >> 8);
        }
    }

    /// Sets every byte of a section.
    #[inline]
    pub const fn fill(&mut self, section: Section, byte: u8) {
        let (mut runs, rest) = self.get_mut(section).as_chunks_mut();
        while let [run, later @ ..] = runs {
            *run = [byte; 256];
            runs = later;
        }
        rest.copy_from_slice([byte; 256].split_at(rest.len()).0);
    }

    /// The bytes of a section.
    #[inline]
    pub const fn get_mut(&mut self, section: Section) -> &mut [u8] {
        let from_start = self.buffer.split_at_mut(section.start as usize).1;
        from_start.split_at_mut(section.len as usize).0
    }

    /// All that was written and fitted.
    #[inline]
    pub const fn written(&self) -> &[u8] {
        match self.buffer.split_at_checked(self.len) {
            Some((written, _)) => written,
            None => self.buffer,
        }
    }
}
