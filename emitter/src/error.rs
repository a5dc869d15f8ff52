//! Why a table could not be generated.

use crate::{Key, MAX_BYTES, MAX_KEY_LEN, MAX_KEYS, MAX_RANGES};
use std::fmt;

/// Why a table could not be generated. A *position* counts entries from 0, in the order added.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Two keys are the same, perhaps after case folding.
    Duplicate {
        /// The key, as it was spelled the second time.
        key: Key,
        /// Where it first stood.
        first: usize,
        /// Where it stands again.
        second: usize,
    },
    /// A key has another type than those before it.
    MixedKeys {
        /// Where it stands.
        position: usize,
        /// The type of the keys before it.
        expected: String,
        /// Its type.
        found: String,
    },
    /// A key is longer than [`MAX_KEY_LEN`].
    KeyTooLong {
        /// Where it stands.
        position: usize,
        /// Its length in bytes.
        len: usize,
    },
    /// A value is not one expression, is missing from a map, or was given to a set.
    InvalidValue {
        /// Where it stands.
        position: usize,
        /// What is wrong, and the way out.
        reason: String,
    },
    /// There are more keys than the layout takes.
    TooManyKeys {
        /// How many there are.
        count: usize,
        /// How many it takes.
        limit: usize,
    },
    /// The keys take more than 512 MiB together.
    TooManyBytes {
        /// What they take.
        bytes: usize,
    },
    /// Case folding was asked for, and the keys have no text. In a tuple, only ASCII case is ignored.
    NoCase,
    /// Unicode case folding was asked for without the `unicase` feature.
    NoUnicode,
    /// An option cannot be used as it was given.
    InvalidOption {
        /// What is wrong, and the way out.
        reason: String,
    },
    /// Every attempt failed, which all but never happens. Another seed will do.
    NotFound,
    /// The index for prefixes was asked for, and the keys are not strings or byte strings.
    NoPrefixes,
    /// Two entries of a range table have a key in common.
    Overlap {
        /// Where the earlier one stands.
        first: usize,
        /// Where the later one stands.
        second: usize,
        /// The range, or the single key, of the earlier one.
        first_range: Key,
        /// That of the later one.
        second_range: Key,
    },
    /// A range is empty or has unsuitable ends, or the collection takes no ranges.
    InvalidRange {
        /// Where it stands.
        position: usize,
        /// What is wrong, and the way out.
        reason: String,
    },
    /// There are more ranges than [`MAX_RANGES`].
    TooManyRanges {
        /// How many there are.
        count: usize,
    },
}

impl Error {
    /// The message, without the positions.
    #[doc(hidden)]
    pub fn problem(&self) -> String {
        match self {
            Self::Duplicate { key, .. } => {
                format!("duplicate key `{}`; remove one of the two", abridge(&key.to_string()))
            }
            Self::MixedKeys { expected, found, .. } => format!(
                "this key has type `{found}`, but the keys before it have `{expected}`; give all keys one type"
            ),
            Self::KeyTooLong { len, .. } => {
                format!("this key takes {len} bytes, and the limit is {MAX_KEY_LEN}; shorten it")
            }
            Self::InvalidValue { reason, .. }
            | Self::InvalidOption { reason }
            | Self::InvalidRange { reason, .. } => reason.clone(),
            Self::Overlap { first_range, second_range, .. } => overlap(first_range, second_range),
            Self::TooManyRanges { count } => {
                format!("there are {count} ranges, and the limit is {MAX_RANGES}; split the table")
            }
            Self::TooManyKeys { count, limit: MAX_KEYS } => {
                format!("there are {count} keys, and the limit is {MAX_KEYS}; split the table, or if they lie in ranges, use a `RangeMap` or a `RangeSet`")
            }
            Self::TooManyKeys { count, limit } => format!(
                "there are {count} keys, and the `quadratic` layout takes {limit}; use `textbook`"
            ),
            Self::TooManyBytes { bytes } => {
                format!("the keys take {bytes} bytes together, and the limit is {} MiB; split the table", MAX_BYTES >> 20)
            }
            Self::NoCase => "only text has a case to ignore, and in a tuple only an ASCII case; remove or change the option".into(),
            Self::NoPrefixes => "only strings and byte strings have prefixes; remove the option".into(),
            Self::NoUnicode => {
                "Unicode case folding needs the `unicase` feature; enable it, or ignore ASCII case only".into()
            }
            Self::NotFound => "no table was found; try another seed".into(),
        }
    }
}

/// The message for two ranges that overlap.
pub fn overlap(first: &dyn fmt::Display, second: &dyn fmt::Display) -> String {
    format!("`{first}` and `{second}` overlap; narrow one of the two, or remove it")
}

pub(crate) fn abridge(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Duplicate { first, second, .. } | Self::Overlap { first, second, .. } => {
                write!(f, "entries {first} and {second}: ")?;
            }
            Self::MixedKeys { position, .. }
            | Self::KeyTooLong { position, .. }
            | Self::InvalidRange { position, .. }
            | Self::InvalidValue { position, .. } => write!(f, "entry {position}: ")?,
            _ => {}
        }
        f.write_str(&self.problem())
    }
}

impl std::error::Error for Error {}
