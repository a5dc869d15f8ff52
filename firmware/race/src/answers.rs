//! What the drivers and the runner, which writes their queries, must agree on.

/// What follows a command in a query.
pub const ARGUMENTS: &str = "=1,0";

/// Sixteen bits that depend on all of a text, and are never all zero.
pub fn checksum(text: &str) -> u32 {
    let sum = text.bytes().fold(0u16, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
    sum.max(1).into()
}
