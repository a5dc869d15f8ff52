//! Encoding a key in a `const fn`. That cannot call a trait's method, so it goes by the key's type.

use crate::types::without_brackets;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Index, Type, TypeArray};

/// Statements that write `place`, a key of this type, to the `&mut Encoder` named `__encoder`.
///
/// A type that is no key fails at `<Type as Key>`, wherever generated code says that. The compiler
/// shows equal errors once.
pub(crate) fn write_key(krate: &TokenStream, key_type: &Type, place: &TokenStream) -> TokenStream {
    let tuple = match without_brackets(key_type) {
        Type::Tuple(tuple) => tuple,
        other => {
            let writer = match other {
                // If the element is not a key, this expression gets the compiler's error type,
                // which suppresses further errors.
                Type::Array(TypeArray { elem, .. }) => quote! {
                    <#elem as #krate::Key>::CONSTANT_WRITER
                        .checked(#krate::__private::Builtin::<#key_type>::WRITER)
                },
                _ => quote!(<#key_type as #krate::Key>::CONSTANT_WRITER),
            };
            return quote!({
                use #krate::__private::UnsupportedArray as _;
                #writer.write(&#place, __encoder);
            });
        }
    };
    let write_field = |(at, field)| {
        let index = Index::from(at);
        write_key(krate, field, &quote!(#place.#index))
    };
    tuple.elems.iter().enumerate().map(write_field).collect()
}

/// The type's `Shape`. That of a tuple or an array is written out here, so that a field that is not
/// a key gives only one error.
pub(crate) fn shape(krate: &TokenStream, key_type: &Type) -> TokenStream {
    match without_brackets(key_type) {
        Type::Tuple(_) | Type::Array(_) => quote!(#krate::__private::Shape::Composite),
        _ => quote!(<#key_type as #krate::Key>::SHAPE),
    }
}
