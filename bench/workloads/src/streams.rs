//! Endless, seeded streams of queries.

use crate::queries::{MIN_QUERIES, span};
use crate::{Field, KeySet, Kind, Query, Words, catalog, data};
use anyhow::Result;
use fastrand::Rng;
use std::collections::HashSet;
use std::iter::repeat_with;

const SEED: u64 = 1;

/// The share of misses that are a key with one slip in it. The rest are the workload's strangers.
const NEAR_MISSES: f64 = 0.25;

/// Methods that a plain web server does not know.
pub(crate) const WEBDAV: [&str; 3] = ["PROPFIND", "MKCOL", "LOCK"];

/// The queries that a table meets.
pub(crate) struct Traffic {
    pub words: Box<dyn Iterator<Item = &'static str>>,
    /// The real text that the words are slices of, if there is one.
    pub source: Option<&'static str>,
}

/// Queries drawn one by one: a key with the chance `hits`, or else a miss.
pub(crate) fn drawn(set: &KeySet, hits: f64) -> Result<Traffic> {
    let (kind, keys) = (set.workload.kind, set.keys.clone());
    let known: HashSet<&str> = keys.iter().copied().collect();
    let mut strangers = if hits < 1.0 { (set.workload.strangers)()? } else { Words::new() };
    strangers.retain(|word| !known.contains(word));
    Ok(repeat(move |rng| {
        let word = if rng.f64() < hits {
            pick(&keys, rng)
        } else if rng.f64() < NEAR_MISSES {
            let mut slips = repeat_with(|| slip(pick(&keys, rng), kind, rng));
            slips.find(|word| !known.contains(word)).expect("the slips never end")
        } else {
            pick(&strangers, rng)
        };
        if kind == Kind::Caseless { recase(word, rng) } else { word }
    }))
}

