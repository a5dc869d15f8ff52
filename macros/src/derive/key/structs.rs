//! A struct as a key. It is stored as the tuple of its fields would be. A newtype is its field in
//! every way, so it has the same tables and the same lookups.

use super::Parts;
use crate::derive::{generated, member, self_type};
use crate::key_writer::write_key;
use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, DeriveInput, Field, Fields, GenericParam, Meta, Token};

pub(super) fn parts(item: &DeriveInput, fields: &Fields, krate: &TokenStream) -> Parts {
    let private = quote!(#krate::__private);
    let packed = item.attrs.iter().any(is_packed);
    let members: Vec<_> = fields.iter().enumerate().map(|(at, field)| member(field, at)).collect();
    let keys: Vec<_> = fields.iter().map(|Field { ty, .. }| quote!(<#ty as #krate::Key>)).collect();
    // A field of a packed struct can be copied, but not borrowed.
    let place = |member| if packed { quote!(({ __key.#member })) } else { quote!(__key.#member) };
    let places: Vec<_> = members.iter().map(place).collect();
    let write = |(field, place): (&Field, _)| write_key(krate, &field.ty, place);

    let this = self_type(item);
    let mut shape = quote!(#private::Shape::Composite);
    let mut methods = quote! {
        #[inline]
        fn decode(__fields: &mut #private::Decoder) -> #private::Option<Self> {
            #private::Option::Some(Self { #(#members: #keys::decode(__fields)?),* })
        }
    };
    let mut query = quote! {
        const __HAS_TEXT: #private::bool = #(#keys::__FIELD_HAS_TEXT)|*;

        #[inline(always)]
        fn encode(&self, __sink: &mut impl #private::Sink) {
            let __key: &#this = self;
            #(#keys::encode_field(&#places, __sink);)*
        }
    };
    if let ([key], [member], false) = (&keys[..], &members[..], packed) {
        shape = quote!(#key::SHAPE);
        methods.extend(quote! {
            #[inline]
            fn __from_entry(__key: impl #private::EntryKey) -> #private::Option<Self> {
                #private::Option::Some(Self { #member: #key::__from_entry(__key)? })
            }
        });
        query.extend(quote! {
            #[inline(always)]
            fn probe(&self) -> #private::Probe<'_> {
                #key::probe_field(&self.#member)
            }
        });
    }
    let write = fields.iter().zip(&places).map(write).collect();
    Parts { shape, write, methods, queries: queries(item, krate, &query) }
}

/// Implements `Query` with these methods, for the type and for references to it. A query's
/// lifetimes are not the key's, so one that borrows finds a key that is `'static`.
pub(super) fn queries(
    item: &DeriveInput,
    krate: &TokenStream,
    methods: &TokenStream,
) -> TokenStream {
    let ((generics, _, clause), this) = (item.generics.split_for_impl(), self_type(item));
    let key = with_any_lifetimes(item);
    let implement = |query| {
        quote! {
            #[automatically_derived]
            impl #generics #krate::Query<#key> for #query #clause { #methods }
        }
    };
    [quote!(#this), quote!(&#this), quote!(&&#this)].map(implement).into_iter().collect()
}

/// The item's type, with `'_` for each of its lifetimes.
fn with_any_lifetimes(item: &DeriveInput) -> TokenStream {
    let arguments = item.generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(_) => quote!('_),
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => quote!(#ident),
    });
    let name = generated(&item.ident);
    if item.generics.params.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) }
}

fn is_packed(attribute: &Attribute) -> bool {
    let hints = || attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
    attribute.path().is_ident("repr")
        && hints().is_ok_and(|hints| hints.iter().any(|hint| hint.path().is_ident("packed")))
}
