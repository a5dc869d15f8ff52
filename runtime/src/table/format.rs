//! A table in one of the stored formats.

use super::contents::Contents;
use super::method::Method;
use super::v1;

/// What a lookup reads.
#[derive(Clone, Copy)]
pub(super) enum Format<'a> {
    /// Format 2, which this release builds.
    Current(Contents<'a>, Method),
    /// A table that was checked in from an earlier release.
    V1(v1::Table<'a>),
}
