//! Checking the keys, and having their table built: here if all are literals, and otherwise by the
//! compiler.

use super::key::{Keys, WrittenKey};
use super::values::Values;
use super::{constants, duplicates};
use crate::parse::Input;
use crate::report::{Report, error_at};
use perfect_map_emitter::internal::{Emitter, KeyList, Prebuilt};
use perfect_map_emitter::{Error as Problem, Key};
use proc_macro2::TokenStream;
use quote::quote;

/// The emitter for the options and the header of a call.
pub(super) fn emitter(krate: &TokenStream, input: &Input<'_>) -> Emitter {
    Emitter {
        krate: krate.clone(),
        options: input.options,
        types: input.header.types(),
        section: input.choices.section(),
        format: None,
        set_aside: None,
    }
}

/// The expression of the collection, unless something is reported.
pub(super) fn expand(
    emitter: &Emitter,
    input: &Input<'_>,
    mut keys: Keys<'_>,
    values: Option<&Values<'_>>,
    report: &mut Report,
) -> Option<TokenStream> {
    let list = check_literals(input, &mut keys.written, report)?;
    let storage = |order: &[usize], report: &mut Report| {
        report.take(values.map(|values| values.storage(emitter, order)).transpose())
    };
    let by_compiler = |constant_keys, prebuilt, report: &mut Report| {
        let numbers: Vec<_> = keys.written.iter().map(|key| key.value).collect();
        let values = storage(&numbers, report)?;
        let collection = emitter.with_constant_keys(&constant_keys, values, prebuilt);
        Some(constants::checked(emitter, input, collection))
    };
    let constants = keys.constants();
    if !constants.is_empty() {
        let constant_keys = constants::for_emitter(&emitter.krate, input, &keys, report)?;
        duplicates::names(&constants, report);
        let table = by_compiler(constant_keys, None, report)?;
        return Some(after(constants::warnings(input, &keys), table));
    }
    if let Some(constant_keys) = constants::for_expansions(&emitter.krate, input, &keys) {
        let is_right = keys.expansions.agreement(&emitter.krate);
        let prebuilt = list.build_in_order().map(|built| Prebuilt { list, built, is_right });
        return by_compiler(constant_keys, prebuilt, report);
    }

    let literals: Vec<_> = keys.written.iter_mut().filter_map(|key| key.literal.take()).collect();
    let built = list.build(&literals);
    let built = built
        .map_err(|problems| explain(problems, input, &keys.written, &literals, report))
        .ok()?;
    let numbers = built.positions.iter().map(|&position| keys.written[position as usize].value);
    let values = storage(&Vec::from_iter(numbers), report)?;
    let span = |position: usize| keys.written[position].span();
    let table = emitter.with_literal_keys(&list, &built, values, &span);
    Some(after(keys.expansions.confirmation(&emitter.krate).unwrap_or_default(), table))
}

/// The list of the keys that are literals. Those that do not suit it are reported and removed.
pub(super) fn check_literals(
    input: &Input<'_>,
    keys: &mut Vec<WrittenKey<'_>>,
    report: &mut Report,
) -> Option<KeyList> {
    let list = KeyList::new(input.options, keys.len());
    let mut list = report.take(list.map_err(|problem| error_at(&[], problem.problem())))?;
    let (mut unfit_option, mut last_reported) = (None, &[][..]);
    keys.retain(|key| {
        let Some(Err(problem)) = key.literal.as_ref().map(|literal| list.push(literal)) else {
            return true;
        };
        if let Some(option) = input.choices.at_fault(&problem) {
            unfit_option = Some((option, problem));
        } else if !std::ptr::eq(last_reported, key.tokens) {
            // The keys of a range share their tokens, and one error.
            last_reported = key.tokens;
            report.push(error_at(key.tokens, problem.problem()));
        }
        false
    });
    let Some((option, problem)) = unfit_option else { return Some(list) };
    report.push(error_at(option, problem.problem()));
    None
}

/// An expression, after any statements.
pub(super) fn after(statements: TokenStream, expression: TokenStream) -> TokenStream {
    if statements.is_empty() { expression } else { quote!({ #statements #expression }) }
}

fn explain(
    problems: Vec<Problem>,
    input: &Input<'_>,
    keys: &[WrittenKey<'_>],
    literals: &[Key],
    report: &mut Report,
) {
    let mut last_repeat = None;
    for problem in problems {
        match &problem {
            &Problem::Duplicate { first, second, .. } => {
                // A range is reported once, however many of its keys are repeats.
                if !last_repeat
                    .replace(&keys[second])
                    .is_some_and(|it| it.has_place_of(&keys[second]))
                {
                    let key = |at: usize| (&keys[at], &literals[at]);
                    duplicates::literals(input, &problem, key(first), key(second), report);
                }
            }
            _ => {
                let option = input.choices.at_fault(&problem).unwrap_or_default();
                report.push(error_at(option, problem.problem()));
            }
        }
    }
}
