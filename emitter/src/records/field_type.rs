//! What the type of a field says, as it was written. Nothing here can see through an alias.

use super::lifetimes;
use crate::key::{Key, KeyData};
use crate::scan::is_punct;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::fmt;

/// The type of a field, or a part of it.
pub struct FieldType {
    /// The type, with `'static` for each lifetime that was left out.
    pub tokens: TokenStream,
    /// What kind of type it is.
    pub kind: Kind,
}

/// The types that are stored in a way of their own, or whose literals are checked here.
pub enum Kind {
    /// `&str`.
    Str,
    /// `&[u8]`.
    Bytes,
    /// `&[u8; N]`, with `N` if that is a literal.
    ByteArray(Option<usize>),
    /// `&StrList`, with the type of its elements.
    StrList(Box<FieldType>),
    /// `&[T]`.
    Slice(Box<FieldType>),
    /// `Option<T>`.
    Option(Box<FieldType>),
    /// `[T; N]`, with `N` if that is a literal.
    Array(Box<FieldType>, Option<usize>),
    /// A tuple.
    Tuple(Vec<FieldType>),
    /// An integer type, with its name and its most bits on any target.
    Integer(String, u32),
    /// A float, with its bytes.
    Float(usize),
    /// `char`.
    Char,
    /// `bool`.
    Bool,
    /// Any other.
    Other,
}

impl FieldType {
    /// Reads a type.
    pub fn new(written: TokenStream) -> Self {
        Self::of(&lifetimes::named(written))
    }

    fn of(tokens: &[TokenTree]) -> Self {
        Self { tokens: tokens.iter().cloned().collect(), kind: kind(tokens) }
    }

    /// The type inside any `Option`.
    pub fn required(&self) -> &Self {
        if let Kind::Option(inner) = &self.kind { inner } else { self }
    }

    /// The type of each key, if the field is a key: a list's element, or what is inside any `Option`.
    pub fn key_type(&self) -> &Self {
        match &self.required().kind {
            Kind::StrList(element) | Kind::Slice(element) => element,
            _ => self.required(),
        }
    }

    /// Whether each cell is a list.
    pub fn is_list(&self) -> bool {
        matches!(self.required().kind, Kind::StrList(_) | Kind::Slice(_))
    }

    /// Whether nothing in how it is written keeps it from being a key type.
    pub fn may_be_key(&self) -> bool {
        match &self.kind {
            Kind::Float(_) | Kind::Option(_) | Kind::Slice(_) | Kind::StrList(_) => false,
            Kind::Array(element, _) => {
                matches!(element.kind, Kind::Integer(..) | Kind::Char | Kind::Bool | Kind::Other)
            }
            Kind::Tuple(parts) => !parts.is_empty() && parts.iter().all(Self::may_be_key),
            _ => true,
        }
    }

    /// What to write in its place, if it is one of the standard types that own their contents.
    pub(super) fn borrowed_form(&self) -> Option<&'static str> {
        let tokens = Vec::from_iter(self.tokens.clone());
        let path = tokens.split(|token| is_punct(token, '<')).next()?;
        match &*last_name(path) {
            "String" => Some("`&str`"),
            "Vec" => Some("`&[T]`, or `&StrList` for strings"),
            _ => None,
        }
    }

    /// Whether this word stands in it.
    pub(super) fn mentions(&self, word: &str) -> bool {
        let is_separator = |letter: char| !letter.is_alphanumeric() && letter != '_';
        self.tokens.to_string().split(is_separator).any(|found| found == word)
    }

    pub(super) fn is_text(&self) -> bool {
        matches!(self.kind, Kind::Str | Kind::Bytes | Kind::ByteArray(_))
    }

    /// The type with any lifetime in place of `'static`.
    pub(super) fn borrowed(&self) -> TokenStream {
        lifetimes::elided(self.tokens.clone())
    }

    /// Whether it is surely `Sync`, as a `static` must be.
    pub(super) fn is_sync(&self) -> bool {
        match &self.kind {
            Kind::Slice(inner) | Kind::Option(inner) | Kind::Array(inner, _) => inner.is_sync(),
            Kind::Tuple(parts) => parts.iter().all(Self::is_sync),
            kind => !matches!(kind, Kind::Other),
        }
    }

    /// Its bytes on a 64-bit target, unless only the compiler knows them.
    pub(super) fn size(&self) -> Option<usize> {
        match &self.kind {
            Kind::Integer(_, bits) => Some(*bits as usize / 8),
            Kind::Float(bytes) => Some(*bytes),
            Kind::Char => Some(4),
            Kind::Bool => Some(1),
            Kind::Array(element, len) => element.size()?.checked_mul((*len)?),
            Kind::Option(inner) => match inner.kind {
                Kind::Char | Kind::Bool => inner.size(),
                Kind::Integer(..) | Kind::Float(_) => Some(2 * inner.size()?),
                _ => None,
            },
            _ => None,
        }
    }

    /// Whether the literal may have this type.
    pub(super) fn admits(&self, literal: &Key) -> bool {
        let has_len = |len: &Option<usize>, found: usize| len.is_none_or(|len| len == found);
        match (&self.kind, &literal.0) {
            (Kind::Other, _)
            | (Kind::Str, KeyData::Str(_))
            | (Kind::Bytes, KeyData::Bytes(_))
            | (Kind::Char, KeyData::Char(_))
            | (Kind::Bool, KeyData::Bool(_)) => true,
            (Kind::ByteArray(len), KeyData::Bytes(bytes)) => has_len(len, bytes.len()),
            (Kind::Integer(name, bits), KeyData::Integer(integer, suffix)) => {
                let signed = name.starts_with('i');
                suffix.is_none_or(|suffix| suffix == name)
                    && integer.fits(signed, u128::MAX >> (128 - bits + u32::from(signed)))
            }
            (Kind::Array(element, len), KeyData::Array(parts)) => {
                has_len(len, parts.len()) && parts.iter().all(|part| element.admits(part))
            }
            (Kind::Tuple(types), KeyData::Tuple(parts)) => {
                types.len() == parts.len() && types.iter().zip(parts).all(|(of, it)| of.admits(it))
            }
            _ => false,
        }
    }
}

