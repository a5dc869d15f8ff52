//! What can be chosen about a table.

use perfect_map_builder as builder;
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::fold::Fold;

/// The type of the generated expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Collection {
    /// `perfect_map::Map`.
    Map,
    /// `perfect_map::Set`.
    Set,
    /// `perfect_map::OrderedMap`, in the order that entries were added.
    OrderedMap,
    /// `perfect_map::OrderedSet`, in the order that keys were added.
    OrderedSet,
    /// `perfect_map::RangeMap`, whose keys may be ranges.
    RangeMap,
    /// `perfect_map::RangeSet`, whose keys may be ranges.
    RangeSet,
}

/// How a table trades speed, size and proof: the macros' `#![layout(..)]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// Short keys inline, and a lookup fitted to the key set. The default for 64-bit targets.
    Fast,
    /// One key pool, the narrowest integers and 32-bit arithmetic. The default for other targets.
    Compact,
    /// FKS as published: n buckets, and n_j² slots for a bucket of n_j keys.
    Textbook,
    /// One level of n² slots, for at most 1,024 keys.
    Quadratic,
}

/// Where hash functions are drawn from: the macros' `#![family(..)]`.
///
/// Each variant names a type in `perfect_map::family`, which is the collection's last parameter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Hashing fitted to the key set.
    #[default]
    Fitted,
    /// (a·x + b) mod p.
    CarterWegman,
    /// A dot product modulo a prime.
    DotProduct,
    /// A matrix over GF(2).
    BinaryMatrix,
}

/// Which spellings of a string or a byte string match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// Only the very same bytes.
    #[default]
    Sensitive,
    /// `A`-`Z` match `a`-`z`: the macros' `#![ignore_ascii_case]`.
    IgnoreAscii,
    /// Unicode case folding: the macros' `#![ignore_case]`. It needs the `unicase` feature.
    IgnoreUnicode,
}

/// All the choices.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The collection.
    pub collection: Collection,
    /// The seed of the generator.
    pub seed: u64,
    /// The layout.
    pub layout: Layout,
    /// The family.
    pub family: Family,
    /// The case folding.
    pub case: Case,
    /// Whether to add the index for `longest_prefix`.
    pub prefixes: bool,
}

impl Collection {
    /// Whether it has values.
    #[doc(hidden)]
    pub fn has_values(self) -> bool {
        matches!(self, Self::Map | Self::OrderedMap | Self::RangeMap)
    }

    /// Whether its keys may be ranges.
    #[doc(hidden)]
    pub fn has_ranges(self) -> bool {
        matches!(self, Self::RangeMap | Self::RangeSet)
    }
}

impl Options {
    /// The defaults for a 64-bit target, or for a smaller one.
    pub fn new(collection: Collection, is_64_bit: bool) -> Self {
        Self {
            collection,
            seed: 0,
            layout: if is_64_bit { Layout::Fast } else { Layout::Compact },
            family: Family::default(),
            case: Case::default(),
            prefixes: false,
        }
    }

    /// The most keys in a table that the compiler builds.
    pub fn max_constant_keys(&self) -> usize {
        match self.family {
            // These take a step for each bit of a fingerprint, which the compiler is slow to evaluate.
            Family::DotProduct | Family::BinaryMatrix => builder::MAX_CONSTANT_KEYS / 8,
            Family::Fitted | Family::CarterWegman => builder::MAX_CONSTANT_KEYS,
        }
    }

    pub(crate) fn for_builder(&self) -> builder::Config {
        builder::Config {
            seed: self.seed,
            layout: match self.layout {
                Layout::Fast => builder::Layout::Fast,
                Layout::Compact => builder::Layout::Compact,
                Layout::Textbook => builder::Layout::Textbook,
                Layout::Quadratic => builder::Layout::Quadratic,
            },
            family: match self.family {
                Family::Fitted => None,
                Family::CarterWegman => Some(Kind::CarterWegman),
                Family::DotProduct => Some(Kind::DotProduct),
                Family::BinaryMatrix => Some(Kind::BinaryMatrix),
            },
            fold: match self.case {
                Case::Sensitive => Fold::None,
                Case::IgnoreAscii => Fold::Ascii,
                Case::IgnoreUnicode => Fold::Unicode,
            },
            ordered: matches!(self.collection, Collection::OrderedMap | Collection::OrderedSet),
            prefixes: self.prefixes,
        }
    }
}
