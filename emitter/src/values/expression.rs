//! A constant expression of the user's, as tokens or as text.

use super::Array;
use crate::scan::is_punct;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::borrow::Cow;

/// What the emitter needs to know of an expression.
pub trait Expression {
    /// Whether it is one literal that holds no reference for the compiler to promote.
    fn is_literal(&self) -> bool;

    /// Appends its spelling, if it is made of literals alone. Copies of such a value cannot be told
    /// apart, so equal ones may be stored once.
    fn write_literals(&self, spelling: &mut String) -> bool;

    /// Its tokens, unless attributes set it apart from others with the same.
    fn bare_tokens(&self) -> Option<Cow<'_, [TokenTree]>>;

    /// Its value, if it is a literal that is surely valid as a `u8`.
    fn as_byte(&self) -> Option<u8>;

    /// Appends it to an array.
    fn push_to(&self, array: &mut Array);
}

/// An expression in a macro's input.
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    /// The expression.
    pub tokens: Cow<'a, [TokenTree]>,
    /// Attributes that set the levels of lints for it.
    pub lints: Option<TokenStream>,
}

impl Expression for Tokens<'_> {
    fn is_literal(&self) -> bool {
        matches!(*self.tokens, [TokenTree::Literal(_)])
    }

    fn write_literals(&self, spelling: &mut String) -> bool {
        write_literals(&self.tokens, spelling)
    }

    fn bare_tokens(&self) -> Option<Cow<'_, [TokenTree]>> {
        self.lints.is_none().then(|| Cow::Borrowed(&*self.tokens))
    }

    fn as_byte(&self) -> Option<u8> {
        match (&*self.tokens, &self.lints) {
            ([TokenTree::Literal(literal)], None) => literal.to_string().as_byte(),
            _ => None,
        }
    }

    fn push_to(&self, array: &mut Array) {
        array.push_tokens(self);
    }
}

/// The source of an expression, which has been checked to be one.
impl Expression for String {
    fn is_literal(&self) -> bool {
        is_plain(self) || matches!(lex(self).as_deref(), Some([TokenTree::Literal(_)]))
    }

    fn write_literals(&self, spelling: &mut String) -> bool {
        if is_plain(self) {
            spelling.extend([self, " )"]);
            return true;
        }
        lex(self).is_some_and(|tokens| write_literals(&tokens, spelling))
    }

    fn bare_tokens(&self) -> Option<Cow<'_, [TokenTree]>> {
        lex(self).map(Cow::Owned)
    }

    fn as_byte(&self) -> Option<u8> {
        let number = self.strip_suffix("u8").unwrap_or(self);
        let (digits, radix) = number.strip_prefix("0x").map_or((number, 10), |digits| (digits, 16));
        u8::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
    }

    fn push_to(&self, array: &mut Array) {
        array.push_source(self);
    }
}

/// Writes tokens out with all their brackets. It fails on any that is not part of a literal.
fn write_literals(tokens: &[TokenTree], spelling: &mut String) -> bool {
    let is_literal = tokens.iter().all(|token| match token {
        TokenTree::Group(group) => {
            spelling.push(if group.delimiter() == Delimiter::Bracket { '[' } else { '(' });
            group.delimiter() != Delimiter::Brace
                && write_literals(&Vec::from_iter(group.stream()), spelling)
        }
        TokenTree::Ident(word) if word != "true" && word != "false" => false,
        TokenTree::Punct(_) if !is_punct(token, '-') && !is_punct(token, ',') => false,
        _ => {
            spelling.extend([&token.to_string(), " "]);
            true
        }
    });
    spelling.push(')');
    is_literal
}

/// The tokens of some source, if it is valid.
pub fn lex(source: &str) -> Option<Vec<TokenTree>> {
    Some(source.parse::<TokenStream>().ok()?.into_iter().collect())
}

/// Whether source is a number or a string without escapes, as most is, and so needs no lexing.
pub fn is_plain(source: &str) -> bool {
    match source.as_bytes() {
        [b'"', text @ .., b'"'] => b"\"\\\r".iter().all(|special| !text.contains(special)),
        digits => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
    }
}
