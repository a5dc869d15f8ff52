//! The lifetimes in a field's type. As in a `static`, `&str` means `&'static str`, but a method's
//! signature must spell that out, and a query may borrow for any lifetime.

use crate::scan::is_punct;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;

/// The type with `'static` for each lifetime that it leaves out, and without invisible brackets. The
/// signature of a function and the length of an array stay as they are.
pub(super) fn named(written: TokenStream) -> Vec<TokenTree> {
    let (tokens, mut out) = (flattened(written), Vec::new());
    let mut in_signature = false;
    for (at, token) in tokens.iter().enumerate() {
        match token {
            _ if is_punct(token, ';') => return [&out, &tokens[at..]].concat(),
            _ if in_signature => {
                in_signature = !is_punct(token, ',');
                out.push(token.clone());
            }
            TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
                out.push(regrouped(group, named(group.stream())));
            }
            TokenTree::Ident(word) if word == "_" && out.last().is_some_and(is_quote) => {
                out.push(Ident::new("static", word.span()).into());
            }
            _ if is_punct(token, '&') && !tokens.get(at + 1).is_some_and(is_quote) => {
                out.push(token.clone());
                out.extend(quote_spanned!(Span::call_site().located_at(token.span())=> 'static));
            }
            _ => {
                in_signature =
                    matches!(token, TokenTree::Ident(word) if word == "fn" || word == "Fn");
                out.push(token.clone());
            }
        }
    }
    out
}

/// The type with its lifetimes left out.
pub(super) fn elided(tokens: TokenStream) -> TokenStream {
    let mut out = Vec::new();
    for token in tokens {
        match (token, &out[..]) {
            (TokenTree::Group(group), _) => out.push(regrouped(&group, elided(group.stream()))),
            (_, [.., and, quote]) if is_punct(and, '&') && is_quote(quote) => _ = out.pop(),
            (name, [.., quote]) if is_quote(quote) => out.push(Ident::new("_", name.span()).into()),
            (other, _) => out.push(other),
        }
    }
    out.into_iter().collect()
}

/// Drops the brackets that `macro_rules!` puts around what it forwards, up to any `;`.
fn flattened(tokens: TokenStream) -> Vec<TokenTree> {
    let (mut flat, mut in_length) = (Vec::new(), false);
    for token in tokens {
        in_length |= is_punct(&token, ';');
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None && !in_length => {
                flat.extend(flattened(group.stream()));
            }
            other => flat.push(other),
        }
    }
    flat
}

fn is_quote(token: &TokenTree) -> bool {
    is_punct(token, '\'')
}

fn regrouped(group: &Group, inside: impl IntoIterator<Item = TokenTree>) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), inside.into_iter().collect());
    changed.set_span(group.span());
    changed.into()
}
