//! How a `perfect_match!` compares its subject with a range, although a macro cannot see its type.

use perfect_map_runtime::Query;
use perfect_map_runtime::key::{Probe, Scalar};

/// Whether a query is at least zero, and its bits in two's complement. Patterns of those suit every
/// type, and the compiler narrows them to the query's. The keys in `_witnesses` tie the key type to
/// the keys as they were written.
#[inline(always)]
pub fn rank<K: Scalar>(query: impl Query<K>, _witnesses: &[K]) -> (bool, u128) {
    match query.probe() {
        Probe::Unsigned(key) => (true, key as u128),
        Probe::Signed(key) => (key >= 0, key as u128),
        Probe::Integer128(key) => key.rank(),
        _ => (false, 0),
    }
}
