//! What generated code calls while it is being compiled. None of this reaches a running program.
//!
//! A panic in a constant is a compile error, so this is the one part of the runtime that may panic.

#![allow(clippy::indexing_slicing, clippy::panic, clippy::unreachable)]

pub mod builtin_macros;
pub mod keys;
pub mod message;
pub mod records;
pub mod version;
pub mod witness;
