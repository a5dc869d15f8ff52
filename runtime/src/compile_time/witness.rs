//! How string and byte-string literals meet a key type that the macro cannot see.
//!
//! `b"IHDR"` is a `&[u8]` or a `&[u8; 4]`, whichever is declared, and a `&[u8]` if neither is. Rust
//! has no such default for a type parameter, but a deref coercion comes to the same: it tries one
//! type after another, and a type that is still open takes the first.

use core::marker::PhantomData;
use core::ops::Deref;

/// A key type that holds text which was written as `Written`, and whose bytes are all of the type
/// `Bytes`: an array if the keys have one length, and a slice otherwise.
#[diagnostic::on_unimplemented(
    message = "these keys cannot have the type `{Self}`",
    label = "declare the key type as `{Written}`",
    note = "strings suit `&str`; strings and byte strings suit `&[u8]`, and `&[u8; N]` if each is N bytes long"
)]
pub trait TextKey<Written, Bytes> {
    /// Any value of the type.
    const WITNESS: Self;
}

#[diagnostic::do_not_recommend]
impl<Bytes> TextKey<&str, Bytes> for &str {
    const WITNESS: Self = "";
}

#[diagnostic::do_not_recommend]
impl<Written, Bytes> TextKey<Written, Bytes> for &[u8] {
    const WITNESS: Self = &[];
}

#[diagnostic::do_not_recommend]
impl<Written, const N: usize> TextKey<Written, &[u8; N]> for &[u8; N] {
    const WITNESS: Self = &[0; N];
}

/// Never used. Were there one impl for `&str`, an error about `String` would quote it.
#[diagnostic::do_not_recommend]
impl TextKey<(), ()> for &str {
    const WITNESS: Self = "";
}

/// A list of types, which derefs to its tail.
pub struct Choice<First, Rest>(PhantomData<First>, Rest);

impl<First, Rest> Deref for Choice<First, Rest> {
    type Target = Rest;

    fn deref(&self) -> &Rest {
        &self.1
    }
}

/// The type of `|choices| choices`, which coerces `[Written, K]` to a list that starts with `K`.
type Choose<Written, K, Rest> = fn(&Choice<Written, Choice<K, ()>>) -> &Choice<K, Rest>;

/// Gives back the witness, having made its type `Written` unless another was expected.
#[inline]
pub const fn by_default<Written, K, Rest>(_: Choose<Written, K, Rest>, witness: K) -> K {
    witness
}
