//! The methods that need no allocator. Each writes what the file of the same name in the runtime reads.

pub(crate) mod dense;
pub(crate) mod hashed;
mod picks;
pub(crate) mod sampled;
pub(crate) mod universal;
