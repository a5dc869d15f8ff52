//! The forms in which keys are handed to a table: all that a key and a table know of each other.

/// An encoding of up to this many bytes is gathered on the stack and looked up like text. A table
/// with a longer key must use a hash that can take a key in pieces.
pub const BUFFER_BYTES: usize = 64;

/// How a table takes its keys and keeps them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// As bytes: text, or the encoding of a tuple, an array or an integer past 64 bits.
    Bytes,
    /// As a 64-bit word. No key is negative.
    Unsigned,
    /// As a 64-bit word with the sign in bit 0, which keeps small negative keys narrow.
    Zigzag,
    /// As a 64-bit word in two's complement, which keeps neighbours together.
    Signed,
}
