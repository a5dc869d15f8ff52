//! The attributes on an item, and the settings in those of our derives.

use perfect_map_codegen::internal::ungrouped;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token};

/// What stands between the square brackets of one.
pub(super) struct Attribute(Vec<TokenTree>);

/// The name of a setting, and the tokens after it.
pub(super) struct Setting<'a> {
    pub(super) name: Ident,
    rest: ParseStream<'a>,
}

impl Attribute {
    /// All those that come next.
    pub(super) fn parse_all(input: ParseStream<'_>) -> Result<Vec<Self>> {
        let mut attributes = Vec::new();
        while input.parse::<Option<Token![#]>>()?.is_some() {
            attributes.push(Self(ungrouped(input.parse::<Group>()?.stream())));
        }
        Ok(attributes)
    }

    /// Whether it is a `repr` with `packed` in it.
    pub(super) fn is_packed(&self) -> bool {
        matches!(&self.0[..], [TokenTree::Ident(name), list] if name == "repr" && list.to_string().contains("packed"))
    }
}

impl<'a> Setting<'a> {
    /// Steps past its `=`.
    pub(super) fn value(&self) -> Result<ParseStream<'a>> {
        self.rest.parse::<Token![=]>().map(|_| self.rest)
    }

    /// Its `= path`. That may be in quotes, as other derives have it.
    pub(super) fn path(&self) -> Result<TokenStream> {
        let input = self.value()?;
        if input.peek(LitStr) {
            return input.parse::<LitStr>()?.parse();
        }
        let mut path = TokenStream::new();
        while path.is_empty() || !input.is_empty() && !input.peek(Token![,]) {
            path.extend([input.parse::<TokenTree>()?]);
        }
        Ok(path)
    }
}

/// Calls `read` with each setting in the `#[helper(..)]` attributes, and its name, which must be one
/// of `names`.
pub(super) fn settings(
    attributes: &[Attribute],
    helper: &str,
    names: &[&str],
    errors: &mut Vec<Error>,
    read: &mut dyn FnMut(&str, &Setting<'_>) -> Result<()>,
) {
    let mut list = |input: ParseStream<'_>| {
        while !input.is_empty() {
            let setting = Setting { name: input.call(Ident::parse_any)?, rest: input };
            let name = setting.name.to_string();
            if !names.contains(&&*name) {
                let suggestion = crate::parse::suggestion(&name, names);
                let problem = format!("unknown setting `{name}`; {suggestion}");
                return Err(Error::new(setting.name.span(), problem));
            }
            read(&name, &setting)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    };
    for Attribute(tokens) in attributes {
        let outcome = match &tokens[..] {
            [TokenTree::Ident(name), ..] if name != helper => continue,
            [_, TokenTree::Punct(colon), ..] if colon.as_char() == ':' => continue,
            [TokenTree::Ident(_), TokenTree::Group(group)] => (&mut list).parse2(group.stream()),
            [TokenTree::Ident(name), ..] => {
                let problem =
                    format!("settings go in brackets; write `#[{helper}({} = ..)]`", names[0]);
                Err(Error::new(name.span(), problem))
            }
            _ => continue,
        };
        errors.extend(outcome.err());
    }
}
