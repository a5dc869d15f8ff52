//! How a map keeps its values: in a slice if they are sized, and otherwise packed into one pool.

mod list;
mod spans;
mod str_list;
mod text;
mod verify;

pub use list::{ListArray, ListPool};
pub use spans::Spans;
pub use str_list::{StrList, Strs};
pub use text::TextPool;

use crate::hint::{prefetch, select};
use crate::table::Found;

/// A type that can be the value of a map: any sized type, or one of `str`, `[T]` and [`StrList`].
///
/// Values of those three are *packed*. They lie end to end in one pool, so an entry costs a few
/// bytes of offsets in place of a pointer and its relocation. Name this trait only in code that is
/// generic over packed values too. It is sealed.
///
/// ```
/// use perfect_map::{Map, Value, perfect_map};
///
/// fn size<V: Value + ?Sized>(map: &Map<u8, V>, key: u8) -> usize {
///     map.get(key).map_or(0, size_of_val)
/// }
/// assert_eq!(size(&perfect_map! { <u8, str> 1 => "one" }, 1), 3);
/// assert_eq!(size(&perfect_map! { <u8, u64> 1 => 1 }, 1), 8);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a perfect map",
    note = "a value is sized, or is one of `str`, `[T]` and `StrList`; put a `&'static` before any other type"
)]
pub trait Value: Storage {
    /// What `get_or` takes and gives: the value itself, or for a packed one a reference.
    type Output<'a>: OutputOf<Self>;

    #[doc(hidden)]
    fn __value_or<'a>(
        values: &'static Self::MapValues,
        found: Found,
        default: Self::Output<'a>,
    ) -> Self::Output<'a>
    where
        Self::Output<'a>: Copy;
}

/// [`Value::Output`] the other way round, so that the default of `get_or` can settle a value type
/// that is still open.
pub trait OutputOf<V: ?Sized> {}

impl<T> OutputOf<T> for T {}

/// The hidden part of [`Value`]. As users cannot import it, its names clash with none of theirs.
pub trait Storage {
    /// All the values of a map: a slice, or for a packed type a pool.
    type MapValues: ?Sized;
    /// The values of an empty map, which live for ever. This cannot be a `&'static`: that would need
    /// `Self: 'static`, which users' generic code would then have to state too.
    const EMPTY: *const Self::MapValues;
    /// Whether the values are in a [`ListPool`].
    const IS_LIST: bool = false;

    /// The value of an entry, unless the number is past all entries.
    fn get(values: &Self::MapValues, entry: usize) -> Option<&Self>;

    /// Starts to load what [`get`](Self::get) will read first.
    fn prefetch(values: &Self::MapValues, entry: usize);
}

impl<T> Value for T {
    type Output<'a> = T;

    #[inline(always)]
    fn __value_or<'a>(values: &[T], found: Found, default: Self::Output<'a>) -> Self::Output<'a>
    where
        Self::Output<'a>: Copy,
    {
        found.value_or(values, default)
    }
}

impl<T> Storage for T {
    type MapValues = [T];
    const EMPTY: *const [T] = &[];

    #[inline(always)]
    fn get(values: &[T], entry: usize) -> Option<&T> {
        crate::bytes::element(values, entry)
    }

    #[inline(always)]
    fn prefetch(values: &[T], entry: usize) {
        prefetch(values, entry);
    }
}

/// Implements the traits for a packed type, given its pool and the pool's method that reads it.
macro_rules! packed {
    ($type:ty $(, $T:ident)?; $pool:ty, $get:ident; $($is_list:literal)?) => {
        impl<$($T: 'static)?> Value for $type {
            type Output<'a> = &'a Self;

            #[inline(always)]
            fn __value_or<'a>(pool: &'static $pool, found: Found, default: Self::Output<'a>) -> Self::Output<'a>
            where
                Self::Output<'a>: Copy,
            {
                let Some(value) = pool.$get(found.entry) else { return default };
                select(found.is_hit(), value, default)
            }
        }

        impl<$($T)?> OutputOf<$type> for &$type {}

        impl<$($T: 'static)?> Storage for $type {
            type MapValues = $pool;
            const EMPTY: *const $pool = <$pool>::EMPTY;
            $(const IS_LIST: bool = $is_list;)?

            #[inline(always)]
            fn get(pool: &$pool, entry: usize) -> Option<&Self> {
                pool.$get(entry)
            }

            #[inline(always)]
            fn prefetch(pool: &$pool, entry: usize) {
                pool.prefetch(entry);
            }
        }
    };
}

packed!(str; TextPool<[u8]>, string;);
packed!(StrList; TextPool<[u8]>, str_list;);
packed!([T], T; ListPool<[T]>, list; true);

/// The values of an empty map.
#[inline]
#[allow(unsafe_code)]
pub(crate) const fn empty<V: Value + ?Sized + 'static>() -> &'static V::MapValues {
    // SAFETY: no other crate can implement `Storage`, and each `EMPTY` here points to a constant.
    unsafe { &*V::EMPTY }
}

/// The bytes that a map's values take. A `const fn` cannot ask a trait's method for that.
#[inline]
#[allow(unsafe_code)]
pub(crate) const fn size<V: Value + ?Sized>(values: &V::MapValues) -> usize {
    if !V::IS_LIST {
        return size_of_val(values);
    }
    // SAFETY: it is a `ListPool`, which is `repr(C)` and starts with the reference to its offsets.
    let offsets = unsafe { *(values as *const V::MapValues).cast::<&[u8]>() };
    size_of_val(values) + offsets.len()
}
