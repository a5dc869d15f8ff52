//! Saying why two keys are the same.

use super::key::{WrittenKey, text};
use crate::parse::{Input, is_punct};
use crate::report::Report;
use perfect_map_emitter::internal::KeyData;
use perfect_map_emitter::{Case, Error as Problem, Key};
use proc_macro2::TokenTree;
use std::collections::BTreeMap;

/// The most bytes of the user's tokens that a message quotes for the sake of explaining.
const MAX_QUOTED: usize = 60;

/// Reports two literals, each with its value, that the table found to be the `problem`.
pub(super) fn literals(
    input: &Input<'_>,
    problem: &Problem,
    (first, first_value): (&WrittenKey<'_>, &Key),
    (second, second_value): (&WrittenKey<'_>, &Key),
    report: &mut Report,
) {
    let (one, other) = (first_value.to_string(), second_value.to_string());
    let differ = one.trim_start_matches('b') != other.trim_start_matches('b');
    let message = match second_value.0 {
        _ if first.is_in_range || second.is_in_range => Some(format!(
            "duplicate key `{other}`: `{}` and `{}` overlap; narrow the range, or use `perfect_match!`, where the first arm wins",
            first.text(),
            second.text()
        )),
        KeyData::Integer(..) => {
            let header =
                if input.header.key.is_none() { ", with the key type in a header" } else { "" };
            among_alternatives(first, second).map(|message| message + header)
        }
        KeyData::Str(_) | KeyData::Bytes(_) if differ && other.len() <= MAX_QUOTED => {
            Some(format!(
                "duplicate key `{other}`: case is ignored, so it is the same as `{one}`; remove one of the two"
            ))
        }
        _ => None,
    };
    report.duplicate(&message.unwrap_or_else(|| problem.problem()), first.span(), second.span());
}

/// Reports the constants that are named twice. The compiler finds those with equal values.
pub(super) fn names(constants: &[&WrittenKey<'_>], report: &mut Report) {
    let mut firsts = BTreeMap::new();
    for (at, key) in constants.iter().enumerate() {
        let Some(path) = path(key.tokens) else { continue };
        let first = constants[*firsts.entry(path).or_insert(at)];
        if !std::ptr::eq(first, *key) {
            let plain = || format!("duplicate key `{}`; remove one of the two", key.text());
            let message = among_alternatives(first, key).unwrap_or_else(plain);
            report.duplicate(&message, first.span(), key.span());
        }
    }
}

/// What identifies a plain path. One with `$crate` is not plain, as two may mean different crates.
fn path(tokens: &[TokenTree]) -> Option<Vec<u8>> {
    let mut path = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Ident(name) if name != "$crate" => path.extend(format!("{name} ").bytes()),
            colon if is_punct(colon, ':') => path.push(b':'),
            _ => return None,
        }
    }
    Some(path)
}

/// A constant key as the compiler's message names it, between two backticks that it adds.
pub(super) fn quoted(input: &Input<'_>, key: &WrittenKey<'_>) -> String {
    let mut quoted = key.text();
    if let Some(list) = alternatives(key) {
        quoted += &format!("` among the keys `{list}");
    }
    if input.options.case != Case::Sensitive {
        quoted += "` under `ignore_ascii_case";
    }
    quoted
}

/// The message for a repeat where `A | B` may have been meant as one key.
fn among_alternatives(first: &WrittenKey<'_>, second: &WrittenKey<'_>) -> Option<String> {
    let list = alternatives(first).or_else(|| alternatives(second))?;
    Some(format!(
        "duplicate key `{}`: `{list}` is a list of keys, as in `match`; remove the repeat, or for a bitwise or, write `{{ {list} }}`",
        second.text()
    ))
}

/// All the keys of this key's entry, if there are several and they are short.
fn alternatives(key: &WrittenKey<'_>) -> Option<String> {
    let keys = Some(&key.entry.keys).filter(|keys| (2..=8).contains(&keys.len()))?;
    let list = keys.iter().map(|key| text(key)).collect::<Vec<_>>().join(" | ");
    (list.len() <= MAX_QUOTED).then_some(list)
}
