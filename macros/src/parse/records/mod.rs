//! The input of `perfect_records!`: options, a struct and its rows. Cells stay tokens.
//!
//! An editor runs the macro on every half-typed line. So a mistake costs only its own field or row.

mod attributes;
mod fields;
mod rows;

pub(crate) use fields::Field;
pub(crate) use rows::{Row, cells};

use super::cursor::Cursor;
use super::{Choice, Choices, ungrouped};
use crate::cfg::Conditions;
use crate::report::{Report, error_at};
use attributes::is_named;
use perfect_map_emitter::records::Declaration;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

const NO_STRUCT: &str = "expected a struct with named fields, and then its rows: `struct Unit { #[key] name: &str } (\"s\"),`";

/// A call of `perfect_records!`, without what is configured out.
pub(crate) struct Records<'a> {
    pub(crate) choices: Choices<'a>,
    pub(crate) declaration: Declaration,
    /// The struct's own `#[cfg]` attributes.
    pub(crate) conditions: TokenStream,
    /// One for each cell of a row. There is none for a field that is broken or configured out.
    pub(crate) fields: Vec<Option<Field>>,
    /// The names of those fields, unless one is broken. The rows then cannot be checked.
    pub(crate) names: Option<Vec<String>>,
    pub(crate) rows: Vec<Row>,
}

struct Parser<'r> {
    conditions: &'r mut Conditions,
    report: &'r mut Report,
}

/// The input, unless not even the struct has a name.
pub(crate) fn parse<'a>(
    tokens: &'a [TokenTree],
    conditions: &mut Conditions,
    report: &mut Report,
) -> Option<Records<'a>> {
    let (mut cursor, mut choices) = (Cursor::new(tokens), Choices::default());
    choices.parse(&mut cursor, report);
    choices.0.retain(|(choice, whole)| {
        let problem = match choice {
            Choice::Case(_) => {
                "each key has its own case folding; write it in that field's `#[key(..)]`"
            }
            Choice::Prefixes => "records are found by whole keys; remove this",
            Choice::Seed(_) | Choice::Layout(_) | Choice::Family(_) | Choice::Section(_) => {
                return true;
            }
        };
        report.push(error_at(whole, problem));
        false
    });
    let mut parser = Parser { conditions, report };
    let (own_conditions, attributes): (Vec<_>, _) =
        parser.attributes(&mut cursor).into_iter().partition(|it| is_named(it, "cfg"));
    let visibility = visibility(&mut cursor);
    let (true, [TokenTree::Ident(name), rest @ ..]) = (cursor.eat_word("struct"), cursor.rest())
    else {
        parser.report.push(cursor.error(NO_STRUCT));
        return None;
    };
    let braces = rest.iter().position(|token| group(token, Delimiter::Brace).is_some());
    let (fields, names) = match braces {
        None => {
            parser.report.push(cursor.error(NO_STRUCT));
            (Vec::new(), None)
        }
        Some(at) => {
            if at > 0 {
                let problem = "records have no generic parameters; remove these, and write `&str` for `&'static str`";
                parser.report.push(error_at(&rest[..at], problem));
            }
            parser.fields(&Vec::from_iter(group(&rest[at], Delimiter::Brace)?.stream()))
        }
    };
    let rows = parser.rows(Cursor::new(braces.map_or(&[], |at| &rest[at + 1..])));
    let declaration = Declaration { attributes, visibility, name: name.clone() };
    let conditions = quote::quote!(#(#[#own_conditions])*);
    Some(Records { choices, declaration, conditions, fields, names, rows })
}

/// Steps past any visibility, which another macro may have forwarded.
fn visibility(cursor: &mut Cursor<'_>) -> TokenStream {
    let start = *cursor;
    match cursor.rest() {
        [TokenTree::Group(group), next, ..]
            if group.delimiter() == Delimiter::None
                && (group.stream().is_empty() || matches!(next, TokenTree::Ident(_))) =>
        {
            cursor.advance(1);
            return ungrouped(group.stream()).into_iter().collect();
        }
        [TokenTree::Ident(word), rest @ ..] if word == "pub" => {
            cursor.advance(
                1 + usize::from(matches!(rest, [TokenTree::Group(_), TokenTree::Ident(_), ..])),
            );
        }
        _ => {}
    }
    cursor.since(start).iter().cloned().collect()
}

/// The token, if it is a group with these brackets, perhaps in invisible ones.
fn group(token: &TokenTree, brackets: Delimiter) -> Option<Group> {
    let TokenTree::Group(outer) = token else { return None };
    match outer.delimiter() {
        Delimiter::None => match &ungrouped(outer.stream())[..] {
            [inner] => group(inner, brackets),
            _ => None,
        },
        found => (found == brackets).then(|| outer.clone()),
    }
}
