//! The warning for a `|` inside a key's brackets. It is a bitwise or, since a key is an expression,
//! but the same tokens are alternatives in a `match`.

use super::key::WrittenKey;
use crate::parse::{is_punct, ungrouped};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

const MAX_DEPTH: usize = 16;

/// A `|` that reads both ways, and the tokens around it as each meaning should be written.
struct Ambiguity {
    bar: Span,
    alternatives: Vec<TokenStream>,
    bitwise: TokenStream,
}

/// A statement that triggers the warning, if the key is ambiguous. In a map or a set, `(A | B)` is
/// the usual way to write a bitwise or, so it gets no warning.
pub(super) fn warning(key: &WrittenKey<'_>, is_arm: bool) -> Option<TokenStream> {
    let Ambiguity { bar, alternatives, bitwise } = find(key.tokens, is_arm, 0)?;
    let alternatives: Vec<_> = alternatives.iter().map(TokenStream::to_string).collect();
    let note = format!(
        "this `|` is a bitwise or, where `match` would read alternatives; for those, write `{}`, and for a bitwise or, `{bitwise}`",
        alternatives.join(" | ")
    );
    // A deprecation is the only warning that a macro can give.
    let call = quote_spanned!(bar=> bitwise_or_in_brackets!(););
    let define = quote_spanned!(bar=> macro_rules! bitwise_or_in_brackets { () => {}; });
    let allows = key.allows();
    Some(quote!(#allows { #[deprecated(note = #note)] #define #call }))
}

/// The first such `|` in tokens that could be a pattern. One outside all their brackets counts only
/// if `is_inside`.
fn find(tokens: &[TokenTree], is_inside: bool, depth: usize) -> Option<Ambiguity> {
    let parts: Vec<_> = tokens.split(|token| is_punct(token, '|')).collect();
    if depth > MAX_DEPTH || !parts.iter().all(|part| could_be_pattern(part)) {
        return None;
    }
    if let Some(bar) = tokens.iter().find(|token| is_punct(token, '|')) {
        let alternatives = parts.iter().map(|part| quote!(#(#part)*)).collect();
        let bitwise = quote!({ #(#tokens)* });
        return is_inside.then(|| Ambiguity { bar: bar.span(), alternatives, bitwise });
    }
    let [before @ .., TokenTree::Group(group)] = tokens else { return None };
    let inside = ungrouped(group.stream());
    let is_comma = |token: &TokenTree| is_punct(token, ',');
    match group.delimiter() {
        Delimiter::Brace if before.is_empty() => return None,
        Delimiter::Parenthesis | Delimiter::None
            if before.is_empty() && !inside.iter().any(is_comma) =>
        {
            return find(&inside, is_inside, depth + 1);
        }
        _ => {}
    }
    let mut start = 0;
    inside.split(is_comma).find_map(|field| {
        let end = start + field.len();
        // The name and the colon of a struct's field.
        let name_len = if group.delimiter() == Delimiter::Brace { field.len().min(2) } else { 0 };
        let (left, right) = (&inside[..start + name_len], &inside[end..]);
        start = end + 1;
        let Ambiguity { bar, alternatives, bitwise } = find(&field[name_len..], true, depth + 1)?;
        let in_place = |field| {
            let group = Group::new(group.delimiter(), quote!(#(#left)* #field #(#right)*));
            quote!(#(#before)* #group)
        };
        let alternatives = alternatives.into_iter().map(in_place).collect();
        Some(Ambiguity { bar, alternatives, bitwise: in_place(bitwise) })
    })
}

/// Whether the tokens are a literal, a path, brackets, or the fields of a struct after its name.
fn could_be_pattern(tokens: &[TokenTree]) -> bool {
    let is_path = |path: &[TokenTree]| {
        path.iter().all(|token| {
            matches!(token, TokenTree::Ident(word) if word != "as") || is_punct(token, ':')
        })
    };
    match tokens {
        [] => false,
        [_] => true,
        [sign, _] if is_punct(sign, '-') || is_punct(sign, '&') => true,
        // A function's name, unlike a struct's, starts in lower case.
        [path @ .., TokenTree::Ident(name), TokenTree::Group(_)] => {
            is_path(path) && name.to_string().starts_with(char::is_uppercase)
        }
        path => is_path(path),
    }
}
