//! The code blocks of the manual, as doctests. Those of `docs/migrating.md` need the peers, so they
//! are in `bench/migrating`.

#![cfg(doctest)]

#[doc = include_str!("../../README.md")]
mod readme {}
#[doc = include_str!("../../docs/data-files.md")]
mod data_files {}
#[doc = include_str!("../../docs/dictionaries.md")]
mod dictionaries {}
#[doc = include_str!("../../docs/dynamic.md")]
mod dynamic {}
#[doc = include_str!("../../docs/firmware.md")]
mod firmware {}
#[doc = include_str!("../../docs/format.md")]
mod format {}
#[doc = include_str!("../../docs/how-it-works.md")]
mod how_it_works {}
#[doc = include_str!("../../docs/lexers.md")]
mod lexers {}
#[doc = include_str!("../../docs/performance.md")]
mod performance {}
