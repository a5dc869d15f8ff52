//! An enum's `#[keyword(..)]` settings, read and checked.

use super::fallback::Fallback;
use super::rename::Rule;
use crate::derive::default_crate;
use crate::derive::settings::settings;
use crate::parse::Choice;
use crate::report::Report;
use perfect_map_emitter::internal::{KeyList, Options};
use perfect_map_emitter::{Case, Collection, Error as Problem, Key};
use proc_macro2::TokenStream;
use quote::{format_ident, quote_spanned};
use syn::ext::IdentExt;
use syn::{DataEnum, DeriveInput, Error, Fields, LitStr, Variant};

pub(super) struct Model<'a> {
    pub(super) krate: TokenStream,
    /// The options for `perfect_map!`.
    pub(super) options: TokenStream,
    pub(super) display: bool,
    pub(super) words: Vec<Word<'a>>,
    pub(super) fallback: Option<Fallback<'a>>,
}

/// A variant, and how it is spelled.
pub(super) struct Word<'a> {
    pub(super) variant: &'a Variant,
    pub(super) kind: VariantKind,
    /// Its own spelling, then its aliases. Each has the place that an error should point at.
    pub(super) spellings: Vec<LitStr>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum VariantKind {
    Keyword,
    Skip,
    Default,
}

impl<'a> Model<'a> {
    /// A variant with a mistake in it counts as skipped.
    pub(super) fn read(item: &DeriveInput, data: &'a DataEnum, report: &mut Report) -> Self {
        let (mut krate, mut options) = (default_crate(), TokenStream::new());
        let (mut rule, mut case, mut display) = (None, Case::Sensitive, false);
        let names =
            ["rename_all", "ignore_ascii_case", "ignore_case", "prefixes", "display", "crate"];
        settings(&item.attrs, "keyword", &names, report, &mut |setting| {
            match setting.name {
                "crate" => krate = setting.path()?,
                "rename_all" => rule = Some(Rule::parse(&setting.text()?)?),
                "display" => display = setting.flag().map(|()| true)?,
                name => {
                    if let Some(Choice::Case(chosen)) = Choice::of_flag(name) {
                        case = chosen;
                    }
                    let span = setting.flag().map(|()| setting.span())?;
                    let option = format_ident!("{name}", span = span);
                    options.extend(quote_spanned!(span=> #![#option]));
                }
            }
            Ok(())
        });
        let (mut words, mut fallback) = (Vec::new(), None);
        for variant in &data.variants {
            let mut word = Word::read(variant, rule, case, report);
            if let Some(problem) = word.problem(fallback.is_some()) {
                report.push(Error::new(variant.ident.span(), problem));
                word.kind = VariantKind::Skip;
            }
            if word.kind == VariantKind::Default {
                fallback = Some(Fallback::new(variant, &item.generics));
            }
            words.push(word);
        }
        Self { krate, options, display, words, fallback }
    }

    /// The bound that `as_str` needs, if any.
    pub(super) fn bound_to_read(&self) -> Option<TokenStream> {
        self.fallback.as_ref()?.bound_to_read(&self.krate)
    }
}

impl<'a> Word<'a> {
    fn read(variant: &'a Variant, rule: Option<Rule>, case: Case, report: &mut Report) -> Self {
        let (mut kind, mut renamed, mut aliases) = (VariantKind::Keyword, None, Vec::new());
        let names = ["rename", "alias", "skip", "default"];
        settings(&variant.attrs, "keyword", &names, report, &mut |setting| {
            match setting.name {
                "alias" => aliases.push(setting.text()?),
                "rename" => {
                    let spelling = setting.text()?;
                    if renamed.is_some() {
                        let problem = "a variant has one name; make this an `alias`";
                        return Err(Error::new(spelling.span(), problem));
                    }
                    renamed = Some(spelling);
                }
                _ if kind != VariantKind::Keyword => {
                    let problem = "a variant takes one `skip` or one `default`; remove this";
                    return Err(Error::new(setting.span(), problem));
                }
                "skip" => kind = setting.flag().map(|()| VariantKind::Skip)?,
                _ => kind = setting.flag().map(|()| VariantKind::Default)?,
            }
            Ok(())
        });
        if let (VariantKind::Skip | VariantKind::Default, Some(alias)) = (kind, aliases.first()) {
            let problem = "a `skip` or `default` variant is not looked up; remove its alias";
            report.push(Error::new(alias.span(), problem));
        }
        let mut spellings = vec![renamed.unwrap_or_else(|| {
            let name = variant.ident.unraw().to_string();
            let value = rule.map_or(name.clone(), |rule| rule.apply(&name));
            LitStr::new(&value, variant.ident.span())
        })];
        for alias in aliases {
            if !spellings.iter().any(|known| is_same_key(&known.value(), &alias.value(), case)) {
                spellings.push(alias);
            }
        }
        Self { variant, kind, spellings }
    }

    fn problem(&self, has_default: bool) -> Option<&'static str> {
        match (self.kind, &self.variant.fields) {
            (VariantKind::Keyword, Fields::Named(_) | Fields::Unnamed(_)) => Some(
                "a keyword has no fields; mark this variant `#[keyword(skip)]`, or `#[keyword(default)]` to give it all other text",
            ),
            (VariantKind::Default, _) if has_default => {
                Some("an enum has one `default` variant; mark this one `skip`")
            }
            (VariantKind::Default, fields) if fields.len() > 1 => Some(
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
