//! What generated code does with keys while it is compiled.

use super::message::fail;
use crate::bytes::copy;
use crate::key::{Integer, Shape};
use core::marker::PhantomData;

/// Holds the `const fn`s of the key types that are not derived. See [`Key::Constant`](crate::Key).
pub struct Builtin<K>(PhantomData<K>);

impl<K> Builtin<K> {
    /// The only value.
    pub const WRITER: Self = Self(PhantomData);

    /// Gives back `map`. Where a type is no key, this call has no type, which keeps the lookup in
    /// a `perfect_match!` from reporting the same mistake twice more.
    #[inline]
    pub const fn checked<M>(self, map: M) -> M {
        map
    }
}

/// The most bytes that a table's constant keys may take together. It keeps the compiler from
/// warning of a long evaluation, and on a 16-bit target, the table within the largest array.
const MAX_BYTES: u32 = if usize::BITS == 16 { 1 << 14 } else { 1 << 17 };

/// Which fields of a table's keys are text, which their encoding does not show.
#[derive(Clone, Copy, Debug)]
pub struct TextFields {
    /// A bit for each field that is text. It is nothing if there is text past the 128th.
    pub bits: Option<u128>,
    /// The number of the next field of the key that is being written.
    pub next: u32,
}

impl TextFields {
    /// No text so far.
    pub const NONE: Self = Self { bits: Some(0), next: 0 };

    /// Notes that the next field is text.
    #[inline]
    pub const fn note_text(&mut self) {
        self.bits = match (self.bits, 1u128.checked_shl(self.next)) {
            (Some(bits), Some(bit)) => Some(bits | bit),
            _ => None,
        };
    }
}

/// A `const` [`Sink`](crate::key::Sink), which writes keys as the construction takes them.
pub struct Encoder<'a> {
    shape: Shape,
    buffer: &'a mut [u8],
    /// The size of the buffer, and the bytes written so far, which may be more.
    room: u64,
    len: u64,
    /// Which fields are text.
    pub texts: TextFields,
}

impl<'a> Encoder<'a> {
    /// Writes keys of this shape into `buffer`, or with an empty one, measures them.
    #[inline]
    pub const fn new(shape: Shape, buffer: &'a mut [u8]) -> Self {
        Self { shape, room: buffer.len() as u64, buffer, len: 0, texts: TextFields::NONE }
    }

    /// Where the last key ends. Fails the build once the keys are too long together.
    #[track_caller]
    #[inline]
    pub const fn end(&mut self) -> u32 {
        self.texts.next = 0;
        if self.len > MAX_BYTES as u64 {
            let limit = if usize::BITS == 16 {
                "16 KiB together on a 16-bit target"
            } else {
                "128 KiB together"
            };
            fail(&[
                "constant keys may take ",
                limit,
                "; write them as literals, or use a build script",
            ]);
        }
        self.len as u32
    }

    /// Writes an integer key or field. An array has many, so it calls as little as it can.
    #[inline]
    pub const fn integer(&mut self, integer: Integer) {
        let ((mut byte, more), mut bits) = (integer.tag(), integer.bits);
        let end = self.len + 1 + more as u64;
        while self.len < end && end <= self.room {
            self.buffer[self.len as usize] = byte;
            (byte, bits, self.len) = (bits as u8, bits >> 8, self.len + 1);
        }
        (self.len, self.texts.next) = (end, self.texts.next + 1);
    }

    /// Writes a text key or field.
    #[inline]
    pub const fn text(&mut self, text: &[u8]) {
        if matches!(self.shape, Shape::Composite) {
            self.texts.note_text();
            self.integer(Integer::unsigned(text.len() as u128));
        }
        let end = self.len + text.len() as u64;
        if end <= self.room {
            copy(text, self.buffer, self.len as usize);
        }
        self.len = end;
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

/// Stands for a collection that has a compile error, so it never runs.
#[inline]
pub const fn placeholder<T>() -> T {
    unreachable!()
}
