//! An enum as a key. A variant is its place in the enum, which keeps tables dense whatever the
//! discriminants are.

use super::Parts;
use crate::derive::{generated, self_type};
use crate::report::compile_error;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{DataEnum, DeriveInput, Error, Fields};

pub(super) fn parts(
    item: &DeriveInput,
    data @ DataEnum { variants, .. }: &DataEnum,
    krate: &TokenStream,
) -> Result<Parts, TokenStream> {
    refuse_fields(data)?;
    let (this, private) = (self_type(item), quote!(#krate::__private));
    let names: Vec<_> = variants.iter().map(|variant| generated(&variant.ident)).collect();
    let numbers: Vec<_> = (0..variants.len()).map(Literal::usize_unsuffixed).collect();
    let any =
        names.first().map_or_else(|| quote!(#private::placeholder()), |name| quote!(Self::#name));
    let methods = quote! {
        #[inline]
        fn decode(__fields: &mut #private::Decoder) -> #private::Option<Self> {
            #private::Scalar::from_integer(__fields.integer()?)
        }

        #[inline]
        fn __from_entry(__key: impl #private::EntryKey) -> #private::Option<Self> {
            let __number = <#private::u32 as #krate::Key>::__from_entry(__key)?;
            #private::Scalar::from_integer(#private::Scalar::to_integer(&__number))
        }
    };
    // The compiler reduces a `match` to a cast only if it gives one narrow number.
    let integer = match names.is_empty() {
        true => quote!({ match *__key {} }),
        false => quote!({
            let __number: #private::u32 = match *__key { #(#this::#names => #numbers,)* };
            #private::Integer::unsigned(__number as #private::u128)
        }),
    };
    let queries = quote! {
        impl __Constant {
            #[inline(always)]
            const fn integer(__key: &#this) -> #private::Integer #integer
        }

        #[automatically_derived]
        impl #private::Scalar for #this {
            const ANY: Self = #any;

            #[inline(always)]
            fn to_integer(&self) -> #private::Integer {
                __Constant::integer(self)
            }

            #[inline]
            fn from_integer(__integer: #private::Integer) -> #private::Option<Self> {
                match __integer.bits {
                    #(#numbers => #private::Option::Some(Self::#names),)*
                    _ => #private::Option::None,
                }
            }
        }
    };
    let write = quote!(__encoder.integer(Self::integer(__key)););
    Ok(Parts { shape: quote!(#private::Shape::Integer), write, methods, queries })
}

fn refuse_fields(data: &DataEnum) -> Result<(), TokenStream> {
    let problem = "`Key` cannot be derived for a variant with fields; remove them";
    let mut errors = TokenStream::new();
    for variant in data.variants.iter().filter(|variant| !matches!(variant.fields, Fields::Unit)) {
        errors.extend(compile_error(Error::new(variant.ident.span(), problem)));
    }
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}
