//! Tables that the compiler builds, because a key is not a literal.

use super::key::{Written, text};
use crate::parse::{Input, expression, is_macro_call, is_punct};
use crate::report::Error;
use perfect_map_emitter::internal::{ConstantKey, MAX_CONSTANT_KEYS};
use perfect_map_emitter::{Case, Family};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The key type, if the compiler can build a table of `count` keys with these `constants`.
pub(super) fn check<'a>(
    input: &'a Input<'_>,
    constants: &[Written<'_>],
    count: usize,
) -> Result<&'a TokenStream, Error> {
    if let Some(error) = constants.iter().find_map(|key| misconception(input, key.tokens)) {
        return Err(error);
    }
    let constant = constants[0].tokens;
    if input.options.case == Case::IgnoreUnicode {
        let problem =
            "`ignore_case` needs literal keys; write this one out, or use `ignore_ascii_case`";
        return Err(Error::new(constant, problem));
    }
    let (limit, table) = match input.options.family {
        // These take a step for each bit of a fingerprint, which the compiler is slow to evaluate.
        Family::DotProduct | Family::BinaryMatrix => {
            (MAX_CONSTANT_KEYS / 4, "table of this family")
        }
        _ => (MAX_CONSTANT_KEYS, "table"),
    };
    if count > limit {
        let problem = format!(
            "a {table} with a constant key takes {limit} keys, and this has {count}; write all of them as literals, or use a build script"
        );
        return Err(Error::new(constant, problem));
    }
    input.types.key.as_ref().ok_or_else(|| {
        let is_map = input.subject.is_none() && input.options.collection.has_values();
        let header = if is_map { "<K, V>" } else { "<K>" };
        let problem = format!("a key that is not a literal needs its type written out; put a `{header}` header before the first entry");
        Error::new(constant, problem)
    })
}

/// The error for a key that is written as in `match` or in another library, which no header mends.
fn misconception(input: &Input<'_>, key: &[TokenTree]) -> Option<Error> {
    let declared = input.types.key.as_ref().map(TokenStream::to_string);
    if key.iter().any(|token| is_punct(token, '@')) {
        return Some(Error::new(key, "a key cannot be bound to a name; use the subject itself"));
    }
    if declared.is_none() && is_macro_call(key) && text(&key[..key.len() - 2]).ends_with("include")
    {
        return Some(Error::not_entries(key));
    }
    // A key type of the user's own may have one of these names, but has no `str` in it.
    let has_text =
        |name: String| name.replace(' ', "").contains("str>") || name.ends_with("UncasedStr");
    let [.., TokenTree::Ident(wrapper), _, _, TokenTree::Ident(new), TokenTree::Group(inside)] =
        key
    else {
        return None;
    };
    let option = match (&*wrapper.to_string(), &*new.to_string()) {
        ("UniCase", "unicode" | "new") => "`#![ignore_case]`, with the `unicase` feature,",
        ("UniCase", "ascii") | ("Ascii" | "UncasedStr", "new") => "`#![ignore_ascii_case]`",
        _ => return None,
    };
    let problem = format!(
        "keys need no `{wrapper}` here; put {option} before the entries, make the key type `&str`, and write plain keys like `{}`",
        inside.stream()
    );
    declared.is_none_or(has_text).then(|| Error::new(key, problem))
}

/// A key as the emitter takes it.
pub(super) fn key(input: &Input<'_>, key: &Written<'_>) -> ConstantKey {
    let (tokens, allows) = (expression(key.tokens), key.allows());
    let tokens = if allows.is_empty() { tokens } else { quote!({ #allows (#tokens) }) };
    ConstantKey { tokens, span: key.span(), written: super::duplicates::quoted(input, key) }
}
