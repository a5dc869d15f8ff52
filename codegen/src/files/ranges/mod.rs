//! Keys that are ranges: finding their ends, and settling overlaps.

mod overlaps;
mod pairs;

use super::types::{Notation, SURROGATES};
use super::{Cause, Entry, Error, Reader, Type};
use crate::Key;
pub(super) use overlaps::settle;
pub(super) use pairs::Pairs;

/// What stands between the ends of a range. Word processors turn a hyphen into the dash.
const SEPARATORS: [&str; 5] = ["..=", "...", "..", "-", "–"];

/// The number of surrogates. They are left out when characters are numbered, so that a piece of a
/// range never ends on one.
const GAP: i128 = (*SURROGATES.end() - *SURROGATES.start() + 1) as i128;
const GAP_START: i128 = *SURROGATES.start() as i128;

/// The numbers of a range's first and last key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bounds {
    first: i128,
    last: i128,
}

impl Bounds {
    pub(super) fn key(self, of: Type) -> Result<Key, Cause> {
        let end = |number: i128| {
            let skipped = if of == Type::Char && number >= GAP_START { GAP } else { 0 };
            Notation { of, radix: Some(10) }.key(&(number + skipped).to_string())
        };
        Ok(Key::range(end(self.first)?, end(self.last)?))
    }
}

/// The text of a range whose ends are in two cells.
pub(super) fn joined(first: &str, last: &str) -> String {
    format!("{first}..={last}")
}

/// Whether `text` is two keys with a separator between them.
pub(super) fn is_range(text: &str, keys: Notation) -> bool {
    keys.of.has_ranges() && split(text, keys).is_some()
}

/// The bounds of each entry. Entries that hold only skipped surrogates are taken out of `list`.
pub(super) fn bounds(list: &mut Vec<Entry>, reader: &Reader) -> Result<Vec<Bounds>, Error> {
    let parse = |entry: &Entry| parse(&entry.key, reader).map_err(|cause| cause.at(entry.line));
    let all: Vec<Option<Bounds>> = list.iter().map(parse).collect::<Result<_, _>>()?;
    let mut verdicts = all.iter();
    list.retain(|_| verdicts.next().is_some_and(Option::is_some));
    Ok(all.into_iter().flatten().collect())
}

fn parse(text: &str, reader: &Reader) -> Result<Option<Bounds>, Cause> {
    let Notation { of, radix } = reader.keys;
    let ends = reader.keys.number(text).map(|key| [key; 2]).or_else(|| split(text, reader.keys));
    let ends =
        ends.ok_or_else(|| Cause::InvalidRange { text: text.into(), expected: of, radix })?;
    let [first, last] = ends;
    if first > last {
        return Err(Cause::ReversedRange { text: text.into() });
    } else if of != Type::Char {
        return Ok(Some(Bounds { first, last }));
    }
    if !reader.skips_surrogates && ends.iter().any(|end| (GAP_START..GAP_START + GAP).contains(end))
    {
        return Err(Cause::Surrogate { text: text.into() });
    }
    // The number of characters below a code point.
    let below = |code_point: i128| code_point - (code_point - GAP_START).clamp(0, GAP);
    let (first, last) = (below(first), below(last + 1) - 1);
    Ok((first <= last).then_some(Bounds { first, last }))
}

/// The numbers of the two ends. The first may hold a separator itself, as `-5` and `.` do.
fn split(text: &str, keys: Notation) -> Option<[i128; 2]> {
    let number = |end: &str| keys.number(end).or_else(|| keys.number(end.trim()));
    SEPARATORS.iter().find_map(|separator| {
        let mut places =
            text.char_indices().filter(|&(at, _)| text[at..].starts_with(separator)).take(2);
        places.find_map(|(at, _)| {
            Some([number(&text[..at])?, number(&text[at + separator.len()..])?])
        })
    })
}
