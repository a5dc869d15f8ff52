//! Telling a packed type from a user's own type of the same name, which a macro cannot do.
//!
//! With `type StrList = &'static [&'static str]`, the header `<&str, StrList>` and values such as
//! `&["a", "b"]` make a map of sized values. So the macro emits such values both packed and as they
//! were written, and the type picks one of the two here.

use core::marker::PhantomData;
use perfect_map_runtime::{StrList, TextPool};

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
    /// The type is the user's own.
    pub const IS_OWN: bool = true;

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
            /// The type is the packed one.
            pub const IS_OWN: bool = false;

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

/// The first `LEN` values in a pool of `StrList`s, to be unpacked while the user's crate is compiled.
///
/// Thousands of lists as they were written take the compiler eight times as long as packed ones. So
/// a large table is emitted only packed, and `LEN` is 0 unless the type is the user's own.
pub struct Lists<const LEN: usize>(pub &'static TextPool<[u8]>);

impl<const LEN: usize> Lists<LEN> {
    /// How many strings the lists have together.
    pub const fn count(self) -> usize {
        let (mut count, mut entry) = (0, 0);
        while entry < LEN {
            (count, entry) = (count + self.list(entry).0, entry + 1);
        }
        count
    }

    /// The strings of all the lists, in order.
    pub const fn strings<const COUNT: usize>(self) -> [&'static str; COUNT] {
        let (mut strings, mut at, mut entry) = ([""; COUNT], 0, 0);
        while entry < LEN {
            let (count, mut rest) = self.list(entry);
            let end = at + count;
            while at < end {
                let (len, text) =
                    if at + 1 < end { split_number(rest) } else { (rest.len(), rest) };
                let (string, after) = text.split_at(len);
                let Ok(string) = core::str::from_utf8(string) else { unreachable!() };
                (strings[at], rest) = (string, after);
                at += 1;
            }
            entry += 1;
        }
        strings
    }

    /// Each list as a part of its `strings`.
    pub const fn slices(self, mut strings: &'static [&str]) -> [&'static [&'static str]; LEN] {
        let (mut slices, mut entry) = ([[].as_slice(); LEN], 0);
        while entry < LEN {
            (slices[entry], strings) = strings.split_at(self.list(entry).0);
            entry += 1;
        }
        slices
    }

    /// Each list as an array.
    pub const fn arrays<const N: usize>(
        self,
        mut strings: &[&'static str],
    ) -> [[&'static str; N]; LEN] {
        let (mut arrays, mut entry) = ([[""; N]; LEN], 0);
        while entry < LEN {
            assert!(self.list(entry).0 == N, "these arrays differ in length; make them slices");
            let Some((array, rest)) = strings.split_first_chunk() else { unreachable!() };
            (arrays[entry], strings) = (*array, rest);
            entry += 1;
        }
        arrays
    }

    /// The number of strings in a list, and the rest of its encoding, which [`StrList`]'s source describes.
    const fn list(&self, entry: usize) -> (usize, &'static [u8]) {
        let Some(encoded) = self.0.string(entry) else { unreachable!() };
        split_number(encoded.as_bytes())
    }
}

const fn split_number(bytes: &[u8]) -> (usize, &[u8]) {
    match bytes {
        [] => (0, bytes),
        [digit @ ..0x40, rest @ ..] => (*digit as usize, rest),
        [digit, rest @ ..] => {
            let (high, rest) = split_number(rest);
            (high << 6 | (*digit & 0x3f) as usize, rest)
        }
    }
}
