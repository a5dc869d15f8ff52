//! The two derives.
//!
//! Every name that their output binds starts with `__`. Hygiene does not cover a pattern, which
//! would mean a constant or a variant of the same name if the user had one in scope.

mod attribute;
mod item;
mod key;
mod keyword;

use crate::report::Error;
use item::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn key(input: TokenStream) -> TokenStream {
    derive(input, key::expand)
}

pub(crate) fn keyword(input: TokenStream) -> TokenStream {
    derive(input, keyword::expand)
}

/// Runs `expand`, which notes what is wrong and carries on, so that its impls exist either way.
fn derive(input: TokenStream, expand: fn(&Item, &mut Vec<Error>) -> TokenStream) -> TokenStream {
    let Some(item) = item::read(input) else {
        return Error::new(&[], "expected a struct or an enum; mend its syntax").tokens();
    };
    let mut errors = Vec::new();
    let mut output = expand(&item, &mut errors);
    errors.iter().for_each(|error| output.extend(error.tokens()));
    output
}

/// The path of the facade, unless `crate = path` gives another.
fn default_crate() -> TokenStream {
    quote!(::perfect_map)
}
