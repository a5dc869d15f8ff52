//! What a [`Builder`](crate::Builder) makes.

use crate::{Key, print};
use perfect_map_emitter::internal::{Built, BuiltRanges, Code, KeyList};
use proc_macro2::TokenStream;
use quote::ToTokens;
use std::fmt;

/// A table, as a constant expression. Write it out with [`Display`](fmt::Display), or put it in a
/// `quote!` with [`ToTokens`].
#[derive(Clone)]
pub struct Generated {
    pub(crate) code: Code,
    pub(crate) table: Table,
    pub(crate) value_bytes: usize,
}

/// What the code was made from.
#[derive(Clone)]
pub(crate) enum Table {
    Keys(KeyList, Box<Built>),
    Ranges(BuiltRanges),
}

/// The shape of a table, and what it took to find.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of keys, or of ranges once neighbours that share a value are joined.
    pub keys: usize,
    /// The number of first-level buckets. A table of one level counts as one bucket.
    pub buckets: usize,
    /// The number of slots, empty ones included. In a range table, the number of stored values.
    pub slots: usize,
    /// The bytes of the keys and of both levels, without the values.
    pub table_bytes: usize,
    /// The bytes of packed values: their offsets, and any text. It leaves out the elements of lists
    /// and values that are not packed, whose size only the compiler knows.
    pub value_bytes: usize,
    /// The first-level functions that were drawn.
    pub first_level_draws: u64,
    /// The second-level functions that were tried, for the buckets of two keys or more.
    pub second_level_draws: u64,
    /// At index k, the number of buckets of k keys. Empty for a table of one level.
    pub bucket_sizes: Vec<usize>,
    /// The stages that a lookup in a range table goes through.
    pub stages: usize,
    /// The steps of the binary search that follows those.
    pub search_steps: usize,
}

impl Generated {
    /// Looks a key up in the table, and gives the position at which it, or its range, was added.
    #[must_use]
    pub fn position(&self, key: &Key) -> Option<usize> {
        match &self.table {
            Table::Keys(list, built) => built.position(&list.encode(key)?),
            Table::Ranges(built) => built.position(key),
        }
    }

    /// The shape of the table, and what it took to find.
    #[must_use]
    pub fn report(&self) -> Report {
        let (keys, (buckets, slots, table_bytes)) = match &self.table {
            Table::Keys(_, built) => (built.positions.len(), built.table().shape()),
            Table::Ranges(built) => (built.table.len, (1, built.order.len(), built.table.bytes())),
        };
        let (effort, bucket_sizes, (stages, search_steps)) = match &self.table {
            Table::Keys(_, built) => (Some(built.effort), built.bucket_sizes.clone(), (0, 0)),
            Table::Ranges(BuiltRanges { table, .. }) => {
                (None, Vec::new(), (table.stages.len(), table.search_steps))
            }
        };
        Report {
            keys,
            buckets,
            slots,
            table_bytes,
            value_bytes: self.value_bytes,
            first_level_draws: effort.map_or(0, |effort| effort.first_level_draws),
            second_level_draws: effort.map_or(0, |effort| effort.second_level_draws),
            bucket_sizes,
            stages,
            search_steps,
        }
    }
}

impl fmt::Display for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        print::expression(&self.code, f)
    }
}

impl ToTokens for Generated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.code.to_tokens(tokens);
    }
}

impl fmt::Debug for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Generated").field(&self.report()).finish()
    }
}
