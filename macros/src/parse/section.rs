//! The option `#![unsafe(link_section = "name")]`, which is written as the attribute is.

use super::{is_macro_call, is_punct, ungrouped};
use crate::report::Error;
use crate::token::Lit;
use proc_macro2::{Delimiter, TokenTree};

const EXAMPLE: &str = "`#![unsafe(link_section = \".data.fast\")]`";

/// Whether an option is this one, or a try at it.
pub(super) fn is_meant(inside: &[TokenTree]) -> bool {
    matches!(inside, [TokenTree::Ident(word), ..] if word == "unsafe" || word == "link_section")
}

/// Checks what is `inside` the brackets of the option, which is `whole`.
pub(super) fn check(inside: &[TokenTree], whole: &[TokenTree]) -> Result<(), Error> {
    let setting = match inside {
        [TokenTree::Ident(word), ..] if word == "link_section" => {
            let problem =
                format!("choosing a section is unsafe, as on a `static`; write {EXAMPLE}");
            return Err(Error::new(whole, problem));
        }
        [_, TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            ungrouped(group.stream())
        }
        _ => Vec::new(),
    };
    match &setting[..] {
        [TokenTree::Ident(word), equals, name @ ..]
            if word == "link_section" && is_punct(equals, '=') && !name.is_empty() =>
        {
            check_name(name)
        }
        _ => Err(Error::new(whole, format!("`unsafe` serves only to name a section: {EXAMPLE}"))),
    }
}

fn check_name(name: &[TokenTree]) -> Result<(), Error> {
    let is_name = match &ungrouped(name.iter().cloned().collect())[..] {
        [TokenTree::Literal(literal)] => match Lit::new(literal) {
            Lit::Str(text) => !text.is_empty() && !text.contains('\0'),
            _ => false,
        },
        // A macro, such as `concat!`, which the compiler expands in an attribute.
        other => is_macro_call(other),
    };
    match is_name {
        true => Ok(()),
        false => Err(Error::new(name, format!("expected a section's name in quotes: {EXAMPLE}"))),
    }
}
