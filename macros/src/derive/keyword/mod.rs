//! `#[derive(Keyword)]`: `Keywords` and `FromStr` through one table, and `as_str` for the way back.

mod fallback;
mod model;
mod rename;

use super::{generated, self_type};
use crate::report::Report;
use model::{Model, VariantKind};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error};

pub(super) fn expand(item: &DeriveInput, report: &mut Report) -> TokenStream {
    let Data::Enum(data) = &item.data else {
        let problem = "`Keyword` can be derived only for an enum; make this an enum";
        report.push(Error::new(item.ident.span(), problem));
        return TokenStream::new();
    };
    let model = Model::read(item, data, report);
    let mut output = as_str(item, &model);
    output.extend([keywords(item, &model), from_str(item, &model)]);
    output.extend(model.fallback.as_ref().map(|fallback| fallback.from(item, &model.krate)));
    output.extend(model.display.then(|| display(item, &model)));
    output
}

/// The item's `where` clause, with any `bound` more.
fn where_clause(item: &DeriveInput, bound: Option<TokenStream>) -> TokenStream {
    let declared = item.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    quote!(where #(#declared,)* #bound)
}

fn as_str(
    item: &DeriveInput,
    model @ Model { krate, words, fallback, .. }: &Model<'_>,
) -> TokenStream {
    let field = fallback.as_ref().and_then(|fallback| fallback.field.as_ref());
    let arms = words.iter().map(|word| {
        let (name, spelling) = (generated(&word.variant.ident), &word.spellings[0]);
        match (word.kind, field) {
            (VariantKind::Default, Some(field)) => field.arm(&name, spelling, krate),
            _ => quote!(Self::#name { .. } => #spelling,),
        }
    });
    let (constness, lifetime) = match field.map(|field| field.borrowed_str()) {
        None => (quote!(const), quote!('static)),
        Some(Some(lifetime)) => (quote!(const), lifetime.clone()),
        Some(None) => Default::default(),
    };
    let doc = match field {
        None if words.iter().all(|word| word.kind == VariantKind::Keyword) => {
            " The spelling of this keyword, which `parse` turns back into it."
        }
        None => " The spelling of this variant.",
        Some(_) => " The spelling of this variant, or the text that the default variant holds.",
    };
    let ((generics, _, clause), this) = (item.generics.split_for_impl(), self_type(item));
    let bound = model.bound_to_read();
    quote! {
        impl #generics #this #clause {
            #[doc = #doc]
            #[must_use]
            #[inline]
            pub #constness fn as_str(&self) -> &#lifetime #krate::__private::str where #bound {
                match *self { #(#arms)* }
            }
        }
    }
}

/// The impl of `Keywords`. Its table gives each spelling the number of its variant among the keywords.
fn keywords(item: &DeriveInput, Model { krate, options, words, .. }: &Model<'_>) -> TokenStream {
    let private = quote!(#krate::__private);
    let words: Vec<_> = words.iter().filter(|word| word.kind == VariantKind::Keyword).collect();
    let (count, numbers) =
        (words.len(), Vec::from_iter((0..words.len()).map(Literal::usize_unsuffixed)));
    let number_type = match count {
        ..=0x100 => quote!(#private::u8),
        0x101..=0x1_0000 => quote!(#private::u16),
        _ => quote!(#private::u32),
    };
    let names = words.iter().map(|word| generated(&word.variant.ident));
    let declared = words.iter().map(|word| &word.spellings[0]);
    let keys = words.iter().map(|word| &word.spellings).map(|all| quote!(#(#all)|*));
    let ((generics, _, clause), this) = (item.generics.split_for_impl(), self_type(item));
    quote! {
        const _: () = {
            const __TABLE: #krate::Map<&#private::str, #number_type> =
                #krate::perfect_map!(#options #(#keys => #numbers),*);

            trait __Numbered: #private::Sized {
                fn __variant(__number: #private::usize) -> #private::Option<Self>;
            }

            #[automatically_derived]
            impl #generics __Numbered for #this #clause {
                #[inline]
                fn __variant(__number: #private::usize) -> #private::Option<Self> {
                    match __number {
                        #(#numbers => #private::Option::Some(Self::#names),)*
                        _ => #private::Option::None,
                    }
                }
            }

            #[automatically_derived]
            impl #generics #krate::Keywords for #this #clause {
                const SPELLINGS: &'static [&'static #private::str] = &[#(#declared),*];

                #[inline]
                fn keywords() -> impl #private::Iterator<Item = Self> {
                    #private::Iterator::filter_map(0..#count, Self::__variant)
                }

                #[inline]
                fn lookup(__word: impl #krate::Query<&'static #private::str>) -> #private::Option<Self> {
                    Self::__variant(*__TABLE.get(__word)? as #private::usize)
                }

                #[inline]
                fn lookup_prefix(
                    __text: impl #private::AsRef<[#private::u8]>,
                ) -> #private::Option<(#private::usize, Self)> {
                    let (__len, __number) = __TABLE.longest_prefix(__text)?;
                    #private::Option::Some((__len, Self::__variant(*__number as #private::usize)?))
                }
            }
        };
    }
}

fn from_str(item: &DeriveInput, Model { krate, fallback, .. }: &Model<'_>) -> TokenStream {
    let private = quote!(#krate::__private);
    let type_name = item.ident.unraw().to_string();
    let (other, bound) = match fallback.as_ref().filter(|fallback| fallback.lifetime().is_none()) {
        Some(fallback) => {
            let value = fallback.value(krate);
            (quote!(#private::Result::Ok(#value)), fallback.bound_to_make(krate))
        }
        None => (quote!(#private::Result::Err(#krate::ParseKeywordError::__new(#type_name))), None),
    };
    let (generics, this) = (item.generics.split_for_impl().0, self_type(item));
    let clause = where_clause(item, bound);
    quote! {
        #[automatically_derived]
        impl #generics #private::FromStr for #this #clause {
            type Err = #krate::ParseKeywordError;

            #[inline]
            fn from_str(__text: &#private::str) -> #private::Result<Self, #krate::ParseKeywordError> {
                match <Self as #krate::Keywords>::lookup(__text) {
                    #private::Option::Some(__keyword) => #private::Result::Ok(__keyword),
                    #private::Option::None => #other,
                }
            }
        }
    }
}

fn display(item: &DeriveInput, model @ Model { krate, .. }: &Model<'_>) -> TokenStream {
    let (generics, this) = (item.generics.split_for_impl().0, self_type(item));
    let (clause, fmt) = (where_clause(item, model.bound_to_read()), quote!(#krate::__private::fmt));
    quote! {
        #[automatically_derived]
        impl #generics #fmt::Display for #this #clause {
            fn fmt(&self, __formatter: &mut #fmt::Formatter<'_>) -> #fmt::Result {
                __formatter.pad(Self::as_str(self))
            }
        }
    }
}
