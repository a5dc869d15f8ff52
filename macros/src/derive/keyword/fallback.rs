//! The `default` variant, which takes any text that is no keyword.

use crate::derive::item::{Field, Item, Variant, generated};
use proc_macro2::{Delimiter, Ident, Literal, TokenStream, TokenTree};
use quote::quote;

pub(super) struct Fallback<'a> {
    name: Ident,
    pub(super) field: Option<TextField<'a>>,
}

/// The field that is made from the text.
pub(super) struct TextField<'a> {
    field: &'a Field,
    /// The first lifetime in its type, for which it borrows the text.
    lifetime: Option<TokenStream>,
}

impl<'a> Fallback<'a> {
    pub(super) fn new(variant: &'a Variant) -> Self {
        let field = variant.fields.iter().flatten().next();
        let field = field.map(|field| TextField { field, lifetime: lifetime_in(&field.of_type) });
        Self { name: generated(&variant.name), field }
    }

    /// For how long it borrows the text, if it does.
    pub(super) fn lifetime(&self) -> Option<&TokenStream> {
        self.field.as_ref()?.lifetime.as_ref()
    }

    /// The variant, made from `__text`.
    pub(super) fn value(&self, krate: &TokenStream) -> TokenStream {
        let field = self.field.as_ref().map(|TextField { field: Field { member, of_type }, .. }| {
            quote!(#member: <#of_type as #krate::__private::From<&#krate::__private::str>>::from(__text))
        });
        let name = &self.name;
        quote!(Self::#name { #field })
    }

    /// The impl of `From<&str>`.
    pub(super) fn from(&self, item: &Item, krate: &TokenStream) -> TokenStream {
        let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
        let (lifetime, value) = (self.lifetime(), self.value(krate));
        let private = quote!(#krate::__private);
        quote! {
            #[automatically_derived]
            impl #generics #private::From<&#lifetime #private::str> for #this #clause {
                #[inline]
                fn from(__text: &#lifetime #private::str) -> Self {
                    match <Self as #private::FromStr>::from_str(__text) {
                        #private::Result::Ok(__keyword) => __keyword,
                        #private::Result::Err(_) => #value,
                    }
                }
            }
        }
    }
}

impl TextField<'_> {
    /// The `'a` of a field that is `&'a str`, which a `const fn` can hand out for all of `'a`.
    pub(super) fn borrowed_str(&self) -> Option<&TokenStream> {
        let lifetime = self.lifetime.as_ref()?;
        let text = |tokens: &TokenStream| tokens.to_string().replace(char::is_whitespace, "");
        (text(&self.field.of_type) == text(&quote!(&#lifetime str))).then_some(lifetime)
    }

    /// Its arm in `as_str`. A field that does not hold text gives the variant's `spelling`.
    pub(super) fn arm(&self, name: &Ident, spelling: &Literal, krate: &TokenStream) -> TokenStream {
        let member = &self.field.member;
        if self.borrowed_str().is_some() {
            return quote!(Self::#name { #member: __text } => __text,);
        }
        quote!(Self::#name { #member: ref __field } => {
            use #krate::__private::NotText as _;
            #krate::__private::DefaultField(__field).__text_or(#spelling)
        })
    }
}

fn lifetime_in(of_type: &TokenStream) -> Option<TokenStream> {
    let tokens: Vec<_> = of_type.clone().into_iter().collect();
    tokens.iter().enumerate().find_map(|(at, token)| match token {
        TokenTree::Punct(mark) if mark.as_char() == '\'' => {
            Some(tokens[at..].iter().take(2).cloned().collect())
        }
        TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
            lifetime_in(&group.stream())
        }
        _ => None,
    })
}
