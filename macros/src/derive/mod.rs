//! The two derives, and the settings that both take.
//!
//! Every name that their output binds starts with `__`. Hygiene does not cover a pattern, which
//! would mean a constant or a variant of the same name if the user had one in scope.

mod item;
mod key;
mod keyword;

use item::Item;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, Error, Result};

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

/// Calls `setting` with the name of each setting in the `#[helper(..)]` attributes, which must be
/// one of `names`.
fn settings(
    attributes: &[Attribute],
    helper: &str,
    names: &[&str],
    errors: &mut Vec<Error>,
    mut setting: impl FnMut(&str, &ParseNestedMeta<'_>) -> Result<()>,
) {
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(helper)) {
        let outcome = attribute.parse_nested_meta(|meta| {
            let name = meta.path.require_ident()?;
            match name.to_string() {
                known if names.contains(&&*known) => setting(&known, &meta),
                other => {
                    let suggestion = crate::parse::suggestion(&other, names);
                    Err(Error::new(name.span(), format!("unknown setting `{other}`; {suggestion}")))
                }
            }
        });
        errors.extend(outcome.err());
    }
}

/// The path of the facade, unless `crate = path` gives another.
fn default_crate() -> TokenStream {
    quote!(::perfect_map)
}

/// The `= path` of a `crate` setting. It may be in quotes, as other derives have it.
fn crate_path(meta: &ParseNestedMeta<'_>) -> Result<TokenStream> {
    let input = meta.value()?;
    if input.peek(syn::LitStr) {
        return input.parse::<syn::LitStr>()?.parse();
    }
    let mut path = TokenStream::new();
    while path.is_empty() || !input.is_empty() && !input.peek(syn::Token![,]) {
        path.extend([input.parse::<TokenTree>()?]);
    }
    Ok(path)
}
