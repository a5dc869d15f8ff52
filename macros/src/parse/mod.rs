//! Splitting a macro's input into options, header and entries. Keys and values stay tokens.

mod attributes;
mod cursor;
mod entries;
mod header;
mod list;
mod names;
mod options;
pub(crate) mod records;
mod section;

pub(crate) use entries::Entry;
pub(crate) use list::WrittenList;
pub(crate) use names::{choose, suggestion};
pub(crate) use options::{Choice, Choices};
pub(crate) use perfect_map_emitter::internal::{is_punct, ungrouped, write_expression};

use crate::report::{Report, error_at};
use cursor::Cursor;
use header::Header;
use perfect_map_emitter::Collection;
use perfect_map_emitter::internal::{Options, Role};
use proc_macro2::{TokenStream, TokenTree};

/// A call of one of the collections' macros, or of `perfect_match!`.
pub(crate) struct Input<'a> {
    pub(crate) options: Options,
    /// The options as they were written.
    pub(crate) choices: Choices<'a>,
    pub(crate) header: Header,
    /// What `perfect_match!` looks up.
    pub(crate) subject: Option<&'a [TokenTree]>,
    pub(crate) entries: Vec<Entry<'a>>,
}

/// Which macro was called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MacroKind {
    Map,
    Set,
    Match,
}

/// Parses the input of the macro that the facade calls `name`.
pub(crate) fn parse<'a>(
    name: &str,
    tokens: &'a [TokenTree],
    is_64_bit: bool,
    report: &mut Report,
) -> Input<'a> {
    let (kind, collection) = match name {
        "set" => (MacroKind::Set, Collection::Set),
        "ordered_set" => (MacroKind::Set, Collection::OrderedSet),
        "ordered_map" => (MacroKind::Map, Collection::OrderedMap),
        "range_set" => (MacroKind::Set, Collection::RangeSet),
        "range_map" => (MacroKind::Map, Collection::RangeMap),
        "match" => (MacroKind::Match, Collection::Map),
        _ => (MacroKind::Map, Collection::Map),
    };
    let mut cursor = Cursor::new(tokens);
    let mut choices = Choices::default();
    choices.parse(&mut cursor, report);
    let (mut header, mut subject) = (None, None);
    if kind == MacroKind::Match {
        // Options and the header may stand on either side of the subject.
        if !starts_qualified_path(cursor) {
            header = header::parse(&mut cursor, kind, report);
        }
        subject = Some(parse_subject(&mut cursor, report));
        choices.parse(&mut cursor, report);
        if let Some(at) = choices.0.iter().position(|it| matches!(it.0, Choice::Prefixes)) {
            let problem = "`perfect_match!` matches whole keys; remove this, or use `longest_prefix` on a map";
            report.push(error_at(choices.0.remove(at).1, problem));
        }
    }
    Input {
        options: choices.apply(Options::new(collection, is_64_bit)),
        choices,
        header: header.or_else(|| header::parse(&mut cursor, kind, report)).unwrap_or_default(),
        subject,
        entries: entries::parse(cursor, kind, report),
    }
}

/// An expression of the user's, as [`write_expression`] gives it.
pub(crate) fn expression(tokens: &[TokenTree]) -> TokenStream {
    let mut out = Vec::new();
    write_expression(tokens, &mut out);
    out.into_iter().collect()
}

fn parse_subject<'a>(cursor: &mut Cursor<'a>, report: &mut Report) -> &'a [TokenTree] {
    let start = *cursor;
    let subject = match cursor.expression(Role::Value) {
        Ok(subject @ [_, ..]) if cursor.eat(",") => return subject,
        Ok(subject) => subject,
        Err(error) => {
            report.push(error);
            cursor.skip_entry();
            return &[];
        }
    };
    report.push(
        start.error(
            "expected what to look up, then `,`: `perfect_match!(word, \"a\" => 1, _ => 0)`",
        ),
    );
    if cursor.peek("=>") {
        // That was the first key.
        *cursor = start;
        return &[];
    }
    if !entries::starts_entry(*cursor) {
        cursor.skip_entry();
    }
    subject
}

fn starts_qualified_path(mut cursor: Cursor<'_>) -> bool {
    cursor.angles().is_some() && cursor.eat("::")
}
