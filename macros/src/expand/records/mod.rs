//! From a call of `perfect_records!` to its items.

mod cells;
mod recovery;

use super::builtin::Expansions;
use crate::cfg::Conditions;
use crate::parse::records::{self as parse, Row};
use crate::report::{Report, error_at};
use crate::{key_writer, opaque};
use cells::Reader;
use perfect_map_emitter::Collection;
use perfect_map_emitter::internal::{Emitter, Options, Types};
use perfect_map_emitter::records::{Error, Field, FieldType, KeyOptions, Problem, Records};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use recovery::Recovery;

/// Expands the `tokens` of a `call`. In a second pass, there is an `answer` about its conditions.
pub(super) fn expand(
    krate: &TokenStream,
    (answer, call): (Option<&Group>, &[TokenTree]),
    tokens: &[TokenTree],
    is_64_bit: bool,
) -> TokenStream {
    let (mut conditions, mut report) = (Conditions::new(answer), Report::default());
    let Some(input) = parse::parse(tokens, &mut conditions, &mut report) else {
        return report.into_statements();
    };
    let options = input.choices.apply(Options::new(Collection::OrderedSet, is_64_bit));
    let (types, section) = (Types::default(), input.choices.section());
    let emitter =
        Emitter { krate: krate.clone(), options, types, section, format: None, set_aside: None };
    if let Some(question) =
        conditions.ask(krate, (&input.declaration.name, &input.conditions), call)
    {
        return question;
    }
    let (mut expansions, mut recovery) = (Expansions::new(None), Recovery::default());
    let records = read(krate, input, (&mut expansions, &mut recovery), &mut report);
    match records.build(&emitter) {
        Ok(built) if report.is_empty() => {
            let (items, confirmation) = (built.items, expansions.confirmation(krate));
            return quote!(#items #confirmation);
        }
        Ok(_) => {}
        Err(problems) => problems.into_iter().for_each(|it| explain(it, &records, &mut report)),
    }
    recovery.expand(krate, &records, report)
}

/// The records, with the rows that have a cell for each field. The others go to the recovery.
fn read(
    krate: &TokenStream,
    input: parse::Records<'_>,
    (expansions, recovery): (&mut Expansions, &mut Recovery),
    report: &mut Report,
) -> Records {
    let mut names = input.names;
    let too_large = Error::of_size(input.rows.len(), input.fields.len());
    if let Some(error) = &too_large {
        report.push(error_at(&[input.declaration.name.clone().into()], error.problem()));
        names = None;
    }
    let mut fields = Vec::from_iter(input.fields.into_iter().map(|it| Some(field(krate, it?))));
    let (len, mut named_rows) = (input.rows.len(), Vec::new());
    let mut reader = Reader { expansions, report, lints: None };
    for (number, Row { declaration, lints, cells }) in input.rows.into_iter().enumerate() {
        named_rows.extend(declaration.map(|declaration| (number, declaration)));
        let Some(parentheses) = cells.filter(|_| too_large.is_none()) else { continue };
        let (tokens, mut cells) = (Vec::from_iter(parentheses.stream()), Vec::new());
        let checked = parse::cells(&tokens, &mut cells).and_then(|len| {
            let Some(error) = names.as_ref().and_then(|it| Error::of_row(number, len, it)) else {
                return Ok(names.is_some());
            };
            let whole = [parentheses.into()];
            Err(error_at(cells.get(fields.len()).unwrap_or(&&whole[..]), error.problem()))
        });
        if reader.report.take(checked) != Some(true) {
            recovery.keep(&cells);
            continue;
        }
        reader.lints = lints;
        for (field, tokens) in fields.iter_mut().zip(cells) {
            if let Some(field) = field {
                let cell = reader.cell(field, tokens);
                field.cells.extend(cell);
            }
        }
    }
    let fields = fields.into_iter().flatten().collect();
    Records { declaration: input.declaration, fields, len, named_rows }
}

fn field(
    krate: &TokenStream,
    parse::Field { declaration, field_type, key }: parse::Field,
) -> Field {
    let field_type = FieldType::new(opaque::unwrap(field_type.to_token_stream()));
    let key = key.map(|key| {
        let key_type = syn::parse2(opaque::wrap(field_type.key_type().tokens.clone()));
        let constant_writer = key_type.ok().map(|key_type| {
            let write = key_writer::write_key(krate, &key_type, &quote!((*__key)));
            (opaque::unwrap(key_writer::shape(krate, &key_type)), opaque::unwrap(write))
        });
        KeyOptions { constant_writer, ..key }
    });
    Field { declaration, field_type, key, cells: Vec::new() }
}

fn explain(Problem { error, tokens, earlier }: Problem, records: &Records, report: &mut Report) {
    let Error::Duplicate { field, name, key, .. } = &error else {
        return report.push(error_at(&tokens, error.problem()));
    };
    let field = &records.fields[*field];
    let ignores_case = field.key.as_ref().is_some_and(|key| key.case != Default::default());
    let message = format!(
        "duplicate key `{key}` in the field `{name}`{}; change or remove one of the two rows, or write `#[key(many)]` if rows may share it",
        if ignores_case { ", where case is ignored" } else { "" },
    );
    let span = |tokens: &[TokenTree]| tokens.last().map_or_else(Span::call_site, TokenTree::span);
    report.duplicate(&message, span(&earlier), span(&tokens));
}
