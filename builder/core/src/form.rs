//! The forms in which a table can keep keys that have fields.
//!
//! Such keys are first built into a table of their encodings, which takes any. Then the quicker forms
//! are tried, and the first whose table is no larger is kept. So a budget on a table's size that held
//! for its encodings always holds.

use crate::packing::{self, Goal};
use crate::{Fields, Keys, SeededConfig, Summary};
use perfect_map_runtime::key::{Integer, KeyFormat, Shape};
use perfect_map_runtime::table::Table;
use perfect_map_runtime::table::column::Integers;
use perfect_map_runtime::table::fields::Hashing;
use perfect_map_runtime::table::header::{Header, Parameters, Store};

/// Past this many keys, two would too often share an integer of 32 bits: here, in one table of 32.
const MAX_NARROW_KEYS: usize = 1 << 14;

/// How to keep the keys, and in how much room.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    pub(crate) form: Form,
    /// The most bytes of data, if there is a table to fall back on.
    pub(crate) budget: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Form {
    /// As text, as integers, or as encodings that are looked up as text is.
    Plain,
    Packed(Goal),
    Fields,
}

impl Plan {
    /// The plan that cannot fail. Only a table of fields can ignore case in a part of a key.
    #[inline]
    pub const fn first(keys: &Keys<'_>, config: &SeededConfig) -> Self {
        let folds_fields = matches!(keys.shape, Shape::Composite) && config.fold.is_on();
        Self { form: if folds_fields { Form::Fields } else { Form::Plain }, budget: None }
    }

    /// The `nth` plan to try after the `first` has given its table. `is_fast` says whether the
    /// methods of the `fast` layout will be used.
    #[inline]
    pub const fn quicker(
        nth: usize,
        (keys, config): (&Keys<'_>, &SeededConfig),
        first: &Summary,
        is_fast: bool,
    ) -> Option<Self> {
        let is_encoded = matches!(
            (keys.shape, first.header.key_format),
            (Shape::Integer | Shape::Composite, KeyFormat::Bytes)
        );
        let is_few = keys.ends.len() <= MAX_NARROW_KEYS;
        let form = match (keys.texts, nth) {
            // The proof of a family is about the whole encoding.
            _ if !is_encoded || !config.is_fitted() => return None,
            (Some(0), 0) if is_fast => Form::Packed(Goal::Quick),
            (Some(0), 0) if is_few => Form::Packed(Goal::Narrow),
            (Some(0), _) if nth == (is_fast || is_few) as usize => Form::Packed(Goal::Wide),
            (Some(1..), 0) => Form::Fields,
            _ => return None,
        };
        Some(Self { form, budget: Some(first.data_len) })
    }
}

/// The entry of a key that is written as in [`Keys`] of this `shape`, with these `texts`, by the
/// reference lookup of the table's form.
#[inline]
pub const fn entry_of(
    table: &Table<'_>,
    header: &Header,
    (shape, texts): (Shape, Option<u128>),
    mut key: &[u8],
) -> Option<usize> {
    match (header.key_format, header.store, texts) {
        (_, Store::Integers(Integers { packing: Some(packing), .. }), _) => {
            table.entry_of_packed(packing::pack(key, &packing))
        }
        (KeyFormat::Fields, _, Some(texts)) => {
            let (fields, Header { fold, longest, .. }) = (Fields::new(key, texts), *header);
            let fingerprint = match header.parameters {
                Parameters::Filtered(it) => fields.hash(Hashing::Wide(it.seed), fold, longest),
                Parameters::Hashed(it) => fields.hash(it.hashing(), fold, longest),
                Parameters::Universal(it) => fields.polynomial(it.seed),
                _ => fields.hash(Hashing::Sampled, fold, longest),
            };
            let Some(entry) = table.candidate_of_fields(fingerprint) else { return None };
            let Some(stored) = table.bytes(entry) else { return None };
            if fields.equals(Fields::new(stored, texts), fold) { Some(entry) } else { None }
        }
        _ if !matches!(shape, Shape::Integer) => table.entry_of_text(key),
        _ => match Integer::decode(&mut key) {
            Some(integer) => table.entry_of_integer(integer),
            None => None,
        },
    }
}
