//! From a call of one of the collections' macros, or of `perfect_match!`, to its expression.

mod bitwise;
mod builtin;
mod constants;
mod duplicates;
mod key;
mod matching;
mod own_types;
mod ranges;
mod records;
mod recovery;
mod table;
pub(crate) mod values;

use crate::cfg;
use crate::parse::{self, Input};
use crate::report::{Report, compile_error, error_at};
use key::Keys;
use proc_macro2::{TokenStream, TokenTree};
use values::Values;

/// Expands `$crate NAME { INPUT }`, which in a second pass follows the answer of [`cfg::ask`].
pub(crate) fn expand(call: TokenStream, is_64_bit: bool) -> TokenStream {
    let call: Vec<TokenTree> = call.into_iter().collect();
    let (answer, call) = match &call[..] {
        [TokenTree::Group(answer), call @ ..] => (Some(answer), call),
        call => (None, call),
    };
    let [krate, TokenTree::Ident(name), TokenTree::Group(braces)] = call else {
        let problem = "this macro serves the `perfect_map` macros alone; call one of those";
        return compile_error(error_at(call, problem));
    };
    let (krate, mut report) = (TokenStream::from(krate.clone()), Report::default());
    let tokens: Vec<_> = braces.stream().into_iter().collect();
    if name == "records" {
        return records::expand(&krate, (answer, call), &tokens, is_64_bit);
    }
    let mut input = parse::parse(&name.to_string(), &tokens, is_64_bit, &mut report);
    match answer {
        Some(answer) => cfg::apply(answer, &mut input.entries),
        None if cfg::is_needed(&input.entries) => return cfg::ask(&krate, &input.entries, call),
        None => {}
    }
    let expression = match input.subject {
        Some(subject) => matching::expand(&krate, &input, subject, &mut report),
        None if input.options.collection.has_ranges() => {
            ranges::expand(&krate, &input, is_64_bit, &mut report)
        }
        None => collection(&krate, &input, &mut report),
    };
    match expression {
        Some(expression) if report.is_empty() => expression,
        _ => {
            report.yield_to_lexer(braces.stream());
            recovery::expand(&krate, &input, report)
        }
    }
}

fn collection(krate: &TokenStream, input: &Input<'_>, report: &mut Report) -> Option<TokenStream> {
    let (mut keys, has_values) = (Keys::new(input), input.options.collection.has_values());
    for (at, entry) in input.entries.iter().enumerate() {
        // An entry without its value is still being typed, and has its one error.
        if !has_values || entry.has_value() {
            keys.push_all(entry, at, report);
        }
    }
    let values = has_values.then(|| Values::read(krate, input, report));
    table::expand(&table::emitter(krate, input), input, keys, values.as_ref(), report)
}

#[cfg(test)]
mod tests;
