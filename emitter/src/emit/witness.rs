//! Making the compiler check the keys against the declared key type. The keys themselves are only
//! bytes in the table's data. So the generated code also passes a *witness*: a placeholder value of
//! the type that the keys were written in.

use super::{Emitter, hexadecimal};
use crate::key_type::{Extreme, KeyType, TextLength};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter {
    /// A type error in it points at the first key, and a range error at the key out of range.
    pub(super) fn witness(&self, key_type: &KeyType, span: &dyn Fn(usize) -> Span) -> TokenStream {
        let (krate, first) = (&self.krate, located(span(0)));
        match key_type {
            KeyType::Str(TextLength::Ignored) => quote_spanned!(first=> ""),
            KeyType::Bytes(TextLength::Ignored) => quote_spanned!(first=> b"".as_slice()),
            KeyType::Str(text) => self.text(quote!(&#krate::__private::str), *text, first),
            KeyType::Bytes(text) => self.text(quote!(&[#krate::__private::u8]), *text, first),
            KeyType::Char => quote_spanned!(first=> '0'),
            KeyType::Bool => quote_spanned!(first=> false),
            KeyType::Integer { name, least, most } => {
                let mut zero: Literal =
                    format!("0{}", name.unwrap_or("")).parse().expect("a literal");
                zero.set_span(first);
                let extremes = [least, most].into_iter();
                let risky = extremes.filter(|it| !it.integer.fits(false, i8::MAX as u128));
                let is_safe = risky.clone().next().is_none();
                let zero = risky.fold(quote!(#zero), |inner, it| self.fit(inner, it, span));
                // The tuple hides from `fit` a key type that is no integer: one error, not two.
                if is_safe { zero } else { quote_spanned!(first=> (#zero,).0) }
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

    /// A witness of any type that holds this text, and by default of the type `written`.
    fn text(&self, written: TokenStream, text: TextLength, span: Span) -> TokenStream {
        let krate = self.krate_at(span);
        let private = quote_spanned!(span=> #krate::__private);
        let bytes = match text {
            TextLength::All(len) => {
                let len = Literal::usize_unsuffixed(len);
                quote!(&[#private::u8; #len])
            }
            _ => quote!(&[#private::u8]),
        };
        quote_spanned!(span=> const {
            #private::by_default::<#written, _, _>(
                |__choices| __choices,
                <_ as #private::TextKey<#written, #bytes>>::WITNESS,
            )
        })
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
    pub fn krate_at(&self, span: Span) -> TokenStream {
        let tokens = self.krate.clone().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(span));
            token
        });
        tokens.collect()
    }
}

/// The place of the user's token, but still generated code to lints.
pub fn located(span: Span) -> Span {
    Span::call_site().located_at(span)
}
