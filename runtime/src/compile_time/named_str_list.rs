//! Telling our `StrList` from a user's own type of that name, which a macro cannot do.
//!
//! With `type StrList = &'static [&'static str]`, the header `<&str, StrList>` and values such as
//! `&["a", "b"]` make a map of sized values. So the macro emits such values both packed and as they
//! were written. The type picks one of the two here, and the linker drops the other.

use crate::value::{StrList, TextPool};
use core::marker::PhantomData;

/// A type that a header calls `StrList`.
pub trait AsWritten<Lists> {
    /// The type of the values as they were written. `Lists` is one that they surely fit.
    type Type;
}

impl<T, Lists> AsWritten<Lists> for T {
    type Type = T;
}

impl<Lists> AsWritten<Lists> for StrList {
    type Type = Lists;
}

/// Has a `pick` for each meaning of `V`.
pub struct NamedStrList<V: ?Sized>(PhantomData<V>);

impl<T> NamedStrList<T> {
    /// Picks the values as they were written.
    #[inline]
    pub const fn pick<'a>(_: &TextPool<[u8]>, written: &'a [T]) -> &'a [T] {
        written
    }

    /// A sized type takes any values, so the problem is none.
    #[inline]
    pub const fn report(_problem: &str) {}
}

impl NamedStrList<StrList> {
    /// Picks the packed values.
    #[inline]
    pub const fn pick<'a, T>(packed: &'a TextPool<[u8]>, _: &[T]) -> &'a TextPool<[u8]> {
        packed
    }

    /// Fails the build, as one of the values cannot be packed.
    #[track_caller]
    #[expect(clippy::panic, reason = "it runs only at compile time")]
    pub const fn report(problem: &str) {
        panic!("{}", problem)
    }
}
