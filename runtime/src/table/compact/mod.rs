//! The methods of the `compact` layout, which keep data and code small and need only 32-bit
//! arithmetic.

pub mod hashed;
pub mod pool;
pub mod sampled;
