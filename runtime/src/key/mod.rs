//! Key types, and the types that can stand for a key in a lookup.
//!
//! A table is built without knowing the key type: `80` may turn out to be a `u16` or an `i128`. So a
//! key is converted by its value alone, to text, to an integer, or to a row of *fields* that are either.

mod composite;
mod integer;
pub mod packing;
mod scalar;
mod text;

pub use composite::{Decoder, Sink};
pub(crate) use integer::FIRST_TAG;
pub use integer::{Integer, KeyFormat};
pub use scalar::Scalar;
pub use text::IsText;

use crate::hash::block::Block;
use packing::Width;

/// A type that can be the key of a table.
///
/// These are `&str`, `&[u8]`, `&[u8; N]`, the integer types, `char`, `bool`, arrays of integers,
/// tuples of up to twelve keys, and the structs and fieldless enums that `#[derive(Key)]`. Keys are
/// stored packed, so a table hands them out by value.
///
/// The derive is the only supported way to implement this trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a perfect table",
    label = "not a key type",
    note = "for an enum or a struct of your own, add `#[derive(perfect_map::Key)]` to it",
    note = "otherwise use `&str`, `&[u8]`, an integer, `char`, `bool`, an array of integers or a tuple of keys"
)]
pub trait Key: Query<Self> + Sized {
    #[doc(hidden)]
    const SHAPE: Shape;

    /// [`Query::__HAS_TEXT`], for a derive: a field that is no key then fails one bound, not two.
    #[doc(hidden)]
    const __FIELD_HAS_TEXT: bool = Self::__HAS_TEXT;

    /// A type whose inherent `const fn write(self, &Key, &mut Encoder)` encodes a constant key,
    /// which a trait method could not do. It also has [`checked`](crate::compile_time::keys::Builtin::checked).
    #[doc(hidden)]
    type Constant;

    /// The value to call that method on.
    #[doc(hidden)]
    const CONSTANT_WRITER: Self::Constant;

    /// Reads what [`Query::encode`] wrote, and steps past it.
    #[doc(hidden)]
    fn decode(fields: &mut Decoder) -> Option<Self>;

    /// Unpacks a key that a table holds.
    #[doc(hidden)]
    #[inline]
    fn __from_entry(key: impl EntryKey) -> Option<Self> {
        Self::decode(&mut key.fields()?)
    }

    /// [`Query::probe`], likewise.
    #[doc(hidden)]
    #[inline(always)]
    fn probe_field(field: &Self) -> Probe<'_> {
        field.probe()
    }

    /// [`Query::encode`], likewise.
    #[doc(hidden)]
    #[inline(always)]
    fn encode_field(field: &Self, sink: &mut impl Sink) {
        field.encode(sink);
    }
}

/// A way of spelling a key of type `K` in a lookup. It may borrow for any lifetime.
///
/// | Key | Queries |
/// |---|---|
/// | `&str`, `&[u8]`, `&[u8; N]` | anything that is `AsRef<[u8]>`, such as `&str`, `&String` or `b"fn"`; a [`Lexeme`](crate::Lexeme) |
/// | an integer, `char`, `bool`, an enum, a struct | the value, or a reference to it |
/// | an array | the array, a reference to it, or a slice |
/// | a tuple | a tuple of queries for its fields, or a reference to one |
///
/// A query is never converted. Pass `&*text` for text in a `Box`, `Rc` or `Cow`,
/// `name.as_encoded_bytes()` for an `OsStr`, and `u16::try_from(number)?` for a wider integer.
///
/// Implementing this trait is not supported.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be used to look up a key of type `{K}`",
    label = "convert this to `{K}`"
)]
pub trait Query<K> {
    /// Whether the key is text, or has text in a field.
    #[doc(hidden)]
    const __HAS_TEXT: bool = false;

    /// The width that each field most likely has, if a table [packs](packing) them.
    #[doc(hidden)]
    const __LIKELY_WIDTH: Width = Width::new(8, false);

    #[doc(hidden)]
    #[inline(always)]
    fn probe(&self) -> Probe<'_> {
        Probe::Composite
    }

    /// Writes the key as a field of a tuple: in a way that shows where it ends. A release build
    /// inlines this whole, and a debug build compiles it once for each type and sink.
    #[doc(hidden)]
    fn encode(&self, sink: &mut impl Sink);

    /// Never called. Clippy finds the `&` in `map.get(&key)` needless, unless the trait has a
    /// method that takes `&mut self`.
    #[doc(hidden)]
    fn __may_be_borrowed(&mut self) {}
}

/// The key of an entry, as its table holds it.
pub trait EntryKey: Copy {
    /// Its value, in a table of integers.
    fn integer(self) -> Option<Integer>;

    /// Its fields, in a table of tuples, arrays or integers past 64 bits.
    fn fields(self) -> Option<Decoder>;

    /// Its bytes, if the table is not one of integers.
    fn bytes(self) -> Option<&'static [u8]>;

    /// Its text, in a table of strings.
    fn string(self) -> Option<&'static str>;
}

/// What kind of thing a key type is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A string or a byte string, kept as it is.
    Text,
    /// Anything with an integer value, kept as a 64-bit integer if every key fits in one.
    Integer,
    /// A tuple, an array or a struct, which has fields.
    Composite,
}

/// A query, reduced to what a table needs of it.
#[derive(Clone, Copy)]
pub enum Probe<'a> {
    /// Text.
    Text(&'a [u8]),
    /// Text whose start a lexer has loaded already.
    Loaded {
        /// Its bytes. Without them it matches nothing.
        key: Option<&'a [u8]>,
        /// The first sixteen of them, or all and then zeros.
        head: Block,
    },
    /// An integer of an unsigned type of at most 64 bits. Its table cannot have a negative key.
    Unsigned(u64),
    /// An integer of a signed type of at most 64 bits.
    Signed(i64),
    /// An integer of a 128-bit type.
    Integer128(Integer),
    /// Something that only [`Query::encode`] can describe.
    Composite,
}

impl<'a> Probe<'a> {
    /// The bytes of a query that is text.
    #[inline(always)]
    pub fn text(self) -> Option<&'a [u8]> {
        match self {
            Self::Text(key) => Some(key),
            Self::Loaded { key, .. } => key,
            _ => None,
        }
    }

    /// An integer as a table of this format keeps it. A table's keys all fit its key type, so a
    /// negative query to an unsigned table extends to a number that is no key's.
    #[inline(always)]
    pub const fn to_u64(self, format: KeyFormat) -> Option<u64> {
        match (self, format) {
            (Self::Unsigned(value), _) => Some(value),
            (Self::Signed(value), KeyFormat::Zigzag) => Some((value << 1 ^ value >> 63) as u64),
            (Self::Signed(value), _) => Some(value as u64),
            (Self::Integer128(integer), _) => integer.to_u64(format),
            _ => None,
        }
    }
}
