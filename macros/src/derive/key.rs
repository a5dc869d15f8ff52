//! `#[derive(Key)]`: a variant is its place in the enum, which keeps tables dense whatever the
//! discriminants are.

use super::{Enum, crate_path, default_crate, settings};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Error;

pub(super) fn expand(input: &Enum, errors: &mut Vec<Error>) -> TokenStream {
    let mut krate = default_crate();
    settings(&input.attributes, "key", &["crate"], errors, |_, meta| {
        krate = crate_path(meta)?;
        Ok(())
    });
    let (name, private) = (&input.name, quote!(#krate::__private));
    let variants: Vec<_> = input.variants.iter().map(|variant| &variant.ident).collect();
    let numbers: Vec<_> = (0..variants.len()).map(Literal::usize_unsuffixed).collect();
    quote! {
        const _: () = {
            pub struct __Constant;

            impl __Constant {
                #[inline]
                const fn integer(key: &#name) -> #private::Integer {
                    match *key { #(#name::#variants => #private::Integer::unsigned(#numbers),)* }
                }

                #[inline]
                pub const fn write(key: &#name, encoder: &mut #private::Encoder<'_>) {
                    encoder.integer(Self::integer(key));
                }
            }

            #[automatically_derived]
            impl #private::Scalar for #name {
                type Constant = __Constant;

                #[inline]
                fn to_integer(&self) -> #private::Integer {
                    __Constant::integer(self)
                }

                #[inline]
                fn from_integer(integer: #private::Integer) -> #private::Option<Self> {
                    match integer.bits {
                        #(#numbers => #private::Option::Some(#name::#variants),)*
                        _ => #private::Option::None,
                    }
                }
            }
        };
    }
}
