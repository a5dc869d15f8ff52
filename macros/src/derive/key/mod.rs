//! `#[derive(Key)]`.

mod enums;
mod structs;

use super::attribute::settings;
use super::default_crate;
use super::item::{Body, Item, Kind};
use crate::report::Error;
use proc_macro2::TokenStream;
use quote::quote;

/// What sets one kind of key type apart.
struct Parts {
    /// The value of `Key::SHAPE`.
    shape: TokenStream,
    /// Constant statements that write `__key` to `__encoder`.
    write: TokenStream,
    /// The methods of `Key`.
    methods: TokenStream,
    /// The impls that make the type a query for itself.
    queries: TokenStream,
}

pub(super) fn expand(item: &Item, errors: &mut Vec<Error>) -> TokenStream {
    let mut krate = default_crate();
    settings(&item.attributes, "key", &["crate"], errors, &mut |_, setting| {
        krate = setting.path()?;
        Ok(())
    });
    let Parts { shape, write, methods, queries } =
        parts(item, &krate).unwrap_or_else(|errors| placeholder(item, &krate, &errors));
    let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
    quote! {
        const _: () = {
            pub struct __Constant;

            impl __Constant {
                #[inline]
                pub const fn write #generics (
                    self,
                    __key: &#this,
                    __encoder: &mut #krate::__private::Encoder<'_>,
                ) #clause {
                    #write
                }

                #[inline]
                pub const fn checked<__Map>(self, __map: __Map) -> __Map {
                    __map
                }
            }

            #[automatically_derived]
            impl #generics #krate::Key for #this #clause {
                const SHAPE: #krate::__private::Shape = #shape;
                type Constant = __Constant;
                const CONSTANT_WRITER: __Constant = __Constant;
                #methods
            }

            #queries
        };
    }
}

/// The parts, or the tokens that report why there are none.
fn parts(item: &Item, krate: &TokenStream) -> Result<Parts, TokenStream> {
    let refuse = |problem| Err(Error::at(item.name.span(), problem).tokens());
    let has_types = item.parameters.iter().any(|parameter| parameter.kind == Kind::Type);
    match &item.body {
        Body::Union => refuse("`Key` cannot be derived for a union; make this a struct or an enum"),
        Body::Enum(_) if !item.parameters.is_empty() => {
            refuse("`Key` cannot be derived for a generic enum; remove the parameters")
        }
        Body::Enum(variants) => enums::parts(item, variants, krate),
        // A `const fn` cannot encode a field whose type it does not know.
        Body::Struct(_) if has_types => refuse(
            "`Key` cannot be derived for a struct with a type parameter; name the type of each field",
        ),
        Body::Struct(fields) if fields.is_empty() => {
            refuse("a struct without fields cannot be a key; give it a field, or make it an enum")
        }
        Body::Struct(fields) => Ok(structs::parts(item, fields, krate)),
    }
}

/// Impls that silence the type's uses. With the error for its shape, no table of it is evaluated.
fn placeholder(item: &Item, krate: &TokenStream, errors: &TokenStream) -> Parts {
    let private = quote!(#krate::__private);
    Parts {
        shape: quote!({ #errors }),
        write: TokenStream::new(),
        methods: quote! {
            fn decode(_: &mut &'static [#private::u8]) -> #private::Option<Self> {
                #private::Option::None
            }
        },
        queries: structs::queries(
            item,
            krate,
            &quote!(fn encode(&self, _: &mut impl #private::Sink) {}),
        ),
    }
}
