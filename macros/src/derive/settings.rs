//! The settings in `#[key(..)]` and `#[keyword(..)]`.

use crate::parse::choose;
use crate::report::Report;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Attribute, Error, LitStr, Meta, Path, Result, Token};

/// One setting, before any `= value` has been read.
pub(super) struct Setting<'a> {
    pub(super) name: &'a str,
    meta: ParseNestedMeta<'a>,
}

/// Calls `read` with each setting in the `#[helper(..)]` attributes, whose name must be one of
/// `names`. An attribute is read up to its first mistake.
pub(super) fn settings(
    attributes: &[Attribute],
    helper: &str,
    names: &[&'static str],
    report: &mut Report,
    read: &mut dyn FnMut(&Setting<'_>) -> Result<()>,
) {
    let choices: Vec<_> = names.iter().map(|&name| (name, name)).collect();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(helper)) {
        let Meta::List(list) = &attribute.meta else {
            let problem = format!("settings go in brackets: `#[{helper}({} = ..)]`", names[0]);
            report.push(Error::new_spanned(&attribute.meta, problem));
            continue;
        };
        report.take(list.parse_nested_meta(|meta| {
            // Other derives have this one, and it is spelled almost like our `prefixes`.
            if meta.path.is_ident("prefix") && meta.input.peek(Token![=]) && helper == "keyword" {
                return Err(meta.error(
                    "there is no setting `prefix`; `rename` each variant to its whole spelling",
                ));
            }
            let name = choose(meta.path.get_ident(), &meta.path, "setting", &choices)?;
            read(&Setting { name, meta })
        }));
    }
}

impl Setting<'_> {
    /// The place of its name.
    pub(super) fn span(&self) -> Span {
        self.meta.path.span()
    }

    /// Checks that it has no value.
    pub(super) fn flag(&self) -> Result<()> {
        let rest = self.meta.input;
        match rest.is_empty() || rest.peek(Token![,]) {
            true => Ok(()),
            false => Err(rest.error(format!("`{}` takes no value; remove this", self.name))),
        }
    }

    /// Its `= "text"`.
    pub(super) fn text(&self) -> Result<LitStr> {
        let text = self.meta.value().and_then(|value| value.parse::<LitStr>()).ok();
        text.filter(|text| text.suffix().is_empty()).ok_or_else(|| {
            self.meta.error(format!("expected text in quotes: `{} = \"..\"`", self.name))
        })
    }

    /// Its `= path`. That may be in quotes, as other derives have it.
    pub(super) fn path(&self) -> Result<TokenStream> {
        let path = self.meta.value().and_then(|value| match value.parse::<Option<LitStr>>()? {
            Some(text) => text.parse_with(Path::parse_mod_style),
            None => Path::parse_mod_style(value),
        });
        path.map(Path::into_token_stream)
            .map_err(|_| self.meta.error(format!("expected a path: `{} = ::name`", self.name)))
    }
}
