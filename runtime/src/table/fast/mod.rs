//! The methods of the `fast` layout, which spend bytes and 64-bit arithmetic on speed.

pub(super) mod batch;
pub mod filtered;
pub mod rows;
pub mod sparse;
