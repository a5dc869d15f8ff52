//! Errors, gathered so that one run shows them all.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::fmt::Display;
use syn::{Error, Result};

/// Past this many errors, the rest would only bury the first.
const MAX_ERRORS: usize = 100;

/// All that is wrong with one macro call.
#[derive(Default)]
pub(crate) struct Report {
    errors: Vec<Error>,
    /// Statements that the compiler refuses by itself.
    statements: Vec<TokenStream>,
}

impl Report {
    pub(crate) fn push(&mut self, error: Error) {
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(error);
        }
    }

    /// Notes a mistake that people repeat, such as `:` for `=>`, only where it first shows.
    pub(crate) fn push_once(&mut self, error: Error) {
        let message = error.to_string();
        if self.errors.iter().all(|earlier| earlier.to_string() != message) {
            self.push(error);
        }
    }

    /// The value, or nothing once the error is noted.
    pub(crate) fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.errors.is_empty() && self.statements.is_empty()
    }

    /// One error that marks two places. `compile_error!` cannot do that, but an unmet bound does:
    /// the compiler points at the type that fails it, and then at the bound.
    pub(crate) fn duplicate(&mut self, message: &str, first: Span, second: Span) {
        self.at_two_places(message, first, (second, "written again here"));
    }

    /// The same, with any label on the second place.
    pub(crate) fn at_two_places(
        &mut self,
        message: &str,
        first: Span,
        (second, label): (Span, &str),
    ) {
        if self.statements.len() == MAX_ERRORS {
            return;
        }
        let message = message.replace('{', "{{").replace('}', "}}");
        let bound = quote_spanned!(first=> const fn the_first_is_here<Key: Unique>() {});
        let repeat = quote_spanned!(second=> the_first_is_here::<()>(););
        self.statements.push(quote!({
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            trait Unique {}
            #[diagnostic::do_not_recommend]
            impl Unique for [(); 0] {}
            #bound
            #repeat
        }));
    }

    /// Drops the errors if the compiler has already refused a literal in the `input`, such as `0b12`,
    /// as they would repeat that. The literal takes their place, and keeps the code from being run.
    pub(crate) fn yield_to_lexer(&mut self, input: TokenStream) {
        if let Some(literal) = malformed_literal(input) {
            *self = Self { errors: Vec::new(), statements: vec![quote!(let _ = #literal;)] };
        }
    }

    /// Statements that show the errors. Those of `push` are items too.
    pub(crate) fn into_statements(self) -> TokenStream {
        let errors = self.errors.into_iter().flatten().map(compile_error);
        self.statements.into_iter().chain(errors).collect()
    }

    /// An expression of any type that shows the errors. The compiler then neither evaluates the code
    /// around it nor asks for the types that it leaves open.
    pub(crate) fn into_expression(self, krate: &TokenStream) -> TokenStream {
        let statements = self.into_statements();
        quote!({ #statements #krate::__private::placeholder() })
    }
}

/// Only its `Debug` output tells such a literal from others. If that changes, there are two errors.
fn malformed_literal(tokens: TokenStream) -> Option<Literal> {
    tokens.into_iter().find_map(|token| match token {
        TokenTree::Group(group) => malformed_literal(group.stream()),
        TokenTree::Literal(it) => {
            format!("{it:?}").starts_with("Literal { kind: Err").then_some(it)
        }
        _ => None,
    })
}

/// An error at `tokens`, or if there are none, at the whole call.
pub(crate) fn error_at(tokens: &[TokenTree], message: impl Display) -> Error {
    let ends: TokenStream = tokens.first().into_iter().chain(tokens.last()).cloned().collect();
    Error::new_spanned(ends, message)
}

/// The error for the `call` of a macro, such as `include!`, that stands for entries.
pub(crate) fn not_entries(call: &[TokenTree]) -> Error {
    let problem = "another macro cannot supply entries; have it give this whole macro call, or read a data file in a build script with `perfect_map_codegen`";
    error_at(call, problem)
}

/// The call of `compile_error!`, without the `::core::` that `syn` puts before it. The call has the
/// edition of the tokens at fault, and in 2015 that path does not exist.
pub(crate) fn compile_error(error: Error) -> TokenStream {
    let is_name = |token: &_| matches!(token, TokenTree::Ident(name) if name == "compile_error");
    error.into_compile_error().into_iter().skip_while(|token| !is_name(token)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_name_no_crate_so_that_edition_2015_shows_them() {
        let mut report = Report::default();
        report.push(error_at(&[], "one"));
        report.push(error_at(&[], "two"));
        let expected = quote!(compile_error! { "one" } compile_error! { "two" });
        assert_eq!(report.into_statements().to_string(), expected.to_string());
    }
}
