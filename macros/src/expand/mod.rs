//! From a call of one of the five macros to its expression.

mod arms;
mod bitwise;
mod builtin;
mod constants;
mod duplicates;
mod key;
mod numbering;
mod table;

use crate::cfg;
use crate::parse::{self, Entry, Input};
use crate::report::{Error, Report};
use key::Written;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// Expands `$crate NAME { INPUT }`, which in a second pass follows the answer of [`cfg::ask`].
pub(crate) fn expand(call: TokenStream, wide: bool) -> TokenStream {
    let call: Vec<TokenTree> = call.into_iter().collect();
    let (answer, call) = match &call[..] {
        [TokenTree::Group(answer), call @ ..] => (Some(answer), call),
        call => (None, call),
    };
    let mut report = Report::default();
    let [krate, name, TokenTree::Group(braces)] = call else {
        report.push(Error::new(
            call,
            "this macro serves the `perfect_map` macros alone; call one of those",
        ));
        return report.into_expression(&TokenStream::new());
    };
    let krate = TokenStream::from(krate.clone());
    let tokens: Vec<_> = braces.stream().into_iter().collect();
    let mut input = parse::parse(&name.to_string(), &tokens, wide, &mut report);
    match answer {
        Some(answer) => cfg::apply(answer, &mut input.entries),
        None if cfg::is_needed(&input.entries) => return cfg::ask(&krate, &input.entries, call),
        None => {}
    }
    match expression(&krate, &input, &mut report) {
        Some(expression) if report.is_empty() => expression,
        _ => report.into_expression(&krate),
    }
}

fn expression(krate: &TokenStream, input: &Input<'_>, report: &mut Report) -> Option<TokenStream> {
    match input.subject {
        Some(subject) => arms::expand(krate, input, subject, report),
        None => {
            let mut keys = Vec::new();
            for (at, entry) in input.entries.iter().enumerate() {
                Written::push_all(entry, at, &mut keys);
            }
            let write_value = |at: usize, values: &mut _| write_value(&input.entries[at], values);
            table::expand(krate, input, &keys, (input.types.value.clone(), &write_value), report)
        }
    }
}

fn write_value(Entry { lints, value, .. }: &Entry<'_>, values: &mut Vec<TokenTree>) {
    match (&lints[..], value) {
        // Between two commas, even a forwarded value needs no brackets.
        ([], [whole]) => values.push(whole.clone()),
        ([], _) => parse::write_expression(value, values),
        _ => {
            let value = parse::expression(value);
            values.extend(quote!({ #(#[#lints])* (#value) }));
        }
    }
}
