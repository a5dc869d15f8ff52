//! The families as values, which a `const fn` can choose between.
//!
//! A drawn function is stored as a record: its number of slots in four bytes, then the parameters
//! of its family.

use super::{Draws, binary_matrix, carter_wegman, columns, dot_product};
use crate::bytes::{copy, number};

/// One of the universal families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// See [`super::CarterWegman`].
    CarterWegman,
    /// See [`super::DotProduct`].
    DotProduct,
    /// See [`super::BinaryMatrix`].
    BinaryMatrix,
}

impl Kind {
    /// The size of a record.
    #[inline(always)]
    pub const fn record_bytes(self) -> usize {
        4 + match self {
            Self::CarterWegman => carter_wegman::BYTES,
            Self::DotProduct => dot_product::BYTES,
            Self::BinaryMatrix => columns::BYTES,
        }
    }

    /// The least size of at least `slots` that the family has. It is below twice `slots`.
    #[inline]
    pub const fn round_up(self, slots: u32) -> u32 {
        match self {
            Self::CarterWegman => slots,
            Self::DotProduct => dot_product::next_prime(slots),
            Self::BinaryMatrix => slots.next_power_of_two(),
        }
    }

    /// Fills `record` with a function onto `slots` slots, a size that the family has.
    #[inline]
    pub const fn draw(self, draws: &mut Draws, slots: u32, record: &mut [u8]) {
        let (head, parameters) = record.split_at_mut(4);
        copy(&slots.to_le_bytes(), head, 0);
        match self {
            Self::CarterWegman => carter_wegman::draw(draws, parameters),
            Self::DotProduct => dot_product::draw(draws, slots, parameters),
            Self::BinaryMatrix => columns::draw(draws, slots, parameters),
        }
    }

    /// The number of slots of the function in `record`.
    #[inline(always)]
    pub const fn slots(record: &[u8]) -> u32 {
        match number(record, 0, 4, 0) {
            Some(slots) => slots,
            None => 0,
        }
    }

    /// Evaluates the function at the start of `record`.
    #[inline(always)]
    pub const fn slot(self, record: &[u8], fingerprint: u64) -> u32 {
        let Some((slots, parameters)) = record.split_first_chunk() else {
            return 0;
        };
        let slots = u32::from_le_bytes(*slots);
        let slot = match self {
            Self::CarterWegman => carter_wegman::slot(parameters, slots, fingerprint),
            Self::DotProduct => dot_product::slot(parameters, slots, fingerprint),
            Self::BinaryMatrix => binary_matrix::slot(parameters, fingerprint),
        };
        match slot {
            Some(slot) => slot,
            None => 0,
        }
    }
}
