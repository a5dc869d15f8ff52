//! The invisible brackets that `macro_rules!` puts around what it forwards, as in `$sum * 2`.
//!
//! The compiler ignores those that a procedural macro has handled, and would double only the last
//! term. So they become parentheses, but for the few things that need none and may not allow them.
//! Those inside other brackets are never handled, and keep their effect.

use super::skip;
use super::token::{fragment, is_block, is_group, is_pair, is_prefix, is_punct, word};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;

/// Appends an expression, in a form that keeps the grouping of what was forwarded into it.
pub fn write_expression(expression: &[TokenTree], out: &mut Vec<TokenTree>) {
    for (at, token) in expression.iter().enumerate() {
        let (TokenTree::Group(group), Some(inside)) = (token, fragment(token)) else {
            out.push(token.clone());
            continue;
        };
        let (before, after) = (&expression[at.saturating_sub(1)..at], &expression[at + 1..]);
        match form(&inside, before, after) {
            Form::Bare => out.push(token.clone()),
            Form::Generic(open) => {
                let (name, arguments) = inside.split_at(open);
                out.extend(quote!(#(#name)* :: #(#arguments)*));
            }
            Form::Bracketed => out.push(bracketed(group.stream(), group.span())),
        }
    }
}

/// How a forwarded fragment is written.
enum Form {
    Bare,
    /// A path like `Vec<u8>`, with the place of its `<`. Only `Vec::<u8>` is right everywhere.
    Generic(usize),
    Bracketed,
}

/// The form of a fragment, given the token `before` it, if any, and all those `after` it.
fn form(inside: &[TokenTree], before: &[TokenTree], after: &[TokenTree]) -> Form {
    let bare_if = |is_bare| if is_bare { Form::Bare } else { Form::Bracketed };
    match inside {
        // In `a as u8 < b`, the `<` would start generic arguments.
        _ if word(before) == "as" && after.first().is_some_and(|next| is_punct(next, '<')) => {
            Form::Bracketed
        }
        [quote, _] if is_punct(quote, '\'') => Form::Bare,
        // A block at the start would end an arm. A later one may be the body of an `if`.
        [block] if is_block(block) => bare_if(!before.is_empty() || after.is_empty()),
        [TokenTree::Group(_)] => Form::Bare,
        // A literal may be negative, and may stand in a pattern or as a generic argument.
        [TokenTree::Literal(_)] => bare_if(!starts_postfix(after)),
        [minus, TokenTree::Literal(_)] if is_punct(minus, '-') => bare_if(!starts_postfix(after)),
        _ => path_form(inside).unwrap_or(Form::Bracketed),
    }
}

/// The form of the tokens, if they are a path and can be nothing else.
fn path_form(tokens: &[TokenTree]) -> Option<Form> {
    let mut at = if is_pair(tokens, ':', ':') { 2 } else { 0 };
    loop {
        at += match tokens.get(at)? {
            TokenTree::Ident(name) if !is_prefix(&name.to_string()) => 1,
            open if is_punct(open, '<') => skip::angles(&tokens[at..])?,
            _ => return None,
        };
        match &tokens[at..] {
            [] => return Some(Form::Bare),
            rest if is_pair(rest, ':', ':') => at += 2,
            // This `<` is no comparison if its `>` comes last, since an operand would follow that.
            rest @ [open, ..] if is_punct(open, '<') && skip::angles(rest)? == rest.len() => {
                return Some(Form::Generic(at));
            }
            _ => return None,
        }
    }
}

/// Whether the tokens start with something that binds more tightly than a sign.
fn starts_postfix(tokens: &[TokenTree]) -> bool {
    tokens.first().is_some_and(|first| {
        is_punct(first, '.') && !is_pair(tokens, '.', '.')
            || is_punct(first, '?')
            || is_group(first, Delimiter::Parenthesis)
            || is_group(first, Delimiter::Bracket)
    })
}

/// Parentheses at the place of the user's tokens, which to lints are still generated code.
fn bracketed(inside: TokenStream, place: Span) -> TokenTree {
    let mut visible = Group::new(Delimiter::Parenthesis, inside);
    visible.set_span(Span::call_site().located_at(place));
    visible.into()
}
