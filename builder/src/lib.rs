//! Keys in, verified tables out: the builder behind [`perfect_map`](https://docs.rs/perfect_map).
//!
//! It serves the sibling crates, and has no API of its own: anything here may change in any
//! release.
//!
//! The FKS construction itself is in the runtime, where const evaluation can reach it. This crate
//! draws its seeds, lends it memory, fits the `fast` layout around it, and checks the result.

#![no_std]
#![doc(hidden)]

extern crate alloc;

mod built;
mod duplicates;
mod fast;
mod key_set;
mod one_level;
#[cfg(feature = "unicase")]
mod unicode;

pub use built::Built;
pub use key_set::KeySet;
pub use perfect_map_runtime::construct::{Layout, MAX_KEY_LEN, MAX_KEYS};

use alloc::vec;
use alloc::vec::Vec;
use perfect_map_runtime::construct::{self, Construction, Failure};
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::fold::Fold;
use rand::rngs::ChaCha8Rng;
use rand::{Rng, SeedableRng};

/// The most bytes that a table's keys may take together, which keeps its offsets in 32 bits.
pub const MAX_POOL_BYTES: usize = 1 << 30;

/// What to build.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// Seeds the generator.
    pub seed: u64,
    /// The layout.
    pub layout: Layout,
    /// A universal family, or none for the fitted one.
    pub family: Option<Kind>,
    /// Which spellings of text match.
    pub fold: Fold,
    /// Whether each key's entry must be its position.
    pub ordered: bool,
}

/// Why there is no table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// Each repeated key: the position where it first stood, and the position of the repeat.
    Duplicates(Vec<(usize, usize)>),
    /// The key at this position is longer than [`MAX_KEY_LEN`].
    KeyTooLong(usize),
    /// There are more keys than [`Layout::max_keys`].
    TooManyKeys,
    /// The keys take more than [`MAX_POOL_BYTES`].
    TooManyBytes,
    /// [`Fold::Unicode`] was asked for without the `unicase` feature.
    NoUnicode,
    /// No attempt gave a table that finds every key. The chance is below 2^-50.
    NotFound,
}

impl Options {
    /// The options as the construction takes them, with a seed drawn for each attempt.
    pub fn draw(&self) -> construct::Options {
        let mut generator = self.generator();
        construct::Options {
            layout: self.layout,
            family: self.family,
            fold: self.fold,
            ordered: self.ordered,
            seeds: core::array::from_fn(|_| generator.next_u64()),
        }
    }

    fn generator(&self) -> ChaCha8Rng {
        ChaCha8Rng::seed_from_u64(self.seed)
    }
}

/// Builds a table, in time and memory linear in the keys, and looks every key up in it.
pub fn build(set: &KeySet, options: &Options) -> Result<Built, Error> {
    if set.len() as u64 > options.layout.max_keys().into() {
        return Err(Error::TooManyKeys);
    } else if set.bytes() > MAX_POOL_BYTES {
        return Err(Error::TooManyBytes);
    }
    let foldings = match options.fold {
        #[cfg(feature = "unicase")]
        Fold::Unicode => unicode::foldings(set),
        #[cfg(not(feature = "unicase"))]
        Fold::Unicode => return Err(Error::NoUnicode),
        Fold::None | Fold::Ascii => Vec::new(),
    };
    let (keys, drawn) = (set.keys(&foldings), options.draw());
    let mut words = vec![0; construct::scratch_words(set.len())];
    let mut numbers = vec![0; construct::scratch_numbers(set.len())];
    let room = drawn.data_bound(set.len(), set.bytes() + foldings.len()) + one_level::MAX_BYTES;
    let mut data = vec![0; room];

    let explain = |failure| match failure {
        Failure::Duplicate(..) => Error::Duplicates(duplicates::list(keys, options.fold)),
        Failure::KeyTooLong(position) => Error::KeyTooLong(position),
        Failure::Exhausted => Error::NotFound,
    };
    let scratch = (&mut words[..], &mut numbers[..]);
    let mut construction = Construction::new(keys, &drawn, scratch, &mut data).map_err(explain)?;
    match fast::build(&mut construction, &mut options.generator()) {
        Err(Failure::Exhausted) => construction.run().map_err(explain)?,
        outcome => outcome.map_err(explain)?,
    }
    fast::guard(&mut construction);
    let (built, len) =
        (Built::verified(&construction).ok_or(Error::NotFound)?, construction.out.len);
    data.truncate(len);
    data.shrink_to_fit();
    Ok(Built { data, ..built })
}
