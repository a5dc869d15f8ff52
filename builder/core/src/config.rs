//! What can be asked of the construction.

use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::fold::Fold;

/// The most keys in a table.
pub const MAX_KEYS: u32 = 8_000_000;
/// The most attempts that one method gets, each with a seed of its own.
pub const ATTEMPTS: usize = 64;

/// How a table trades speed, size and proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// For speed.
    Fast,
    /// For size.
    Compact,
    /// FKS as published.
    Textbook,
    /// One level of n² slots.
    Quadratic,
}

/// What to build, with the random numbers that the search will need.
#[derive(Clone, Copy, Debug)]
pub struct SeededConfig {
    /// The layout.
    pub layout: Layout,
    /// A universal family, or none for the fitted one.
    pub family: Option<Kind>,
    /// Which spellings match.
    pub fold: Fold,
    /// Whether each key's entry must be its position.
    pub ordered: bool,
    /// Whether text gets an index for finding the longest prefix.
    pub prefixes: bool,
    /// Random numbers, one for each attempt.
    pub seeds: [u64; ATTEMPTS],
}

impl Layout {
    /// The most keys that the layout takes.
    #[inline]
    pub const fn max_keys(self) -> u32 {
        match self {
            // Two megabytes of index.
            Self::Quadratic => 1024,
            _ => MAX_KEYS,
        }
    }
}

impl SeededConfig {
    /// Whether the hashing may be fitted to the keys.
    #[inline]
    pub const fn is_fitted(&self) -> bool {
        self.family.is_none() && matches!(self.layout, Layout::Fast | Layout::Compact)
    }

    /// The family that was asked for, or else the one that the default falls back on.
    #[inline]
    pub(crate) const fn kind(&self) -> Kind {
        match self.family {
            Some(kind) => kind,
            None => Kind::CarterWegman,
        }
    }

    /// The most functions that a table of `keys` keys may draw from its family. A descriptor names
    /// one in a byte; eight million keys need about half of those.
    #[inline]
    pub(crate) const fn max_functions(keys: usize) -> usize {
        if keys < 16 { 16 * (keys + 1) } else { 256 }
    }

    /// Room enough for any table of `keys` keys, whose pool and foldings take `bytes` bytes.
    #[inline]
    pub const fn data_bound(&self, keys: usize, bytes: usize) -> u64 {
        let functions = Self::max_functions(keys) as u64 * self.kind().record_bytes() as u64;
        let keys = keys as u64;
        let levels = match self.layout {
            Layout::Quadratic => 4 * keys * keys,
            // Under 2n descriptors of five bytes, and under 12n slots of four.
            _ => 58 * keys,
        };
        // The constant covers the index of a small dense table, and padding.
        functions + levels + 12 * keys + bytes as u64 + crate::prefixes::size(self, keys) + 600
    }
}
