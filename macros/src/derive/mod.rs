//! The two derives.
//!
//! Every name that their output binds starts with `__`. Hygiene does not cover a pattern, which
//! would mean a constant or a variant of the same name if the user had one in scope.

mod attribute;
mod item;
mod key;
mod keyword;

use item::Item;
use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

pub(crate) fn key(input: TokenStream) -> TokenStream {
    derive(input, key::expand)
}

pub(crate) fn keyword(input: TokenStream) -> TokenStream {
    derive(input, keyword::expand)
}

/// Runs `expand`, which notes what is wrong and carries on, so that its impls exist either way.
fn derive(input: TokenStream, expand: fn(&Item, &mut Vec<Error>) -> TokenStream) -> TokenStream {
    let mut errors = Vec::new();
    let item = syn::parse2(input).map_err(|error| errors.push(error));
    let mut output = item.map(|item| expand(&item, &mut errors)).unwrap_or_default();
    output.extend(errors.into_iter().map(Error::into_compile_error));
    output
}

/// The path of the facade, unless `crate = path` gives another.
fn default_crate() -> TokenStream {
    quote!(::perfect_map)
}
