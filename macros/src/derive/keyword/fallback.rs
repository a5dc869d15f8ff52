//! The `default` variant, which takes any text that is no keyword.

use crate::derive::{generated, member, self_type};
use crate::types::{single_name, without_brackets};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Field, Generics, LitStr, Member, Type, Variant};

pub(super) struct Fallback<'a> {
    name: Ident,
    pub(super) field: Option<TextField<'a>>,
}

/// The field that is made from the text.
pub(super) struct TextField<'a> {
    member: Member,
    ty: &'a Type,
    /// The first lifetime in its type, for which it borrows the text.
    lifetime: Option<TokenStream>,
    /// Whether its type depends on a type parameter, and so needs bounds.
    is_generic: bool,
}

impl<'a> Fallback<'a> {
    pub(super) fn new(variant: &'a Variant, generics: &Generics) -> Self {
        let field = variant.fields.iter().next().map(|field| TextField::new(field, generics));
        Self { name: generated(&variant.ident), field }
    }

    /// For how long it borrows the text, if it does.
    pub(super) fn lifetime(&self) -> Option<&TokenStream> {
        self.field.as_ref()?.lifetime.as_ref()
    }

    /// The variant, made from `__text`.
    pub(super) fn value(&self, krate: &TokenStream) -> TokenStream {
        let field = self.field.as_ref().map(|TextField { member, ty, .. }| {
            quote!(#member: <#ty as #krate::__private::From<&#krate::__private::str>>::from(__text))
        });
        let name = &self.name;
        quote!(Self::#name { #field })
    }

    /// The bound that [`value`](Self::value) needs, if any.
    pub(super) fn bound_to_make(&self, krate: &TokenStream) -> Option<TokenStream> {
        let TextField { ty, lifetime, .. } =
            self.field.as_ref().filter(|field| field.is_generic)?;
        let private = quote!(#krate::__private);
        Some(match lifetime {
            Some(lifetime) => quote!(#ty: #private::From<&#lifetime #private::str>),
            None => quote!(#ty: for<'__text> #private::From<&'__text #private::str>),
        })
    }

    /// The bound that giving the text back needs, if any. Generic code cannot ask whether a type
    /// holds text, so it has to require that.
    pub(super) fn bound_to_read(&self, krate: &TokenStream) -> Option<TokenStream> {
        let TextField { ty, .. } = self.field.as_ref().filter(|field| field.is_generic)?;
        Some(quote!(#ty: #krate::__private::AsRef<#krate::__private::str>))
    }

    /// The impl of `From<&str>`.
    pub(super) fn from(&self, item: &DeriveInput, krate: &TokenStream) -> TokenStream {
        let (generics, this) = (item.generics.split_for_impl().0, self_type(item));
        let clause = super::where_clause(item, self.bound_to_make(krate));
        let (lifetime, value) = (self.lifetime(), self.value(krate));
        let private = quote!(#krate::__private);
        quote! {
            #[automatically_derived]
            impl #generics #private::From<&#lifetime #private::str> for #this #clause {
                #[inline]
                fn from(__text: &#lifetime #private::str) -> Self {
                    match <Self as #krate::Keywords>::lookup(__text) {
                        #private::Option::Some(__keyword) => __keyword,
                        #private::Option::None => #value,
                    }
                }
            }
        }
    }
}

impl<'a> TextField<'a> {
    fn new(field: &'a Field, generics: &Generics) -> Self {
        let tokens = field.ty.to_token_stream();
        let is_generic = generics.type_params().any(|it| has_word(tokens.clone(), &it.ident));
        Self { member: member(field, 0), ty: &field.ty, lifetime: lifetime_in(tokens), is_generic }
    }

    /// The `'a` of a field that is `&'a str`, which a `const fn` can hand out for all of `'a`.
    pub(super) fn borrowed_str(&self) -> Option<&TokenStream> {
        let Type::Reference(reference) = without_brackets(self.ty) else { return None };
        let is_str = single_name(&reference.elem).is_some_and(|name| name == "str");
        self.lifetime.as_ref().filter(|_| is_str && reference.mutability.is_none())
    }

    /// Its arm in `as_str`. A field that does not hold text gives the variant's `spelling`.
    pub(super) fn arm(&self, name: &Ident, spelling: &LitStr, krate: &TokenStream) -> TokenStream {
        let member = &self.member;
        if self.borrowed_str().is_some() {
            return quote!(Self::#name { #member: __text } => __text,);
        }
        quote!(Self::#name { #member: ref __field } => {
            use #krate::__private::NotText as _;
            #krate::__private::DefaultField(__field).__text_or(#spelling)
        })
    }
}

fn has_word(ty: TokenStream, word: &Ident) -> bool {
    ty.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == *word,
        TokenTree::Group(group) => has_word(group.stream(), word),
        _ => false,
    })
}

fn lifetime_in(ty: TokenStream) -> Option<TokenStream> {
    let tokens = Vec::from_iter(ty);
    tokens.iter().enumerate().find_map(|(at, token)| match token {
        TokenTree::Punct(mark) if mark.as_char() == '\'' => {
            Some(tokens[at..].iter().take(2).cloned().collect())
        }
        TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
            lifetime_in(group.stream())
        }
        _ => None,
    })
}
