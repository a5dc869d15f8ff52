//! The methods that need no allocator. Each writes what its namesake in the runtime reads.

pub(crate) mod dense;
pub(crate) mod hashed;
mod picks;
pub(crate) mod sampled;
pub(crate) mod universal;

/// The fewest buckets for an attempt at `compact`: one for four keys at first, and more as
/// attempts fail. At four, a draw for 50 keys fits about one time in three, and one for thousands
/// nearly always.
#[inline]
const fn fewest_buckets(keys: usize, attempt: usize) -> u32 {
    (keys.div_ceil(4) + attempt / 8 * keys.div_ceil(16)) as u32
}
