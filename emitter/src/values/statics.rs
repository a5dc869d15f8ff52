//! Whether a map's values can go in a `static` of their own, which infers nothing and sees no `Self`.

use super::{Array, ValueError};
use crate::emit::Emitter;
use crate::scan::{is_prefix, is_punct};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Macros whose input is known to be evaluated where they stand.
const EXPRESSION_MACROS: [&str; 11] = [
    "matches",
    "assert",
    "debug_assert",
    "addr_of",
    "offset_of",
    "perfect_map",
    "perfect_set",
    "perfect_ordered_map",
    "perfect_ordered_set",
    "perfect_range_map",
    "perfect_range_set",
];

impl Emitter {
    /// Whether both the type and the values can be written in an inner item. If not, it is an error
    /// that they were to go in a section.
    pub fn can_be_static(
        &self,
        value_type: &TokenStream,
        values: &Array,
    ) -> Result<bool, ValueError> {
        let can_be_static =
            !self.types.may_lack_sync && is_complete(value_type.clone()) && !values.uses_self();
        match self.section.clone().into_iter().flatten().last() {
            Some(brackets) if !can_be_static => Err(ValueError {
                message: "values in a section need their type written out, with no `_` or `Self`; put it in a `<K, V>` header before the first entry".into(),
                span: brackets.span(),
            }),
            _ => Ok(can_be_static),
        }
    }
}

/// Whether a type needs nothing from its surroundings.
fn is_complete(value_type: TokenStream) -> bool {
    let mut after_quote = false;
    value_type.into_iter().all(|token| {
        let is_quote = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match (token, std::mem::replace(&mut after_quote, is_quote)) {
            (TokenTree::Ident(lifetime), true) => lifetime == "static" || lifetime == "_",
            (TokenTree::Ident(word), false) => word != "_" && word != "Self",
            (TokenTree::Group(group), _) => is_complete(group.stream()),
            _ => true,
        }
    })
}

/// The first `Self` that surely means the type around the macro's call. One in an unknown
/// macro's input may mean anything, and one in an item means that item.
pub fn outer_self(tokens: TokenStream) -> Option<TokenTree> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut in_item = false;
    tokens.iter().enumerate().find_map(|(at, token)| match (token, &tokens[..at]) {
        (TokenTree::Ident(word), _) => {
            let word = word.to_string();
            in_item |= matches!(&*word, "impl" | "trait" | "struct" | "enum" | "macro_rules");
            (word == "Self" && !in_item).then(|| token.clone())
        }
        (_, before) if calls_unknown_macro(before) => None,
        (TokenTree::Group(group), _) if in_item => {
            in_item = group.delimiter() != Delimiter::Brace;
            None
        }
        (TokenTree::Group(group), _) => outer_self(group.stream()),
        _ => None,
    })
}

/// Whether the tokens end with a name and `!`. After a keyword or a label, a `!` is a negation.
fn calls_unknown_macro(tokens: &[TokenTree]) -> bool {
    let [before @ .., TokenTree::Ident(name), bang] = tokens else { return false };
    let is_label = before.last().is_some_and(|mark| is_punct(mark, '\''));
    is_punct(bang, '!') && !is_label && {
        let name = name.to_string();
        !is_prefix(&name) && name != "in" && !EXPRESSION_MACROS.contains(&&*name)
    }
}
