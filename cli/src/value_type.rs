//! The type of a map's values, as `--value-type` and the flags around it give it.

use anyhow::{Result, anyhow, bail};
use perfect_map_codegen::files::{Reader, Type};

use crate::args::Table;

pub struct ValueType<'a> {
    /// The type of a value, or in a list, of each element.
    element: Element<'a>,
    is_list: bool,
}

enum Element<'a> {
    Literal(Type),
    /// Rust expressions of the type with this name.
    Expression(&'a str),
}

impl<'a> ValueType<'a> {
    pub fn of(options: &'a Table) -> Result<Self> {
        let needs_list = options.reading.asks_for_lists();
        let default = if needs_list { "[str]" } else { "str" };
        let name = options.value_type.as_deref().unwrap_or(default);
        let inner = slice_element(name);
        if needs_list && inner.is_none() {
            bail!("the values are read as lists; write --value-type '[{name}]'");
        }
        let (is_list, name) = (inner.is_some(), inner.unwrap_or(name));
        let element = match options.expressions {
            true => Element::Expression(name),
            false => Element::Literal(name.parse().map_err(|cause| {
                anyhow!("--value-type: {cause}, or a list such as '[u8]', or pass --expressions")
            })?),
        };
        Ok(Self { element, is_list })
    }

    pub fn apply(&self, reader: &mut Reader) {
        match self.element {
            Element::Literal(literal) => reader.value_type(literal),
            Element::Expression(_) => reader.value_expressions(),
        };
        if self.is_list {
            reader.value_lists();
        }
    }

    /// The type in Rust, for a program that finds the library at `library`.
    pub fn spelt(&self, _library: &str) -> String {
        let element = match self.element {
            Element::Literal(literal) => literal.to_string(),
            Element::Expression(name) => name.to_owned(),
        };
        if self.is_list { format!("&[{element}]") } else { element }
    }
}

/// The `T` of `[T]`. An array, `[T; N]`, has none.
fn slice_element(name: &str) -> Option<&str> {
    let inner = name.trim().strip_prefix('[')?.strip_suffix(']')?;
    let is_array = inner.rsplit([']', '>', ')']).next().is_some_and(|tail| tail.contains(';'))
        || inner.matches(';').count() > inner.matches('[').count();
    (!is_array).then_some(inner.trim())
}
