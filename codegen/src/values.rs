//! The values that a [`Builder`](crate::Builder) was given: checking them, and laying them out.

use crate::{Collection, Error, print};
use perfect_map_emitter::internal::{Packing, Pool, PoolTooLarge, Role, expression_len};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The value of one entry.
#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// That of a set's key.
    None,
    /// The source of an expression.
    Source(String),
    Str(String),
    /// The strings, encoded as one.
    StrList(String),
    /// The source of each element.
    List(Vec<String>),
}

/// How the values are packed, if they are. The type settles that where it can, or else the first.
pub(crate) fn packing(values: &[Value], value_type: Option<&TokenStream>) -> Option<Packing> {
    match &Vec::from_iter(value_type.into_iter().cloned().flatten())[..] {
        [TokenTree::Ident(name)] if name == "str" => Some(Packing::Str),
        [TokenTree::Group(list)] if is_slice(list) => Some(Packing::List),
        // With any entry, that may be the user's own type.
        [.., TokenTree::Ident(name)] if name == "StrList" && values.is_empty() => {
            Some(Packing::StrList)
        }
        _ => values.first()?.packing(),
    }
}

fn is_slice(group: &proc_macro2::Group) -> bool {
    let is_semicolon = |token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ';');
    group.delimiter() == Delimiter::Bracket && !group.stream().into_iter().any(is_semicolon)
}

impl Value {
    fn packing(&self) -> Option<Packing> {
        match self {
            Self::None | Self::Source(_) => None,
            Self::Str(_) => Some(Packing::Str),
            Self::StrList(_) => Some(Packing::StrList),
            Self::List(_) => Some(Packing::List),
        }
    }

    /// What is wrong with it, in this collection.
    pub(crate) fn fault(
        &self,
        collection: Collection,
        packing: Option<Packing>,
    ) -> Option<&'static str> {
        match (self, collection.has_values()) {
            (Self::None, false) => None,
            (Self::None, true) => Some("a map needs a value for each key; use `entry`"),
            (_, false) => Some("a set has no values; use `key`"),
            _ if self.packing() != packing => Some(match packing {
                None => "the values before this one are not packed; use `entry` for all",
                Some(Packing::Str) => "this map's values are `str`; use `entry_str` for all",
                Some(Packing::StrList) => {
                    "this map's values are `StrList`; use `entry_str_list` for all"
                }
                Some(Packing::List) => "this map's values are lists; use `entry_list` for all",
            }),
            _ => self.sources().iter().find_map(|source| fault_of_source(source)),
        }
    }

    fn sources(&self) -> &[String] {
        match self {
            Self::Source(source) => std::slice::from_ref(source),
            Self::List(elements) => elements,
            _ => &[],
        }
    }

    fn text(&self) -> &str {
        if let Self::Str(text) | Self::StrList(text) = self { text } else { "" }
    }
}

/// Source that is not a single expression would put every later value under the wrong key.
fn fault_of_source(source: &str) -> Option<&'static str> {
    if is_plain(source) {
        return None;
    }
    match lex(source).as_deref() {
        None => Some("the value is not valid Rust; close its quotes and brackets"),
        Some([]) => Some("the value is empty; write an expression"),
        Some(tokens) if expression_len(tokens, Role::Value) != Ok(tokens.len()) => {
            Some("the value is not one expression; to use it as text, put it in quotes")
        }
        Some(_) => None,
    }
}

/// The source of all the expressions, and the pool if the values are packed. `values` are in the
/// order of their entries.
pub(crate) fn lay_out(
    values: &[&Value],
    packing: Option<Packing>,
    has_type: bool,
) -> Result<(String, Option<Pool>), Error> {
    let too_large = |PoolTooLarge| Error::InvalidOption { reason: PoolTooLarge::MESSAGE.into() };
    let print = |values: &mut dyn Iterator<Item = &Value>| {
        print::values(values.map(Value::sources), has_type || packing.is_some())
    };
    match packing {
        None => Ok((print(&mut values.iter().copied()), None)),
        Some(Packing::List) => {
            let identities: Vec<_> = values.iter().enumerate().map(identity).collect();
            let identities: Vec<_> = identities.iter().map(String::as_str).collect();
            let len = |entry: usize| values[entry].sources().len();
            let (pool, distinct) = Pool::of_lists(&identities, &len).map_err(too_large)?;
            Ok((print(&mut distinct.into_iter().map(|entry| values[entry])), Some(pool)))
        }
        Some(packing) => {
            let texts: Vec<_> = values.iter().map(|value| value.text()).collect();
            Ok((String::new(), Some(Pool::of_text(packing, &texts).map_err(too_large)?)))
        }
    }
}

/// Lists of the same literals are the same. Any other may hold an atomic, so it is never shared.
fn identity((entry, list): (usize, &&Value)) -> String {
    let is_literal = |source: &String| {
        is_plain(source)
            || matches!(source.as_str(), "true" | "false")
            || matches!(
                lex(source.trim_start_matches('-')).as_deref(),
                Some([TokenTree::Literal(_)])
            )
    };
    match list.sources() {
        sources if sources.iter().all(is_literal) => sources.join("\n,"),
        _ => format!("#{entry}"),
    }
}

pub(crate) fn lex(source: &str) -> Option<Vec<TokenTree>> {
    Some(source.parse::<TokenStream>().ok()?.into_iter().collect())
}

/// Whether source is a number or a string without escapes, as most is, and so needs no lexing.
pub(crate) fn is_plain(source: &str) -> bool {
    match source.as_bytes() {
        [b'"', text @ .., b'"'] => b"\"\\\r".iter().all(|special| !text.contains(special)),
        digits => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
    }
}
