//! The expansion of records that have errors.
//!
//! The type and all its methods still exist, so that code which uses them adds no error, and an
//! editor goes on completing them. It completes only tokens that a macro emits, so this also has each
//! cell that is more than a literal.

use crate::parse::expression;
use crate::report::Report;
use perfect_map_emitter::internal::{Expression, located};
use perfect_map_emitter::records::Records;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// The cells of the rows that could not be matched with the fields.
#[derive(Default)]
pub(super) struct Recovery(Vec<TokenStream>);

impl Recovery {
    pub(super) fn keep(&mut self, cells: &[&[TokenTree]]) {
        let cells = cells.iter().filter(|cell| !matches!(cell, [TokenTree::Literal(_)]));
        self.0.extend(cells.map(|cell| expression(cell)));
    }

    pub(super) fn expand(
        mut self,
        krate: &TokenStream,
        records: &Records,
        report: Report,
    ) -> TokenStream {
        let values =
            records.fields.iter().flat_map(|field| &field.cells).flat_map(|it| it.values());
        let values = values.filter(|value| value.literal.is_none()).map(|value| value.expression());
        self.0.extend(values.filter(|value| !value.is_literal()).map(|value| value.to_stream()));
        let (name, items) = (&records.declaration.name, records.stand_in(krate));
        // After the errors, the compiler does not ask for the type that `None` or `[]` leaves open.
        let (errors, cells) =
            (report.into_expression(krate), self.0.into_iter().map(in_parentheses));
        quote! {
            #items
            impl #name {
                fn __errors() {
                    let _: () = #errors;
                    #(let _ = &#cells;)*
                }
            }
        }
    }
}

/// If the cell is not yet a whole expression, the compiler points at these, and so at its end.
fn in_parentheses(cell: TokenStream) -> Group {
    let mut group = Group::new(Delimiter::Parenthesis, cell.clone());
    if let Some(last) = cell.into_iter().last() {
        group.set_span(located(last.span()));
    }
    group
}
