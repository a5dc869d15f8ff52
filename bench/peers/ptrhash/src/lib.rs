//! Cargo turns a feature on for a whole build, so phf's two layouts cannot be linked together.
//! This one is built by a Cargo command of its own and loaded at run time. The whole timed loop
//! is in here, so crossing the boundary costs nothing for each lookup.

use workloads::{Entrant, KeySet};

workloads::include_generated!("tables");

#[unsafe(no_mangle)]
pub static PHF_PTRHASH_ENTRANTS: fn(&KeySet) -> Vec<Entrant> = entrants;
