//! Generated tables, compiled as a user's crate would compile them.

#![cfg(test)]
#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

mod built;
mod ranges;
mod records;
mod stored;
