//! The keys as they were written, with the values of those that are literals.

use super::builtin::Expansions;
use crate::parse::{Entry, Input, expression};
use crate::range::Range;
use crate::report::Report;
use crate::types::single_name;
use crate::{literal, range};
use perfect_map_emitter::Key;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Result;

/// The keys of one macro call.
pub(super) struct Keys<'a> {
    pub(super) written: Vec<WrittenKey<'a>>,
    pub(super) expansions: Expansions,
    /// The key type in the header if that is one word, or the empty string.
    pub(super) declared: String,
    /// How many more keys ranges may stand for.
    range_room: usize,
}

/// A key as it was written.
pub(super) struct WrittenKey<'a> {
    /// The key, or the range that it is in.
    pub(super) tokens: &'a [TokenTree],
    pub(super) is_in_range: bool,
    /// Its value, unless only the compiler can tell.
    pub(super) literal: Option<Key>,
    pub(super) entry: &'a Entry<'a>,
    /// Which value it maps to: usually the position of its entry.
    pub(super) value: usize,
}

impl<'a> Keys<'a> {
    pub(super) fn new(input: &Input<'_>) -> Self {
        let key_type = input.header.key.as_ref();
        Self {
            written: Vec::with_capacity(input.entries.len()),
            expansions: Expansions::new(key_type),
            declared: key_type.and_then(single_name).map(ToString::to_string).unwrap_or_default(),
            range_room: range::MAX_KEYS,
        }
    }

    /// Adds the keys of an entry, with the number of its value, and leaves out those that it reports.
    /// A range stands for each of its keys.
    pub(super) fn push_all(&mut self, entry: &'a Entry<'a>, value: usize, report: &mut Report) {
        for tokens in &entry.keys {
            let Some(range) = self.push(tokens, entry, value, report) else { continue };
            let keys = report.take(range.keys(tokens, self.range_room)).unwrap_or_default();
            self.range_room -= keys.len();
            let key =
                |key| WrittenKey { tokens, is_in_range: true, literal: Some(key), entry, value };
            self.written.extend(keys.into_iter().map(key));
        }
    }

    /// Adds one key of an entry, unless it reports it. A range is not added, but returned.
    pub(super) fn push(
        &mut self,
        tokens: &'a [TokenTree],
        entry: &'a Entry<'a>,
        value: usize,
        report: &mut Report,
    ) -> Option<Range> {
        let range = report.take(range::read(tokens, &self.declared))?;
        if range.is_none() {
            let literal = report.take(self.read(tokens))?;
            self.written.push(WrittenKey { tokens, is_in_range: false, literal, entry, value });
        }
        range
    }

    /// The key that `tokens` spell, or nothing if only the compiler can tell.
    fn read(&mut self, tokens: &[TokenTree]) -> Result<Option<Key>> {
        if let Some(key) = literal::key(tokens, &self.declared)? {
            return Ok(Some(key));
        }
        match self.expansions.apply(tokens) {
            Some(expanded) => literal::key(&expanded, &self.declared),
            None => Ok(None),
        }
    }

    /// The keys that only the compiler can evaluate.
    pub(super) fn constants(&self) -> Vec<&WrittenKey<'a>> {
        self.written.iter().filter(|key| key.literal.is_none()).collect()
    }
}

impl WrittenKey<'_> {
    /// The place of the key's last token: of the digits in `-1`, and of the name in a path.
    pub(super) fn span(&self) -> Span {
        self.tokens.last().map_or_else(Span::call_site, TokenTree::span)
    }

    /// The `#[allow]`s of its entry. The other levels are for the value: an `expect` is met only once.
    pub(super) fn allows(&self) -> TokenStream {
        let allows = self.entry.lints.iter().filter(|lint| lint.path.is_ident("allow"));
        quote!(#(#[#allows])*)
    }

    /// The key as a message quotes it.
    pub(super) fn text(&self) -> String {
        expression(self.tokens).to_string()
    }

    /// Whether both were written in one place, as the keys of a range are.
    pub(super) fn has_place_of(&self, other: &Self) -> bool {
        std::ptr::eq(self.tokens, other.tokens)
    }
}

/// Tokens as a message quotes them.
pub(super) fn text(tokens: &[TokenTree]) -> String {
    tokens.iter().cloned().collect::<TokenStream>().to_string()
}
