//! A key as it was written, and reading its value.

use super::builtin::Expansions;
use crate::literal;
use crate::parse::{Entry, Input, expression};
use crate::report::Error;
use perfect_map_emitter::Key;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// A key as it was written.
#[derive(Clone, Copy)]
pub(super) struct Written<'a> {
    pub(super) tokens: &'a [TokenTree],
    pub(super) entry: &'a Entry<'a>,
    /// The number by which its value is asked for.
    pub(super) value: usize,
}

impl<'a> Written<'a> {
    /// Adds the keys of an entry to `keys`, with the number of its value.
    pub(super) fn push_all(entry: &'a Entry<'a>, value: usize, keys: &mut Vec<Self>) {
        for tokens in &entry.keys {
            keys.push(Self { tokens, entry, value });
        }
    }

    /// The place of the key's last token: of the digits in `-1`, and of the name in a path.
    pub(super) fn span(&self) -> Span {
        self.tokens.last().map_or_else(Span::call_site, TokenTree::span)
    }

    /// The `#[allow]`s of its entry. The other levels are for the value: an `expect` is met only once.
    pub(super) fn allows(&self) -> TokenStream {
        let allows = self.entry.lints.iter().filter(|lint| lint.to_string().starts_with("allow"));
        quote!(#(#[#allows])*)
    }

    /// The key as a message quotes it.
    pub(super) fn text(&self) -> String {
        expression(self.tokens).to_string()
    }
}

/// Tokens as a message quotes them.
pub(super) fn text(tokens: &[TokenTree]) -> String {
    tokens.iter().cloned().collect::<TokenStream>().to_string()
}

/// Reads the keys of one macro call.
pub(super) struct Reader {
    /// The key type in the header, or the empty string.
    declared: String,
    pub(super) expansions: Expansions,
}

impl Reader {
    pub(super) fn new(input: &Input<'_>) -> Self {
        let declared = input.types.key.as_ref().map(TokenStream::to_string).unwrap_or_default();
        Self { expansions: Expansions::new(&declared), declared }
    }

    /// The key that `tokens` spell, or nothing if only the compiler can tell.
    pub(super) fn read(&mut self, tokens: &[TokenTree]) -> Result<Option<Key>, Error> {
        if let Some(key) = literal::key(tokens, &self.declared)? {
            return Ok(Some(key));
        }
        match self.expansions.apply(tokens) {
            Some(expanded) => literal::key(&expanded, &self.declared),
            None => Ok(None),
        }
    }
}
