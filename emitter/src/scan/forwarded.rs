//! The invisible brackets that `macro_rules!` puts around what it forwards, as in `$sum * 2`.
//!
//! The compiler ignores those that a procedural macro has handled, and would double only the last
//! term. So they become parentheses, except around the few things that need none and may not allow
//! them, and braces around a const generic argument. Those inside other brackets are never handled,
//! and keep their effect.

use super::skip;
use super::token::{fragment, is_block, is_group, is_pair, is_prefix, is_punct, ungrouped, word};
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use quote::quote;

/// Appends an expression, in a form that keeps the grouping of what was forwarded into it.
pub fn write_expression(expression: &[TokenTree], out: &mut Vec<TokenTree>) {
    for (at, token) in expression.iter().enumerate() {
        let (TokenTree::Group(group), Some(inside)) = (token, fragment(token)) else {
            out.push(token.clone());
            continue;
        };
        let (before, after) = (&expression[at.saturating_sub(1)..at], &expression[at + 1..]);
        match wrapping(&inside, before, after) {
            _ if is_generic_argument(&expression[..at], after) && needs_braces(&inside) => {
                // Parentheses inside the braces would draw a lint.
                let group = if let [TokenTree::Group(inner)] = &inside[..] { inner } else { group };
                out.push(visible(Delimiter::Brace, group));
            }
            Wrapping::None => out.push(token.clone()),
            Wrapping::Turbofish(open) => {
                let (name, arguments) = inside.split_at(open);
                out.extend(quote!(#(#name)* :: #(#arguments)*));
            }
            Wrapping::Parentheses => out.push(visible(Delimiter::Parenthesis, group)),
        }
    }
}

/// What a forwarded fragment needs to keep its meaning.
enum Wrapping {
    None,
    /// A path like `Vec<u8>`, with the place of its `<`. Only `Vec::<u8>` is right everywhere.
    Turbofish(usize),
    Parentheses,
}

/// The wrapping of a fragment, given the token `before` it, if any, and all those `after` it.
fn wrapping(inside: &[TokenTree], before: &[TokenTree], after: &[TokenTree]) -> Wrapping {
    let bare_if = |is_bare| if is_bare { Wrapping::None } else { Wrapping::Parentheses };
    match inside {
        // In `a as u8 < b`, the `<` would start generic arguments.
        _ if word(before) == "as" && after.first().is_some_and(|next| is_punct(next, '<')) => {
            Wrapping::Parentheses
        }
        [quote, _] if is_punct(quote, '\'') => Wrapping::None,
        // A block at the start would end an arm. A later one may be the body of an `if`.
        [block] if is_block(block) => bare_if(!before.is_empty() || after.is_empty()),
        [TokenTree::Group(_)] => Wrapping::None,
        // A literal may be negative, and may stand in a pattern or as a generic argument.
        [TokenTree::Literal(_)] => bare_if(!starts_postfix(after)),
        [minus, TokenTree::Literal(_)] if is_punct(minus, '-') => bare_if(!starts_postfix(after)),
        _ => path_wrapping(inside).unwrap_or(Wrapping::Parentheses),
    }
}

/// The wrapping of the tokens, if they are a path and can be nothing else.
fn path_wrapping(tokens: &[TokenTree]) -> Option<Wrapping> {
    let mut at = if is_pair(tokens, ':', ':') { 2 } else { 0 };
    loop {
        at += match tokens.get(at)? {
            TokenTree::Ident(name) if !is_prefix(&name.to_string()) => 1,
            open if is_punct(open, '<') => skip::angles(&tokens[at..])?,
            _ => return None,
        };
        match &tokens[at..] {
            [] => return Some(Wrapping::None),
            rest if is_pair(rest, ':', ':') => at += 2,
            // This `<` is no comparison if its `>` comes last, since an operand would follow that.
            rest @ [open, ..] if is_punct(open, '<') && skip::angles(rest)? == rest.len() => {
                return Some(Wrapping::Turbofish(at));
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

/// Whether a fragment between these tokens is a whole generic argument. The middle of `a << b >> c`
/// counts too, where braces do no harm.
fn is_generic_argument(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_either = |token: Option<&TokenTree>, angle| {
        token.is_some_and(|token| is_punct(token, angle) || is_punct(token, ','))
    };
    let mut depth = 0;
    let mut nearest_first = before.iter().rev().take_while(|token| !is_punct(token, '|'));
    is_either(before.last(), '<')
        && is_either(after.first(), '>')
        && nearest_first.any(|token| {
            depth += i32::from(is_punct(token, '>')) - i32::from(is_punct(token, '<'));
            depth < 0
        })
}

/// Whether a generic argument is a constant that Rust takes only in braces.
fn needs_braces(argument: &[TokenTree]) -> bool {
    !matches!(argument, [TokenTree::Literal(_)]) && !is_type(argument)
}

/// Whether a generic argument may be a type. Otherwise it is an integer, a `char` or a `bool`.
fn is_type(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            let inside = ungrouped(group.stream());
            inside.is_empty() || inside.iter().any(|it| is_punct(it, ',')) || is_type(&inside)
        }
        [TokenTree::Literal(_), ..] => false,
        [_] => true,
        [star, rest @ ..] if is_punct(star, '*') => matches!(&*word(rest), "const" | "mut"),
        [mark, ..] if is_punct(mark, '&') || is_punct(mark, '\'') => true,
        [path @ .., bang, TokenTree::Group(_)] if is_punct(bang, '!') => {
            path_wrapping(path).is_some()
        }
        [_, rest @ ..] if word(tokens) == "unsafe" => !is_block(&rest[0]),
        _ => {
            matches!(&*word(tokens), "dyn" | "extern" | "fn" | "for" | "impl")
                || is_type_path(tokens)
        }
    }
}

/// Whether the tokens are a path, with generic arguments on any of its segments.
fn is_type_path(mut tokens: &[TokenTree]) -> bool {
    while let [first, ..] = tokens {
        let len = match first {
            TokenTree::Ident(name) if name != "as" => Some(1),
            open if is_punct(open, '<') => skip::angles(tokens),
            other => (is_punct(other, ':') || fragment(other).is_some()).then_some(1),
        };
        let Some(len) = len else { return false };
        tokens = &tokens[len..];
    }
    true
}

/// Brackets at the place of the user's fragment, which to lints are still generated code.
fn visible(delimiter: Delimiter, fragment: &Group) -> TokenTree {
    let mut brackets = Group::new(delimiter, fragment.stream());
    brackets.set_span(Span::call_site().located_at(fragment.span()));
    brackets.into()
}
