//! Reading a cell, as far as its field needs: keys and text as literals, and lists by their elements.

use super::Expansions;
use crate::literal;
use crate::parse::{WrittenList, is_punct, ungrouped};
use crate::report::Report;
use perfect_map_emitter::Key;
use perfect_map_emitter::internal::Tokens;
use perfect_map_emitter::records::{Cell, CellValue, Field, FieldType, Kind, Written, bytes_of};
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::Result;

pub(super) struct Reader<'a> {
    pub(super) expansions: &'a mut Expansions,
    pub(super) report: &'a mut Report,
    /// Those of the row that is being read.
    pub(super) lints: Option<TokenStream>,
}

impl Reader<'_> {
    /// The cell, unless it is reported.
    pub(super) fn cell(&mut self, field: &Field, tokens: &[TokenTree]) -> Option<Cell> {
        let field_type = &field.field_type;
        let is_key = field.key.is_some() && field_type.key_type().may_be_key();
        let is_packed =
            field_type.is_list() || matches!(field_type.required().kind, Kind::Str | Kind::Bytes);
        let cell = match &field_type.kind {
            _ if !is_key && !is_packed => Ok(None),
            Kind::Option(_) => match variant(tokens) {
                Some(Some(inside)) => self.required(field_type, &inside, is_key),
                Some(None) => Ok(Some(Cell::None)),
                None => Ok(None),
            },
            _ => self.required(field_type, tokens, is_key),
        };
        Some(
            self.report
                .take(cell)?
                .unwrap_or_else(|| Cell::Whole(self.value(None, tokens.to_vec()))),
        )
    }

    /// What is inside any `Some`, unless it should be a list and is not written as one.
    fn required(
        &mut self,
        field_type: &FieldType,
        tokens: &[TokenTree],
        is_key: bool,
    ) -> Result<Option<Cell>> {
        let value_type = field_type.key_type();
        if !field_type.is_list() {
            return Ok(Some(Cell::One(self.read(value_type, tokens, is_key)?)));
        }
        let Some(WrittenList { elements, bytes: None, .. }) = WrittenList::parse(tokens)? else {
            return Ok(None);
        };
        let elements = elements.iter().map(|element| self.read(value_type, element, is_key));
        Ok(Some(Cell::List(elements.collect::<Result<_>>()?)))
    }

    fn read(
        &mut self,
        value_type: &FieldType,
        tokens: &[TokenTree],
        is_key: bool,
    ) -> Result<CellValue> {
        let is_text = matches!(value_type.kind, Kind::Str | Kind::Bytes);
        let mut literal = match literal::key(tokens, "") {
            _ if !is_key && !is_text => None,
            // The compiler reports a wrong type in its own words, which do not speak of keys.
            Err(_) if !is_key => None,
            read => read?,
        };
        if literal.is_none() && is_text {
            literal =
                self.expansions.apply(tokens).and_then(|it| literal::string(&it)).map(Key::from);
        }
        Ok(match value_type.kind {
            Kind::Bytes | Kind::ByteArray(_) => self.bytes(literal, tokens),
            _ => self.value(literal, tokens.to_vec()),
        })
    }

    /// Bytes may be written as a string, or as a list with no `&`. Either becomes what Rust takes.
    fn bytes(&self, literal: Option<Key>, tokens: &[TokenTree]) -> CellValue {
        if literal.is_none()
            && matches!(WrittenList::parse(tokens), Ok(Some(list)) if !list.is_borrowed)
        {
            return self.value(None, Vec::from_iter(quote!(&#(#tokens)*)));
        }
        let Some(bytes) = literal.as_ref().and_then(bytes_of) else {
            return self.value(literal, tokens.to_vec());
        };
        let mut token = Literal::byte_string(&bytes);
        token.set_span(tokens[0].span());
        self.value(Some(bytes.into()), vec![token.into()])
    }

    fn value(&self, literal: Option<Key>, tokens: Vec<TokenTree>) -> CellValue {
        let tokens = Tokens { tokens: tokens.into(), lints: self.lints.clone() };
        CellValue { literal, written: Some(Written::Tokens(tokens)) }
    }
}

/// `None`, or `Some` with the tokens inside it, if the cell is written as one of those.
fn variant(tokens: &[TokenTree]) -> Option<Option<Vec<TokenTree>>> {
    let is_path = |path: &[TokenTree]| match path {
        [] => true,
        [.., TokenTree::Ident(name), first, second] => {
            name == "Option" && is_punct(first, ':') && is_punct(second, ':')
        }
        _ => false,
    };
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            variant(&ungrouped(group.stream()))
        }
        [path @ .., TokenTree::Ident(name)] if name == "None" && is_path(path) => Some(None),
        [path @ .., TokenTree::Ident(name), TokenTree::Group(group)]
            if name == "Some" && group.delimiter() == Delimiter::Parenthesis && is_path(path) =>
        {
            let mut inside = Vec::from_iter(group.stream());
            if inside.last().is_some_and(|last| is_punct(last, ',')) {
                inside.pop();
            }
            (!inside.is_empty()).then_some(Some(inside))
        }
        _ => None,
    }
}
