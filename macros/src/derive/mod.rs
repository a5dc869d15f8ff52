//! The two derives.
//!
//! Every name that their output binds starts with `__`. Hygiene does not cover a pattern, which
//! would mean a constant or a variant of the same name if the user had one in scope.

mod key;
mod keyword;
mod settings;

use crate::opaque;
use crate::report::{Report, compile_error};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{DeriveInput, Field, Index, Member};

pub(crate) fn key(input: TokenStream) -> TokenStream {
    derive(input, key::expand)
}

pub(crate) fn keyword(input: TokenStream) -> TokenStream {
    derive(input, keyword::expand)
}

/// Runs `expand`, which notes what is wrong and carries on, so that its impls exist either way.
fn derive(input: TokenStream, expand: fn(&DeriveInput, &mut Report) -> TokenStream) -> TokenStream {
    let item = match syn::parse2(opaque::wrap(input)) {
        Ok(item) => item,
        Err(error) => return compile_error(error),
    };
    let mut report = Report::default();
    let mut output = opaque::unwrap(expand(&item, &mut report));
    output.extend(report.into_statements());
    output
}

/// The path of the facade, unless `crate = path` gives another.
fn default_crate() -> TokenStream {
    quote!(::perfect_map)
}

/// The item's type, with its parameters as arguments.
fn self_type(item: &DeriveInput) -> TokenStream {
    let (name, (_, arguments, _)) = (generated(&item.ident), item.generics.split_for_impl());
    quote!(#name #arguments)
}

/// The name or the number of the field at this position.
fn member(field: &Field, position: usize) -> Member {
    field.ident.as_ref().map_or_else(|| Index::from(position).into(), |name| generated(name).into())
}

/// A name as part of the derive's output, where the compiler lets it be deprecated. It is raw, as
/// the output's edition may have more keywords than the user's.
fn generated(name: &Ident) -> Ident {
    let span = Span::call_site().located_at(name.span());
    match &*name.unraw().to_string() {
        // These cannot be raw. The compiler has refused them as names already.
        word @ ("_" | "crate" | "self" | "Self" | "super") => Ident::new(word, span),
        word => Ident::new_raw(word, span),
    }
}
