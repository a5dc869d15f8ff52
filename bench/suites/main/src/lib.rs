//! Our tables, which the build script writes, with the loops that share their crate.

#[macro_use]
mod calls;
#[cfg(feature = "lexers")]
pub mod lexers;

use workloads::Entrant;

workloads::include_generated!("tables");

/// Those of the entrants that have one of these names.
pub fn named(entrants: impl IntoIterator<Item = Entrant>, names: &[&str]) -> Vec<Entrant> {
    entrants.into_iter().filter(|entrant| names.contains(&entrant.name)).collect()
}
