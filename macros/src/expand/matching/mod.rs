//! `perfect_match!`: a table from each key to a number, and a `match` that uses that number.
//!
//! | File | Its job |
//! |---|---|
//! | `arms` | tells keys from wildcards and bindings, and checks the order of the arms |
//! | `numbering` | builds the table, and says which numbers each arm takes |
//! | `numbers` | gives a number to each list of arms |
//! | `segments` | divides the keys where a range starts or ends |
//! | `ranges` | finds a key's range, by comparisons or in a range table |
//! | `subject` | evaluates the subject once, and borrows or moves it as `match` would |
//! | `dispatch` | writes the `match` |

mod arms;
mod dispatch;
mod numbering;
mod numbers;
mod ranges;
mod segments;
mod subject;

pub(super) use arms::binding;

use super::key::{Keys, WrittenKey};
use super::table::after;
use crate::parse::Input;
use crate::report::{Report, error_at};
use arms::{Arm, Pattern};
use numbering::Numbering;
use proc_macro2::{TokenStream, TokenTree};
use segments::Interval;
use subject::Subject;

pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    subject: &[TokenTree],
    report: &mut Report,
) -> Option<TokenStream> {
    let arms = arms::reachable(input, report);
    let (mut keys, mut ranges) = (Keys::new(input), Vec::new());
    // An arm without its value is still being typed, and has its one error.
    let has_keys = |(_, arm): &(_, &Arm<'_>)| arm.pattern == Pattern::Keys && arm.entry.has_value();
    for (at, Arm { entry, .. }) in arms.iter().enumerate().filter(has_keys) {
        for tokens in &entry.keys {
            let Some(range) = keys.push(tokens, entry, at, report) else { continue };
            let start = keys.written.len();
            // Its ends stand among the keys until their type has been checked.
            let end = |end| WrittenKey {
                tokens,
                is_in_range: true,
                literal: Some(end),
                entry,
                value: at,
            };
            keys.written.extend(range.first.iter().chain(&range.last).cloned().map(end));
            match keys.written.len() > start {
                true => {
                    ranges.push(Interval::new(range.first.as_ref(), range.last.as_ref(), start))
                }
                false => report.push(error_at(
                    tokens,
                    "a range in an arm needs an end; add one, or write `_`",
                )),
            }
        }
    }
    let numbering = match ranges.is_empty() {
        true => Numbering::new(krate, input, keys, arms.len(), report)?,
        false => Numbering::with_ranges(krate, input, (keys, ranges), arms.len(), report)?,
    };
    let subject = Subject::new(krate, subject);
    let choice = dispatch::expand(krate, &subject, &arms, &numbering);
    let (import, items) = (subject.import(), numbering.items);
    Some(after(quote::quote!(#import #items), choice))
}
