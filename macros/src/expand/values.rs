//! Reading a map's values. They stay the user's tokens, unless the header names a type that is packed.

use super::builtin::Expansions;
use super::own_types::OwnType;
use crate::literal;
use crate::parse::{Entry, Input, WrittenList};
use crate::report::{Report, error_at};
use crate::types::{last_segment, without_brackets};
use perfect_map_emitter::internal::{
    Emitter, List, Packing, Storage, Tokens, Value, ValueError, encode_str_list,
};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::borrow::Cow;
use syn::{Error, MetaList, Result, Type};

const NOT_A_STR: &str = "a packed `str` value must be a string literal; make the value type `&str` to use any other expression";
const NOT_A_LIST: &str = "a packed `[T]` value must be written as a list, such as `[1, 2]`; make the value type `&[T]` to use any other expression";
const NOT_A_STR_LIST: &str = "a `StrList` value must be a list of string literals; make the value type `&[&str]` to use any other expression";

/// The values of a map. Each key names its value by its position here.
pub(crate) struct Values<'a> {
    pub(crate) list: Vec<Value<Tokens<'a>>>,
    packing: Option<Packing>,
    /// The calls of `concat!` and `stringify!` in packed text.
    expansions: Expansions,
    own_type: Option<OwnType<'a>>,
}

impl<'a> Values<'a> {
    /// No values yet.
    pub(crate) fn new(packing: Option<Packing>) -> Self {
        Self { list: Vec::new(), packing, expansions: Expansions::new(None), own_type: None }
    }

    /// Sized values that the macro has made, each of one token.
    pub(crate) fn of_tokens(tokens: impl Iterator<Item = TokenTree>) -> Self {
        let value = |token| Value::Sized(Tokens { tokens: vec![token].into(), lints: None });
        Self { list: tokens.map(value).collect(), ..Self::new(None) }
    }

    /// The value of each entry of a call.
    pub(crate) fn read(krate: &TokenStream, input: &'a Input<'_>, report: &mut Report) -> Self {
        let mut values = Self::new(input.header.value.as_ref().and_then(packing));
        let push = |Entry { value, lints, .. }: &'a Entry<'_>| values.push(value, lints).err();
        let errors: Vec<_> = input.entries.iter().filter_map(push).collect();
        values.own_type = OwnType::new(krate, input, errors.first());
        if values.own_type.is_none() {
            errors.into_iter().for_each(|error| report.push(error));
        }
        values
    }

    /// Reads one more value. One that is wrong or missing is added as an empty one.
    pub(crate) fn push(&mut self, value: &'a [TokenTree], lints: &[MetaList]) -> Result<()> {
        let read = self.value(value, lints);
        let (value, outcome) = match read {
            Ok(value) => (value, Ok(())),
            Err(error) => (self.value(&[], &[])?, Err(error)),
        };
        self.list.push(value);
        outcome
    }

    fn value(&mut self, value: &'a [TokenTree], lints: &[MetaList]) -> Result<Value<Tokens<'a>>> {
        let list = |problem| WrittenList::parse(value)?.ok_or_else(|| error_at(value, problem));
        Ok(match self.packing {
            None => Value::Sized(expression(value, lints)),
            Some(Packing::Str) => Value::Str(self.string(value, NOT_A_STR)?),
            Some(Packing::StrList) => {
                let WrittenList { elements, bytes: None, .. } = list(NOT_A_STR_LIST)? else {
                    return Err(error_at(value, NOT_A_STR_LIST));
                };
                let strings = elements.iter().map(|it| self.string(it, NOT_A_STR_LIST));
                Value::StrList(encode_str_list(&strings.collect::<Result<Vec<_>>>()?))
            }
            Some(Packing::List) => Value::List(match list(NOT_A_LIST)? {
                WrittenList { bytes: Some(bytes), .. } => List::Bytes(bytes),
                WrittenList { elements, .. } => {
                    List::Elements(elements.into_iter().map(|it| expression(it, lints)).collect())
                }
            }),
        })
    }

    fn string(&mut self, tokens: &[TokenTree], problem: &str) -> Result<String> {
        if tokens.is_empty() {
            return Ok(String::new());
        }
        let text =
            literal::string(tokens).or_else(|| literal::string(&self.expansions.apply(tokens)?));
        text.ok_or_else(|| error_at(tokens, problem))
    }

    /// The code that holds the values at these positions, in that order.
    pub(crate) fn storage(&self, emitter: &Emitter, order: &[usize]) -> Result<Storage> {
        let mut storage = emitter.values(&self.list, order, self.packing);
        if let Some(own_type) = &self.own_type {
            storage = storage.and_then(|packed| own_type.add_to(packed, emitter, order));
        }
        let mut storage =
            storage.map_err(|ValueError { message, span }| Error::new(span, message))?;
        storage.items.extend(self.expansions.confirmation(&emitter.krate));
        Ok(storage)
    }
}

/// How values of this type are packed, if they are.
pub(crate) fn packing(value_type: &Type) -> Option<Packing> {
    if matches!(without_brackets(value_type), Type::Slice(_)) {
        return Some(Packing::List);
    }
    match &*last_segment(value_type).filter(|last| last.arguments.is_none())?.ident.to_string() {
        "str" => Some(Packing::Str),
        "StrList" => Some(Packing::StrList),
        _ => None,
    }
}

/// An expression from an entry, under that entry's lint levels.
pub(crate) fn expression<'a>(
    tokens: impl Into<Cow<'a, [TokenTree]>>,
    lints: &[MetaList],
) -> Tokens<'a> {
    Tokens { tokens: tokens.into(), lints: (!lints.is_empty()).then(|| quote!(#(#[#lints])*)) }
}
