//! What is looked up, and the loops that look it up.
//!
//! Every table depends on this crate, so an edit here rebuilds them all.

pub mod catalog;
pub mod data;
mod entrant;
pub mod generate;
mod key_type;
pub mod lexing;
mod loops;
mod queries;
mod streams;

pub use entrant::{Caller, Entrant, FLOOR, Footprint, Loop, Spelling};
pub use key_type::{Field, KeyType};
pub use loops::{prefix_answer, tally};
pub use queries::{Mix, Queries, Query};

use anyhow::Result;

/// What a loop answers for a query that is not a key. No key has this value.
pub const MISS: u32 = 7;

/// The keys that are left of a set that is cut, which keeps lints and editors quick.
const FEW_KEYS: usize = 16;

/// Keys or queries. Integers are held in decimal, so that one pipeline serves both kinds.
pub type Words = Vec<&'static str>;

/// A set of keys, and the traffic that it meets.
pub struct Workload {
    /// Names it in tables, in symbols and to `--only`.
    pub name: &'static str,
    /// What the keys and the queries are.
    pub about: &'static str,
    pub kind: Kind,
    pub size: Size,
    keys: fn() -> Result<Words>,
    /// Real words that such a table might be asked for. Any keys among them are left out.
    strangers: fn() -> Result<Words>,
    /// Queries in the order and the proportions of a real use, given the keys.
    traffic: Option<Source>,
}

type Source = fn(&[&'static str]) -> Result<streams::Traffic>;

/// The type of a workload's keys.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    /// Upper-case keys, which queries match in any ASCII case.
    Caseless,
    /// Text, where a query asks for the longest key that starts it.
    Prefix,
    Number,
    Other(KeyType),
}

/// Decides which peers enter: nobody writes a `match` with 100,000 arms.
#[derive(Clone, Copy, PartialEq)]
pub enum Size {
    Small,
    Medium,
    Large,
}

impl Workload {
    /// Reads the keys. Clippy gets few of any set, and a debug build few of a large one.
    pub fn load(&'static self) -> Result<KeySet> {
        let mut keys = (self.keys)()?;
        if cfg!(clippy) || cfg!(debug_assertions) && self.size == Size::Large {
            keys.truncate(FEW_KEYS);
        }
        // Peers that borrow their keys get them close together, as literals would be.
        Ok(KeySet::new(self, queries::lay_out(&keys).1))
    }

    /// Whether `--only` may call it by this name: its own, or that of its half.
    pub fn is_called(&self, name: &str) -> bool {
        name == self.name || name == catalog::half(self)
    }

    /// Whether it has queries of this mix.
    pub fn offers(&self, mix: Mix) -> bool {
        mix != Mix::Traffic || self.traffic.is_some()
    }
}

/// A workload with its keys in memory.
pub struct KeySet {
    pub workload: &'static Workload,
    pub keys: Words,
    values: Vec<u32>,
}

impl KeySet {
    pub fn new(workload: &'static Workload, keys: Words) -> Self {
        let mut values: Vec<u32> = (MISS + 1..).take(keys.len()).collect();
        // In order, the compiler could work a value out from the number of its `match` arm.
        // `shuffle` would not do: it differs between a build script and a 32-bit target.
        let mut rng = fastrand::Rng::with_seed(0);
        values.sort_by_cached_key(|_| rng.u64(..));
        Self { workload, keys, values }
    }

    /// Each key with its value.
    pub fn entries<K: Query>(&self) -> impl Iterator<Item = (K, u32)> {
        let keys = self.keys.iter().map(|key| K::parse(key));
        keys.zip(self.values.iter().copied())
    }
}
