//! A struct as a key. It is stored as the tuple of its fields would be. A newtype is its field in
//! every way, so it has the same tables and the same lookups.

use super::Parts;
use crate::derive::attribute::Attribute;
use crate::derive::item::{Field, Item};
use perfect_map_emitter::internal::write_key;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn parts(item: &Item, fields: &[Field], krate: &TokenStream) -> Parts {
    let private = quote!(#krate::__private);
    let packed = item.attributes.iter().any(Attribute::is_packed);
    let members: Vec<_> = fields.iter().map(|field| &field.member).collect();
    let keys: Vec<_> =
        fields.iter().map(|Field { of_type, .. }| quote!(<#of_type as #krate::Key>)).collect();
    // A field of a packed struct can be copied, but not borrowed.
    let place = |member| if packed { quote!(({ __key.#member })) } else { quote!(__key.#member) };
    let places: Vec<_> = members.iter().map(place).collect();
    let write = |(field, place): (&Field, _)| write_key(krate, &field.of_type, place);

    let this = item.this();
    let mut shape = quote!(#private::Shape::Composite);
    let mut methods = quote! {
        #[inline]
        fn decode(__bytes: &mut &'static [#private::u8]) -> #private::Option<Self> {
            #private::Option::Some(Self { #(#members: #keys::decode(__bytes)?),* })
        }
    };
    let mut query = quote! {
        #[inline]
        fn encode(&self, __sink: &mut impl #private::Sink) {
            let __key: &#this = self;
            #(#keys::encode_field(&#places, __sink);)*
        }
    };
    if let ([key], [member], false) = (&keys[..], &members[..], packed) {
        shape = quote!(#key::SHAPE);
        methods.extend(quote! {
            #[inline]
            fn stored(__key: impl #private::Stored) -> #private::Option<Self> {
                #private::Option::Some(Self { #member: #key::stored(__key)? })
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
pub(super) fn queries(item: &Item, krate: &TokenStream, methods: &TokenStream) -> TokenStream {
    let (generics, this, clause) = (item.generics(), item.this(), &item.clause);
    let key = item.with_any_lifetimes();
    let implement = |query| {
        quote! {
            #[automatically_derived]
            impl #generics #krate::Query<#key> for #query #clause { #methods }
        }
    };
    [quote!(#this), quote!(&#this), quote!(&&#this)].map(implement).into_iter().collect()
}
