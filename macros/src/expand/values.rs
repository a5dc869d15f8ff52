//! A map's values. They stay the user's tokens, unless the header names a type that is packed.

use super::packed::{self, PackedValues};
use crate::parse::{self, Entry, Input};
use crate::report::{Report, error_at};
use perfect_map_emitter::internal::{BLOCK_LEN, Emitter, PoolTooLarge, Values, split_block};
use proc_macro2::{Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

/// Where the values come from. Each key names its value by a number.
pub(super) enum ValueSource<'a> {
    /// The number is the position of an entry, whose value is used as written.
    Written(&'a [Entry<'a>]),
    /// The number is the position of an entry, whose value has been read.
    Packed(&'a [Entry<'a>], PackedValues),
    /// The number is itself the value, and this gives its literal.
    Numbers(fn(usize) -> Literal),
}

impl<'a> ValueSource<'a> {
    /// The values of a call.
    pub(super) fn new(krate: &TokenStream, input: &'a Input<'_>, report: &mut Report) -> Self {
        match packed::read(krate, input, report) {
            Some(values) => Self::Packed(&input.entries, values),
            None => Self::Written(&input.entries),
        }
    }

    /// The values with these numbers, in that order.
    pub(super) fn lay_out(
        &self,
        numbers: &[usize],
        emitter: &Emitter,
        report: &mut Report,
    ) -> Option<Values> {
        let has_type = emitter.types.value.is_some();
        let expressions = match self {
            _ if !emitter.options.collection.has_values() => TokenStream::new(),
            Self::Written(entries) => as_written(entries, numbers, has_type),
            Self::Packed(entries, values) => {
                let too_large = |PoolTooLarge| error_at(&[], PoolTooLarge::MESSAGE);
                return report.take(values.lay_out(entries, numbers).map_err(too_large));
            }
            Self::Numbers(literal) => {
                let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
                numbers.iter().flat_map(|&number| [literal(number).into(), comma.clone()]).collect()
            }
        };
        Some(Values { expressions, packed: None })
    }
}

/// The values of the entries at these positions, each with its comma.
pub(super) fn as_written(
    entries: &[Entry<'_>],
    positions: &[usize],
    has_type: bool,
) -> TokenStream {
    let mut array = Array::new(has_type);
    for &position in positions {
        array.push(&entries[position], entries[position].value);
    }
    array.into_tokens()
}

/// What goes between the brackets of an array.
pub(super) struct Array {
    tokens: Vec<TokenTree>,
    comma: TokenTree,
    /// How many more expressions may follow before one must [split the block](split_block). Only
    /// an array with a type goes in a `static`, and only there do blocks need splitting.
    until_split: usize,
}

impl Array {
    pub(super) fn new(has_type: bool) -> Self {
        Self {
            tokens: Vec::new(),
            comma: Punct::new(',', Spacing::Alone).into(),
            until_split: if has_type { BLOCK_LEN } else { usize::MAX },
        }
    }

    /// Appends an expression from an entry, under that entry's lint levels.
    pub(super) fn push(&mut self, Entry { lints, .. }: &Entry<'_>, expression: &[TokenTree]) {
        let start = self.tokens.len();
        match (&lints[..], expression) {
            // Between two commas, even a forwarded expression needs no brackets.
            ([], [whole]) => self.tokens.push(whole.clone()),
            ([], _) => parse::write_expression(expression, &mut self.tokens),
            _ => {
                let expression = parse::expression(expression);
                self.tokens.extend(quote!({ #(#[#lints])* (#expression) }));
            }
        }
        if !matches!(expression, [TokenTree::Literal(_)]) {
            self.until_split -= 1;
            if self.until_split == 0 {
                let expression = self.tokens.drain(start..).collect();
                self.tokens.extend(split_block(&expression));
                self.until_split = BLOCK_LEN;
            }
        }
        self.tokens.push(self.comma.clone());
    }

    pub(super) fn into_tokens(self) -> TokenStream {
        self.tokens.into_iter().collect()
    }
}
