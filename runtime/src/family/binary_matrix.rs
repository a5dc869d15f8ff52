//! A·x over GF(2), with m a power of two.
//!
//! Two fingerprints differ in some bit. Whatever the other columns of A are, just one of the m
//! values of that bit's column makes them collide.

use super::columns;

#[inline]
pub(super) const fn slot(parameters: &[u8], fingerprint: u64) -> Option<u32> {
    columns::combine::<true>(parameters, fingerprint)
}
