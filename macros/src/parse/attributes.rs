//! The attributes of an entry.

use super::cursor::Cursor;
use crate::report::{Report, error_at};
use syn::{Meta, MetaList};

const LINT_LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];

/// The attributes that have an effect.
#[derive(Default)]
pub(super) struct Attributes {
    pub(super) conditions: Vec<MetaList>,
    pub(super) lints: Vec<MetaList>,
}

pub(super) fn parse(cursor: &mut Cursor<'_>, report: &mut Report) -> Attributes {
    let mut attributes = Attributes::default();
    while cursor.peek("#") {
        let start = *cursor;
        let Some(brackets) = cursor.attribute("#") else {
            if cursor.attribute("#!").is_none() {
                break;
            }
            let problem = "options come before the header and the entries; move this up";
            report.push(error_at(cursor.since(start), problem));
            continue;
        };
        match syn::parse2(brackets.stream()) {
            Ok(Meta::List(list)) if list.path.is_ident("cfg") => attributes.conditions.push(list),
            Ok(Meta::List(list)) if LINT_LEVELS.iter().any(|level| list.path.is_ident(level)) => {
                attributes.lints.push(list);
            }
            Ok(other) if has_no_effect(&other) => {}
            _ => report.push(error_at(
                cursor.since(start),
                "an entry takes only `#[cfg(..)]` and lint levels such as `#[allow(..)]`; an option is written `#![..]`, before all entries",
            )),
        }
    }
    attributes
}

fn has_no_effect(attribute: &Meta) -> bool {
    let first = attribute.path().segments.first();
    first.is_some_and(|first| first.ident == "doc" || first.ident == "rustfmt")
}
