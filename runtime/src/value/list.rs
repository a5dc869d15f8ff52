//! The pool of `[T]` values: the elements of all the lists, end to end.

use super::Spans;
use crate::hint::prefetch;

/// Generated code makes this with an array for `Elements`, and a map refers to it as a slice.
#[repr(C)]
pub struct ListPool<Elements: ?Sized> {
    /// Where each list starts and ends among the elements. This field must come first.
    pub offsets: &'static [u8],
    /// How to read those offsets.
    pub spans: Spans,
    /// The elements.
    pub elements: Elements,
}

/// The pool of `LEN` elements for values of the type `List`, which a macro need not take apart.
pub type ListArray<List, const LEN: usize> = ListPool<[<List as Slice>::Element; LEN]>;

/// Names the `T` of `[T]`.
pub trait Slice {
    /// That type.
    type Element;
}

impl<T> Slice for [T] {
    type Element = T;
}

impl<T: 'static> ListPool<[T]> {
    pub(super) const EMPTY: &'static Self =
        &ListPool::<[T; 0]> { offsets: &[], spans: Spans::new(0, 1, 0), elements: [] };

    /// The list of an entry.
    #[inline(always)]
    pub(crate) const fn list(&self, entry: usize) -> Option<&[T]> {
        let (start, end) = some!(self.spans.get(self.offsets, entry));
        let (through_end, _) = some!(self.elements.split_at_checked(end));
        Some(some!(through_end.split_at_checked(start)).1)
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, entry: usize) {
        prefetch(self.offsets, self.spans.position(entry));
    }
}
