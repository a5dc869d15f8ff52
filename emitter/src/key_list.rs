//! Checking keys one by one, and handing them to the builder.

use crate::key_type::KeyType;
use crate::options::{Case, Options};
use crate::{Error, Key, MAX_BYTES, MAX_KEY_LEN};
use perfect_map_builder::{self as builder, Built, KeySet};
use perfect_map_runtime::key::{Shape, Sink};

/// Keys of one type, within the limits.
#[derive(Clone, Debug)]
pub struct KeyList {
    options: Options,
    set: KeySet,
    pub(crate) key_type: Option<KeyType>,
    /// Room to encode one key in.
    encoded: Encoded,
}

#[derive(Clone, Debug, Default)]
struct Encoded(Vec<u8>);

impl KeyList {
    /// An empty list for `count` keys, unless the layout cannot take so many.
    pub fn new(options: Options, count: usize) -> Result<Self, Error> {
        let limit = options.for_builder().layout.max_keys() as usize;
        if count > limit {
            return Err(Error::TooManyKeys { count, limit });
        }
        Ok(Self {
            options,
            set: KeySet::new(Shape::Text),
            key_type: None,
            encoded: Encoded::default(),
        })
    }

    /// Adds a key, or if there is something wrong with it, changes nothing.
    pub fn push(&mut self, key: &Key) -> Result<(), Error> {
        let position = self.set.len();
        if key.has_range() {
            let reason = "this collection has an entry for each key; for ranges, use `Collection::RangeMap` or `Collection::RangeSet`";
            return Err(Error::InvalidRange { position, reason: reason.into() });
        } else if key.shape() != Shape::Text && !self.can_fold(key) {
            return Err(Error::NoCase);
        } else if self.options.prefixes && key.shape() != Shape::Text {
            return Err(Error::NoPrefixes);
        }
        self.encoded.0.clear();
        key.encode(&mut self.encoded);
        let len = self.encoded.0.len();
        if len > MAX_KEY_LEN {
            return Err(Error::KeyTooLong { position, len });
        }
        if position == 0 {
            (self.set, self.key_type) = (KeySet::new(key.shape()), None);
        }
        let key_type = self.key_type.get_or_insert_with(|| KeyType::of(key, position));
        if !key_type.admits(key) {
            let (expected, found) = (key_type.to_string(), KeyType::of(key, position).to_string());
            return Err(Error::MixedKeys { position, expected, found });
        }
        key_type.widen(key, position);
        key.encode(&mut self.set);
        self.set.end_key();
        Ok(())
    }

    /// Whether a key has text whose case can be ignored, if the options ask for that.
    fn can_fold(&self, key: &Key) -> bool {
        self.options.case == Case::Sensitive || {
            let mut alone = KeySet::new(key.shape());
            key.encode(&mut alone);
            alone.can_fold(self.options.for_builder().fold)
        }
    }

    /// Fixes the type of text keys as `&str` or `&[u8]`, as a stored table needs.
    pub fn fix_text_type(&mut self) {
        self.key_type.iter_mut().for_each(KeyType::fix_text);
    }

    /// A query as the table takes it, unless its type is not that of the keys.
    pub fn encode(&self, key: &Key) -> Option<Vec<u8>> {
        self.key_type.as_ref().filter(|key_type| key_type.admits(key))?;
        let mut encoded = Encoded::default();
        key.encode(&mut encoded);
        Some(encoded.0)
    }

    /// Builds the table, or lists the errors. `keys` are those that were added.
    pub fn build(&self, keys: &[Key]) -> Result<Built, Vec<Error>> {
        let duplicate = |(first, second): (usize, usize)| Error::Duplicate {
            key: keys[second].clone(),
            first,
            second,
        };
        if self.set.bytes() > MAX_BYTES {
            return Err(vec![Error::TooManyBytes { bytes: self.set.bytes() }]);
        }
        builder::build(&self.set, &self.options.for_builder()).map_err(|error| match error {
            builder::Error::Duplicates(pairs) => pairs.into_iter().map(duplicate).collect(),
            builder::Error::NoUnicode => vec![Error::NoUnicode],
            // The limits have been checked already.
            _ => vec![Error::NotFound],
        })
    }

    /// The table with its entries in the order of the keys, unless there is an error.
    pub fn build_in_order(&self) -> Option<Built> {
        let config = builder::Config { ordered: true, ..self.options.for_builder() };
        builder::build(&self.set, &config).ok()
    }
}

impl Sink for Encoded {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }
}
