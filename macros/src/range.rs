//! Reading a range of keys, such as `0x181..=0x1ff`.

use crate::literal;
use crate::parse::{is_punct, ungrouped};
use crate::report::error_at;
use perfect_map_emitter::Key;
use perfect_map_emitter::internal::{Integer, KeyData};
use proc_macro2::{Delimiter, Spacing, TokenTree};
use syn::Result;

/// The most keys that the ranges of one map or set stand for together.
pub(crate) const MAX_KEYS: usize = 1 << 16;

/// A range that is not empty. An end is missing if it is open.
pub(crate) struct Range {
    pub(crate) first: Option<Key>,
    pub(crate) last: Option<Key>,
}

/// The place of the first `..` among the tokens.
pub(crate) fn operator(tokens: &[TokenTree]) -> Option<usize> {
    tokens.windows(2).position(|pair| {
        matches!(&pair[0], TokenTree::Punct(dot) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint)
            && is_punct(&pair[1], '.')
    })
}

/// The range that `tokens` spell, if they are one. `declared` is as for [`literal::key`].
pub(crate) fn read(tokens: &[TokenTree], declared: &str) -> Result<Option<Range>> {
    if let [TokenTree::Literal(_)] = tokens {
        return Ok(None);
    }
    let mut inside = tokens.to_vec();
    while let [TokenTree::Group(group)] = &inside[..] {
        if !matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) {
            break;
        }
        inside = ungrouped(group.stream());
    }
    let is_list = inside.iter().any(|token| is_punct(token, ',') || is_punct(token, '|'));
    let Some(dots) = operator(&inside).filter(|_| !is_list) else { return Ok(None) };
    let (is_closed, end) = match &inside[dots + 2..] {
        [dot, ..] if is_punct(dot, '.') => {
            return Err(error_at(tokens, "replace `...` with `..=`"));
        }
        [equals, end @ ..] if is_punct(equals, '=') => (true, end),
        end => (false, end),
    };
    let first = read_end(&inside[..dots], declared)?;
    let end = match (read_end(end, declared), is_closed) {
        (Err(error), false) => Some(one_past_greatest(end, declared).ok_or(error)?),
        (Ok(None), true) => {
            return Err(error_at(tokens, "`..=` needs an end; add one, or write `..`"));
        }
        (end, _) => end?,
    };
    let Some(known) = first.as_ref().or(end.as_ref()) else {
        return Ok(Some(Range { first: None, last: None }));
    };
    // Any key at the open end shows whether the other is of a suitable type.
    let least = match limits(known, declared, u64::BITS) {
        Some([least, _]) => least,
        None => Key(KeyData::Integer(Integer::signed(i128::MIN), None)),
    };
    let ends = Box::new([first.clone().unwrap_or(least), end.as_ref().unwrap_or(known).clone()]);
    let range = Key(KeyData::Range { ends, is_closed: is_closed || end.is_none() });
    let [_, last] = range.first_and_last().map_err(|problem| error_at(tokens, problem))?;
    Ok(Some(Range { first, last: end.and(Some(last)) }))
}

fn read_end(tokens: &[TokenTree], declared: &str) -> Result<Option<Key>> {
    match literal::key(tokens, declared)? {
        None if !tokens.is_empty() => {
            Err(error_at(tokens, "the ends of a range are literals; write this one out"))
        }
        end => Ok(end),
    }
}

/// The end of a range such as `250..256`, which does not fit in `u8` although all its keys do.
fn one_past_greatest(tokens: &[TokenTree], declared: &str) -> Option<Key> {
    let end = literal::key(tokens, "").ok()??;
    let [_, Key(KeyData::Integer(greatest, _))] = limits(&end, declared, u64::BITS)? else {
        return None;
    };
    (end.0 == KeyData::Integer(successor(greatest)?, None)).then_some(end)
}

/// The least and the greatest key of the type of `key`, if that or `declared` says which it is.
fn limits(key: &Key, declared: &str, pointer_bits: u32) -> Option<[Key; 2]> {
    let name = match key.0 {
        KeyData::Char(_) => "char",
        KeyData::Integer(_, Some(suffix)) => suffix,
        _ => declared,
    };
    let (is_signed, bits) = match name.split_at_checked(1)? {
        ("c", "har") if !matches!(key.0, KeyData::Integer(..)) => {
            return Some([char::MIN.into(), char::MAX.into()]);
        }
        (sign @ ("i" | "u"), "size") => (sign == "i", pointer_bits),
        (sign @ ("i" | "u"), bits @ ("8" | "16" | "32" | "64" | "128")) => {
            (sign == "i", bits.parse().ok()?)
        }
        _ => return None,
    };
    let greatest = u128::MAX >> (128 - bits + u32::from(is_signed));
    let least = Integer { negative: is_signed, bits: if is_signed { greatest } else { 0 } };
    Some([least, Integer::unsigned(greatest)].map(|it| Key(KeyData::Integer(it, None))))
}

impl Range {
    /// Each of its keys, for a map or a set. `room` is how many there may be.
    pub(crate) fn keys(self, tokens: &[TokenTree], room: usize) -> Result<Vec<Key>> {
        // One more than there is room for is enough to refuse any range at once.
        let keys: Vec<_> = match (self.first.map(|key| key.0), self.last.map(|key| key.0)) {
            (Some(KeyData::Char(first)), Some(KeyData::Char(last))) => {
                (first..=last).take(room + 1).map(Key::from).collect()
            }
            (Some(KeyData::Integer(first, _)), Some(KeyData::Integer(last, suffix))) => {
                let next = |&integer: &Integer| successor(integer).filter(|_| integer != last);
                let integers = std::iter::successors(Some(first), next).take(room + 1);
                integers.map(|integer| Key(KeyData::Integer(integer, suffix))).collect()
            }
            _ => {
                let problem = "here a range needs both of its ends; add one, or use `perfect_range_map!` or `perfect_range_set!`";
                return Err(error_at(tokens, problem));
            }
        };
        if keys.len() > room {
            let problem = format!(
                "a map or a set stores each key of its ranges, and takes {MAX_KEYS} of those; use `perfect_range_map!` or `perfect_range_set!`, which store the ranges"
            );
            return Err(error_at(tokens, problem));
        }
        Ok(keys)
    }

    /// The range for a range table, in which an open end is the limit of the key type.
    pub(crate) fn closed(
        self,
        tokens: &[TokenTree],
        declared: &str,
        pointer_bits: u32,
    ) -> Result<Key> {
        let any = Key::from(false);
        let [least, greatest] = match (self.first, self.last) {
            (Some(first), Some(last)) => [first, last],
            (first, last) => {
                let known = first.as_ref().or(last.as_ref()).unwrap_or(&any);
                let problem = "an open range needs to know its type; name `char` or an integer type in a header before the first entry, or write both ends";
                let limits = limits(known, declared, pointer_bits);
                let [least, greatest] = limits.ok_or_else(|| error_at(tokens, problem))?;
                [first.unwrap_or(least), last.unwrap_or(greatest)]
            }
        };
        Ok(Key::range(least, greatest))
    }
}

/// A negative [`Integer`] holds its magnitude less one.
fn successor(Integer { negative, bits }: Integer) -> Option<Integer> {
    Some(match (negative, bits) {
        (true, 0) => Integer::unsigned(0),
        (true, _) => Integer { negative, bits: bits - 1 },
        (false, _) => Integer::unsigned(bits.checked_add(1)?),
    })
}
