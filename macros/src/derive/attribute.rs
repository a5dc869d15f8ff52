//! The attributes on an item, and the settings in those of our derives.

use crate::parse::{is_punct, suggestion, ungrouped};
use crate::report::Error;
use crate::token::Lit;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};

/// What stands between the square brackets of one.
pub(super) struct Attribute(pub(super) Vec<TokenTree>);

/// One setting: its name, and any `= value`.
pub(super) struct Setting<'a>(&'a [TokenTree]);

/// The value of a string literal, and its place.
pub(super) struct Text {
    pub(super) value: String,
    pub(super) span: Span,
}

impl Attribute {
    /// Whether it is a `repr` with `packed` in it.
    pub(super) fn is_packed(&self) -> bool {
        matches!(&self.0[..], [TokenTree::Ident(name), list]
            if name == "repr" && list.to_string().contains("packed"))
    }
}

impl Text {
    pub(super) fn token(&self) -> Literal {
        let mut token = Literal::string(&self.value);
        token.set_span(self.span);
        token
    }
}

impl Setting<'_> {
    /// The place of its name.
    pub(super) fn span(&self) -> Span {
        self.0[0].span()
    }

    /// Checks that it has no value.
    pub(super) fn flag(&self) -> Result<(), Error> {
        match &self.0[1..] {
            [] => Ok(()),
            rest => Err(Error::new(rest, format!("`{}` takes no value; remove this", self.0[0]))),
        }
    }

    /// Its `= "text"`.
    pub(super) fn text(&self) -> Result<Text, Error> {
        if let [TokenTree::Literal(token)] = &self.value()[..] {
            if let Lit::Str(value) = Lit::new(token) {
                return Ok(Text { value, span: token.span() });
            }
        }
        Err(Error::new(self.0, format!("expected text in quotes: `{} = \"..\"`", self.0[0])))
    }

    /// Its `= path`. That may be in quotes, as other derives have it.
    pub(super) fn path(&self) -> Result<TokenStream, Error> {
        let mut path = self.value();
        if let Ok(Text { value, span }) = self.text() {
            path = ungrouped(value.parse().unwrap_or_default());
            path.iter_mut().for_each(|token| token.set_span(span));
        }
        match path.is_empty() {
            true => Err(Error::new(self.0, format!("expected a path: `{} = ::name`", self.0[0]))),
            false => Ok(path.into_iter().collect()),
        }
    }

    fn value(&self) -> Vec<TokenTree> {
        match self.0 {
            [_, equals, value @ ..] if is_punct(equals, '=') => {
                ungrouped(value.iter().cloned().collect())
            }
            _ => Vec::new(),
        }
    }
}

/// Calls `read` with each setting in the `#[helper(..)]` attributes, and its name, which must be one
/// of `names`. An attribute is read up to its first mistake.
pub(super) fn settings(
    attributes: &[Attribute],
    helper: &str,
    names: &[&str],
    errors: &mut Vec<Error>,
    read: &mut dyn FnMut(&str, &Setting<'_>) -> Result<(), Error>,
) {
    let mut read_list = |list: TokenStream| {
        for setting in ungrouped(list).split(|token| is_punct(token, ',')) {
            let setting = ungrouped(setting.iter().cloned().collect());
            let Some(name) = setting.first().map(TokenTree::to_string) else { continue };
            if !names.contains(&&*name) {
                let problem = format!("unknown setting `{name}`; {}", suggestion(&name, names));
                return Err(Error::new(&setting[..1], problem));
            }
            read(&name, &Setting(&setting))?;
        }
        Ok(())
    };
    for Attribute(tokens) in attributes {
        let outcome = match &tokens[..] {
            [name, rest @ ..] if name.to_string() == helper => match rest {
                [TokenTree::Group(list)] => read_list(list.stream()),
                [colon, ..] if is_punct(colon, ':') => Ok(()),
                _ => {
                    let example = format!("`#[{helper}({} = ..)]`", names[0]);
                    Err(Error::new(tokens, format!("settings go in brackets: {example}")))
                }
            },
            _ => Ok(()),
        };
        errors.extend(outcome.err());
    }
}
