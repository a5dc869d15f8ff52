//! A workload's queries in memory, with the right answers.

use crate::{KeySet, Kind, MISS, Words, prefix_answer, streams};
use anyhow::{Context, Result};
use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;

/// Too many for a branch predictor to learn.
pub(crate) const MIN_QUERIES: usize = 200_000;

/// The same queries in each form that a loop may want. They lie in memory in the order of asking,
/// so that reading them costs little.
pub struct Queries {
    /// One text that holds every query.
    pub source: &'static str,
    /// Where each query is in `source`.
    pub spans: Vec<Range<usize>>,
    /// Each query's value, or [`MISS`], according to `std`'s `HashMap`.
    pub values: Vec<u32>,
    pub(crate) words: Words,
    numbers: Vec<u32>,
    /// A `Vec` of the queries for each other key type that has asked for them.
    pub(crate) parsed: RefCell<Vec<&'static dyn Any>>,
}

/// What share of the queries are keys.
#[derive(Clone, Copy, PartialEq)]
pub enum Mix {
    /// A coin toss decides for each query.
    Half,
    Hits,
    Misses,
    /// The workload's own traffic, if it [offers](crate::Workload::offers) any.
    Traffic,
}

impl KeySet {
    /// Draws the queries, which are the same in every run.
    pub fn queries(&self, mix: Mix) -> Result<Queries> {
        let traffic = match mix {
            Mix::Half => streams::drawn(self, 0.5),
            Mix::Hits => streams::drawn(self, 1.0),
            Mix::Misses => streams::drawn(self, 0.0),
            Mix::Traffic => self.workload.traffic.context("it has no traffic")?(&self.keys),
        }?;
        // Fewer queries than keys would leave most of a large table untouched.
        let words: Words = traffic.words.take(MIN_QUERIES.max(self.keys.len())).collect();
        Ok(match traffic.source {
            Some(source) => self.answered(source, words),
            None => self.asking(&words),
        })
    }

    /// Makes queries of these words.
    pub fn asking(&self, words: &[&str]) -> Queries {
        let (source, words) = lay_out(words);
        self.answered(source, words)
    }

    fn answered(&self, source: &'static str, words: Words) -> Queries {
        let kind = self.workload.kind;
        let table: HashMap<&str, u32> = self.entries().collect();
        let longest = self.keys.iter().map(|key| key.len()).fold(0, usize::max);
        let value = |word: &str| match kind {
            Kind::Caseless => table.get(&*word.to_ascii_uppercase()).copied(),
            Kind::Prefix => (0..=longest)
                .rev()
                .find_map(|length| Some(prefix_answer(length, *table.get(word.get(..length)?)?))),
            Kind::Text | Kind::Number | Kind::Other(_) => table.get(word).copied(),
        };
        // The search for a long prefix is slow, and its texts repeat.
        let mut known = HashMap::new();
        let answer = |word: &&str| {
            *known.entry(span(source, word)).or_insert_with(|| value(word).unwrap_or(MISS))
        };
        Queries {
            source,
            spans: words.iter().map(|word| span(source, word)).collect(),
            values: words.iter().map(answer).collect(),
            numbers: match kind {
                Kind::Number => words.iter().map(|word| u32::parse(word)).collect(),
                _ => Vec::new(),
            },
            words,
            parsed: RefCell::default(),
        }
    }
}

/// Copies words into one text, a line each, and returns it with the copies.
pub(crate) fn lay_out(words: &[&str]) -> (&'static str, Words) {
    let text = &*words.join("\n").leak();
    (text, text.lines().collect())
}

pub(crate) fn span(source: &str, word: &str) -> Range<usize> {
    let start = word.as_ptr().addr() - source.as_ptr().addr();
    start..start + word.len()
}

/// A key type.
pub trait Query: Copy + 'static {
    fn parse(word: &'static str) -> Self;

    #[inline(never)]
    fn all(queries: &Queries) -> &[Self] {
        queries.parsed()
    }
}

impl Query for &'static str {
    fn parse(word: &'static str) -> Self {
        word
    }

    #[inline]
    fn all(queries: &Queries) -> &[Self] {
        &queries.words
    }
}

impl Query for u32 {
    fn parse(word: &'static str) -> Self {
        word.parse().expect("`data::decimal` wrote this number")
    }

    #[inline]
    fn all(queries: &Queries) -> &[Self] {
        &queries.numbers
    }
}