/// A made-up web server's requests: the methods in falling order of use, and 3% for WebDAV.
pub(crate) fn requests(methods: &[&'static str]) -> Result<Traffic> {
    const PER_MILLE: [usize; 9] = [600, 200, 50, 40, 30, 30, 14, 4, 2];
    let known = methods.iter().copied().zip(PER_MILLE);
    let pool: Words = (known.chain(WEBDAV.map(|method| (method, 10))))
        .flat_map(|(method, share)| std::iter::repeat_n(method, share))
        .collect();
    Ok(repeat(move |rng| pick(&pool, rng)))
}

/// The words of a sample, in order.
pub(crate) fn words_of(language: &str) -> Result<Traffic> {
    let source = data::sample(language)?;
    Ok(Traffic { words: Box::new(words(source).cycle()), source: Some(source) })
}

/// The identifiers and keywords of a text.
pub(crate) fn words(source: &'static str) -> impl Iterator<Item = &'static str> + Clone {
    code(source)
        .flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'))
        .filter(|word| word.starts_with(|c: char| !c.is_ascii_digit()))
}

/// The lines of a text, leaving out those that start a comment.
fn code(source: &'static str) -> impl Iterator<Item = &'static str> + Clone {
    let is_comment =
        |line: &str| ["//", "/*", "* ", "# ", "--"].iter().any(|m| line.starts_with(m));
    source.lines().filter(move |line| !is_comment(line.trim_start()))
}

/// A running text in which keys and English words take turns, from the start of each key.
pub(crate) fn keys_before_words(keys: &[&'static str]) -> Result<Traffic> {
    let (english, mut rng) = (catalog::english()?, Rng::with_seed(SEED));
    let phrases =
        repeat_with(|| format!("&{} {} ", pick(keys, &mut rng), pick(&english, &mut rng)));
    Ok(entities(String::from_iter(phrases.take(MIN_QUERIES)).leak()))
}

/// The rest of a running text of these words, in no order, from the start of each.
pub(crate) fn before_more(words: Words) -> Result<Traffic> {
    let mut rng = Rng::with_seed(SEED);
    let chosen: Words = repeat_with(|| pick(&words, &mut rng)).take(4 * words.len()).collect();
    let source = &*chosen.join(" ").leak();
    let starts =
        chosen.iter().scan(0, |at, word| Some(std::mem::replace(at, *at + word.len() + 1)));
    let rests: Words = starts.map(|at| &source[at..]).collect();
    Ok(Traffic { source: Some(source), ..repeat(move |rng| pick(&rests, rng)) })
}

/// The same for those of the words that start with no key.
pub(crate) fn starting_with_none(mut words: Words, keys: &[&str]) -> Result<Traffic> {
    words.retain(|word| !keys.iter().any(|key| word.starts_with(key)));
    before_more(crate::catalog::spread(words.clone(), words.len().min(200)))
}

/// What follows each `&` that starts a name in a sample of HTML.
pub(crate) fn entities_of(sample: &str) -> Result<Traffic> {
    data::sample(sample).map(entities)
}

fn entities(source: &'static str) -> Traffic {
    let rests = source.match_indices('&').map(|(at, _)| &source[at + 1..]);
    cycle(source, rests.filter(|rest| rest.starts_with(char::is_alphabetic)).collect())
}

/// The rest of a sample from each place where a lexer would find one of the operators.
pub(crate) fn operators_of(language: &str, operators: &[&'static str]) -> Result<Traffic> {
    let (source, mut rests) = (data::sample(language)?, Words::new());
    for mut line in code(source) {
        while let Some(first) = line.chars().next().filter(|_| rests.len() < MIN_QUERIES) {
            let starting = operators.iter().filter(|operator| line.starts_with(*operator));
            let longest = starting.map(|operator| operator.len()).max();
            rests.extend(longest.map(|_| &source[span(source, line).start..]));
            line = &line[longest.unwrap_or(first.len_utf8())..];
        }
    }
    Ok(cycle(source, rests))
}

fn cycle(source: &'static str, words: Words) -> Traffic {
    Traffic { words: Box::new(words.into_iter().cycle()), source: Some(source) }
}

fn repeat(mut draw: impl FnMut(&mut Rng) -> &'static str + 'static) -> Traffic {
    let mut rng = Rng::with_seed(SEED);
    Traffic { words: Box::new(repeat_with(move || draw(&mut rng))), source: None }
}

fn pick(words: &[&'static str], rng: &mut Rng) -> &'static str {
    words[rng.usize(..words.len())]
}

/// A key with one bit flipped, or one character changed, added or dropped.
///
/// The flip is no higher than the key's highest bit, and a new character is one of the key's own,
/// so that a glance at the range or the alphabet does not settle the matter.
fn slip(key: &'static str, kind: Kind, rng: &mut Rng) -> &'static str {
    if let Kind::Other(key_type) = kind {
        return slip_in_a_field(key, &key_type.fields(), rng);
    } else if kind == Kind::Number {
        let number = u32::parse(key);
        return data::decimal(number ^ 1 << rng.u32(..=number.max(1).ilog2()));
    }
    let mut letters: Vec<char> = key.chars().collect();
    let (at, letter) = (rng.usize(..letters.len()), letters[rng.usize(..letters.len())]);
    match rng.u32(..4) {
        0 if letters.len() > 1 => drop(letters.remove(at)),
        1 => letters.insert(at, letter),
        _ => letters[at] = letter,
    }
    String::from_iter(letters).leak()
}

/// A key with one slip in one of its fields, or the key itself if that makes no value of its type.
fn slip_in_a_field(key: &'static str, fields: &[Field], rng: &mut Rng) -> &'static str {
    let (mut words, at) = (Words::from_iter(key.split(' ')), rng.usize(..fields.len()));
    if fields[at] == Field::Text {
        words[at] = slip(words[at], Kind::Text, rng);
        return words.join(" ").leak();
    }
    let number = u128::parse(words[at]);
    let number = number ^ 1 << rng.u32(..=number.max(1).ilog2());
    if fields[at] != Field::Char || char::from_u32(number as u32).is_some() {
        words[at] = number.to_string().leak();
    }
    words.join(" ").leak()
}

/// Spells an upper-case word as `WORD`, `word` or `Word`.
fn recase(word: &str, rng: &mut Rng) -> &'static str {
    let capitals = [word.len(), 0, 1][rng.usize(..3)];
    let recase = |(at, c): (usize, char)| if at < capitals { c } else { c.to_ascii_lowercase() };
    word.char_indices().map(recase).collect::<String>().leak()
}
