//! Keys in, verified tables out: the builder behind [`perfect_map`](https://docs.rs/perfect_map).
//!
//! It serves the sibling crates, and has no API of its own: anything here may change in any
//! release.
//!
//! The FKS construction itself is in `core/`, where const evaluation can reach it. This crate draws
//! its seeds, allocates its memory, adds the methods of the `fast` layout, and checks the result.

#![no_std]
#![doc(hidden)]

extern crate alloc;

mod built;
mod duplicates;
mod key_set;
mod method;
pub mod range;
#[cfg(feature = "unicase")]
mod unicode;

pub use built::{Buffer, Built};
pub use key_set::KeySet;
pub use perfect_map_builder_core::constant::MAX_KEYS as MAX_CONSTANT_KEYS;
pub use perfect_map_builder_core::{Layout, MAX_KEY_LEN, MAX_KEYS};

use alloc::vec;
use alloc::vec::Vec;
use perfect_map_builder_core::{self as construct, Failure, Input, Plan, Search, Summary, Writer};
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::fold::Fold;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// The most bytes that a table's keys may take together, which keeps its offsets in 32 bits.
pub const MAX_POOL_BYTES: usize = 1 << 30;

/// What to build.
#[derive(Clone, Copy, Debug)]
pub struct Config {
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
    /// Whether text gets an index for finding the longest prefix.
    pub prefixes: bool,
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
    /// No attempt gave a table that finds every key, which all but never happens.
    NotFound,
}

impl Config {
    /// The config as the construction takes them, with a seed drawn for each attempt.
    pub fn draw(&self) -> construct::SeededConfig {
        let mut generator = self.generator();
        construct::SeededConfig {
            layout: self.layout,
            family: self.family,
            fold: self.fold,
            ordered: self.ordered,
            prefixes: self.prefixes,
            seeds: core::array::from_fn(|_| generator.next_u64()),
        }
    }

    fn generator(&self) -> ChaCha8Rng {
        ChaCha8Rng::seed_from_u64(self.seed)
    }
}

/// Builds a table, in time and memory linear in the keys, and looks every key up in it.
pub fn build(set: &KeySet, config: &Config) -> Result<Built, Error> {
    if set.len() as u64 > config.layout.max_keys().into() {
        return Err(Error::TooManyKeys);
    } else if set.bytes() > MAX_POOL_BYTES {
        return Err(Error::TooManyBytes);
    }
    let foldings = match config.fold {
        #[cfg(feature = "unicase")]
        Fold::Unicode => unicode::foldings(set),
        #[cfg(not(feature = "unicase"))]
        Fold::Unicode => return Err(Error::NoUnicode),
        Fold::None | Fold::Ascii => Vec::new(),
    };
    let (keys, drawn) = (set.keys(&foldings), config.draw());
    let mut words = vec![0; construct::scratch_words(set.len())];
    let mut numbers = vec![0; construct::scratch_numbers(set.len())];
    let room = drawn.data_bound(set.len(), set.bytes() + foldings.len());
    let room = usize::try_from(room).map_err(|_| Error::TooManyBytes)?;
    let mut data = vec![0; room + method::sparse::data_bound(set.len())];

    let is_fast = config.layout == Layout::Fast;
    let mut build_by = |plan| {
        let scratch = (&mut words[..], &mut numbers[..]);
        let (input, mut search, mut writer) =
            construct::prepare(keys, &drawn, plan, scratch, &mut data)?;
        let summary = match is_fast {
            true => fast(&input, &mut search, &mut writer, &mut config.generator()),
            false => construct::build(&input, &mut search, &mut writer, false),
        };
        Ok(Built {
            summary: construct::prefixes::add_index(&input, &mut writer, summary?),
            data: Buffer::new(writer.since(0)),
            positions: writer.positions().to_vec(),
            effort: search.effort(),
            bucket_sizes: built::histogram(search.bucket_bounds()),
            key_kind: (keys.shape, keys.texts),
        })
    };
    let first: Built = build_by(Plan::first(&keys, &drawn)).map_err(|failure| match failure {
        Failure::Duplicate(..) => Error::Duplicates(duplicates::list(keys, config.fold)),
        Failure::KeyTooLong(position) => Error::KeyTooLong(position),
        Failure::Exhausted => Error::NotFound,
    })?;
    let mut plans =
        (0..).map_while(|nth| Plan::quicker(nth, (&keys, &drawn), &first.summary, is_fast));
    let built = plans.find_map(|plan| build_by(plan).ok()).unwrap_or(first);
    if built.finds_every_key(&keys) { Ok(built) } else { Err(Error::NotFound) }
}

/// Builds the table by the quickest method that suits the keys.
fn fast(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
    generator: &mut impl Rng,
) -> Result<Summary, Failure> {
    let mut step = if input.config.is_fitted() && !input.is_streamed() { 0 } else { 3 };
    loop {
        writer.restart();
        let outcome = match step {
            0 => construct::dense(input, search, writer, false),
            1 => method::sparse::build(input, search, writer, generator).ok_or(Failure::Exhausted),
            2 => method::filtered::build(input, search, writer),
            3 => construct::build(input, search, writer, false)
                .map(|summary| method::universal::add_filter(input, writer, summary)),
            _ => return Err(Failure::Exhausted),
        };
        if input.is_settled(&outcome) {
            return outcome;
        }
        step += 1;
    }
}
