//! `#[derive(Key)]`.

mod enums;
mod structs;

use super::settings::settings;
use super::{default_crate, self_type};
use crate::opaque::with_stream;
use crate::report::{Report, compile_error};
use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, Error};

/// The parts of the impls that differ between structs and enums.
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

pub(super) fn expand(item: &DeriveInput, report: &mut Report) -> TokenStream {
    let mut krate = default_crate();
    let item: &DeriveInput =
        &match syn::parse2(without_self(item.to_token_stream(), &self_type(item))) {
            Ok(item) => item,
            Err(error) => return compile_error(error),
        };
    settings(&item.attrs, "key", &["crate"], report, &mut |setting| {
        krate = setting.path()?;
        Ok(())
    });
    let Parts { shape, write, methods, queries } =
        parts(item, &krate).unwrap_or_else(|errors| placeholder(item, &krate, &errors));
    let ((generics, _, clause), this) = (item.generics.split_for_impl(), self_type(item));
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
fn parts(item: &DeriveInput, krate: &TokenStream) -> Result<Parts, TokenStream> {
    let refuse = |problem| Err(compile_error(Error::new(item.ident.span(), problem)));
    let has_types = item.generics.type_params().next().is_some();
    match &item.data {
        Data::Union(_) => {
            refuse("`Key` cannot be derived for a union; make this a struct or an enum")
        }
        Data::Enum(_) if !item.generics.params.is_empty() => {
            refuse("`Key` cannot be derived for a generic enum; remove the parameters")
        }
        Data::Enum(data) => enums::parts(item, data, krate),
        // A `const fn` cannot encode a field whose type it does not know.
        Data::Struct(_) if has_types => refuse(
            "`Key` cannot be derived for a struct with a type parameter; name the type of each field",
        ),
        Data::Struct(data) if data.fields.is_empty() => {
            refuse("a struct without fields cannot be a key; give it a field, or make it an enum")
        }
        Data::Struct(data) => Ok(structs::parts(item, &data.fields, krate)),
    }
}

/// Placeholder impls, so that uses of the type add no errors. Its `SHAPE` is the error itself, so
/// the compiler evaluates no table of that type.
fn placeholder(item: &DeriveInput, krate: &TokenStream, errors: &TokenStream) -> Parts {
    let private = quote!(#krate::__private);
    Parts {
        shape: quote!({ #errors }),
        write: TokenStream::new(),
        methods: quote! {
            fn decode(_: &mut #private::Decoder) -> #private::Option<Self> {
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

/// Replaces each `Self` with `this`. The item's types and bounds go into impls for other types too.
fn without_self(tokens: TokenStream, this: &TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(tokens);
    let replace = |(at, token): (usize, &TokenTree)| match (token, &tokens[at + 1..]) {
        (TokenTree::Ident(word), [TokenTree::Punct(colon), ..])
            if word == "Self" && colon.as_char() == ':' && colon.spacing() == Spacing::Joint =>
        {
            quote!(<#this>)
        }
        (TokenTree::Ident(word), _) if word == "Self" => this.clone(),
        (TokenTree::Group(group), _) => {
            with_stream(group, without_self(group.stream(), this)).into()
        }
        _ => token.clone().into(),
    };
    tokens.iter().enumerate().map(replace).collect()
}
