//! Checking the keys, and having their table built: here if all are literals, and otherwise by the
//! compiler.

use super::key::{Reader, Written};
use super::{bitwise, constants, duplicates};
use crate::parse::Input;
use crate::report::{Error, Report};
use perfect_map_emitter::internal::{Emitter, Forecast, KeyList, Types};
use perfect_map_emitter::{Error as Problem, Key};
use proc_macro2::{Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

/// Appends the value with this number.
type WriteValue<'a> = &'a dyn Fn(usize, &mut Vec<TokenTree>);

/// The expression of the collection, unless something is reported.
pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    written: &[Written<'_>],
    (value_type, write_value): (Option<TokenStream>, WriteValue<'_>),
    report: &mut Report,
) -> Option<TokenStream> {
    let emitter = Emitter {
        krate: krate.clone(),
        options: input.options,
        types: Types { key: input.types.key.clone(), value: value_type },
        section: input.section.clone(),
        stored: false,
    };
    let count = written.len();
    let list =
        KeyList::new(input.options, count).map_err(|problem| Error::new(&[], problem.problem()));
    let mut list = report.take(list)?;

    let mut reader = Reader::new(input);
    let (mut keys, mut literals, mut constants) =
        (Vec::with_capacity(count), Vec::with_capacity(count), Vec::new());
    for &key in written {
        let Some(value) = report.take(reader.read(key.tokens)) else { continue };
        match value.as_ref().map_or(Ok(()), |value| list.push(value)) {
            Ok(()) => {
                keys.push(key);
                match value {
                    Some(value) => literals.push(value),
                    None => constants.push(key),
                }
            }
            Err(problem @ Problem::NoCase) => {
                return report.take(Err(Error::new(input.case_option, problem.problem())));
            }
            Err(problem) => report.push(Error::new(key.tokens, problem.problem())),
        }
    }
    if !constants.is_empty() {
        let key_type = report.take(constants::check(input, &constants, keys.len()))?;
        duplicates::names(&constants, report);
        let table = by_compiler(&emitter, input, key_type, &keys, write_value, None);
        let is_arm = input.subject.is_some();
        return Some(after(
            constants.iter().filter_map(|key| bitwise::warning(key, is_arm)),
            table,
        ));
    }
    // Keys that would do as constants keep that meaning, whichever macros they call.
    if reader.expansions.are_also_constants() {
        if let Ok(key_type) = constants::check(input, &keys, keys.len()) {
            let is_right = reader.expansions.agreement(krate);
            let forecast = list.build_in_order().map(|built| Forecast { list, built, is_right });
            return Some(by_compiler(&emitter, input, key_type, &keys, write_value, forecast));
        }
    }

    let built = list.build(&literals);
    let built =
        built.map_err(|problems| explain(problems, input, &keys, &literals, report)).ok()?;
    let in_order = built.positions.iter().map(|&position| &keys[position as usize]);
    let span = |position: usize| keys[position].span();
    let table = emitter.literal(&list, &built, values(in_order, write_value), &span);
    Some(after(reader.expansions.confirmation(krate), table))
}

/// The collection of keys that the compiler evaluates.
fn by_compiler(
    emitter: &Emitter,
    input: &Input<'_>,
    key_type: &TokenStream,
    keys: &[Written<'_>],
    write_value: WriteValue<'_>,
    forecast: Option<Forecast>,
) -> TokenStream {
    let expressions: Vec<_> = keys.iter().map(|key| constants::key(input, key)).collect();
    let values = values(keys.iter(), write_value);
    let (krate, table) =
        (&emitter.krate, emitter.constant(key_type, &expressions, values, forecast));
    match input.subject {
        Some(_) => quote!(const { <#key_type as #krate::Key>::CONSTANT_WRITER.checked(#table) }),
        None => table,
    }
}

/// An expression, after any statements.
fn after(
    statements: impl IntoIterator<Item = TokenStream>,
    expression: TokenStream,
) -> TokenStream {
    let statements: TokenStream = statements.into_iter().collect();
    if statements.is_empty() { expression } else { quote!({ #statements #expression }) }
}

fn values<'a>(
    keys: impl ExactSizeIterator<Item = &'a Written<'a>>,
    write_value: WriteValue<'_>,
) -> TokenStream {
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let mut tokens = Vec::with_capacity(2 * keys.len());
    for key in keys {
        write_value(key.value, &mut tokens);
        tokens.push(comma.clone());
    }
    tokens.into_iter().collect()
}

fn explain(
    problems: Vec<Problem>,
    input: &Input<'_>,
    keys: &[Written<'_>],
    literals: &[Key],
    report: &mut Report,
) {
    for problem in problems {
        match &problem {
            &Problem::Duplicate { first, second, .. } => {
                let key = |at: usize| (&keys[at], &literals[at]);
                duplicates::literals(input, &problem, key(first), key(second), report);
            }
            Problem::NoUnicode => report.push(Error::new(input.case_option, problem.problem())),
            _ => report.push(Error::new(&[], problem.problem())),
        }
    }
}
