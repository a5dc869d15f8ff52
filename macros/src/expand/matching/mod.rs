//! `perfect_match!`: a table from each key to a number, and a `match` that uses that number.
//!
//! | File | Its job |
//! |---|---|
//! | `arms` | tells keys from wildcards and bindings, and checks the order of the arms |
//! | `numbering` | builds the table, and says which numbers each arm takes |
//! | `subject` | evaluates the subject once, and borrows or moves it as `match` would |
//! | `dispatch` | writes the `match` |

mod arms;
mod dispatch;
mod numbering;
mod subject;

pub(super) use arms::binding;

use super::key::Keys;
use super::table::after;
use crate::parse::Input;
use crate::report::Report;
use arms::Pattern;
use numbering::Numbering;
use proc_macro2::{TokenStream, TokenTree};
use subject::Subject;

pub(super) fn expand(
    krate: &TokenStream,
    input: &Input<'_>,
    subject: &[TokenTree],
    report: &mut Report,
) -> Option<TokenStream> {
    let arms = arms::reachable(input, report);
    let mut keys = Keys::new(input);
    for (at, arm) in arms.iter().enumerate() {
        // An arm without its value is still being typed, and has its one error.
        if arm.pattern == Pattern::Keys && arm.entry.has_value() {
            keys.push_all(arm.entry, at, report);
        }
    }
    let numbering = Numbering::new(krate, input, keys, arms.len(), report)?;
    let subject = Subject::new(krate, subject);
    let choice = dispatch::expand(krate, &subject, &arms, &numbering);
    let (import, items) = (subject.import(), numbering.items);
    Some(after(quote::quote!(#import #items), choice))
}
