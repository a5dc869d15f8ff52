//! A workload's queries in memory, with the right answers.

use crate::{KeySet, Kind, MISS, Words};
use anyhow::Result;
use std::collections::HashMap;
use std::ops::Range;

/// Too many for a branch predictor to learn.
const MIN_QUERIES: usize = 200_000;

/// The same queries in each form that a loop may want. They lie in memory in the order of asking,
/// so that reading them costs little.
pub struct Queries {
    /// One text that holds every query.
    pub source: &'static str,
    /// Where each query is in `source`.
    pub spans: Vec<Range<usize>>,
    /// Each query's value, or [`MISS`], according to `std`'s `HashMap`.
    pub values: Vec<u32>,
    words: Words,
    numbers: Vec<u32>,
}

/// Which of a workload's queries are asked.
#[derive(Clone, Copy)]
pub enum Mix {
    Own,
    Hits,
    Misses,
}

impl KeySet {
    /// Draws the queries, which are the same in every run.
    pub fn queries(&self, mix: Mix) -> Result<Queries> {
        let kind = self.workload.kind;
        let table: HashMap<&str, u32> = self.entries().collect();
        let value = |word: &str| match kind {
            Kind::Caseless => table.get(&*word.to_ascii_uppercase()).copied(),
            Kind::Text | Kind::Number => table.get(word).copied(),
        };
        let traffic = (self.workload.traffic)(&self.keys)?;
        let asked = traffic.words.filter(|word| match mix {
            Mix::Own => true,
            Mix::Hits => value(word).is_some(),
            Mix::Misses => value(word).is_none(),
        });
        // Fewer queries than keys would leave most of a large table untouched.
        let words: Words = asked.take(MIN_QUERIES.max(self.keys.len())).collect();
        let (source, words) = match traffic.source {
            Some(source) => (source, words),
            None => lay_out(&words),
        };
        Ok(Queries {
            source,
            spans: words.iter().map(|word| span(source, word)).collect(),
            values: words.iter().map(|w| value(w).unwrap_or(MISS)).collect(),
            numbers: match kind {
                Kind::Number => words.iter().map(|word| u32::parse(word)).collect(),
                Kind::Text | Kind::Caseless => Vec::new(),
            },
            words,
        })
    }
}

/// Copies words into one text, a line each, and returns it with the copies.
pub(crate) fn lay_out(words: &[&str]) -> (&'static str, Words) {
    let text = &*words.join("\n").leak();
    (text, text.lines().collect())
}

fn span(source: &str, word: &str) -> Range<usize> {
    let start = word.as_ptr().addr() - source.as_ptr().addr();
    start..start + word.len()
}

/// A key type: `&str` or `u32`.
pub trait Query: Copy {
    fn parse(word: &'static str) -> Self;
    fn all(queries: &Queries) -> &[Self];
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
