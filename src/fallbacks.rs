//! Choices that depend on a type, which a macro cannot see.
//!
//! Generated code leaves each to method resolution, which takes the first method that applies: an
//! inherent one before a trait's, and one that takes its receiver by value before one that borrows it.

use core::marker::PhantomData;
use perfect_map_runtime::compile_time::keys::{Builtin, Encoder};
use perfect_map_runtime::key::{Probe, Shape};
use perfect_map_runtime::{Key, Query};

/// Reads a field that is the subject of `perfect_match!`. A field of a packed struct cannot be
/// borrowed, and one that is not `Copy` must not be moved.
pub trait CopyOrBorrow: Copy {
    /// The field if it is `Copy`, and otherwise a reference to it, which is.
    #[inline(always)]
    fn __copy_or_borrow(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}

/// What a lower-case name in an arm of `perfect_match!` refers to: a constant key, or if the name is
/// a new variable, anything that is not a key.
pub struct Named<T>(pub T);

impl<K: Key> Named<K> {
    /// Whether the subject equals the constant, ignoring ASCII case.
    #[inline]
    pub fn __matches(self, subject: Option<impl Query<K>>) -> bool {
        const {
            assert!(
                !matches!(K::SHAPE, Shape::Composite),
                "this constant looks like a binding; write its name in upper case"
            );
        }
        match (self.0.probe(), subject.as_ref().map(Query::probe)) {
            (Probe::Text(key), Some(Probe::Text(text) | Probe::Loaded { key: Some(text), .. })) => {
                key.eq_ignore_ascii_case(text)
            }
            _ => false,
        }
    }
}

/// The fallback for a [`Named`] that holds no key.
pub trait NotConstant: Sized {
    /// A variable matches any subject.
    #[inline]
    fn __matches<S>(self, _subject: S) -> bool {
        true
    }
}

impl<T> NotConstant for Named<T> {}

/// Tells whether the elements of the list type `L` are `Copy`.
pub struct Elements<L: ?Sized>(PhantomData<L>);

impl<T: Copy> Elements<[T]> {
    /// They are.
    pub const ARE_COPY: bool = true;
}

/// The fallback for all other [`Elements`].
pub trait NotCopy {
    /// They are not.
    const ARE_COPY: bool = false;
}

impl<L: ?Sized> NotCopy for Elements<L> {}

/// The fallback for the arrays that have no inherent `write`. It exists to give a clear error.
pub trait UnsupportedArray<A>: Sized {
    /// Cannot be called, as nothing meets its bound.
    fn write(self, _key: &A, _encoder: &mut Encoder<'_>)
    where
        A: OfIntegers,
    {
    }
}

impl<T, const N: usize> UnsupportedArray<[T; N]> for Builtin<[T; N]> {}

/// Never implemented; it only improves the compiler's error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a constant key",
    label = "an array key holds integers; use a tuple for anything else"
)]
pub trait OfIntegers {}
