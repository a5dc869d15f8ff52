//! Options: `#![name]` and `#![name(argument)]`.

use super::cursor::Cursor;
use super::names::choose;
use super::section;
use crate::report::{Report, error_at};
use perfect_map_emitter::internal::Options;
use perfect_map_emitter::{Case, Error as Problem, Family, Layout};
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use std::mem::discriminant;
use syn::{Error, LitInt, MacroDelimiter, Meta, MetaList, Path, Result};

/// Each option, and how it is read.
const OPTIONS: [(&str, Reader); 7] = [
    ("seed", Reader::Argument("7", seed)),
    ("layout", Reader::Argument("compact", layout)),
    ("family", Reader::Argument("CarterWegman", family)),
    ("ignore_ascii_case", Reader::Flag(|| Choice::Case(Case::IgnoreAscii))),
    ("ignore_case", Reader::Flag(|| Choice::Case(Case::IgnoreUnicode))),
    ("prefixes", Reader::Flag(|| Choice::Prefixes)),
    ("link_section", Reader::Section),
];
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

/// What one option chooses.
pub(crate) enum Choice {
    Seed(u64),
    Layout(Layout),
    Family(Family),
    Case(Case),
    Prefixes,
    /// `#[unsafe(link_section = "..")]`.
    Section(TokenStream),
}

#[derive(Clone, Copy)]
enum Reader {
    Flag(fn() -> Choice),
    /// With an example of the argument.
    Argument(&'static str, fn(&MetaList) -> Result<Choice>),
    Section,
}

/// The options of a call, each with its tokens.
#[derive(Default)]
pub(crate) struct Choices<'a>(pub(crate) Vec<(Choice, &'a [TokenTree])>);

impl<'a> Choices<'a> {
    /// Steps past any options, and adds them.
    pub(crate) fn parse(&mut self, cursor: &mut Cursor<'a>, report: &mut Report) {
        let mut start = *cursor;
        while let Some(brackets) = cursor.attribute("#!") {
            let whole = cursor.since(start);
            report.take(Choice::read(brackets, whole).and_then(|choice| self.add(choice, whole)));
            start = *cursor;
        }
    }

    fn add(&mut self, choice: Choice, whole: &'a [TokenTree]) -> Result<()> {
        if self.0.iter().any(|(earlier, _)| discriminant(earlier) == discriminant(&choice)) {
            let subject = choice.subject();
            return Err(error_at(whole, format!("the {subject} is chosen twice; remove one")));
        }
        self.0.push((choice, whole));
        Ok(())
    }

    /// The defaults, changed as these ask.
    pub(crate) fn apply(&self, mut options: Options) -> Options {
        for (choice, _) in &self.0 {
            match *choice {
                Choice::Seed(seed) => options.seed = seed,
                Choice::Layout(layout) => options.layout = layout,
                Choice::Family(family) => options.family = family,
                Choice::Case(case) => options.case = case,
                Choice::Prefixes => options.prefixes = true,
                Choice::Section(_) => {}
            }
        }
        options
    }

    /// The attribute that names a section, if one was chosen.
    pub(crate) fn section(&self) -> Option<TokenStream> {
        self.0.iter().find_map(|(choice, _)| match choice {
            Choice::Section(attribute) => Some(attribute.clone()),
            _ => None,
        })
    }

    /// The tokens of the option that a problem is about, if it is about one.
    pub(crate) fn at_fault(&self, problem: &Problem) -> Option<&'a [TokenTree]> {
        self.0.iter().find_map(|(choice, whole)| match (choice, problem) {
            (Choice::Case(_), Problem::NoCase | Problem::NoUnicode)
            | (Choice::Prefixes, Problem::NoPrefixes) => Some(*whole),
            _ => None,
        })
    }
}

impl Choice {
    /// What the option of this name chooses, if it takes no argument.
    pub(crate) fn of_flag(name: &str) -> Option<Self> {
        match OPTIONS.into_iter().find(|(known, _)| *known == name)? {
            (_, Reader::Flag(choice)) => Some(choice()),
            _ => None,
        }
    }

    /// Reads the option in `brackets`, which with its `#!` is `whole`.
    fn read(brackets: &Group, whole: &[TokenTree]) -> Result<Self> {
        let option: Meta = syn::parse2(brackets.stream())
            .map_err(|_| error_at(whole, "expected an option, such as `#![seed(7)]`"))?;
        let (name, reader) = match option.path() {
            path if path.is_ident("unsafe") => ("link_section", Reader::Section),
            path => choose(path.get_ident(), path, "option", &OPTIONS.map(|it| (it.0, it)))?,
        };
        match (reader, &option) {
            (Reader::Flag(choice), Meta::Path(_)) => Ok(choice()),
            (Reader::Flag(_), _) => {
                Err(error_at(whole, format!("`{name}` takes no argument; remove it")))
            }
            (
                Reader::Argument(_, read),
                Meta::List(list @ MetaList { delimiter: MacroDelimiter::Paren(_), .. }),
            ) if !list.tokens.is_empty() => read(list),
            (Reader::Argument(example, _), _) => Err(error_at(
                whole,
                format!("`{name}` takes one argument: `#![{name}({example})]`"),
            )),
            (Reader::Section, _) => {
                // With the user's own `#` and brackets, `forbid(unsafe_code)` sees the attribute.
                let hash = &whole[0];
                section::check(&option, whole).map(|()| Self::Section(quote!(#hash #brackets)))
            }
        }
    }

    /// What it settles, which only one option may do.
    pub(crate) fn subject(&self) -> &'static str {
        match self {
            Self::Seed(_) => "seed",
            Self::Layout(_) => "layout",
            Self::Family(_) => "family",
            Self::Case(_) => "case folding",
            Self::Prefixes => "index for prefixes",
            Self::Section(_) => "section",
        }
    }
}

fn seed(argument: &MetaList) -> Result<Choice> {
    let problem = "a seed is a literal that fits in `u64`: `#![seed(7)]`";
    let seed = argument.parse_args::<LitInt>().and_then(|seed| seed.base10_parse());
    seed.map(Choice::Seed).map_err(|_| Error::new_spanned(&argument.tokens, problem))
}

fn layout(argument: &MetaList) -> Result<Choice> {
    choose_argument(argument, "layout", &LAYOUTS).map(Choice::Layout)
}

fn family(argument: &MetaList) -> Result<Choice> {
    choose_argument(argument, "family", &FAMILIES).map(Choice::Family)
}

/// The choice that an option's argument names. That may be a path, as in `family::CarterWegman`.
fn choose_argument<T: Copy>(argument: &MetaList, what: &str, choices: &[(&str, T)]) -> Result<T> {
    let path = argument.parse_args_with(Path::parse_mod_style).ok();
    let last = path.as_ref().and_then(|path| path.segments.last());
    choose(last.map(|segment| &segment.ident), &argument.tokens, what, choices)
}
