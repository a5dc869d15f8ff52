//! The other libraries. Nothing here depends on `perfect_map`, so an edit to it rebuilds no peer.
//!
//! The build script writes the tables that are built at compile time, and the lexers.

#[cfg(feature = "run-time")]
pub mod ptr_hash;
#[cfg(feature = "run-time")]
pub mod run_time;

/// Whole lexers on logos, hashify and `match`, and a floor that takes every word for a name.
#[cfg(feature = "lexers")]
pub mod lexers {
    workloads::include_generated!("lexers");
}

workloads::include_generated!("tables");
