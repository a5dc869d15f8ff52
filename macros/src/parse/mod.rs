//! Splitting a macro's input into options, header and entries. Keys and values stay tokens.

mod attributes;
mod cursor;
mod entries;
mod options;
mod section;

pub(crate) use entries::{Entry, is_macro_call};
pub(crate) use options::suggestion;
pub(crate) use perfect_map_emitter::internal::{is_punct, ungrouped, write_expression};

use crate::report::{Error, Report};
use cursor::Cursor;
use perfect_map_emitter::Collection;
use perfect_map_emitter::internal::{Options, Role, Types};
use proc_macro2::{TokenStream, TokenTree};

/// A call of one of the five macros.
pub(crate) struct Input<'a> {
    pub(crate) options: Options,
    /// The option that asked for case folding, if one did.
    pub(crate) case_option: &'a [TokenTree],
    /// `unsafe(link_section = "..")`, if that was among the options.
    pub(crate) section: Option<TokenStream>,
    pub(crate) types: Types,
    /// What `perfect_match!` looks up.
    pub(crate) subject: Option<&'a [TokenTree]>,
    pub(crate) entries: Vec<Entry<'a>>,
}

/// Which macro was called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Map,
    Set,
    Match,
}

/// Parses the input of the macro that the facade calls `name`.
pub(crate) fn parse<'a>(
    name: &str,
    tokens: &'a [TokenTree],
    wide: bool,
    report: &mut Report,
) -> Input<'a> {
    let (form, collection) = match name {
        "set" => (Form::Set, Collection::Set),
        "ordered_set" => (Form::Set, Collection::OrderedSet),
        "ordered_map" => (Form::Map, Collection::OrderedMap),
        "match" => (Form::Match, Collection::Map),
        _ => (Form::Map, Collection::Map),
    };
    let mut cursor = Cursor::new(tokens);
    let mut options = options::Parser::new(Options::new(collection, wide));
    options.parse(&mut cursor, report);
    let (mut types, mut subject) = (None, None);
    if form == Form::Match {
        // Options and the header may stand on either side of the subject.
        if !starts_qualified_path(cursor) {
            types = header(&mut cursor, form, report);
        }
        subject = Some(parse_subject(&mut cursor, report));
        options.parse(&mut cursor, report);
    }
    Input {
        options: options.options,
        case_option: options.case_option,
        section: options.section,
        types: types.or_else(|| header(&mut cursor, form, report)).unwrap_or_default(),
        subject,
        entries: entries::parse(cursor, form, report),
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
    match cursor.expression(Role::Value) {
        Ok(subject @ [_, ..]) if cursor.eat(",") => return subject,
        Ok(_) => report.push(start.error(
            "expected what to look up, then `,`: `perfect_match!(word, \"a\" => 1, _ => 0)`",
        )),
        Err(error) => report.push(error),
    }
    cursor.skip_entry();
    &[]
}

fn starts_qualified_path(mut cursor: Cursor<'_>) -> bool {
    cursor.angles().is_some() && cursor.eat("::")
}

/// The `<K, V>` or `<K>` header, if there is one.
fn header(cursor: &mut Cursor<'_>, form: Form, report: &mut Report) -> Option<Types> {
    let start = *cursor;
    if !cursor.peek("<") {
        return None;
    }
    let Some(parts) = cursor.angles() else {
        report.push(start.error("this header is not closed; add `>`"));
        *cursor = Cursor::new(&[]);
        return None;
    };
    let written = |part: &[TokenTree]| {
        let tokens: TokenStream = part.iter().cloned().collect();
        Some(tokens).filter(|tokens| tokens.to_string() != "_")
    };
    let problem = match (form, &parts[..]) {
        (Form::Map, [key @ [_, ..], value @ [_, ..]]) => {
            return Some(Types { key: written(key), value: written(value) });
        }
        (Form::Set | Form::Match, [key @ [_, ..]]) => {
            return Some(Types { key: written(key), value: None });
        }
        (Form::Map, _) => "a map's header has two types; write `<K, V>`",
        _ => "this header has one type, that of the keys; write `<K>`",
    };
    report.push(Error::new(cursor.since(start), problem));
    None
}
