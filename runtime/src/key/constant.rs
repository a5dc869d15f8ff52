//! What generated code does with keys while it is compiled.

use super::{Integer, Shape};
use crate::construct::Writer;
use crate::construct::constant::MAX_BYTES;
use core::marker::PhantomData;

/// Holds the `const fn`s of the key types that are not derived. See [`Key::Constant`](super::Key).
pub struct Builtin<K>(PhantomData<K>);

impl<K> Builtin<K> {
    pub(super) const WRITER: Self = Self(PhantomData);

    /// Gives back `map`. Where a type is no key, this call has no type, which keeps the lookup in
    /// a `perfect_match!` from reporting the same mistake twice more.
    #[inline]
    pub const fn checked<M>(self, map: M) -> M {
        map
    }
}

/// A `const` [`Sink`](super::Sink), which writes keys as the construction takes them.
pub struct Encoder<'a> {
    pub(crate) writer: Writer<'a>,
    pub(crate) shape: Shape,
}

impl<'a> Encoder<'a> {
    /// Writes keys of this shape into `buffer`, or with an empty one, measures them.
    #[inline]
    pub const fn new(shape: Shape, buffer: &'a mut [u8]) -> Self {
        Self { writer: Writer::new(buffer), shape }
    }

    /// Where the last key ends. Fails the build once the keys are too long together.
    #[track_caller]
    #[inline]
    pub const fn end(&self) -> u32 {
        assert!(
            self.writer.len as u64 <= MAX_BYTES as u64,
            "constant keys may take 128 KiB together; write them as literals, or use a build script"
        );
        self.writer.len as u32
    }

    /// Writes an integer key or field.
    #[inline]
    pub const fn integer(&mut self, integer: Integer) {
        let (bytes, len) = integer.encode();
        self.writer.bytes(bytes.split_at(len).0);
    }

    /// Writes a text key or field.
    #[inline]
    pub const fn text(&mut self, text: &[u8]) {
        if matches!(self.shape, Shape::Composite) {
            self.integer(Integer::unsigned(text.len() as u128));
        }
        self.writer.bytes(text);
    }
}

/// An integer type, as [`fit`] needs to know it.
#[diagnostic::on_unimplemented(message = "this key is an integer, but the key type has `{Self}`")]
pub trait Ranged {
    /// Its name.
    const NAME: &str;
    /// Whether it has negative values.
    const SIGNED: bool;
    /// Its greatest value.
    const MAX: u128;
}

/// Fails the build unless a key fits its type, which the macro could not see. `zero` is a literal
/// that takes on that type, and comes back.
#[track_caller]
pub const fn fit<T: Ranged>(zero: T, negative: bool, bits: u128, written: &str) -> T {
    if !(Integer { negative, bits }).fits(T::SIGNED, T::MAX) {
        let kind = if negative && !T::SIGNED { "signed" } else { "wider" };
        fail(&["key `", written, "` does not fit in `", T::NAME, "`; use a ", kind, " key type"]);
    }
    zero
}

/// Fails the build with a message in parts, which `panic!` cannot join in a constant.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let mut bytes = [0; 512];
    let mut writer = Writer::new(&mut bytes);
    while let [part, rest @ ..] = parts {
        writer.bytes(part.as_bytes());
        parts = rest;
    }
    match core::str::from_utf8(writer.written()) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("this key cannot be used"),
    }
}

/// Stands for a collection that has a compile error, so it never runs.
#[inline]
pub const fn placeholder<T>() -> T {
    unreachable!()
}
