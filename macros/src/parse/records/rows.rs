//! The rows: `("AQ", 10),` or `BE = ("BE", 56),`.

use super::attributes::is_named;
use super::{Cursor, Parser, group, visibility};
use crate::parse::{entries::is_missing, is_punct};
use crate::report::{error_at, not_entries};
use perfect_map_emitter::internal::Role;
use perfect_map_emitter::records::Declaration;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Result;

const NO_CELL: &str = "expected a cell";
const NO_ROW: &str = "expected a row, such as `(\"s\", 1)` or `SECOND = (\"s\", 1)`";

pub(crate) struct Row {
    /// If it has a name.
    pub(crate) declaration: Option<Declaration>,
    /// Its `#[allow]` attributes.
    pub(crate) lints: Option<TokenStream>,
    /// The parentheses around its cells, unless those are still to be typed.
    pub(crate) cells: Option<Group>,
}

impl Parser<'_> {
    pub(super) fn rows(&mut self, mut cursor: Cursor<'_>) -> Vec<Row> {
        let mut rows = Vec::new();
        while !cursor.is_done() {
            let attributes = self.attributes(&mut cursor);
            let row = self.row(&mut cursor);
            let Some(attributes) = self.configure(attributes) else { continue };
            rows.extend(row.map(|row| self.with_attributes(row, attributes)));
        }
        rows
    }

    /// Steps past a row and its comma.
    fn row(&mut self, cursor: &mut Cursor<'_>) -> Option<Row> {
        let (start, visibility) = (*cursor, visibility(cursor));
        let mut declaration = None;
        if let [TokenTree::Ident(name), equals, ..] = cursor.rest() {
            if is_punct(equals, '=') {
                declaration =
                    Some(Declaration { attributes: Vec::new(), visibility, name: name.clone() });
                cursor.advance(2);
            }
        }
        let Some(cells) = cursor.rest().first().and_then(|it| group(it, Delimiter::Parenthesis))
        else {
            let error = match cursor.rest() {
                call @ [TokenTree::Ident(_), bang, TokenTree::Group(_), ..]
                    if is_punct(bang, '!') =>
                {
                    not_entries(&call[..3])
                }
                _ => start.error(NO_ROW),
            };
            self.report.push_once(error);
            cursor.skip_entry();
            return declaration.map(|it| Row { declaration: Some(it), lints: None, cells: None });
        };
        cursor.advance(1);
        if !cursor.eat(",") && !cursor.is_done() {
            self.report.push_once(error_at(cursor.since(start), "expected `,` after this row"));
            cursor.eat(";");
        }
        Some(Row { declaration, lints: None, cells: Some(cells) })
    }

    fn with_attributes(&mut self, mut row: Row, attributes: Vec<TokenStream>) -> Row {
        let allows = Vec::from_iter(attributes.iter().filter(|it| is_named(it, "allow")));
        row.lints = (!allows.is_empty()).then(|| quote::quote!(#(#[#allows])*));
        let Some(declaration) = &mut row.declaration else {
            for attribute in attributes {
                if !["allow", "doc", "rustfmt"].iter().any(|name| is_named(&attribute, name)) {
                    let problem = "a row without a name takes only `#[cfg(..)]` and `#[allow(..)]`; name it, as in `NAME = (..)`, or remove this";
                    self.report.push(syn::Error::new_spanned(attribute, problem));
                }
            }
            return row;
        };
        declaration.attributes = attributes;
        row
    }
}

/// Adds the cells between a row's parentheses, as far as they can be read, and counts those that are
/// more than an editor's marker.
pub(crate) fn cells<'a>(
    tokens: &'a [TokenTree],
    cells: &mut Vec<&'a [TokenTree]>,
) -> Result<usize> {
    let mut cursor = Cursor::new(tokens);
    while !cursor.is_done() {
        if cursor.peek("#") {
            return Err(
                cursor.error("a cell cannot have an attribute; put it on the row or on the field")
            );
        }
        match cursor.expression(Role::Value)? {
            [] => return Err(cursor.error(NO_CELL)),
            cell if is_missing(cell) => {
                cells.push(cell);
                return if cursor.is_done() {
                    Ok(cells.len() - 1)
                } else {
                    Err(cursor.error(NO_CELL))
                };
            }
            cell => cells.push(cell),
        }
        if !cursor.eat(",") && !cursor.is_done() {
            return Err(cursor.error("expected `,` between the cells of a row"));
        }
    }
    Ok(cells.len())
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn completing_an_empty_cell_changes_nothing_before_it() {
        let expand = |row| {
            let call = quote!(krate records { struct A { #[key] a: u8, b: B } (1, B::One), #row });
            crate::expand::expand(call, true).to_string()
        };
        let cases = [
            (quote!((2,)), quote!((2, raCompletionMarker))),
            (quote!((, B::Two)), quote!((raCompletionMarker, B::Two))),
        ];
        for (empty, marked) in cases.map(|(empty, marked)| (expand(empty), expand(marked))) {
            let (before, _) = marked.split_once("let _ = & (raCompletionMarker").unwrap();
            assert!(empty.starts_with(before.trim_end()) && before.contains("fn by_a"), "{marked}");
        }
    }
}
