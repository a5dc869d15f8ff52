//! Ranges as keys: `0x181..=0x1ff` stands for each of its values, as if they were joined by `|`.

use crate::literal;
use crate::parse::{is_punct, ungrouped};
use crate::report::error_at;
use perfect_map_emitter::Key;
use perfect_map_emitter::internal::{Integer, KeyData};
use proc_macro2::{Delimiter, Spacing, TokenTree};
use syn::Result;

/// The most keys that the ranges of one macro call stand for together.
pub(crate) const MAX_KEYS: usize = 1 << 16;

/// The place of the first `..` among the tokens.
pub(crate) fn operator(tokens: &[TokenTree]) -> Option<usize> {
    tokens.windows(2).position(|pair| {
        matches!(&pair[0], TokenTree::Punct(dot) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint)
            && is_punct(&pair[1], '.')
    })
}

/// The keys that `tokens` stand for, if they are a range. `room` is how many there may be, and
/// `declared` is as for [`literal::key`].
pub(crate) fn keys(tokens: &[TokenTree], declared: &str, room: usize) -> Result<Option<Vec<Key>>> {
    let mut inside = tokens.to_vec();
    while let [TokenTree::Group(group)] = &inside[..] {
        if !matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) {
            break;
        }
        inside = ungrouped(group.stream());
    }
    let is_list = inside.iter().any(|token| is_punct(token, ',') || is_punct(token, '|'));
    let Some(dots) = operator(&inside).filter(|_| !is_list) else { return Ok(None) };
    let (is_inclusive, end) = match &inside[dots + 2..] {
        [dot, ..] if is_punct(dot, '.') => {
            return Err(error_at(tokens, "replace `...` with `..=`"));
        }
        [equals, end @ ..] if is_punct(equals, '=') => (true, end),
        end => (false, end),
    };
    let bound = |bound: &[TokenTree]| match literal::key(bound, declared)? {
        Some(Key(value)) => Ok(value),
        None if bound.is_empty() => {
            Err(error_at(tokens, "a range needs both of its ends; add one"))
        }
        None => Err(error_at(bound, "the ends of a range are literals; write this one out")),
    };
    // One more than there is room for is enough to refuse any range at once.
    let keys: Vec<_> = match (bound(&inside[..dots])?, bound(end)?) {
        (KeyData::Char(start), KeyData::Char(end)) => {
            let letters = (start..=end).filter(|&letter| is_inclusive || letter != end);
            letters.take(room + 1).map(Key::from).collect()
        }
        (KeyData::Integer(start, one), KeyData::Integer(end, other))
            if one.is_none() || other.is_none() || one == other =>
        {
            let integers = std::iter::successors(Some(start), |&integer| successor(integer));
            let is_within =
                |&it: &Integer| it.rank() < end.rank() || is_inclusive && it.rank() == end.rank();
            let integers = integers.take_while(is_within).take(room + 1);
            integers.map(|integer| Key(KeyData::Integer(integer, one.or(other)))).collect()
        }
        _ => {
            let problem = "a range joins two integers of one type, or two characters";
            return Err(error_at(tokens, problem));
        }
    };
    match keys.len() {
        0 => Err(error_at(tokens, "this range is empty; put the lower end first, or remove it")),
        len if len <= room => Ok(Some(keys)),
        _ => {
            let problem = format!(
                "the ranges of one table may hold {MAX_KEYS} keys together; test for this range with a comparison, or in a guard of `perfect_match!`"
            );
            Err(error_at(tokens, problem))
        }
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
