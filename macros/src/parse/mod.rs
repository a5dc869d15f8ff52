//! Splitting a macro's input into options, header and entries. Keys and values stay tokens.

mod attributes;
mod cursor;
mod entries;
mod header;
mod list;
mod options;
mod section;

pub(crate) use entries::Entry;
pub(crate) use list::List;
pub(crate) use options::{choose, suggestion};
pub(crate) use perfect_map_emitter::internal::{is_punct, ungrouped, write_expression};

use crate::report::{Report, error_at};
use cursor::Cursor;
use header::Header;
use perfect_map_emitter::Collection;
use perfect_map_emitter::internal::{Options, Role};
use proc_macro2::{TokenStream, TokenTree};

/// A call of one of the five macros.
pub(crate) struct Input<'a> {
    pub(crate) options: Options,
    /// The option that asked for case folding, if one did.
    pub(crate) case_option: &'a [TokenTree],
    /// `#![prefixes]`, if that was among the options.
    pub(crate) prefixes_option: &'a [TokenTree],
    /// `#[unsafe(link_section = "..")]`, if that was among the options.
    pub(crate) section: Option<TokenStream>,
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
        "match" => (MacroKind::Match, Collection::Map),
        _ => (MacroKind::Map, Collection::Map),
    };
    let mut cursor = Cursor::new(tokens);
    let mut options = options::Parser::new(Options::new(collection, is_64_bit));
    options.parse(&mut cursor, report);
    let (mut header, mut subject) = (None, None);
    if kind == MacroKind::Match {
        // Options and the header may stand on either side of the subject.
        if !starts_qualified_path(cursor) {
            header = header::parse(&mut cursor, kind, report);
        }
        subject = Some(parse_subject(&mut cursor, report));
        options.parse(&mut cursor, report);
        if std::mem::take(&mut options.options.prefixes) {
            let problem = "`perfect_match!` matches whole keys; remove this, or use `longest_prefix` on a map";
            report.push(error_at(options.prefixes_option, problem));
        }
    }
    Input {
        options: options.options,
        case_option: options.case_option,
        prefixes_option: options.prefixes_option,
        section: options.section,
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
