//! Entries: `#[cfg(..)] key | key => value,`.

use super::cursor::Cursor;
use super::{Form, ungrouped};
use crate::report::{Error, Report};
use perfect_map_codegen::internal::Role;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::borrow::Cow;

/// One or more keys, and their value.
pub(crate) struct Entry<'a> {
    /// Its `#[cfg]` attributes, all of which must hold.
    pub(crate) conditions: Vec<TokenStream>,
    pub(crate) keys: Vec<Cow<'a, [TokenTree]>>,
    /// Empty in a set.
    pub(crate) value: &'a [TokenTree],
}

/// Parses all entries, and leaves out those that it reports.
pub(super) fn parse<'a>(mut cursor: Cursor<'a>, form: Form, report: &mut Report) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    while !cursor.is_done() {
        let conditions = attributes(&mut cursor, report);
        match entry(&mut cursor, form, conditions) {
            Ok(entry) => {
                separator(&mut cursor, &entry, form, report);
                entries.push(entry);
            }
            Err(error) => {
                report.push(error);
                cursor.skip_entry();
            }
        }
    }
    entries
}

fn attributes(cursor: &mut Cursor<'_>, report: &mut Report) -> Vec<TokenStream> {
    let mut conditions = Vec::new();
    while cursor.peek("#") {
        let start = *cursor;
        let problem = match cursor.attribute("#").as_deref() {
            Some(tokens @ [TokenTree::Ident(name), TokenTree::Group(_)]) if name == "cfg" => {
                conditions.push(tokens.iter().cloned().collect());
                continue;
            }
            Some([TokenTree::Ident(name), ..]) if name == "doc" => continue,
            Some(_) => {
                "an entry takes only `#[cfg(..)]`; an option is written `#![..]`, before all entries"
            }
            None if cursor.attribute("#!").is_some() => {
                "options come before the header and the entries; move this up"
            }
            None => break,
        };
        report.push(Error::new(cursor.since(start), problem));
    }
    conditions
}

fn entry<'a>(
    cursor: &mut Cursor<'a>,
    form: Form,
    conditions: Vec<TokenStream>,
) -> Result<Entry<'a>, Error> {
    let mut keys = Vec::with_capacity(1);
    cursor.eat("|");
    loop {
        match cursor.expression(Role::Key)? {
            [] => return Err(cursor.error("expected a key")),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                forwarded_keys(&ungrouped(group.stream()), &mut keys);
            }
            key => keys.push(Cow::Borrowed(key)),
        }
        if !cursor.eat("|") {
            break;
        }
    }
    let start = *cursor;
    let value = match (form, cursor.eat("=>")) {
        (Form::Set, false) => &[],
        (Form::Set, true) => {
            return Err(Error::new(
                cursor.since(start),
                "a set has no values; remove this one, or use `perfect_map!`",
            ));
        }
        (Form::Match, false) if matches!(cursor.rest(), [TokenTree::Ident(word), ..] if word == "if") =>
        {
            return Err(
                cursor.error("`perfect_match!` has no guards; move the condition into the arm")
            );
        }
        (_, false) => return Err(cursor.error("expected `=>` and a value after the key")),
        (_, true) => {
            match cursor.expression(if form == Form::Match { Role::Arm } else { Role::Value })? {
                [] => return Err(cursor.error("expected a value after `=>`")),
                value => value,
            }
        }
    };
    Ok(Entry { conditions, keys, value })
}

/// A `|` means alternatives even in a key that another macro forwarded whole.
fn forwarded_keys(tokens: &[TokenTree], keys: &mut Vec<Cow<'_, [TokenTree]>>) {
    let mut cursor = Cursor::new(tokens);
    let mut start = cursor;
    while let Ok(key @ [_, ..]) = cursor.expression(Role::Key) {
        if !cursor.eat("|") {
            break;
        }
        keys.push(Cow::Owned(key.to_vec()));
        start = cursor;
    }
    keys.push(Cow::Owned(start.rest().to_vec()));
}

fn separator(cursor: &mut Cursor<'_>, entry: &Entry<'_>, form: Form, report: &mut Report) {
    if cursor.eat(",") || cursor.is_done() {
        return;
    }
    let (last, next) = (entry.value.split_at(entry.value.len().saturating_sub(1)).1, *cursor);
    if cursor.peek("=>") {
        // The next key was taken for the end of this value.
        report.push(Error::new(last, "expected `,` before this key"));
        cursor.skip_entry();
    } else if cursor.eat(";") {
        report.push(next.error("entries are separated by `,`; replace this"));
    } else if cursor.peek(":") || cursor.peek("=") || cursor.peek("->") {
        report.push(next.error("expected `,` after the key"));
        cursor.skip_entry();
    } else if !(form == Form::Match
        && matches!(last, [TokenTree::Group(body)] if is_block(body.delimiter())))
    {
        report.push(next.error("expected `,` before this key"));
    }
}

fn is_block(delimiter: Delimiter) -> bool {
    matches!(delimiter, Delimiter::Brace | Delimiter::None)
}
