//! The attributes of the struct, a field or a row. Each is kept as what stands between its brackets.

use super::{Cursor, Parser, group};
use crate::parse::{is_punct, ungrouped};
use crate::report::error_at;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

impl Parser<'_> {
    /// Steps past any attributes, and gives what is between the brackets of each.
    pub(super) fn attributes(&mut self, cursor: &mut Cursor<'_>) -> Vec<TokenStream> {
        let mut attributes = Vec::new();
        while cursor.peek("#") {
            let start = *cursor;
            if let Some(brackets) = cursor.attribute("#") {
                attributes.push(ungrouped(brackets.stream()).into_iter().collect());
            } else if cursor.attribute("#!").is_some() {
                let problem = "options come before the struct; move this up";
                self.report.push(error_at(cursor.since(start), problem));
            } else {
                break;
            }
        }
        attributes
    }

    /// The attributes once each `cfg_attr` is applied, unless a `cfg` among them does not hold. It
    /// asks about every condition whatever the answers, so that both passes ask alike.
    pub(super) fn configure(&mut self, attributes: Vec<TokenStream>) -> Option<Vec<TokenStream>> {
        let (mut kept, mut holds) = (Vec::new(), true);
        for attribute in attributes {
            match arguments(&attribute) {
                Some(condition) if is_named(&attribute, "cfg") => {
                    holds &= self.conditions.holds(condition.into_iter().collect());
                }
                Some(inside) if is_named(&attribute, "cfg_attr") => {
                    let parts = inside.split(|token| is_punct(token, ','));
                    let mut parts = parts.map(|part| TokenStream::from_iter(part.to_vec()));
                    let applies = self.conditions.holds(parts.next().unwrap_or_default());
                    match self.configure(parts.filter(|part| !part.is_empty()).collect()) {
                        Some(inner) if applies => kept.extend(inner),
                        _ => holds &= !applies,
                    }
                }
                _ => kept.push(attribute),
            }
        }
        holds.then_some(kept)
    }
}

pub(super) fn is_named(attribute: &TokenStream, name: &str) -> bool {
    matches!(attribute.clone().into_iter().next(), Some(TokenTree::Ident(first)) if first == name)
}

/// What stands between the parentheses of `name(..)`.
pub(super) fn arguments(attribute: &TokenStream) -> Option<Vec<TokenTree>> {
    match &Vec::from_iter(attribute.clone())[..] {
        [_, list] => Some(Vec::from_iter(group(list, Delimiter::Parenthesis)?.stream())),
        _ => None,
    }
}
