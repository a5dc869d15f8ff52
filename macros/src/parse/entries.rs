//! Entries: `#[cfg(..)] key | key if guard => value,`.

use super::attributes::{self, Attributes};
use super::cursor::Cursor;
use super::{Form, is_punct, ungrouped};
use crate::report::{Error, Report};
use perfect_map_emitter::internal::Role;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::borrow::Cow;

/// One or more keys, and their value.
pub(crate) struct Entry<'a> {
    /// Its `#[cfg]` attributes, all of which must hold.
    pub(crate) conditions: Vec<TokenStream>,
    /// Its `#[allow]` and other lint levels.
    pub(crate) lints: Vec<TokenStream>,
    pub(crate) keys: Vec<Cow<'a, [TokenTree]>>,
    /// What follows `if`, in an arm of `perfect_match!`.
    pub(crate) guard: Option<&'a [TokenTree]>,
    /// Empty in a set.
    pub(crate) value: &'a [TokenTree],
}

/// Parses all entries, and leaves out those that it reports.
pub(super) fn parse<'a>(mut cursor: Cursor<'a>, form: Form, report: &mut Report) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    while !cursor.is_done() {
        let attributes = attributes::parse(&mut cursor, report);
        match entry(&mut cursor, form, attributes) {
            Ok(entry) => {
                separator(&mut cursor, &entry, form, report);
                entries.push(entry);
            }
            Err(error) => {
                report.push_once(error);
                cursor.skip_entry();
            }
        }
    }
    entries
}

/// Whether the tokens end as the call of a macro does.
pub(crate) fn is_macro_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., TokenTree::Ident(_), bang, TokenTree::Group(_)] if is_punct(bang, '!'))
}

fn entry<'a>(
    cursor: &mut Cursor<'a>,
    form: Form,
    Attributes { conditions, lints }: Attributes,
) -> Result<Entry<'a>, Error> {
    let keys = keys(cursor)?;
    let guard = guard(cursor, form)?;
    let start = *cursor;
    let value = match (form, cursor.eat("=>")) {
        (Form::Set, false) => &[],
        (Form::Set, true) => {
            let problem = "a set has no values; remove them, or use `perfect_map!`";
            return Err(Error::new(cursor.since(start), problem));
        }
        (_, false) => return Err(missing_arrow(start, &keys[0])),
        (_, true) => {
            match cursor.expression(if form == Form::Match { Role::Arm } else { Role::Value })? {
                [] => return Err(cursor.error("expected a value after `=>`")),
                value => value,
            }
        }
    };
    Ok(Entry { conditions, lints, keys, guard, value })
}

fn keys<'a>(cursor: &mut Cursor<'a>) -> Result<Vec<Cow<'a, [TokenTree]>>, Error> {
    let (mut keys, mut bar) = (Vec::with_capacity(1), *cursor);
    cursor.eat("|");
    loop {
        if cursor.eat("|") {
            return Err(bar.error("keys are joined by a single `|`; remove the other"));
        }
        match cursor.expression(Role::Key)? {
            [] if bar.peek("|") => {
                return Err(bar.error("expected a key after this `|`; add one, or remove the `|`"));
            }
            [] => return Err(cursor.error("expected a key")),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                forwarded_keys(&ungrouped(group.stream()), &mut keys);
            }
            key => keys.push(Cow::Borrowed(key)),
        }
        bar = *cursor;
        if !cursor.eat("|") {
            return Ok(keys);
        }
    }
}

fn guard<'a>(cursor: &mut Cursor<'a>, form: Form) -> Result<Option<&'a [TokenTree]>, Error> {
    let start = *cursor;
    if !cursor.eat_word("if") {
        return Ok(None);
    }
    match (form, cursor.expression(Role::Value)?) {
        (Form::Match, []) => Err(start.error("expected a condition after `if`")),
        (Form::Match, guard) => Ok(Some(guard)),
        _ => Err(start.error("only `perfect_match!` has guards; use it, or put `#[cfg(..)]` here")),
    }
}

/// The error for a `key` that no `=>` follows.
fn missing_arrow(cursor: Cursor<'_>, key: &[TokenTree]) -> Error {
    match [":", "=", "->"].into_iter().find(|sign| cursor.peek(sign)) {
        Some(sign) => cursor.error(format!(
            "an entry is written `key => value`; replace `{sign}` with `=>` in each"
        )),
        None if is_macro_call(key)
            && (cursor.is_done() || cursor.peek(",") || cursor.peek(";")) =>
        {
            Error::not_entries(key)
        }
        None => cursor.error("expected `=>` and a value after the key"),
    }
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
        report.push_once(next.error("entries are separated by `,`; replace each `;`"));
    } else if cursor.peek(":") || cursor.peek("=") || cursor.peek("->") {
        report.push_once(next.error("expected `,` after the key"));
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
