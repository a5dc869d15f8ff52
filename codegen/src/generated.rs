//! What a [`Builder`](crate::Builder) makes.

use crate::{Key, print};
use perfect_map_emitter::internal::{Built, Emitter, KeyList, Packed, Parts, Pool, Values};
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use std::fmt;

/// A table, as a constant expression. Write it out with [`Display`](fmt::Display), or put it in a
/// `quote!` with [`ToTokens`].
#[derive(Clone)]
pub struct Generated {
    pub(crate) emitter: Emitter,
    pub(crate) list: KeyList,
    pub(crate) built: Built,
    /// The source of the values, or of the elements of packed lists, in the order of the entries.
    pub(crate) values: String,
    pub(crate) pool: Option<Pool>,
}

/// The shape of a table, and what it took to find.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of keys.
    pub keys: usize,
    /// The number of first-level buckets. A table of one level counts as one bucket.
    pub buckets: usize,
    /// The number of slots, empty ones included.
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
}

impl Generated {
    /// Looks a key up in the table, and gives the position at which it was added.
    #[must_use]
    pub fn position(&self, key: &Key) -> Option<usize> {
        self.built.position(&self.list.encode(key)?)
    }

    /// The shape of the table, and what it took to find.
    #[must_use]
    pub fn report(&self) -> Report {
        let (buckets, slots, table_bytes) = self.built.table().shape();
        Report {
            keys: self.built.positions.len(),
            buckets,
            slots,
            table_bytes,
            value_bytes: self.pool.as_ref().map_or(0, |pool| pool.offsets.len() + pool.text.len()),
            first_level_draws: self.built.effort.first_level_draws,
            second_level_draws: self.built.effort.second_level_draws,
            bucket_sizes: self.built.bucket_sizes.clone(),
        }
    }

    fn tokens(&self, data: (Parts<'_>, TokenStream), values: Values) -> TokenStream {
        self.emitter.around(&self.list, &self.built, data, values, &|_| Span::call_site())
    }
}

impl fmt::Display for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = Parts::new(&self.list, &self.built);
        let frame =
            self.tokens((parts, print::data_mark()), print::marked_values(self.pool.as_ref()));
        print::expression(frame, parts, (&self.values, self.pool.as_ref()), f)
    }
}

impl ToTokens for Generated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let parts = Parts::new(&self.list, &self.built);
        let expressions = self.values.parse().expect("each value was checked to be an expression");
        let values = Values { expressions, packed: self.pool.as_ref().map(Packed::new) };
        tokens.extend(self.tokens((parts, parts.literals()), values));
    }
}

impl fmt::Debug for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Generated").field(&self.report()).finish()
    }
}
