//! Telling a packed type from a user's own type of the same name, which a macro cannot do.
//!
//! With `type StrList = &'static [&'static str]`, the header `<&str, StrList>` and values such as
//! `&["a", "b"]` make a map of sized values. So the macro emits such values both packed and as they
//! were written, and the type picks one of the two here.

use crate::value::{StrList, TextPool};
use core::marker::PhantomData;

/// A type that a header calls `str` or `StrList`.
pub trait AsWritten<Fitting> {
    /// The type of the values as they were written. `Fitting` is one that they surely fit.
    type Type;
}

impl<T, Fitting> AsWritten<Fitting> for T {
    type Type = T;
}

/// Has a `pick` for each meaning of `V`.
pub struct PackedOrOwn<V: ?Sized>(PhantomData<V>);

impl<T> PackedOrOwn<T> {
    /// Picks the values as they were written.
    #[inline]
    pub const fn pick<'a>(_: &TextPool<[u8]>, written: &'a [T]) -> &'a [T] {
        written
    }

    /// A sized type takes any values, so the problem is none.
    #[inline]
    pub const fn report(_problem: &str) {}
}

macro_rules! packed {
    ($($type:ty),*) => {$(
        impl<Fitting> AsWritten<Fitting> for $type {
            type Type = Fitting;
        }

        impl PackedOrOwn<$type> {
            /// Picks the packed values.
            #[inline]
            pub const fn pick<'a, T>(packed: &'a TextPool<[u8]>, _: &[T]) -> &'a TextPool<[u8]> {
                packed
            }

            /// Fails the build, as one of the values cannot be packed.
            #[track_caller]
            #[inline]
            pub const fn report(problem: &str) {
                panic!("{}", problem)
            }
        }
    )*};
}

packed!(str, StrList);
