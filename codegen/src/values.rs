//! Reading and checking the values that a [`Builder`](crate::Builder) is given.

use perfect_map_emitter::internal::{List, Packing, Role, Value, expression_len, is_plain, lex};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::fmt::{Display, Write};

/// A list of these elements. Small numbers take a byte each, as there may be millions.
pub(crate) fn list(mut elements: impl Iterator<Item: Display>) -> List<String> {
    let (mut numbers, mut source) = (Vec::new(), String::new());
    while let Some(element) = elements.next() {
        source.clear();
        write!(source, "{element}").expect("a `Display` does not fail on a string");
        let (Ok(number), [_] | [b'1'..=b'9', ..]) = (source.parse(), source.as_bytes()) else {
            let before = numbers.iter().map(u8::to_string).chain([source]);
            return List::Elements(before.chain(elements.map(|it| it.to_string())).collect());
        };
        numbers.push(number);
    }
    List::Numbers(numbers)
}

/// How the values are packed, if they are. The type settles that where it can, or else the first.
pub(crate) fn packing(
    values: &[Value<String>],
    value_type: Option<&TokenStream>,
) -> Option<Packing> {
    match &Vec::from_iter(value_type.into_iter().cloned().flatten())[..] {
        [TokenTree::Ident(name)] if name == "str" => Some(Packing::Str),
        [TokenTree::Group(list)] if is_slice(list) => Some(Packing::List),
        // With any entry, that may be the user's own type.
        [.., TokenTree::Ident(name)] if name == "StrList" && values.is_empty() => {
            Some(Packing::StrList)
        }
        _ => values.first()?.packing(),
    }
}

fn is_slice(group: &proc_macro2::Group) -> bool {
    let is_semicolon = |token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ';');
    group.delimiter() == Delimiter::Bracket && !group.stream().into_iter().any(is_semicolon)
}

/// What is wrong with a value of a map with this packing.
pub(crate) fn fault(value: &Value<String>, packing: Option<Packing>) -> Option<&'static str> {
    if value.packing() == packing {
        return value.expressions().iter().find_map(|source| fault_of_source(source));
    }
    Some(match packing {
        None => "the values before this one are not packed; use `entry` for all",
        Some(Packing::Str) => "this map's values are `str`; use `entry_str` for all",
        Some(Packing::StrList) => "this map's values are `StrList`; use `entry_str_list` for all",
        Some(Packing::List) => "this map's values are lists; use `entry_list` for all",
    })
}

/// Source that is not a single expression would put every later value under the wrong key.
pub(crate) fn fault_of_source(source: &str) -> Option<&'static str> {
    if is_plain(source) {
        return None;
    }
    match lex(source).as_deref() {
        None => Some("the value is not valid Rust; close its quotes and brackets"),
        Some([]) => Some("the value is empty; write an expression"),
        Some(tokens) if expression_len(tokens, Role::Value) != Ok(tokens.len()) => {
            Some("the value is not one expression; to use it as text, put it in quotes")
        }
        Some(_) => None,
    }
}
