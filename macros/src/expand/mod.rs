//! From a call of one of the five macros to its expression.

mod arms;
mod table;

use crate::cfg;
use crate::parse::{self, Input};
use crate::report::{Error, Report};
use proc_macro2::{TokenStream, TokenTree};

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
            let write_value = |at: usize, values: &mut Vec<_>| {
                parse::write_expression(input.entries[at].value, values)
            };
            table::expand(krate, input, &input.entries, &write_value, report)
        }
    }
}
