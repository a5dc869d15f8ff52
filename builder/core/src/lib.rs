//! The FKS construction behind [`perfect_map`](https://docs.rs/perfect_map), as `const fn`s: the
//! builder runs it natively, and for keys that a macro cannot see, the compiler evaluates it. It
//! allocates nothing; the caller supplies its memory. Anything here may change in any release.
//!
//! 1. An [`Input`] holds the keys, in the form that a [`Plan`] asks for, and the config.
//! 2. A [`Search`] spreads the keys over buckets, redraws the first level until the buckets are
//!    even enough, and gives each key a slot.
//! 3. A [`Writer`] numbers the entries and writes the table out.
//!
//! Each file in `method` drives these for one method. Every search is bounded. [`build`] tries the
//! methods from the smallest on, and ends in a universal family.
//!
//! Const evaluation and unoptimised macros pay for every call, so hot loops index by hand.

#![no_std]
#![doc(hidden)]

/// `?` on a `Result`, which a `const fn` cannot use yet.
macro_rules! ok {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

mod config;
pub mod constant;
pub mod distinct;
mod fields;
mod form;
mod input;
mod keys;
mod method;
mod packing;
pub mod prefixes;
mod search;
mod writer;

pub use config::{ATTEMPTS, Layout, MAX_KEYS, SeededConfig};
pub use fields::Fields;
pub use form::{Plan, entry_of};
pub use input::Input;
pub use keys::{Keys, MAX_KEY_LEN};
pub use method::dense::build as dense;
pub use search::{Descriptors, Effort, Search};
pub use writer::{Summary, Writer};

/// Why there is no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The keys at these positions are the same.
    Duplicate(usize, usize),
    /// The key at this position is longer than [`MAX_KEY_LEN`].
    KeyTooLong(usize),
    /// Every attempt failed. The next method is then tried. The last one fails only with negligible
    /// probability.
    Exhausted,
}

/// Builds the table by the first method that succeeds, of those that need no allocator. `is_constant` says
/// that the compiler runs this, for constant keys.
#[inline]
pub const fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
    is_constant: bool,
) -> Result<Summary, Failure> {
    let mut step = if input.config.is_fitted() || input.len == 0 { 0 } else { 3 };
    loop {
        writer.restart();
        let outcome = match step {
            0 => method::dense::build(input, search, writer, is_constant),
            1 => method::sampled::build(input, search, writer),
            2 => method::hashed::build(input, search, writer),
            // With a table to fall back on, that is quicker than one over a family.
            3 if input.budget.is_none() => method::universal::build(input, search, writer),
            _ => return Err(Failure::Exhausted),
        };
        if input.is_settled(&outcome) {
            return outcome;
        }
        step += 1;
    }
}

/// The most integers that get one level in the `fast` layout. Past this, the copies that it keeps
/// would dwarf the rest of the table.
pub const FEW_INTEGERS: usize = 128;

/// The 64-bit words of scratch that `keys` keys need.
#[inline]
pub const fn scratch_words(keys: usize) -> usize {
    keys + Search::words(keys)
}

/// The 32-bit numbers of scratch that `keys` keys need.
#[inline]
pub const fn scratch_numbers(keys: usize) -> usize {
    keys + Search::numbers(keys)
}

/// Checks the keys, and divides the scratch memory. `data` needs [`SeededConfig::data_bound`] bytes.
#[inline]
pub const fn prepare<'a>(
    keys: Keys<'a>,
    config: &'a SeededConfig,
    plan: Plan,
    (words, numbers): (&'a mut [u64], &'a mut [u32]),
    data: &'a mut [u8],
) -> Result<(Input<'a>, Search<'a>, Writer<'a>), Failure> {
    let len = keys.ends.len();
    let ((own_words, words), (positions, numbers)) =
        (words.split_at_mut(len), numbers.split_at_mut(len));
    let input = ok!(Input::new(keys, config, plan, own_words));
    Ok((input, Search::new(len, words, numbers), Writer::new(data, positions)))
}
