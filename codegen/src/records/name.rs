//! The name of a row, with what else its constant is declared with.

use super::syntax;
use perfect_map_emitter::records::Declaration;
use proc_macro2::TokenStream;

/// The name of a row, with its docs and attributes. [`From`] makes one of a string.
#[derive(Clone, Debug)]
#[must_use]
pub struct Name {
    name: String,
    pub(super) docs: String,
    pub(super) attributes: Vec<String>,
    pub(super) visibility: Option<String>,
}

impl<T: Into<String>> From<T> for Name {
    fn from(name: T) -> Self {
        Self { name: name.into(), docs: String::new(), attributes: Vec::new(), visibility: None }
    }
}

impl Name {
    /// Documents the row's constant.
    pub fn doc(self, text: impl Into<String>) -> Self {
        Self { docs: text.into(), ..self }
    }

    /// Gives that constant an attribute, such as `"doc(hidden)"`. A `cfg` removes only the name.
    pub fn attribute(mut self, attribute: impl Into<String>) -> Self {
        self.attributes.push(attribute.into());
        self
    }

    /// The declaration of a row, a field or the type, or what is wrong with it.
    pub(super) fn read(&self, default_visibility: &TokenStream) -> Result<Declaration, String> {
        let mut attributes = syntax::docs(&self.docs);
        for text in &self.attributes {
            attributes.push(syntax::attribute(text)?);
        }
        let visibility = self.visibility.as_deref().map(syntax::visibility).transpose()?;
        let visibility = visibility.unwrap_or_else(|| default_visibility.clone());
        Ok(Declaration { attributes, visibility, name: syntax::name(&self.name)? })
    }
}
