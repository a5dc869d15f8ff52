//! Reading the names, the visibility and the attributes that a build script gives as text.

use perfect_map_emitter::internal::lex;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

/// The words that are names only with `r#`, in any edition.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return static struct trait true try type typeof unsafe unsized use virtual where while yield";
const NEVER_NAMES: [&str; 5] = ["_", "Self", "crate", "self", "super"];

/// The name, with `r#` if it is a keyword.
pub(super) fn name(text: &str) -> Result<Ident, String> {
    let plain = text.strip_prefix("r#").unwrap_or(text);
    match lex(plain).as_deref() {
        Some([TokenTree::Ident(name)])
            if name == plain && !plain.contains('#') && !NEVER_NAMES.contains(&plain) =>
        {
            let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == plain);
            Ok(if is_keyword { Ident::new_raw(plain, Span::call_site()) } else { name.clone() })
        }
        _ => Err(format!(
            "{text:?} cannot be a name in Rust; use letters, digits and `_`, and start with a letter"
        )),
    }
}

pub(super) fn visibility(text: &str) -> Result<TokenStream, String> {
    let is_visibility = |tokens: &Vec<TokenTree>| match &tokens[..] {
        [] => true,
        [TokenTree::Ident(word)] => word == "pub",
        [TokenTree::Ident(word), TokenTree::Group(scope)] => {
            word == "pub" && scope.delimiter() == Delimiter::Parenthesis
        }
        _ => false,
    };
    let tokens = lex(text).filter(is_visibility).map(TokenStream::from_iter);
    tokens.ok_or_else(|| {
        format!("{text:?} is not a visibility; pass \"pub\", \"pub(crate)\" or \"\"")
    })
}

pub(super) fn attribute(text: &str) -> Result<TokenStream, String> {
    let tokens = lex(text).filter(|tokens| matches!(tokens.first(), Some(TokenTree::Ident(_))));
    tokens.map(TokenStream::from_iter).ok_or_else(|| {
        format!("{text:?} is not an attribute; pass what stands between `#[` and `]`, such as \"derive(Default)\"")
    })
}

/// An attribute for each line.
pub(super) fn docs(text: &str) -> Vec<TokenStream> {
    let lines =
        text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    lines.map(|line| quote!(doc = #line)).collect()
}
