//! `perfect_range_map!` and `perfect_range_set!`.

use super::key::{Keys, WrittenKey};
use super::table;
use super::values::Values;
use crate::parse::{Choice, Input};
use crate::report::{Report, error_at};
use perfect_map_emitter::internal::{Options, RangeList, Sharing, overlap};
use perfect_map_emitter::{Error as Problem, Family, Key};
use proc_macro2::TokenStream;
use syn::Result;

/// The expression of the collection, unless something is reported.
pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    is_64_bit: bool,
    report: &mut Report,
) -> Option<TokenStream> {
    let mut written = read(input, is_64_bit, report);
    let has_values = input.options.collection.has_values();
    let values = has_values.then(|| Values::read(krate, input, report));
    let mut list = report.take(empty_list(input, written.len()))?;
    let mut keys = Vec::with_capacity(written.len());
    written.retain_mut(|key| report.take(add(key, &mut list)).map(|key| keys.push(key)).is_some());

    let sharing = Sharing::new(values.as_ref().map_or(&[], |values| &values.list[..]));
    let built = list.build(&keys, &|position| sharing.first_alike(written[position].value));
    let built = built.map_err(|problems| explain(problems, &written, report)).ok()?;
    let (emitter, mut storage) = (table::emitter(krate, input), None);
    if let Some(values) = values {
        let unchecked = report.take(values.storage(&emitter, &built.order))?;
        storage = Some(sharing.checked(&emitter, &values.list, unchecked));
    }
    Some(emitter.with_ranges(&built, storage, &|position| written[position].span()))
}

/// The ranges and the single keys, without those that it reports.
fn read<'a>(input: &'a Input<'a>, is_64_bit: bool, report: &mut Report) -> Vec<WrittenKey<'a>> {
    // On a 16-bit target, the compiler then refuses an open end of `usize` as too large.
    let (mut keys, pointer_bits) = (Keys::new(input), if is_64_bit { 64 } else { 32 });
    for (value, entry) in input.entries.iter().enumerate() {
        // An entry without its value is still being typed, and has its one error.
        if input.options.collection.has_values() && !entry.has_value() {
            continue;
        }
        for tokens in &entry.keys {
            let Some(range) = keys.push(tokens, entry, value, report) else { continue };
            if let literal @ Some(_) =
                report.take(range.closed(tokens, &keys.declared, pointer_bits))
            {
                keys.written.push(WrittenKey { tokens, is_in_range: true, literal, entry, value });
            }
        }
    }
    keys.written
}

/// A list for so many ranges. An error about an option points at that.
fn empty_list(input: &Input<'_>, count: usize) -> Result<RangeList> {
    let Options { family, .. } = input.options;
    RangeList::new(input.options, count).map_err(|problem| {
        let is_at_fault = |choice: &Choice| match (choice, &problem) {
            (Choice::Family(_), Problem::InvalidOption { .. }) => family != Family::Fitted,
            (Choice::Layout(_), Problem::InvalidOption { .. }) => family == Family::Fitted,
            _ => false,
        };
        let option = input.choices.0.iter().find(|(choice, _)| is_at_fault(choice)).map(|it| it.1);
        error_at(option.or(input.choices.at_fault(&problem)).unwrap_or_default(), problem.problem())
    })
}

/// Moves a key's value into the list, and returns it.
fn add(key: &mut WrittenKey<'_>, list: &mut RangeList) -> Result<Key> {
    let problem =
        "the keys of a range table are literals; write this one out, or use a build script";
    let literal = key.literal.take().ok_or_else(|| error_at(key.tokens, problem))?;
    list.push(&literal).map_err(|problem| error_at(key.tokens, problem.problem()))?;
    Ok(literal)
}

fn explain(problems: Vec<Problem>, written: &[WrittenKey<'_>], report: &mut Report) {
    for problem in problems {
        match problem {
            Problem::Overlap { first, second, .. } => {
                let (first, second) = (&written[first], &written[second]);
                let start = |key: &WrittenKey<'_>| key.tokens[0].span();
                let text = |key: &WrittenKey<'_>| {
                    String::from_iter(key.tokens.iter().map(ToString::to_string))
                };
                let message = overlap(&text(first), &text(second));
                report.at_two_places(&message, start(first), (start(second), "the second is here"));
            }
            _ => report.push(error_at(&[], problem.problem())),
        }
    }
}
