//! What each arm matches.

use crate::parse::{Entry, Input, is_punct};
use crate::report::{Report, error_at};
use perfect_map_emitter::Case;
use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;

pub(super) struct Arm<'a> {
    pub(super) pattern: Pattern,
    pub(super) entry: &'a Entry<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pattern {
    Keys,
    /// `_`.
    Wildcard,
    /// `other` or `mut other`. If the name is a constant's after all, `match` compares with that.
    Binding,
    /// `ref other`.
    Reference,
    /// A name with a guard under `ignore_ascii_case`, which its arm does not use. It is probably a
    /// constant's, and then the comparison has to ignore case.
    UnusedName,
    /// Any other name with a guard under case folding. It must not be a constant's.
    StrictBinding,
}

/// The arms up to the one that takes all other values, which must be there and be the last.
pub(super) fn reachable<'a>(input: &'a Input<'a>, report: &mut Report) -> Vec<Arm<'a>> {
    let mut arms = Vec::with_capacity(input.entries.len());
    for (at, entry) in input.entries.iter().enumerate() {
        let next = input.entries.get(at + 1);
        // A constant may have a name in lower case too, but needs a header and cannot come last.
        let may_bind = entry.guard.is_some() || next.is_none() || input.header.key.is_none();
        let pattern = Pattern::of(entry, may_bind, input.options.case);
        if pattern == Pattern::Reference && entry.keys[0].len() != 2 {
            let problem =
                "the subject is bound as `name`, `mut name` or `ref name`; use one of those";
            report.push(error_at(&entry.keys[0], problem));
        }
        arms.push(Arm { pattern, entry });
        if pattern != Pattern::Keys && entry.guard.is_none() {
            // After a mistake in the syntax, this arm's guard may have been lost.
            if let Some([late, ..]) = next.filter(|_| report.is_empty()).map(|it| &it.keys[..]) {
                let name = entry.keys[0].last().map(TokenTree::to_string).unwrap_or_default();
                let problem = format!("this arm can never run; move the `{name}` arm to the end");
                report.push(error_at(late, problem));
            }
            return arms;
        }
    }
    // Likewise, the arm may be there and not have been read.
    if report.is_empty() {
        report.push(error_at(&[], "other values need an arm too; add `_ => ..` at the end"));
    }
    arms
}

/// The part of an arm's pattern that may bind the subject, even in a way that is not supported.
pub(in crate::expand) fn binding<'a>(entry: &'a Entry<'_>) -> Option<&'a [TokenTree]> {
    let key = entry.keys.first()?;
    match key.iter().position(|token| is_punct(token, '@')) {
        Some(at) => Some(&key[..at]).filter(|name| matches!(name, [.., TokenTree::Ident(_)])),
        None => Some(&key[..]).filter(|_| Pattern::of(entry, true, Case::Sensitive).binds()),
    }
}

impl Pattern {
    fn of(entry: &Entry<'_>, may_bind: bool, case: Case) -> Self {
        let [key] = &entry.keys[..] else { return Self::Keys };
        match &key[..] {
            [TokenTree::Ident(name)] if name == "_" => Self::Wildcard,
            [TokenTree::Ident(name)] if may_bind && is_variable_name(name) => {
                let is_used = |guard| mentions(guard, name) || mentions(entry.value, name);
                match (entry.guard, case) {
                    (None, _) | (_, Case::Sensitive) => Self::Binding,
                    (Some(guard), Case::IgnoreAscii) if !is_used(guard) => Self::UnusedName,
                    _ => Self::StrictBinding,
                }
            }
            [TokenTree::Ident(mode), TokenTree::Ident(_)] if mode == "mut" => Self::Binding,
            [TokenTree::Ident(mode), ..] if mode == "ref" => Self::Reference,
            _ => Self::Keys,
        }
    }

    /// Whether it needs the subject itself, and not only the subject's number.
    pub(super) fn binds(self) -> bool {
        !matches!(self, Self::Keys | Self::Wildcard)
    }
}

/// Whether a name is written as a variable's is. A macro cannot see which names are constants.
fn is_variable_name(name: &Ident) -> bool {
    let name = name.unraw().to_string();
    name != "true"
        && name != "false"
        && !name.trim_start_matches('_').starts_with(char::is_uppercase)
}

/// Whether the tokens may use a variable, if only in a format string.
fn mentions(tokens: &[TokenTree], name: &Ident) -> bool {
    tokens.iter().any(|token| match token {
        TokenTree::Ident(word) => word.unraw() == name.unraw(),
        TokenTree::Group(group) => mentions(&Vec::from_iter(group.stream()), name),
        TokenTree::Literal(literal) => match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(text) => {
                let (text, name) = (text.value(), name.unraw());
                text.contains(&format!("{{{name}")) || text.contains(&format!("{name}$"))
            }
            _ => false,
        },
        TokenTree::Punct(_) => false,
    })
}
