//! Letting `syn` parse types that hold any expression.
//!
//! Without its `full` feature, which would slow every cold build, `syn` refuses the length in
//! `[u8; if WIDE { 8 } else { 4 }]`. It does take the call of a macro there. So each expression in a
//! type is [wrapped](wrap) in one before parsing, and [unwrapped](unwrap) in the output.

use crate::parse::is_punct;
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::quote;

/// Wraps the length of each array type and each const generic argument in braces.
pub(crate) fn wrap(tokens: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(tokens);
    let wrapped = tokens.iter().enumerate().map(|(at, token)| match token {
        TokenTree::Group(group) => {
            let inside = Vec::from_iter(group.stream());
            let start = match group.delimiter() {
                Delimiter::Bracket => {
                    inside.iter().position(|it| is_punct(it, ';')).map(|at| at + 1)
                }
                Delimiter::Brace if is_argument(&tokens[..at], &tokens[at + 1..]) => Some(0),
                _ => None,
            };
            let (before, expression) = inside.split_at(start.unwrap_or(inside.len()));
            let mut stream = wrap(before.iter().cloned().collect());
            stream.extend(start.map(|_| quote!(__perfect_map_opaque!(#(#expression)*))));
            with_stream(group, stream)
        }
        // `syn` takes these only as raw names.
        TokenTree::Ident(name) if is_name_in_2015(name, tokens.get(at + 1)) => {
            Ident::new_raw(&name.to_string(), name.span()).into()
        }
        other => other.clone(),
    });
    wrapped.collect()
}

/// Undoes [`wrap`].
pub(crate) fn unwrap(tokens: TokenStream) -> TokenStream {
    let (mut tokens, mut unwrapped) = (tokens.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Ident(name) if name == "__perfect_map_opaque" => {
                if let Some(TokenTree::Group(expression)) = tokens.nth(1) {
                    unwrapped.extend(expression.stream());
                }
            }
            TokenTree::Group(group) => unwrapped.push(with_stream(&group, unwrap(group.stream()))),
            other => unwrapped.push(other),
        }
    }
    unwrapped.into_iter().collect()
}

/// The same brackets around other tokens.
pub(crate) fn with_stream(group: &Group, stream: TokenStream) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), stream);
    changed.set_span(group.span());
    changed.into()
}

/// Whether braces between these tokens are a generic argument or the default of a parameter.
fn is_argument(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_any = |token: Option<&TokenTree>, marks: &str| {
        token.is_some_and(|token| marks.chars().any(|mark| is_punct(token, mark)))
    };
    is_any(before.last(), "<,=") && is_any(after.first(), ">,")
}

/// Whether a word that later became a keyword is the name of a field or a variant.
fn is_name_in_2015(word: &Ident, next: Option<&TokenTree>) -> bool {
    let ends_name = |next: &TokenTree| match next {
        TokenTree::Punct(mark) => mark.spacing() == Spacing::Alone || mark.as_char() == ',',
        _ => false,
    };
    ["async", "await", "try"].iter().any(|keyword| word == keyword)
        || word == "dyn" && next.is_none_or(ends_name)
}
