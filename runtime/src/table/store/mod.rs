//! How a table keeps its keys, in the order of their entries.

mod column;
pub mod pool;
pub mod rows;

pub(crate) use {column::Column, pool::Pool, rows::Rows};

/// One of the three ways.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Store {
    /// Integers, as narrow as they can be.
    Words(Column),
    /// Bytes, in the least room.
    Pool(Pool),
    /// Bytes, for the quickest comparison.
    Rows(Rows),
}
