//! The two derives, and the fieldless enum that both take.

mod key;
mod keyword;
mod rename;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, Data, DeriveInput, Error, Fields, Ident, Result, Variant};

pub(crate) fn key(input: TokenStream) -> TokenStream {
    derive(input, "Key", key::expand)
}

pub(crate) fn keyword(input: TokenStream) -> TokenStream {
    derive(input, "Keyword", keyword::expand)
}

/// An enum whose variants have no fields.
struct Enum {
    name: Ident,
    attributes: Vec<Attribute>,
    variants: Vec<Variant>,
}

/// Runs `expand`, which notes what is wrong and carries on, so that its impls exist either way.
fn derive(
    input: TokenStream,
    derive: &str,
    expand: fn(&Enum, &mut Vec<Error>) -> TokenStream,
) -> TokenStream {
    let mut errors = Vec::new();
    let input = Enum::parse(input, derive).map_err(|error| errors.push(error));
    let mut output = input.map(|input| expand(&input, &mut errors)).unwrap_or_default();
    output.extend(errors.into_iter().map(Error::into_compile_error));
    output
}

impl Enum {
    fn parse(input: TokenStream, derive: &str) -> Result<Self> {
        let DeriveInput { ident: name, attrs: attributes, data, generics, .. } =
            syn::parse2(input)?;
        let Data::Enum(data) = data else {
            return Err(Error::new(
                name.span(),
                format!(
                    "`{derive}` can be derived only for an enum; make this an enum without fields"
                ),
            ));
        };
        if !generics.params.is_empty() {
            return Err(Error::new(
                name.span(),
                format!("`{derive}` cannot be derived for a generic enum; remove the parameters"),
            ));
        }
        let with_fields =
            data.variants.iter().filter(|variant| !matches!(variant.fields, Fields::Unit));
        let problem =
            format!("`{derive}` cannot be derived for a variant with fields; remove them");
        let errors = with_fields.map(|variant| Error::new(variant.ident.span(), &problem));
        let combined = errors.reduce(|mut all, error| {
            all.combine(error);
            all
        });
        combined.map_or(
            Ok(Self { name, attributes, variants: data.variants.into_iter().collect() }),
            Err,
        )
    }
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
