//! An enum's `#[keyword(..)]` settings, read and checked.

use super::fallback::Fallback;
use super::rename::Rule;
use crate::derive::attribute::{Text, settings};
use crate::derive::default_crate;
use crate::derive::item::{Item, Variant, unraw};
use crate::report::Error;
use perfect_map_emitter::internal::{KeyList, Options};
use perfect_map_emitter::{Case, Collection, Error as Problem, Key};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote_spanned};

pub(super) struct Keywords<'a> {
    pub(super) krate: TokenStream,
    /// The options for `perfect_match!`.
    pub(super) options: TokenStream,
    pub(super) display: bool,
    pub(super) words: Vec<Word<'a>>,
    pub(super) fallback: Option<Fallback<'a>>,
}

/// A variant, and how it is spelled.
pub(super) struct Word<'a> {
    pub(super) variant: &'a Variant,
    pub(super) role: Role,
    /// Its own spelling, then its aliases. Each has the place that an error should point at.
    pub(super) spellings: Vec<Literal>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Keyword,
    Skip,
    Default,
}

impl<'a> Keywords<'a> {
    /// A variant with a mistake in it counts as skipped.
    pub(super) fn read(item: &Item, variants: &'a [Variant], errors: &mut Vec<Error>) -> Self {
        let (mut krate, mut options) = (default_crate(), TokenStream::new());
        let (mut rule, mut case, mut display) = (None, Case::Sensitive, false);
        let names = ["rename_all", "ignore_ascii_case", "ignore_case", "display", "crate"];
        settings(&item.attributes, "keyword", &names, errors, &mut |name, setting| {
            match name {
                "crate" => krate = setting.path()?,
                "rename_all" => rule = Some(Rule::parse(&setting.text()?)?),
                "display" => display = setting.flag().map(|()| true)?,
                _ => {
                    case =
                        if name == "ignore_case" { Case::IgnoreUnicode } else { Case::IgnoreAscii };
                    let span = setting.flag().map(|()| setting.span())?;
                    let option = format_ident!("{name}", span = span);
                    options.extend(quote_spanned!(span=> #![#option]));
                }
            }
            Ok(())
        });
        let (mut words, mut fallback) = (Vec::new(), None);
        for variant in variants {
            let mut word = Word::read(variant, rule, case, errors);
            if let Some(problem) = word.problem(fallback.is_some()) {
                errors.push(Error::at(variant.name.span(), problem));
                word.role = Role::Skip;
            }
            if word.role == Role::Default {
                fallback = Some(Fallback::new(variant));
            }
            words.push(word);
        }
        Self { krate, options, display, words, fallback }
    }
}

impl<'a> Word<'a> {
    fn read(variant: &'a Variant, rule: Option<Rule>, case: Case, errors: &mut Vec<Error>) -> Self {
        let (mut role, mut renamed, mut aliases) = (Role::Keyword, None, Vec::new());
        let names = ["rename", "alias", "skip", "default"];
        settings(&variant.attributes, "keyword", &names, errors, &mut |name, setting| {
            match name {
                "alias" => aliases.push(setting.text()?),
                "rename" => {
                    let spelling = setting.text()?;
                    if renamed.is_some() {
                        let problem = "a variant has one name; make this an `alias`";
                        return Err(Error::at(spelling.span, problem));
                    }
                    renamed = Some(spelling);
                }
                _ if role != Role::Keyword => {
                    let problem = "a variant takes one `skip` or one `default`; remove this";
                    return Err(Error::at(setting.span(), problem));
                }
                "skip" => role = setting.flag().map(|()| Role::Skip)?,
                _ => role = setting.flag().map(|()| Role::Default)?,
            }
            Ok(())
        });
        if let (Role::Skip | Role::Default, Some(alias)) = (role, aliases.first()) {
            let problem = "a `skip` or `default` variant is not looked up; remove its alias";
            errors.push(Error::at(alias.span, problem));
        }
        let mut spellings = vec![renamed.unwrap_or_else(|| {
            let name = unraw(&variant.name);
            let value = rule.map_or(name.clone(), |rule| rule.apply(&name));
            Text { value, span: variant.name.span() }
        })];
        for alias in aliases {
            if !spellings.iter().any(|known| is_same_key(&known.value, &alias.value, case)) {
                spellings.push(alias);
            }
        }
        Self { variant, role, spellings: spellings.iter().map(Text::token).collect() }
    }

    fn problem(&self, has_default: bool) -> Option<&'static str> {
        match (self.role, self.variant.fields.as_deref()) {
            (Role::Keyword, Some(_)) => Some(
                "a keyword has no fields; mark this variant `#[keyword(skip)]`, or `#[keyword(default)]` to give it all other text",
            ),
            (Role::Default, _) if has_default => {
                Some("an enum has one `default` variant; mark this one `skip`")
            }
            (Role::Default, Some([_, _, ..])) => Some(
                "the `default` variant is made from the text alone; give it one field, or none",
            ),
            _ => None,
        }
    }
}

/// Whether a table would take two spellings for one key.
fn is_same_key(one: &str, other: &str, case: Case) -> bool {
    match case {
        Case::Sensitive => one == other,
        Case::IgnoreUnicode if !(one.is_ascii() && other.is_ascii()) => {
            let keys = [one, other].map(Key::from);
            let options = Options { case, ..Options::new(Collection::Set, false) };
            let Ok(mut list) = KeyList::new(options, keys.len()) else { return false };
            keys.iter().all(|key| list.push(key).is_ok())
                && list
                    .build(&keys)
                    .is_err_and(|all| matches!(all[..], [Problem::Duplicate { .. }]))
        }
        _ => one.eq_ignore_ascii_case(other),
    }
}
