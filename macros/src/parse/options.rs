//! Options: `#![name]` and `#![name(argument)]`.

use super::cursor::Cursor;
use super::{section, ungrouped};
use crate::report::{Error, Report};
use crate::token::Lit;
use perfect_map_emitter::internal::Options;
use perfect_map_emitter::{Case, Family, Layout};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::slice;

const NAMES: [&str; 6] =
    ["seed", "layout", "family", "ignore_ascii_case", "ignore_case", "link_section"];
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
    pub(super) section: Option<TokenStream>,
    settled: Vec<&'static str>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(options: Options) -> Self {
        Self { options, case_option: &[], section: None, settled: Vec::new() }
    }

    /// Steps past any options, and applies them.
    pub(super) fn parse(&mut self, cursor: &mut Cursor<'a>, report: &mut Report) {
        let mut start = *cursor;
        while let Some(inside) = cursor.attribute("#!") {
            report.take(self.apply(&inside, cursor.since(start)));
            start = *cursor;
        }
    }

    fn apply(&mut self, inside: &[TokenTree], whole: &'a [TokenTree]) -> Result<(), Error> {
        if section::is_meant(inside) {
            section::check(inside, whole)?;
            self.section = Some(inside.iter().cloned().collect());
            return self.settle("section", whole);
        }
        let Some((name, rest)) = inside.split_first() else {
            return Err(Error::new(whole, "expected an option, such as `#![seed(7)]`"));
        };
        let name = choose(slice::from_ref(name), "option", &NAMES.map(|name| (name, name)))?;
        let argument = |example: &str| match rest {
            [TokenTree::Group(group)]
                if group.delimiter() == Delimiter::Parenthesis && !group.stream().is_empty() =>
            {
                Ok(ungrouped(group.stream()))
            }
            _ => Err(Error::new(
                whole,
                format!("`{name}` takes one argument: `#![{name}({example})]`"),
            )),
        };
        match name {
            "seed" => self.options.seed = seed(&argument("7")?)?,
            "layout" => self.options.layout = choose(&argument("compact")?, name, &LAYOUTS)?,
            "family" => {
                self.options.family =
                    choose(last_segment(&argument("CarterWegman")?), name, &FAMILIES)?
            }
            _ if !rest.is_empty() => {
                return Err(Error::new(rest, format!("`{name}` takes no argument; remove it")));
            }
            _ => {
                self.options.case =
                    if name == "ignore_case" { Case::IgnoreUnicode } else { Case::IgnoreAscii };
                self.case_option = whole;
            }
        }
        self.settle(if name.ends_with("case") { "case folding" } else { name }, whole)
    }

    /// Notes that an option has chosen `subject`, which only one may do.
    fn settle(&mut self, subject: &'static str, whole: &[TokenTree]) -> Result<(), Error> {
        if self.settled.contains(&subject) {
            return Err(Error::new(whole, format!("the {subject} is chosen twice; remove one")));
        }
        self.settled.push(subject);
        Ok(())
    }
}

fn seed(argument: &[TokenTree]) -> Result<u64, Error> {
    let seed = match argument {
        [TokenTree::Literal(literal)] => match Lit::new(literal) {
            Lit::Integer { negative: false, size: Some(size), .. } => size.try_into().ok(),
            _ => None,
        },
        _ => None,
    };
    seed.ok_or_else(|| {
        Error::new(argument, "a seed is a literal that fits in `u64`: `#![seed(7)]`")
    })
}

/// Lets a family be written as it is in the type: `family::CarterWegman`.
fn last_segment(path: &[TokenTree]) -> &[TokenTree] {
    path.rsplit(|token| super::is_punct(token, ':'))
        .next()
        .filter(|last| !last.is_empty())
        .unwrap_or(path)
}

fn choose<T: Copy>(written: &[TokenTree], what: &str, choices: &[(&str, T)]) -> Result<T, Error> {
    let text: String = written.iter().map(TokenTree::to_string).collect();
    if let Some(&(_, choice)) = choices.iter().find(|(name, _)| *name == text) {
        return Ok(choice);
    }
    let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
    Err(Error::new(written, format!("unknown {what} `{text}`; {}", suggestion(&text, &names))))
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
