//! The cells of a field, and the values in them.

use crate::key::{Key, KeyData};
use crate::scan::write_expression;
use crate::values::{Array, Expression, Tokens, is_plain, lex, write_constructors};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use std::borrow::Cow;

/// What one row has in one field. In an `Option`, `One` and `List` are what is inside its `Some`.
pub enum Cell {
    /// `None`.
    None,
    /// A value that is no list.
    One(CellValue),
    /// The elements of a list.
    List(Vec<CellValue>),
    /// An expression of the field's whole type, which has not been taken apart.
    Whole(CellValue),
}

/// A constant expression.
pub struct CellValue {
    /// What it is, if it is a literal and has been read.
    pub literal: Option<Key>,
    /// How it was written. A build script's literals were not.
    pub written: Option<Written<'static>>,
}

/// An expression from a macro, or from a build script.
#[derive(Clone)]
pub enum Written<'a> {
    /// Its tokens.
    Tokens(Tokens<'a>),
    /// Its source, which has been checked, and has no comment.
    Source(String),
}

/// What is equal for two values only if they are.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Identity<'a> {
    Text(&'a [u8]),
    Source(String),
    List(Vec<Identity<'a>>),
    Whole(Box<Identity<'a>>),
    None,
}

impl Cell {
    /// Its values, of which only a list has more than one.
    pub fn values(&self) -> &[CellValue] {
        match self {
            Self::None => &[],
            Self::One(value) | Self::Whole(value) => std::slice::from_ref(value),
            Self::List(values) => values,
        }
    }

    /// The cell as an expression of its field's type, which may be an `Option`.
    pub(super) fn expression(&self, is_optional: bool, as_source: bool) -> Written<'_> {
        let inner = match self {
            Self::None if as_source => return Written::Source("None".into()),
            Self::None => return Written::of(quote!(::core::option::Option::None)),
            Self::Whole(value) => return value.expression(),
            Self::One(value) => value.expression(),
            Self::List(values) if as_source => {
                let elements = Vec::from_iter(values.iter().map(CellValue::source));
                Written::Source(format!("&[{}]", elements.join(", ")))
            }
            Self::List(values) => {
                let elements = values.iter().map(|value| value.expression().to_stream());
                Written::of(quote!(&[#(#elements),*]))
            }
        };
        match inner {
            _ if !is_optional => inner,
            Written::Source(inner) => Written::Source(format!("Some({inner})")),
            Written::Tokens(_) => {
                let inner = inner.to_stream();
                Written::of(quote!(::core::option::Option::Some(#inner)))
            }
        }
    }

    pub(super) fn identity(&self) -> Option<Identity<'_>> {
        Some(match self {
            Self::None => Identity::None,
            Self::One(value) => value.identity()?,
            Self::List(values) => {
                Identity::List(values.iter().map(CellValue::identity).collect::<Option<_>>()?)
            }
            Self::Whole(value) => Identity::Whole(Box::new(value.identity()?)),
        })
    }
}

impl CellValue {
    /// The value as an expression.
    pub fn expression(&self) -> Written<'_> {
        match &self.written {
            Some(Written::Tokens(Tokens { tokens, lints })) => {
                Written::Tokens(Tokens { tokens: Cow::Borrowed(tokens), lints: lints.clone() })
            }
            _ => Written::Source(self.source()),
        }
    }

    fn source(&self) -> String {
        match (&self.literal, &self.written) {
            (Some(literal), _) => literal.to_string(),
            (_, Some(Written::Source(source))) => source.clone(),
            _ => TokenStream::from_iter(self.tokens().iter().cloned())
                .to_string()
                .replace(" :: ", "::"),
        }
    }

    /// Its tokens in a macro's input.
    pub(super) fn tokens(&self) -> &[TokenTree] {
        if let Some(Written::Tokens(written)) = &self.written { &written.tokens } else { &[] }
    }

    /// The place of its last token: of the digits in `-1`, and of the name in a path.
    pub(super) fn span(&self) -> Span {
        self.tokens().last().map_or_else(Span::call_site, TokenTree::span)
    }

    /// The value as a message quotes it.
    pub(super) fn quoted(&self) -> String {
        crate::error::abridge(&self.source())
    }

    pub(super) fn identity(&self) -> Option<Identity<'_>> {
        let mut source = String::new();
        match (&self.literal, &self.written) {
            (Some(Key(KeyData::Str(text))), _) => return Some(Identity::Text(text.as_bytes())),
            (Some(Key(KeyData::Bytes(bytes))), _) => return Some(Identity::Text(bytes)),
            (Some(literal), _) => return Some(Identity::Source(literal.to_string())),
            (_, Some(Written::Source(plain))) if is_plain(plain) => {
                return Some(Identity::Source(plain.clone()));
            }
            (_, Some(Written::Source(other))) => write_constructors(&lex(other)?, &mut source)?,
            _ => write_constructors(self.tokens(), &mut source)?,
        }
        Some(Identity::Source(source))
    }
}

impl Written<'_> {
    fn of(tokens: TokenStream) -> Self {
        Self::Tokens(Tokens { tokens: Vec::from_iter(tokens).into(), lints: None })
    }

    /// The expression as tokens, under its lint levels.
    pub fn to_stream(&self) -> TokenStream {
        match self {
            Self::Source(source) => source.parse().expect("it has been checked"),
            Self::Tokens(Tokens { tokens, lints }) => {
                let mut out = Vec::new();
                write_expression(tokens, &mut out);
                if lints.is_some() {
                    quote!({ #lints (#(#out)*) })
                } else {
                    out.into_iter().collect()
                }
            }
        }
    }

    fn inner(&self) -> &dyn Expression {
        match self {
            Self::Tokens(tokens) => tokens,
            Self::Source(source) => source,
        }
    }
}

impl Expression for Written<'_> {
    fn is_literal(&self) -> bool {
        self.inner().is_literal()
    }

    fn write_literals(&self, spelling: &mut String) -> bool {
        self.inner().write_literals(spelling)
    }

    fn bare_tokens(&self) -> Option<Cow<'_, [TokenTree]>> {
        self.inner().bare_tokens()
    }

    fn as_byte(&self) -> Option<u8> {
        self.inner().as_byte()
    }

    fn push_to(&self, array: &mut Array) {
        self.inner().push_to(array);
    }
}

/// The bytes that a string or an array stands for in a field of bytes.
pub fn bytes_of(Key(literal): &Key) -> Option<Vec<u8>> {
    let byte = |Key(element): &Key| match element {
        KeyData::Integer(integer, None | Some("u8")) if integer.fits(false, 255) => {
            Some(integer.bits as u8)
        }
        _ => None,
    };
    match literal {
        KeyData::Str(text) => Some(text.as_bytes().to_vec()),
        KeyData::Array(elements) => elements.iter().map(byte).collect(),
        _ => None,
    }
}
