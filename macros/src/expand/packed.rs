//! Reading values of the types `str`, `StrList` and `[T]`, which are packed into one pool.

use super::values::{Array, as_written};
use crate::literal;
use crate::parse::{Entry, Input, List, is_punct};
use crate::report::{Report, error_at};
use crate::types::{is_named, without_brackets};
use perfect_map_emitter::internal::{
    Packed, Packing, Pool, PoolTooLarge, Values, WrittenAs, encode_str_list,
};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::{Result, Type};

/// Up to this many entries, values that would also suit a user's own `StrList` are emitted a second
/// time, as written. More would cost the build time that packing is meant to save.
const MAX_EMITTED_TWICE: usize = 4096;

/// The value of each entry, in the order written.
pub(super) enum PackedValues {
    Strs(Vec<String>),
    /// The encoded lists, and what is needed to emit them as written too.
    StrLists(Vec<String>, Option<WrittenAs>),
    Lists(Vec<List>),
}

/// How the header asks for the values to be packed, if it does.
pub(super) fn packing(input: &Input<'_>) -> Option<Packing> {
    match without_brackets(input.header.value.as_ref()?) {
        Type::Slice(_) => Some(Packing::List),
        ty if is_named(ty, "str") => Some(Packing::Str),
        ty if is_named(ty, "StrList") => Some(Packing::StrList),
        _ => None,
    }
}

/// Reads the values, if they are to be packed. One that is reported or missing is read as empty.
pub(super) fn read(
    krate: &TokenStream,
    input: &Input<'_>,
    report: &mut Report,
) -> Option<PackedValues> {
    let values = input.entries.iter().map(|entry| entry.value);
    match packing(input)? {
        Packing::Str => {
            let read = |value: &[TokenTree]| match value {
                [] => None,
                _ => report.take(literal::string(value).ok_or_else(|| error_at(value, NOT_A_STR))),
            };
            Some(PackedValues::Strs(values.map(read).map(Option::unwrap_or_default).collect()))
        }
        Packing::List => {
            let read = |value| report.take(list(value, NOT_A_LIST)).unwrap_or_default();
            Some(PackedValues::Lists(values.map(read).collect()))
        }
        Packing::StrList => Some(read_str_lists(krate, input, report)),
    }
}

const NOT_A_STR: &str = "a packed `str` value must be a string literal; make the value type `&str` to use any other expression";
const NOT_A_LIST: &str = "a packed `[T]` value must be written as a list, such as `[1, 2]`; make the value type `&[T]` to use any other expression";
const NOT_A_STR_LIST: &str = "a `StrList` value must be a list of string literals; make the value type `&[&str]` to use any other expression";

fn list(value: &[TokenTree], problem: &str) -> Result<List> {
    match value {
        [] => Ok(List::default()),
        _ => List::parse(value)?.ok_or_else(|| error_at(value, problem)),
    }
}

/// Programs older than our `StrList` may have a sized type of that name, and a macro cannot tell
/// which is meant. So wherever the values would suit a sized type, the compiler is left to decide.
fn read_str_lists(krate: &TokenStream, input: &Input<'_>, report: &mut Report) -> PackedValues {
    let (mut encoded, mut errors, mut lens) = (Vec::new(), Vec::new(), Vec::new());
    for entry in &input.entries {
        let strings = list(entry.value, NOT_A_STR_LIST).and_then(|list| {
            lens.push((!list.is_borrowed).then_some(list.elements.len()));
            let string = |element: &Vec<_>| {
                literal::string(element).ok_or_else(|| error_at(element, NOT_A_STR_LIST))
            };
            list.elements.iter().map(string).collect::<Result<Vec<_>>>()
        });
        let strings = strings.map_err(|error| errors.push(error)).unwrap_or_default();
        encoded.push(encode_str_list(&strings));
    }
    // A sized type takes only references, or only arrays of one length.
    lens.dedup();
    let string = quote!(&'static #krate::__private::str);
    let lists = match lens[..] {
        _ if errors.is_empty() && encoded.len() > MAX_EMITTED_TWICE => None,
        [] | [None] => Some(quote!(&'static [#string])),
        [Some(len)] => Some(quote!([#string; #len])),
        _ => None,
    };
    let problem = errors.first().map(|error| (error.to_string(), error.span()));
    let written_as = lists.map(|lists| WrittenAs { lists, problem });
    if written_as.is_none() {
        errors.into_iter().for_each(|error| report.push(error));
    }
    PackedValues::StrLists(encoded, written_as)
}

impl PackedValues {
    /// Packs the values of the entries at these positions, in that order.
    pub(super) fn lay_out(
        &self,
        entries: &[Entry<'_>],
        positions: &[usize],
    ) -> std::result::Result<Values, PoolTooLarge> {
        let text_pool = |packing, texts: &[String]| {
            let texts: Vec<_> = positions.iter().map(|&position| &*texts[position]).collect();
            Pool::of_text(packing, &texts)
        };
        let (pool, expressions, written_as) = match self {
            Self::Strs(texts) => (text_pool(Packing::Str, texts)?, TokenStream::new(), None),
            Self::StrLists(texts, written_as) => {
                let written = written_as.as_ref().map(|_| as_written(entries, positions, true));
                let pool = text_pool(Packing::StrList, texts)?;
                (pool, written.unwrap_or_default(), written_as.clone())
            }
            Self::Lists(lists) => {
                let (pool, elements) = list_pool(lists, entries, positions)?;
                (pool, elements, None)
            }
        };
        Ok(Values { expressions, packed: Some(Packed { written_as, ..Packed::new(&pool) }) })
    }
}

/// The pool of the lists at these positions, and its elements.
fn list_pool(
    lists: &[List],
    entries: &[Entry<'_>],
    positions: &[usize],
) -> std::result::Result<(Pool, TokenStream), PoolTooLarge> {
    let identities: Vec<_> = lists.iter().enumerate().map(identity).collect();
    let identities: Vec<_> = positions.iter().map(|&position| &*identities[position]).collect();
    let len = |entry: usize| lists[positions[entry]].elements.len();
    let (pool, distinct) = Pool::of_lists(&identities, &len)?;
    let mut array = Array::new(true);
    for position in distinct.into_iter().map(|entry| positions[entry]) {
        lists[position].elements.iter().for_each(|it| array.push(&entries[position], it));
    }
    Ok((pool, array.into_tokens()))
}

/// Text that is equal for two lists only if they may share their elements. Lists of the same
/// literals may. Any other could hold an atomic, so only the keys of its own entry share it.
fn identity((position, list): (usize, &List)) -> String {
    let mut text = String::new();
    let mut elements = list.elements.iter();
    if elements.all(|element| write_literals(element, &mut text)) {
        text
    } else {
        format!("#{position}")
    }
}

/// Writes tokens out with all their brackets. It fails on any that is not part of a literal.
fn write_literals(tokens: &[TokenTree], text: &mut String) -> bool {
    let is_literal = tokens.iter().all(|token| match token {
        TokenTree::Group(group) => {
            text.push(if group.delimiter() == Delimiter::Bracket { '[' } else { '(' });
            group.delimiter() != Delimiter::Brace
                && write_literals(&Vec::from_iter(group.stream()), text)
        }
        TokenTree::Ident(word) if word != "true" && word != "false" => false,
        TokenTree::Punct(_) if !is_punct(token, '-') && !is_punct(token, ',') => false,
        _ => {
            text.extend([&token.to_string(), " "]);
            true
        }
    });
    text.push(')');
    is_literal
}
