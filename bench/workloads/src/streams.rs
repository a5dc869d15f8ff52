//! Endless, seeded streams of queries.

use crate::{Query, Words, data};
use anyhow::Result;
use fastrand::Rng;
use std::collections::HashSet;
use std::iter::repeat_with;

const SEED: u64 = 1;

/// The queries that a table meets.
pub(crate) struct Traffic {
    pub words: Box<dyn Iterator<Item = &'static str>>,
    /// The real text that the words are slices of, if there is one.
    pub source: Option<&'static str>,
}

fn drawn(mut draw: impl FnMut(&mut Rng) -> &'static str + 'static) -> Traffic {
    let mut rng = Rng::with_seed(SEED);
    Traffic { words: Box::new(repeat_with(move || draw(&mut rng))), source: None }
}

fn pick(words: &[&'static str], rng: &mut Rng) -> &'static str {
    words[rng.usize(..words.len())]
}

/// A coin toss between a key and one of the `others` that is not a key.
pub(crate) fn half_hits(
    keys: &[&'static str],
    others: impl IntoIterator<Item = &'static str>,
) -> Traffic {
    let known: HashSet<_> = keys.iter().collect();
    let others = others.into_iter();
    let misses: Words = others.filter(|word| !known.contains(word)).collect();
    let hits = keys.to_vec();
    drawn(move |rng| pick(if rng.bool() { &hits } else { &misses }, rng))
}

/// A made-up web server's requests: the methods in falling order of use, and 3% for WebDAV.
pub(crate) fn requests(methods: &[&'static str]) -> Result<Traffic> {
    const PER_MILLE: [usize; 9] = [600, 200, 50, 40, 30, 30, 14, 4, 2];
    let known = methods.iter().copied().zip(PER_MILLE);
    let unknown = ["PROPFIND", "MKCOL", "LOCK"].map(|method| (method, 10));
    let pool: Words = (known.chain(unknown))
        .flat_map(|(method, share)| std::iter::repeat_n(method, share))
        .collect();
    Ok(drawn(move |rng| pick(&pool, rng)))
}

/// The identifiers and keywords of Rust source, leaving out lines of comment.
pub(crate) fn identifiers(source: &'static str) -> Traffic {
    let words = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'))
        .filter(|word| word.starts_with(|c: char| !c.is_ascii_digit()));
    Traffic { words: Box::new(words.cycle()), source: Some(source) }
}

/// Each integer key with one of its bits flipped, eight times over.
pub(crate) fn one_bit_off(keys: &[&'static str]) -> Words {
    let mut rng = Rng::with_seed(SEED);
    let flip = |key| data::decimal(u32::parse(key) ^ (1 << rng.u32(..u32::BITS)));
    keys.repeat(8).into_iter().map(flip).collect()
}

/// Spells upper-case words as `WORD`, `word` or `Word`.
pub(crate) fn recased(traffic: Traffic) -> Traffic {
    let mut rng = Rng::with_seed(SEED + 1);
    let words = traffic.words.map(move |word| {
        let capitals = [word.len(), 0, 1][rng.usize(..3)];
        let recase = |(at, c): (usize, char)| match at < capitals {
            true => c,
            false => c.to_ascii_lowercase(),
        };
        &*word.char_indices().map(recase).collect::<String>().leak()
    });
    Traffic { words: Box::new(words), source: None }
}