/// The type as people write it.
impl fmt::Display for FieldType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = self.borrowed().to_string();
        for (spaced, mark) in [("& ", "&"), (" <", "<"), ("< ", "<"), (" >", ">"), (" :: ", "::")] {
            text = text.replace(spaced, mark);
        }
        f.write_str(&text.replace(" ,", ",").replace(" ;", ";"))
    }
}

fn kind(tokens: &[TokenTree]) -> Kind {
    let boxed = |tokens| Box::new(FieldType::of(tokens));
    match tokens {
        [and, _quote, _lifetime, target @ ..] if is_punct(and, '&') => reference_to(target),
        [TokenTree::Group(group)] => {
            let inside = Vec::from_iter(group.stream());
            match (group.delimiter(), inside.iter().position(|token| is_punct(token, ';'))) {
                (Delimiter::Bracket, Some(at)) => {
                    Kind::Array(boxed(&inside[..at]), literal_len(&inside[at + 1..]))
                }
                (Delimiter::Parenthesis, _) => parenthesized(&inside),
                _ => Kind::Other,
            }
        }
        _ => match (&*last_name(tokens), tokens.iter().position(|token| is_punct(token, '<'))) {
            (_, Some(at)) if last_name(&tokens[..at]) == "Option" => tokens
                .get(at + 1..tokens.len() - 1)
                .map_or(Kind::Other, |it| Kind::Option(boxed(it))),
            ("char", None) => Kind::Char,
            ("bool", None) => Kind::Bool,
            ("f32", None) => Kind::Float(4),
            ("f64", None) => Kind::Float(8),
            (name, None) => {
                integer_bits(name).map_or(Kind::Other, |it| Kind::Integer(name.into(), it))
            }
            _ => Kind::Other,
        },
    }
}

fn reference_to(target: &[TokenTree]) -> Kind {
    let is_byte =
        |element: &FieldType| matches!(&element.kind, Kind::Integer(name, _) if name == "u8");
    match (target, kind(target)) {
        (_, Kind::Array(element, len)) if is_byte(&element) => Kind::ByteArray(len),
        ([TokenTree::Group(group)], Kind::Other) if group.delimiter() == Delimiter::Bracket => {
            let element = FieldType::of(&Vec::from_iter(group.stream()));
            if is_byte(&element) { Kind::Bytes } else { Kind::Slice(Box::new(element)) }
        }
        _ if last_name(target) == "str" => Kind::Str,
        _ if last_name(target) == "StrList" => {
            Kind::StrList(Box::new(FieldType::new(quote::quote!(&::core::primitive::str))))
        }
        _ => Kind::Other,
    }
}

/// A tuple, or one type in parentheses.
fn parenthesized(inside: &[TokenTree]) -> Kind {
    let (mut depth, mut after_minus) = (0, false);
    let parts = inside.split(|token| {
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>') && !after_minus);
        after_minus = is_punct(token, '-');
        depth == 0 && is_punct(token, ',')
    });
    match &Vec::from_iter(parts)[..] {
        [only @ [_, ..]] => kind(only),
        parts => Kind::Tuple(
            parts.iter().filter(|it| !it.is_empty()).map(|it| FieldType::of(it)).collect(),
        ),
    }
}

/// The last name of a plain path, or else the empty string.
fn last_name(tokens: &[TokenTree]) -> String {
    let is_path = tokens.iter().all(|it| matches!(it, TokenTree::Ident(_)) || is_punct(it, ':'));
    tokens.last().filter(|_| is_path).map(ToString::to_string).unwrap_or_default()
}

fn integer_bits(name: &str) -> Option<u32> {
    match name.strip_prefix(['u', 'i'])? {
        "size" => Some(64),
        bits @ ("8" | "16" | "32" | "64" | "128") => bits.parse().ok(),
        _ => None,
    }
}

fn literal_len(tokens: &[TokenTree]) -> Option<usize> {
    if let [only] = tokens { only.to_string().parse().ok() } else { None }
}
