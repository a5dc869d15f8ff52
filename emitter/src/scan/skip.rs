//! The parts of an expression that are not expressions. Each function takes tokens that start with
//! such a part, and gives its length, or nothing if the entry ends before the part does.

use super::token::{is_arrow, is_block, is_pair, is_punct, word};
use proc_macro2::TokenTree;

/// From `<` to its `>`.
pub(super) fn angles(tokens: &[TokenTree]) -> Option<usize> {
    let (mut depth, mut at) = (0, 0);
    while goes_on(&tokens[at..]) {
        let is_return = is_pair(&tokens[at..], '-', '>');
        depth += i32::from(is_punct(&tokens[at], '<')) - i32::from(is_punct(&tokens[at], '>'));
        at += 1 + usize::from(is_return);
        if depth == 0 {
            return Some(at);
        }
    }
    None
}

/// From a closure's first `|` to its body.
pub(super) fn closure_head(tokens: &[TokenTree]) -> Option<usize> {
    let len = 1 + until(tokens, 1, |rest| is_punct(&rest[0], '|'))?;
    match is_pair(&tokens[len..], '-', '>') {
        true => until(tokens, len + 2, |rest| is_block(&rest[0])),
        false => Some(len),
    }
}

/// From `let` to its `=`, or from `for` to its `in`.
pub(super) fn pattern(tokens: &[TokenTree]) -> Option<usize> {
    Some(1 + until(tokens, 1, |rest| is_punct(&rest[0], '=') || word(rest) == "in")?)
}

/// The first place from `at` on that `is_end`, in a pattern or a type. There, `<` is no operator.
fn until(tokens: &[TokenTree], mut at: usize, is_end: fn(&[TokenTree]) -> bool) -> Option<usize> {
    while goes_on(&tokens[at..]) {
        let rest = &tokens[at..];
        at += match &rest[0] {
            _ if is_end(rest) => return Some(at),
            open if is_punct(open, '<') => angles(rest)?,
            // The end of `..=`.
            _ if is_pair(rest, '.', '=') => 2,
            _ => 1,
        };
    }
    None
}

fn goes_on(rest: &[TokenTree]) -> bool {
    !rest.is_empty() && !is_arrow(rest)
}
