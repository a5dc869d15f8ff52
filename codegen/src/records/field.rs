//! One field of the records.

use super::Name;
use crate::Case;
use perfect_map_emitter::internal::{is_punct, lex};
use perfect_map_emitter::records::{self, FieldType, KeyOptions};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// A field: its name, its type, and whether rows are found by it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Field {
    name: Name,
    field_type: String,
    is_key: bool,
    many: bool,
    case: Case,
}

impl Field {
    /// A field whose type has this source, such as `"u16"`, `"Option<&str>"` or `"&StrList"`.
    ///
    /// A name that is a keyword gets its `r#`, and `StrList` needs no import.
    pub fn new(name: impl Into<String>, field_type: impl Into<String>) -> Self {
        let (name, field_type) = (Name::from(name), field_type.into());
        Self { name, field_type, is_key: false, many: false, case: Case::Sensitive }
    }

    /// Makes it a key that no two rows share, as `#[key]` does.
    pub fn key(self) -> Self {
        Self { is_key: true, many: false, ..self }
    }

    /// Makes it a key that rows may share, as `#[key(many)]` does.
    pub fn key_many(self) -> Self {
        Self { is_key: true, many: true, ..self }
    }

    /// Chooses which spellings of a key match.
    pub fn case(self, case: Case) -> Self {
        Self { case, ..self }
    }

    /// Documents its method.
    pub fn doc(self, text: impl Into<String>) -> Self {
        Self { name: self.name.doc(text), ..self }
    }

    /// Gives its methods an attribute, such as `"deprecated"` or `"cfg(feature = \"names\")"`.
    pub fn attribute(self, attribute: impl Into<String>) -> Self {
        Self { name: self.name.attribute(attribute), ..self }
    }

    /// Chooses the visibility of its methods. The default is that of the type.
    pub fn visibility(mut self, visibility: impl Into<String>) -> Self {
        self.name.visibility = Some(visibility.into());
        self
    }

    /// The field as the emitter takes it, as yet without cells, or what is wrong with it.
    pub(super) fn read(
        &self,
        krate: &TokenStream,
        visibility: &TokenStream,
    ) -> Result<records::Field, String> {
        let Self { field_type, many, case, .. } = self;
        let declaration = self.name.read(visibility)?;
        let Some(tokens) = lex(field_type).filter(|tokens| !tokens.is_empty()) else {
            return Err(format!("{field_type:?} is not a type; pass one like \"&str\" or \"u16\""));
        };
        if !self.is_key && *case != Case::Sensitive {
            return Err("only a key has a case to ignore; call `key` or `key_many` too".into());
        }
        Ok(records::Field {
            declaration,
            field_type: FieldType::new(with_path_of_str_list(&tokens, krate)),
            key: self.is_key.then_some(KeyOptions {
                many: *many,
                case: *case,
                constant_writer: None,
            }),
            cells: Vec::new(),
        })
    }
}

fn with_path_of_str_list(tokens: &[TokenTree], krate: &TokenStream) -> TokenStream {
    let with_path = |(at, token): (usize, &TokenTree)| match (token, tokens[..at].last()) {
        (_, Some(colon)) if is_punct(colon, ':') => quote!(#token),
        (TokenTree::Ident(name), _) if name == "StrList" => quote!(#krate::#name),
        _ => quote!(#token),
    };
    tokens.iter().enumerate().map(with_path).collect()
}
