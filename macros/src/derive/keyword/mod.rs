//! `#[derive(Keyword)]`: `FromStr` as a `perfect_match!`, and `as_str` for the way back.

mod fallback;
mod model;
mod rename;

use super::item::{Body, Item, generated, unraw};
use crate::report::Error;
use model::{Keywords, Role};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn expand(item: &Item, errors: &mut Vec<Error>) -> TokenStream {
    let Body::Enum(variants) = &item.body else {
        let problem = "`Keyword` can be derived only for an enum; make this an enum";
        errors.push(Error::at(item.name.span(), problem));
        return TokenStream::new();
    };
    let keywords = Keywords::read(item, variants, errors);
    let mut output = as_str(item, &keywords);
    output.extend(from_str(item, &keywords));
    output.extend(keywords.fallback.as_ref().map(|fallback| fallback.from(item, &keywords.krate)));
    output.extend(keywords.display.then(|| display(item, &keywords.krate)));
    output
}

fn as_str(item: &Item, Keywords { krate, words, fallback, .. }: &Keywords<'_>) -> TokenStream {
    let field = fallback.as_ref().and_then(|fallback| fallback.field.as_ref());
    let arms = words.iter().map(|word| {
        let (name, spelling) = (generated(&word.variant.name), &word.spellings[0]);
        match (word.role, field) {
            (Role::Default, Some(field)) => field.arm(&name, spelling, krate),
            _ => quote!(Self::#name { .. } => #spelling,),
        }
    });
    let (constness, lifetime) = match field.map(|field| field.borrowed_str()) {
        None => (quote!(const), quote!('static)),
        Some(Some(lifetime)) => (quote!(const), lifetime.clone()),
        Some(None) => Default::default(),
    };
    let doc = match field {
        None if words.iter().all(|word| word.role == Role::Keyword) => {
            " The spelling of this keyword, which `parse` turns back into it."
        }
        None => " The spelling of this variant.",
        Some(_) => " The spelling of this variant, or the text that the default variant holds.",
    };
    let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
    quote! {
        impl #generics #this #clause {
            #[doc = #doc]
            #[must_use]
            #[inline]
            pub #constness fn as_str(&self) -> &#lifetime #krate::__private::str {
                match *self { #(#arms)* }
            }
        }
    }
}

fn from_str(item: &Item, keywords: &Keywords<'_>) -> TokenStream {
    let Keywords { krate, options, words, fallback, .. } = keywords;
    let private = quote!(#krate::__private);
    let arms = words.iter().filter(|word| word.role == Role::Keyword).map(|word| {
        let (name, spellings) = (generated(&word.variant.name), &word.spellings);
        quote!(#(#spellings)|* => #private::Result::Ok(Self::#name),)
    });
    let type_name = unraw(&item.name);
    let other = match fallback.as_ref().filter(|fallback| fallback.lifetime().is_none()) {
        Some(fallback) => {
            let value = fallback.value(krate);
            quote!(#private::Result::Ok(#value))
        }
        None => quote!(#private::Result::Err(#krate::ParseKeywordError::__new(#type_name))),
    };
    let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
    quote! {
        #[automatically_derived]
        impl #generics #private::FromStr for #this #clause {
            type Err = #krate::ParseKeywordError;

            #[inline]
            fn from_str(__text: &#private::str) -> #private::Result<Self, #krate::ParseKeywordError> {
                #krate::perfect_match!(#options __text, #(#arms)* _ => #other)
            }
        }
    }
}

fn display(item: &Item, krate: &TokenStream) -> TokenStream {
    let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
    let fmt = quote!(#krate::__private::fmt);
    quote! {
        #[automatically_derived]
        impl #generics #fmt::Display for #this #clause {
            fn fmt(&self, __formatter: &mut #fmt::Formatter<'_>) -> #fmt::Result {
                __formatter.pad(Self::as_str(self))
            }
        }
    }
}
