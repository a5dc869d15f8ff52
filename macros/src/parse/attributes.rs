//! The attributes of an entry.

use super::cursor::Cursor;
use crate::report::{Error, Report};
use proc_macro2::{TokenStream, TokenTree};

/// What is in the brackets of each attribute that has an effect.
#[derive(Default)]
pub(super) struct Attributes {
    pub(super) conditions: Vec<TokenStream>,
    pub(super) lints: Vec<TokenStream>,
}

pub(super) fn parse(cursor: &mut Cursor<'_>, report: &mut Report) -> Attributes {
    let mut attributes = Attributes::default();
    while cursor.peek("#") {
        let start = *cursor;
        let Some(inside) = cursor.attribute("#") else {
            if cursor.attribute("#!").is_none() {
                break;
            }
            let problem = "options come before the header and the entries; move this up";
            report.push(Error::new(cursor.since(start), problem));
            continue;
        };
        let name = inside.first().map(TokenTree::to_string).unwrap_or_default();
        match (&*name, &inside[..]) {
            ("cfg", [_, TokenTree::Group(_)]) => {
                attributes.conditions.push(inside.into_iter().collect());
            }
            ("allow" | "expect" | "warn" | "deny" | "forbid", [_, TokenTree::Group(_)]) => {
                attributes.lints.push(inside.into_iter().collect());
            }
            ("doc" | "rustfmt", _) => {}
            _ => report.push(Error::new(
                cursor.since(start),
                "an entry takes only `#[cfg(..)]` and lint levels such as `#[allow(..)]`; an option is written `#![..]`, before all entries",
            )),
        }
    }
    attributes
}
