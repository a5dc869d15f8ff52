//! The FKS construction, as `const fn`s: the builder runs it natively, and for keys that a macro
//! cannot see, the compiler evaluates it. It allocates nothing; the caller lends it room.
//!
//! 1. `group` spreads the keys over buckets, and the first level is redrawn until no bucket
//!    outweighs the rest.
//! 2. Each bucket gets a function that keeps its keys apart: a seed of the fitted hash in
//!    `tight`, or a member of a universal family in `classic`.
//! 3. `store` numbers the entries and writes the keys out.
//!
//! Every search is bounded. [`Construction::run`] tries the methods from the smallest on, and ends
//! in a universal family, where each attempt succeeds at least half the time whatever the keys.

mod classic;
pub mod constant;
mod dense;
mod group;
mod input;
mod store;
mod tight;
mod writer;

pub use input::{ATTEMPTS, Keys, Layout, MAX_KEY_LEN, MAX_KEYS, Options};
pub use tight::fewest_buckets;
pub use writer::Writer;

use crate::family::Kind;
use crate::hash::fold::Fold;
use crate::key::{BUFFER_BYTES, Shape};
use crate::table::{Form, Header, Method, Plan, small};

/// A table in the making. A key's *position* is its place in the input.
pub struct Construction<'a> {
    /// The input.
    pub keys: Keys<'a>,
    /// What was asked for.
    pub options: &'a Options,
    /// What is settled so far.
    pub header: Header,
    /// The table's data so far.
    pub out: Writer<'a>,
    /// What the search has cost.
    pub effort: Effort,
    /// By position: an integer key's word.
    pub words: &'a mut [u64],
    /// By position: the key's fingerprint.
    pub fingerprints: &'a mut [u64],
    /// By position: the key's bucket, and later its slot.
    pub places: &'a mut [u32],
    /// By entry: the key's position.
    pub positions: &'a mut [u32],
    /// By bucket: where it starts in `members`.
    pub starts: &'a mut [u32],
    /// Positions, bucket by bucket.
    members: &'a mut [u32],
    /// Their fingerprints, in the same order, so that a large table is searched within the cache.
    pub grouped: &'a mut [u64],
    /// What is known of the keys before any method is tried.
    survey: Plan,
}

/// The functions that were drawn or tried.
#[derive(Clone, Copy, Debug)]
pub struct Effort {
    /// At the first level, over all attempts.
    pub first_level_draws: u64,
    /// For the buckets of two keys or more, in the attempt that succeeded.
    pub second_level_draws: u64,
}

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

/// The 64-bit words of scratch that `keys` keys need.
#[inline]
pub const fn scratch_words(keys: usize) -> usize {
    3 * keys
}

/// The 32-bit numbers of scratch that `keys` keys need.
#[inline]
pub const fn scratch_numbers(keys: usize) -> usize {
    5 * keys + 2
}

impl<'a> Construction<'a> {
    /// Looks the keys over. `data` needs room for [`Options::data_bound`] bytes.
    #[inline]
    pub const fn new(
        keys: Keys<'a>,
        options: &'a Options,
        (words, numbers): (&'a mut [u64], &'a mut [u32]),
        data: &'a mut [u8],
    ) -> Result<Self, Failure> {
        let len = keys.ends.len();
        let (words, rest) = words.split_at_mut(len);
        let (fingerprints, grouped) = rest.split_at_mut(len);
        let (places, numbers) = numbers.split_at_mut(len);
        let (positions, numbers) = numbers.split_at_mut(len);
        let (members, starts) = numbers.split_at_mut(len);
        let (form, row_width) = keys.decode_words(words);
        let plan = Plan {
            form,
            row_width,
            fold: options.fold,
            len: len as u32,
            longest: ok!(keys.longest()),
            foldings_len: keys.foldings.len() as u16,
            ..Plan::EMPTY
        };
        Ok(Self {
            keys,
            options,
            header: Header::new(plan),
            out: Writer::new(data),
            effort: Effort { first_level_draws: 0, second_level_draws: 0 },
            words,
            fingerprints,
            places,
            positions,
            starts,
            members,
            grouped,
            survey: plan,
        })
    }

