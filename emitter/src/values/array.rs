//! An array of the user's expressions.

use super::expression::{Expression, Tokens};
use super::statics::outer_self;
use crate::emit::Emitter;
use crate::large::Large;
use crate::scan::write_expression;
use proc_macro2::{Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

/// The compiler takes quadratic time to promote the references in one basic block, such as those of
/// slice values. A call ends the block, so in a `static`, one expression in this many follows a
/// call that does nothing. Literals do not count.
const BLOCK_LEN: usize = 256;
const CALL: &str = "_ = \"\".len();";
const NEW_LINE: &str = "\n        ";

/// An array that is being written, either as tokens or as text.
pub struct Array {
    tokens: Vec<TokenTree>,
    comma: TokenTree,
    source: String,
    /// What comes before the next expression of the source.
    gap: &'static str,
    /// How many more expressions may follow before the block must end.
    left_in_block: usize,
}

impl Array {
    /// An empty array. `is_static` says whether it may become the value of a `static`.
    pub fn new(is_static: bool) -> Self {
        Self {
            tokens: Vec::new(),
            comma: Punct::new(',', Spacing::Alone).into(),
            source: String::new(),
            gap: NEW_LINE,
            left_in_block: if is_static { BLOCK_LEN } else { usize::MAX },
        }
    }

    /// Appends expressions, which as text get a line of their own.
    pub fn push_line<E: Expression>(&mut self, expressions: &[E]) {
        self.gap = NEW_LINE;
        for expression in expressions {
            expression.push_to(self);
        }
    }

    /// The array, with its brackets.
    pub fn into_tokens(self, emitter: &Emitter) -> TokenStream {
        let inside = match self.source.is_empty() {
            true => self.tokens.into_iter().collect(),
            false => emitter.large(Large::Source(self.source)),
        };
        quote!([#inside])
    }

    pub(super) fn push_tokens(&mut self, expression: &Tokens<'_>) {
        let start = self.tokens.len();
        match &*expression.tokens {
            // Between two commas, even a forwarded expression needs no brackets.
            [whole] if expression.lints.is_none() => self.tokens.push(whole.clone()),
            tokens => write_expression(tokens, &mut self.tokens),
        }
        if let Some(lints) = &expression.lints {
            let expression = TokenStream::from_iter(self.tokens.drain(start..));
            self.tokens.extend(quote!({ #lints (#expression) }));
        }
        if self.ends_block(expression) {
            let expression = TokenStream::from_iter(self.tokens.drain(start..));
            let call: TokenStream = CALL.parse().expect("a statement");
            self.tokens.extend(quote!({ #call #expression }));
        }
        self.tokens.push(self.comma.clone());
    }

    pub(super) fn push_source(&mut self, source: &String) {
        // A line comment must not swallow the comma.
        let end = if source.contains("//") && !is_one_string(source) { NEW_LINE } else { "" };
        let gap = std::mem::replace(&mut self.gap, " ");
        match self.ends_block(source) {
            true => self.source.extend([gap, "{ ", CALL, " ", source, end, " },"]),
            false => self.source.extend([gap, source, end, ","]),
        }
    }

    fn ends_block(&mut self, expression: &impl Expression) -> bool {
        if self.left_in_block == usize::MAX || expression.is_literal() {
            return false;
        }
        self.left_in_block =
            self.left_in_block.checked_sub(1).filter(|&left| left > 0).unwrap_or(BLOCK_LEN);
        self.left_in_block == BLOCK_LEN
    }

    /// Whether an expression names the `Self` of the type around the table.
    pub(super) fn uses_self(&self) -> bool {
        // Walking through 100,000 values is slow, so it is skipped if that word cannot be among them.
        let tokens = match self.source.contains("Self") {
            true => self.source.parse().unwrap_or_default(),
            false => TokenStream::from_iter(self.tokens.iter().cloned()),
        };
        tokens.to_string().contains("Self") && outer_self(tokens).is_some()
    }
}

fn is_one_string(source: &str) -> bool {
    matches!(source.as_bytes(), [b'"', text @ .., b'"'] if !text.contains(&b'"'))
}
