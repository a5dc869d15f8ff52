//! What one token is.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// The tokens, without any invisible brackets around them all.
pub fn ungrouped(stream: TokenStream) -> Vec<TokenTree> {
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

/// Whether a token is this punctuation mark.
pub fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub(super) fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// What a token holds, if `macro_rules!` forwarded it in invisible brackets.
pub(super) fn fragment(token: &TokenTree) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            Some(ungrouped(group.stream()))
        }
        _ => None,
    }
}

/// Whether a token is a block, written out or forwarded.
pub(super) fn is_block(token: &TokenTree) -> bool {
    is_group(token, Delimiter::Brace)
        || matches!(fragment(token).as_deref(), Some([only]) if is_group(only, Delimiter::Brace))
}

/// Whether a token is a forwarded lifetime or label. One that is written out is two tokens.
pub(super) fn is_lifetime(token: &TokenTree) -> bool {
    matches!(fragment(token).as_deref(), Some([quote, _]) if is_punct(quote, '\''))
}

/// Whether a word is one after which an operand is still to come.
#[rustfmt::skip]
pub(crate) fn is_prefix(word: &str) -> bool {
    matches!(
        word,
        "as" | "async" | "become" | "break" | "const" | "dyn" | "else" | "extern" | "for" | "if"
            | "impl" | "let" | "loop" | "match" | "move" | "mut" | "ref" | "return" | "static"
            | "unsafe" | "while" | "yield"
    )
}

/// The first token if it is a word, and otherwise the empty string.
pub(super) fn word(tokens: &[TokenTree]) -> String {
    match tokens.first() {
        Some(TokenTree::Ident(word)) => word.to_string(),
        _ => String::new(),
    }
}

/// The punctuation that is joined to the first token.
pub(super) fn joined(tokens: &[TokenTree]) -> Option<char> {
    match tokens {
        [TokenTree::Punct(first), TokenTree::Punct(second), ..]
            if first.spacing() == Spacing::Joint =>
        {
            Some(second.as_char())
        }
        _ => None,
    }
}

/// Whether the tokens start with these two marks, joined.
pub(super) fn is_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    joined(tokens) == Some(second) && is_punct(&tokens[0], first)
}

pub(super) fn is_arrow(tokens: &[TokenTree]) -> bool {
    is_pair(tokens, '=', '>')
}
