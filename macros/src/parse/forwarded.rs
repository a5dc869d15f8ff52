//! The invisible brackets that `macro_rules!` puts around what it forwards as `$e:expr`.

use super::is_punct;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

/// The tokens, without any invisible brackets around them all.
pub(crate) fn ungrouped(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<_> = stream.into_iter().collect();
    loop {
        match &tokens[..] {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                tokens = group.stream().into_iter().collect();
            }
            _ => return tokens,
        }
    }
}

/// Appends an expression, with its invisible brackets made visible. The compiler ignores those
/// that a procedural macro has handled, so `$sum * 2` would double only the last term.
pub(crate) fn write_expression(expression: &[TokenTree], out: &mut Vec<TokenTree>) {
    if let [whole] = expression {
        return out.push(whole.clone());
    }
    out.extend(expression.iter().map(|token| match token {
        TokenTree::Group(group)
            if group.delimiter() == Delimiter::None && !is_path(&ungrouped(group.stream())) =>
        {
            let mut visible = Group::new(Delimiter::Parenthesis, group.stream());
            visible.set_span(Span::call_site().located_at(group.span()));
            visible.into()
        }
        token => token.clone(),
    }));
}

/// As [`write_expression`], on its own.
pub(crate) fn expression(tokens: &[TokenTree]) -> TokenStream {
    let mut out = Vec::new();
    write_expression(tokens, &mut out);
    out.into_iter().collect()
}

/// Whether the tokens are one token or a path, which need no brackets and may not allow them.
fn is_path(tokens: &[TokenTree]) -> bool {
    let mut depth = 0;
    let in_path = |(at, token): (usize, &TokenTree)| {
        let after = |mark| at > 0 && is_punct(&tokens[at - 1], mark);
        match token {
            _ if is_punct(token, '<') => depth += 1,
            _ if is_punct(token, '>') && !after('-') => depth -= 1,
            TokenTree::Ident(word) if depth == 0 => return word != "as",
            _ => return depth > 0 || is_punct(token, ':'),
        }
        depth >= 0 && !(depth == 2 && after('<'))
    };
    tokens.len() == 1 || tokens.iter().enumerate().all(in_path) && depth == 0
}
