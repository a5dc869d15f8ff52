//! `#[derive(Keyword)]`: `FromStr` as a `perfect_match!`, and `as_str` for the way back.

use super::rename::Rule;
use super::{Enum, crate_path, default_crate, settings};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, LitStr, Variant};

pub(super) fn expand(input: &Enum, errors: &mut Vec<Error>) -> TokenStream {
    let (mut krate, mut rule, mut options) = (default_crate(), None, TokenStream::new());
    let names = ["rename_all", "ignore_ascii_case", "ignore_case", "crate"];
    settings(&input.attributes, "keyword", &names, errors, |name, meta| {
        match name {
            "crate" => krate = crate_path(meta)?,
            "rename_all" => rule = Some(Rule::parse(&meta.value()?.parse()?)?),
            _ => {
                let span = meta.path.require_ident()?.span();
                let option = format_ident!("{name}", span = span);
                options.extend(quote::quote_spanned!(span=> #![#option]));
            }
        }
        Ok(())
    });
    let (name, private) = (&input.name, quote!(#krate::__private));
    let type_name = name.unraw().to_string();
    let variants: Vec<_> = input.variants.iter().map(|variant| &variant.ident).collect();
    let spellings: Vec<_> =
        input.variants.iter().map(|variant| spellings(variant, rule, errors)).collect();
    let firsts = spellings.iter().map(|spellings| &spellings[0]);
    quote! {
        impl #name {
            /// The spelling of this keyword, which `parse` turns back into it.
            #[must_use]
            #[inline]
            pub const fn as_str(&self) -> &'static #private::str {
                match *self { #(Self::#variants => #firsts,)* }
            }
        }

        #[automatically_derived]
        impl #private::FromStr for #name {
            type Err = #krate::ParseKeywordError;

            #[inline]
            fn from_str(text: &#private::str) -> #private::Result<Self, #krate::ParseKeywordError> {
                #krate::perfect_match!(
                    #options
                    text,
                    #(#(#spellings)|* => #private::Result::Ok(#name::#variants),)*
                    _ => #private::Result::Err(#krate::ParseKeywordError::__new(#type_name)),
                )
            }
        }
    }
}

/// A variant's own spelling, then its aliases. Each has the place that an error should point at.
fn spellings(variant: &Variant, rule: Option<Rule>, errors: &mut Vec<Error>) -> Vec<Literal> {
    let name = variant.ident.unraw().to_string();
    let mut own = Literal::string(&rule.map_or(name.clone(), |rule| rule.apply(&name)));
    own.set_span(variant.ident.span());
    let (mut spellings, mut renamed) = (vec![own], false);
    settings(&variant.attrs, "keyword", &["rename", "alias"], errors, |name, meta| {
        let spelling: LitStr = meta.value()?.parse()?;
        if name == "alias" {
            spellings.push(spelling.token());
        } else if std::mem::replace(&mut renamed, true) {
            return Err(Error::new(
                spelling.span(),
                "a variant has one name; make this an `alias`",
            ));
        } else {
            spellings[0] = spelling.token();
        }
        Ok(())
    });
    spellings
}