    /// Builds the table, by the first method that succeeds.
    #[inline]
    pub const fn run(&mut self) -> Result<(), Failure> {
        if self.keys.ends.is_empty() {
            self.header = Header::new(Plan::EMPTY);
            return Ok(());
        }
        let (len, mut step) = (self.header.plan.len, 0);
        loop {
            self.restart();
            let outcome = match (step, self.options.is_fitted()) {
                (0, true) => self.dense(),
                (1, true) => self.small(len.div_ceil(4)),
                (2, true) => self.small(len.div_ceil(3)),
                (3, true) => self.compact(Method::Narrow, fewest_buckets(len), 4),
                (0..4, false) => Err(Failure::Exhausted),
                _ => return self.classic(self.kind()),
            };
            if !matches!(outcome, Err(Failure::Exhausted)) {
                return outcome;
            }
            step += 1;
        }
    }

    /// Forgets what a method that failed has settled or written.
    #[inline]
    pub const fn restart(&mut self) {
        (self.header, self.out.len) = (Header::new(self.survey), 0);
    }

    /// Whether lookups must hash a key in pieces, which only some methods can.
    #[inline]
    pub const fn is_streamed(&self) -> bool {
        let plan = &self.header.plan;
        let encoded = matches!(plan.form, Form::Bytes) && !matches!(self.keys.shape, Shape::Text);
        matches!(plan.fold, Fold::Unicode) || encoded && plan.longest as usize > BUFFER_BYTES
    }

    /// Two levels of the 32-bit hashes, with every number in a byte.
    #[inline]
    const fn small(&mut self, buckets: u32) -> Result<(), Failure> {
        let plan = &self.header.plan;
        let is_small = self.keys.ends.len() <= tight::MAX_SMALL_KEYS
            && matches!(self.options.layout, Layout::Compact)
            && plan.longest <= u8::MAX as u16
            && plan.row_width <= 4;
        if !is_small || self.is_streamed() || self.keys.has_empty() {
            return Err(Failure::Exhausted);
        }
        // With no byte to hash, lengths alone would never be multiplied.
        self.header.plan.prefix = !plan.is_of_words() as u8;
        let head = self.out.reserve(small::HEAD_BYTES);
        ok!(self.compact(Method::Small, buckets, 2));
        if !self.header.plan.is_of_words() && self.header.plan.row_width > 1 {
            return Err(Failure::Exhausted);
        }
        self.out.get_mut(head).copy_from_slice(&small::head(&self.header.plan));
        self.header.extra = self.out.since(0);
        Ok(())
    }

    /// Two levels of the 32-bit hashes, with descriptors of `width` bytes.
    #[inline]
    const fn compact(&mut self, method: Method, buckets: u32, width: u8) -> Result<(), Failure> {
        self.header.plan.method = method;
        self.header.extra = self.out.section(self.keys.foldings);
        ok!(self.squeeze(buckets, width));
        self.keep_order();
        self.store_keys();
        Ok(())
    }

    /// The family that was asked for, or the one behind the default.
    #[inline]
    const fn kind(&self) -> Kind {
        match self.options.family {
            Some(kind) => kind,
            None => Kind::CarterWegman,
        }
    }

    /// Starts an attempt: hashes every key with a new seed.
    #[inline]
    pub const fn fingerprint(&mut self, seed: u64) {
        self.effort.first_level_draws += 1;
        self.effort.second_level_draws = 0;
        self.header.plan.seed = seed;
        let (plan, len) = (&self.header.plan, self.keys.ends.len());
        let mut at = 0;
        while at < len {
            self.fingerprints[at] = match plan.form {
                Form::Bytes => plan.bytes_fingerprint(self.keys.get(at), self.keys.foldings),
                _ => plan.word_fingerprint(self.words[at]),
            };
            at += 1;
        }
    }
}
