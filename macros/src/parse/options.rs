//! Options: `#![name]` and `#![name(argument)]`.

use super::cursor::Cursor;
use super::section;
use crate::report::{Report, error_at};
use perfect_map_emitter::internal::Options;
use perfect_map_emitter::{Case, Family, Layout};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, LitInt, MacroDelimiter, Meta, MetaList, Path, Result};

const NAMES: [&str; 7] =
    ["seed", "layout", "family", "ignore_ascii_case", "ignore_case", "prefixes", "link_section"];
const LAYOUTS: [(&str, Layout); 4] = [
    ("fast", Layout::Fast),
    ("compact", Layout::Compact),
    ("textbook", Layout::Textbook),
    ("quadratic", Layout::Quadratic),
];
const FAMILIES: [(&str, Family); 4] = [
    ("Fitted", Family::Fitted),
    ("CarterWegman", Family::CarterWegman),
    ("DotProduct", Family::DotProduct),
    ("BinaryMatrix", Family::BinaryMatrix),
];

pub(super) struct Parser<'a> {
    pub(super) options: Options,
    pub(super) case_option: &'a [TokenTree],
    pub(super) prefixes_option: &'a [TokenTree],
    pub(super) section: Option<TokenStream>,
    settled: Vec<&'static str>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(options: Options) -> Self {
        Self { options, case_option: &[], prefixes_option: &[], section: None, settled: Vec::new() }
    }

    /// Steps past any options, and applies them.
    pub(super) fn parse(&mut self, cursor: &mut Cursor<'a>, report: &mut Report) {
        let mut start = *cursor;
        while let Some(brackets) = cursor.attribute("#!") {
            report.take(self.apply(brackets, cursor.since(start)));
            start = *cursor;
        }
    }

    /// Applies the option in `brackets`, which with its `#!` is `whole`.
    fn apply(&mut self, brackets: &Group, whole: &'a [TokenTree]) -> Result<()> {
        let option: Meta = syn::parse2(brackets.stream())
            .map_err(|_| error_at(whole, "expected an option, such as `#![seed(7)]`"))?;
        if section::is_meant(&option) {
            section::check(&option, whole)?;
            // With the user's own `#` and brackets, `forbid(unsafe_code)` sees the attribute.
            let hash = &whole[0];
            self.section = Some(quote!(#hash #brackets));
            return self.settle("section", whole);
        }
        let names = NAMES.map(|name| (name, name));
        let name = choose(option.path().get_ident(), option.path(), "option", &names)?;
        let argument = |example: &str| match &option {
            Meta::List(list @ MetaList { delimiter: MacroDelimiter::Paren(_), .. })
                if !list.tokens.is_empty() =>
            {
                Ok(list)
            }
            _ => Err(error_at(
                whole,
                format!("`{name}` takes one argument: `#![{name}({example})]`"),
            )),
        };
        match name {
            "seed" => self.options.seed = seed(argument("7")?)?,
            "layout" => {
                self.options.layout = choose_argument(argument("compact")?, name, &LAYOUTS)?
            }
            "family" => {
                self.options.family = choose_argument(argument("CarterWegman")?, name, &FAMILIES)?;
            }
            _ if !matches!(option, Meta::Path(_)) => {
                return Err(error_at(whole, format!("`{name}` takes no argument; remove it")));
            }
            "prefixes" => (self.options.prefixes, self.prefixes_option) = (true, whole),
            _ => {
                self.options.case =
                    if name == "ignore_case" { Case::IgnoreUnicode } else { Case::IgnoreAscii };
                self.case_option = whole;
            }
        }
        let subject = match name {
            "ignore_ascii_case" | "ignore_case" => "case folding",
            "prefixes" => "index for prefixes",
            _ => name,
        };
        self.settle(subject, whole)
    }

    /// Notes that an option has chosen `subject`, which only one may do.
    fn settle(&mut self, subject: &'static str, whole: &[TokenTree]) -> Result<()> {
        if self.settled.contains(&subject) {
            return Err(error_at(whole, format!("the {subject} is chosen twice; remove one")));
        }
        self.settled.push(subject);
        Ok(())
    }
}

fn seed(argument: &MetaList) -> Result<u64> {
    argument.parse_args::<LitInt>().and_then(|seed| seed.base10_parse()).map_err(|_| {
        Error::new_spanned(
            &argument.tokens,
            "a seed is a literal that fits in `u64`: `#![seed(7)]`",
        )
    })
}

/// The choice that an option's argument names. That may be a path, as in `family::CarterWegman`.
fn choose_argument<T: Copy>(argument: &MetaList, what: &str, choices: &[(&str, T)]) -> Result<T> {
    let path = argument.parse_args_with(Path::parse_mod_style).ok();
    let last = path.as_ref().and_then(|path| path.segments.last());
    choose(last.map(|segment| &segment.ident), &argument.tokens, what, choices)
}

/// The choice with this `name`, or an error at the tokens that were `written`.
pub(crate) fn choose<T: Copy>(
    name: Option<&Ident>,
    written: &dyn ToTokens,
    what: &str,
    choices: &[(&str, T)],
) -> Result<T> {
    let found = name.and_then(|name| choices.iter().find(|(known, _)| name == known));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let text = name.map_or_else(|| written.to_token_stream().to_string(), Ident::to_string);
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        Error::new_spanned(
            written,
            format!("unknown {what} `{text}`; {}", suggestion(&text, &names)),
        )
    })
}

/// The name that was probably meant, or else all of them.
pub(crate) fn suggestion(written: &str, names: &[&str]) -> String {
    let distances = names.iter().map(|name| (distance(written, name), name));
    match distances.min_by_key(|&(distance, _)| distance) {
        Some((distance, name)) if distance <= (name.len() / 3).max(2) => {
            format!("did you mean `{name}`?")
        }
        _ => format!("use one of `{}`", names.join("`, `")),
    }
}

/// The fewest letters to add, remove or change to get from one word to the other, case aside.
fn distance(from: &str, to: &str) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).collect();
    for (done, old) in from.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (at, new) in to.bytes().enumerate() {
            let changed = diagonal + usize::from(!old.eq_ignore_ascii_case(&new));
            diagonal = row[at + 1];
            row[at + 1] = changed.min(diagonal + 1).min(row[at] + 1);
        }
    }
    row[to.len()]
}
