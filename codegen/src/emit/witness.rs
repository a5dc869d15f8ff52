//! A value of the key type, by which the compiler checks the keys against the declared type.

use super::{Emitter, hexadecimal};
use crate::key_type::{Extreme, KeyType};
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote_spanned;

impl Emitter {
    /// A type error in it points at the first key, and a range error at the key out of range.
    pub(super) fn witness(&self, key_type: &KeyType, span: &dyn Fn(usize) -> Span) -> TokenStream {
        let first = located(span(0));
        match key_type {
            KeyType::Str => quote_spanned!(first=> ""),
            KeyType::Bytes => quote_spanned!(first=> b"".as_slice()),
            KeyType::Char => quote_spanned!(first=> '0'),
            KeyType::Bool => quote_spanned!(first=> false),
            KeyType::Integer { name, least, most } => {
                let mut zero: Literal =
                    format!("0{}", name.unwrap_or("")).parse().expect("a literal");
                zero.set_span(first);
                let extremes = [least, most].into_iter();
                let risky = extremes.filter(|it| !it.integer.fits(false, i8::MAX as u128));
                risky.fold(quote_spanned!(first=> #zero), |inner, it| self.fit(inner, it, span))
            }
            KeyType::Array(None, _) => quote_spanned!(first=> []),
            KeyType::Array(Some(element), len) => {
                let (element, len) = (self.witness(element, span), Literal::usize_unsuffixed(*len));
                quote_spanned!(first=> [#element; #len])
            }
            KeyType::Tuple(fields) => {
                let fields = fields.iter().map(|field| self.witness(field, span));
                quote_spanned!(first=> (#(#fields,)*))
            }
        }
    }

    /// Wraps `inner` in a check that a key fits its type.
    fn fit(&self, inner: TokenStream, key: &Extreme, span: &dyn Fn(usize) -> Span) -> TokenStream {
        let span = located(span(key.position));
        let krate = self.krate_at(span);
        let (negative, bits) = (key.integer.negative, hexadecimal(key.integer.bits));
        let written = key.integer.to_string();
        quote_spanned!(span=> const { #krate::__private::fit(#inner, #negative, #bits, #written) })
    }

    /// The path of the facade, for a call whose errors should point at `span`.
    pub(super) fn krate_at(&self, span: Span) -> TokenStream {
        let tokens = self.krate.clone().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(span));
            token
        });
        tokens.collect()
    }
}

/// The place of the user's token, but still generated code to lints.
pub(super) fn located(span: Span) -> Span {
    Span::call_site().located_at(span)
}
