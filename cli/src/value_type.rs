//! The type of a map's values, as `--value-type` and the flags around it give it.

use anyhow::{Result, anyhow, bail};
use perfect_map_codegen::files::{Reader, Type};

use crate::args::Table;

pub struct ValueType<'a> {
    /// The type of a value, or in a list, of each element.
    element: Element<'a>,
    is_list: bool,
    is_packed: bool,
    is_stated: bool,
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
            true if is_list && name == "str" => {
                bail!(
                    "no expression has the type `str`; write '[&str]', or leave out --expressions"
                )
            }
            true => Element::Expression(name),
            false => Element::Literal(name.parse().map_err(|cause| {
                anyhow!("--value-type: {cause}, or a list such as '[u8]', or pass --expressions")
            })?),
        };
        Ok(Self {
            element,
            is_list,
            is_packed: is_list || options.pack,
            is_stated: options.value_type.is_some(),
        })
    }

    pub fn apply(&self, reader: &mut Reader) {
        match self.element {
            Element::Literal(_) if !self.is_stated => {}
            Element::Literal(literal) => _ = reader.value_type(literal),
            Element::Expression(_) => _ = reader.value_expressions(),
        }
        if self.is_list {
            reader.value_lists();
        }
        if self.is_packed {
            reader.pack();
        }
    }

    pub fn is_packed(&self) -> bool {
        self.is_packed
    }

    /// Whether the values are text, or lists of text, as opposed to lists of other elements.
    pub fn is_text(&self) -> bool {
        matches!(self.element, Element::Literal(Type::Str))
    }

    /// Whether `--pack` would take a pointer off each value.
    pub fn could_be_packed(&self) -> bool {
        !self.is_packed && matches!(self.element, Element::Literal(Type::Str | Type::Bytes))
    }

    /// The type in Rust, for a program that finds the library at `library`.
    pub fn spelt(&self, library: &str) -> String {
        let element = match self.element {
            Element::Literal(literal) => literal.to_string(),
            Element::Expression(name) => name.to_owned(),
        };
        match (self.is_list, self.is_packed) {
            (true, _) if self.is_text() => format!("{library}::StrList"),
            (true, _) => format!("[{element}]"),
            (false, true) => element.trim_start_matches('&').to_owned(),
            (false, false) => element,
        }
    }
}

/// The `T` of `[T]`. An array, `[T; N]`, has none.
pub fn slice_element(name: &str) -> Option<&str> {
    let inner = name.trim().strip_prefix('[')?.strip_suffix(']')?;
    let is_array = inner.rsplit([']', '>', ')']).next().is_some_and(|tail| tail.contains(';'))
        || inner.matches(';').count() > inner.matches('[').count();
    (!is_array).then_some(inner.trim())
}
