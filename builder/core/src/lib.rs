//! The FKS construction behind [`perfect_map`](https://docs.rs/perfect_map), as `const fn`s: the
//! builder runs it natively, and for keys that a macro cannot see, the compiler evaluates it. It
//! allocates nothing; the caller lends it room. Anything here may change in any release.
//!
//! 1. A [`Job`] is the keys and the options, looked over.
//! 2. A [`Search`] spreads the keys over buckets, redraws the first level until no bucket outweighs
//!    the rest, and gives each key a slot.
//! 3. A [`Draft`] numbers the entries and writes the table out.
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

pub mod constant;
mod draft;
mod job;
mod keys;
mod method;
mod options;
mod search;

pub use draft::{Draft, Outline};
pub use job::Job;
pub use keys::{Keys, MAX_KEY_LEN};
pub use method::dense::build as dense;
pub use options::{ATTEMPTS, Layout, MAX_KEYS, Options};
pub use search::{Descriptors, Effort, Search};

/// Why there is no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The keys at these positions are the same.
    Duplicate(usize, usize),
    /// The key at this position is longer than [`MAX_KEY_LEN`].
    KeyTooLong(usize),
    /// Every attempt failed. One method gives way to the next; the last all but never gives up.
    Exhausted,
}

/// Builds the table by the first method that succeeds, of those that need no allocator.
#[inline]
pub const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let mut step = if job.options.is_fitted() || job.len == 0 { 0 } else { 3 };
    loop {
        draft.restart();
        let outcome = match step {
            0 => method::dense::build(job, search, draft),
            1 => method::sampled::build(job, search, draft),
            2 => method::hashed::build(job, search, draft),
            _ => return method::universal::build(job, search, draft),
        };
        if !matches!(outcome, Err(Failure::Exhausted)) {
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

/// Looks the keys over, and shares out the scratch. `data` needs [`Options::data_bound`] bytes.
#[inline]
pub const fn prepare<'a>(
    keys: Keys<'a>,
    options: &'a Options,
    (words, numbers): (&'a mut [u64], &'a mut [u32]),
    data: &'a mut [u8],
) -> Result<(Job<'a>, Search<'a>, Draft<'a>), Failure> {
    let len = keys.ends.len();
    let ((own_words, words), (positions, numbers)) =
        (words.split_at_mut(len), numbers.split_at_mut(len));
    let job = ok!(Job::new(keys, options, own_words));
    Ok((job, Search::new(len, words, numbers), Draft::new(data, positions)))
}
