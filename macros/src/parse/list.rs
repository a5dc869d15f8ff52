//! A value that is written as a list: `[a, b]`, `&[a, b]`, `[a; 3]` or `b"ab"`.

use super::cursor::Cursor;
use super::{is_punct, ungrouped};
use crate::literal;
use crate::report::error_at;
use perfect_map_emitter::internal::Role;
use proc_macro2::{Delimiter, TokenTree};
use syn::Result;

/// The most copies that `[a; n]` may ask for. The macro writes each of them out.
const MAX_REPEATS: usize = 4096;

#[derive(Default)]
pub(crate) struct WrittenList {
    /// Whether it is written as a reference, and not as an array.
    pub(crate) is_borrowed: bool,
    pub(crate) elements: Vec<Vec<TokenTree>>,
    /// What a byte string has in place of elements.
    pub(crate) bytes: Option<Vec<u8>>,
}

impl WrittenList {
    /// The list that `value` spells, or nothing if it is another kind of expression.
    pub(crate) fn parse(value: &[TokenTree]) -> Result<Option<Self>> {
        match value {
            // The value is missing, which has its own error.
            [] => Ok(Some(Self::default())),
            [TokenTree::Group(group)] => match group.delimiter() {
                Delimiter::Bracket => {
                    let elements = elements(&Vec::from_iter(group.stream()))?;
                    Ok(Some(Self { is_borrowed: false, elements, bytes: None }))
                }
                Delimiter::None | Delimiter::Parenthesis if !group.stream().is_empty() => {
                    Self::parse(&ungrouped(group.stream()))
                }
                _ => Ok(None),
            },
            [TokenTree::Literal(literal)] => Ok(literal::byte_string(literal).map(|bytes| Self {
                is_borrowed: true,
                elements: Vec::new(),
                bytes: Some(bytes),
            })),
            [mark, list @ ..]
                if !list.is_empty() && (is_punct(mark, '&') || is_punct(mark, '*')) =>
            {
                let is_borrowed = is_punct(mark, '&');
                let list = Self::parse(list)?.filter(|list| list.is_borrowed != is_borrowed);
                Ok(list.map(|list| Self { is_borrowed, ..list }))
            }
            _ => Ok(None),
        }
    }
}

/// Splits what stands between the square brackets.
fn elements(tokens: &[TokenTree]) -> Result<Vec<Vec<TokenTree>>> {
    let (mut cursor, mut elements) = (Cursor::new(tokens), Vec::new());
    while !cursor.is_done() {
        if cursor.peek("#") {
            return Err(cursor.error(
                "an element of a packed list cannot have an attribute; put it before the entry",
            ));
        }
        match cursor.expression(Role::Value)? {
            [] => return Err(cursor.error("expected an element of the list")),
            element if elements.is_empty() && cursor.eat(";") => {
                return Ok(vec![element.to_vec(); repeats(cursor.rest(), tokens)?]);
            }
            element => elements.push(element.to_vec()),
        }
        if !cursor.is_done() && !cursor.eat(",") {
            return Err(cursor.error("expected `,` between the elements of the list"));
        }
    }
    Ok(elements)
}

/// The `n` of `[a; n]`.
fn repeats(count: &[TokenTree], whole: &[TokenTree]) -> Result<usize> {
    let number = syn::parse2::<syn::LitInt>(count.iter().cloned().collect());
    number.and_then(|number| number.base10_parse()).ok().filter(|&n| n <= MAX_REPEATS).ok_or_else(|| {
        let problem = format!(
            "a packed list repeats an element by a literal count of at most {MAX_REPEATS}; write one, or make the value type `&[T]`"
        );
        error_at(if count.is_empty() { whole } else { count }, problem)
    })
}
