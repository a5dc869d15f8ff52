//! Errors, gathered so that one run shows them all.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// Past this many errors, the rest would only bury the first.
const MAX_ERRORS: usize = 100;

/// A message at a run of tokens.
pub(crate) struct Error {
    first: Span,
    last: Span,
    message: String,
}

/// All that is wrong with one macro call.
#[derive(Default)]
pub(crate) struct Report {
    errors: Vec<Error>,
    duplicates: Vec<TokenStream>,
}

impl Error {
    /// An error at `tokens`, or if there are none, at the whole call.
    pub(crate) fn new(tokens: &[TokenTree], message: impl Into<String>) -> Self {
        let span = |token: Option<&TokenTree>| token.map_or_else(Span::call_site, TokenTree::span);
        Self { first: span(tokens.first()), last: span(tokens.last()), message: message.into() }
    }

    /// An error at one token.
    pub(crate) fn at(span: Span, message: impl Into<String>) -> Self {
        Self { first: span, last: span, message: message.into() }
    }

    /// The error for the `call` of a macro, such as `include!`, that stands for entries.
    pub(crate) fn not_entries(call: &[TokenTree]) -> Self {
        let problem = "another macro cannot supply entries; have it give this whole macro call, or read a data file in a build script with `perfect_map_codegen`";
        Self::new(call, problem)
    }

    /// The compiler marks everything from the path of this call to its braces.
    pub(crate) fn tokens(&self) -> TokenStream {
        let message = &self.message;
        let braces = quote_spanned!(self.last=> { #message });
        quote_spanned!(self.first=> ::core::compile_error! #braces)
    }
}

impl Report {
    pub(crate) fn push(&mut self, error: Error) {
        self.errors.push(error);
    }

    /// Notes the error of a habit, such as `:` for `=>`, only where it first shows.
    pub(crate) fn push_once(&mut self, error: Error) {
        if !self.errors.iter().take(MAX_ERRORS).any(|earlier| earlier.message == error.message) {
            self.push(error);
        }
    }

    /// The value, or nothing once the error is noted.
    pub(crate) fn take<T>(&mut self, result: Result<T, Error>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.errors.is_empty() && self.duplicates.is_empty()
    }

    /// One error that marks two places. `compile_error!` cannot do that, but an unmet bound does:
    /// the compiler points at the type that fails it, and then at the bound.
    pub(crate) fn duplicate(&mut self, message: &str, first: Span, second: Span) {
        if self.duplicates.len() == MAX_ERRORS {
            return;
        }
        let message = message.replace('{', "{{").replace('}', "}}");
        let bound = quote_spanned!(first=> const fn the_first_is_here<Key: Unique>() {});
        let repeat = quote_spanned!(second=> the_first_is_here::<()>(););
        self.duplicates.push(quote!({
            #[diagnostic::on_unimplemented(message = #message, label = "written again here")]
            trait Unique {}
            #[diagnostic::do_not_recommend]
            impl Unique for [(); 0] {}
            #bound
            #repeat
        }));
    }

    /// An expression that shows the errors. It suits any type, so the code around it reports
    /// nothing more.
    pub(crate) fn into_expression(self, krate: &TokenStream) -> TokenStream {
        let errors = self.errors.iter().take(MAX_ERRORS).map(Error::tokens);
        let placeholder = self.errors.is_empty().then(|| quote!(#krate::__private::placeholder()));
        let duplicates = &self.duplicates;
        quote!({ #(#duplicates)* #(#errors)* #placeholder })
    }
}
