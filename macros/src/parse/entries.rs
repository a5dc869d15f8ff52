//! Entries: `#[cfg(..)] key | key if guard => value,`.
//!
//! An editor runs the macro on every half-typed line. So after a mistake the parser keeps what it
//! could read of the entry, and goes on at the next one, even if no comma comes before that.

use super::attributes::{self, Attributes};
use super::cursor::Cursor;
use super::{MacroKind, is_punct, ungrouped};
use crate::range;
use crate::report::{Report, error_at, not_entries};
use perfect_map_emitter::internal::Role;
use proc_macro2::{Delimiter, TokenTree};
use std::borrow::Cow;
use syn::{MetaList, Result};

const NO_ARROW: &str = "expected `=>` and a value after the key";
const NO_COMMA: &str = "expected `,` before this key";
const NO_VALUE: &str = "expected a value after `=>`";
/// What people write in place of `=>`.
const WRONG_ARROWS: [&str; 3] = [":", "=", "->"];

/// One or more keys, and their value.
pub(crate) struct Entry<'a> {
    /// Its `#[cfg]` attributes, all of which must hold.
    pub(crate) conditions: Vec<MetaList>,
    /// Its `#[allow]` and other lint levels.
    pub(crate) lints: Vec<MetaList>,
    /// Empty if they could not be read.
    pub(crate) keys: Vec<Cow<'a, [TokenTree]>>,
    /// What follows `if`, in an arm of `perfect_match!`.
    pub(crate) guard: Option<&'a [TokenTree]>,
    /// Empty in a set, and if it could not be read.
    pub(crate) value: &'a [TokenTree],
}

impl Entry<'_> {
    /// Whether a value has been written.
    pub(crate) fn has_value(&self) -> bool {
        !is_missing(self.value)
    }
}

/// To complete at an empty place, rust-analyzer expands the call again with this name there, and
/// expects both expansions to be alike up to it. So the name alone counts as no value.
pub(crate) fn is_missing(value: &[TokenTree]) -> bool {
    match value {
        [TokenTree::Ident(name)] => name == "raCompletionMarker",
        _ => value.is_empty(),
    }
}

struct Parser<'a, 'r> {
    cursor: Cursor<'a>,
    kind: MacroKind,
    report: &'r mut Report,
}

pub(super) fn parse<'a>(
    cursor: Cursor<'a>,
    kind: MacroKind,
    report: &mut Report,
) -> Vec<Entry<'a>> {
    let (mut parser, mut entries) = (Parser { cursor, kind, report }, Vec::new());
    while !parser.cursor.is_done() {
        entries.push(parser.entry());
    }
    entries
}

/// Whether the tokens end as the call of a macro does.
fn is_macro_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., TokenTree::Ident(_), bang, TokenTree::Group(_)] if is_punct(bang, '!'))
}

/// Whether an attribute comes next, or keys and then `=>` or a guard.
pub(super) fn starts_entry(mut cursor: Cursor<'_>) -> bool {
    cursor.peek("#") || keys(&mut cursor).is_ok() && follows_key(cursor)
}

impl<'a> Parser<'a, '_> {
    fn entry(&mut self) -> Entry<'a> {
        let Attributes { conditions, lints } = attributes::parse(&mut self.cursor, self.report);
        let keys = keys(&mut self.cursor);
        let keys = self.or_skip_to_value(keys);
        let guard = self.guard();
        let guard = self.or_skip_to_value(guard);
        let mut value = &[][..];
        if self.kind == MacroKind::Set {
            self.end_of_set_entry();
        } else if self.arrow(&keys) {
            value = self.value(&keys);
        }
        Entry { conditions, lints, keys, guard, value }
    }

    /// A part of an entry before its value, or an empty one once the error is noted.
    fn or_skip_to_value<T: Default>(&mut self, part: Result<T>) -> T {
        part.unwrap_or_else(|error| {
            self.report.push_once(error);
            self.cursor.skip_to_value();
            T::default()
        })
    }

    fn guard(&mut self) -> Result<Option<&'a [TokenTree]>> {
        let start = self.cursor;
        if !self.cursor.eat_word("if") {
            return Ok(None);
        }
        match (self.kind, self.cursor.expression(Role::Value)?) {
            (MacroKind::Match, []) => Err(start.error("expected a condition after `if`")),
            (MacroKind::Match, guard) => Ok(Some(guard)),
            _ => {
                Err(start
                    .error("only `perfect_match!` has guards; use it, or put `#[cfg(..)]` here"))
            }
        }
    }

    /// Steps past `=>`. If no value is to follow, it steps to the next entry and returns false.
    fn arrow(&mut self, keys: &[Cow<'_, [TokenTree]>]) -> bool {
        let cursor = self.cursor;
        if self.cursor.eat("=>") {
            return true;
        }
        if let Some(sign) = WRONG_ARROWS.into_iter().find(|sign| self.cursor.eat(sign)) {
            let problem =
                format!("an entry is written `key => value`; replace `{sign}` with `=>` in each");
            self.report.push_once(cursor.error(problem));
            return true;
        }
        let is_at_next = starts_entry(cursor);
        let is_alone = is_at_next || cursor.is_done() || cursor.peek(",") || cursor.peek(";");
        match keys.last() {
            Some(key) if is_alone && is_macro_call(key) => self.report.push_once(not_entries(key)),
            Some(key) if is_alone => self.report.push_once(error_at(key, NO_ARROW)),
            Some(_) => self.report.push_once(cursor.error(NO_ARROW)),
            None => {}
        }
        if !is_at_next {
            self.cursor.skip_entry();
        }
        false
    }

    /// Steps past the value of these `keys`, and past the comma after it.
    fn value(&mut self, keys: &[Cow<'_, [TokenTree]>]) -> &'a [TokenTree] {
        let start = self.cursor;
        let role = if self.kind == MacroKind::Match { Role::Arm } else { Role::Value };
        let scanned =
            if self.starts_with_condition() { Ok(&[][..]) } else { self.cursor.expression(role) };
        let mut value = match scanned {
            Ok(value) => value,
            Err(error) => {
                self.report.push_once(error);
                self.cursor.skip_entry();
                return &[];
            }
        };
        if !is_missing(value) && self.cursor.eat(",") {
            return value;
        }
        if follows_key(self.cursor) && !value.is_empty() {
            value = &value[..start_of_next_key(value, keys)];
            self.cursor = start;
            self.cursor.advance(value.len());
        }
        if is_missing(value) {
            self.report.push_once(start.error_before(NO_VALUE));
            self.cursor.eat(",");
        } else if !(self.kind == MacroKind::Match && value.last().is_some_and(is_block))
            || self.cursor.peek(";")
        {
            self.wrong_separator();
        }
        value
    }

    /// Whether `#[cfg(..)]` comes next, which starts an entry and never a value.
    fn starts_with_condition(&self) -> bool {
        let mut cursor = self.cursor;
        cursor.attribute("#").is_some_and(|brackets| {
            matches!(&ungrouped(brackets.stream())[..], [TokenTree::Ident(name), ..] if name == "cfg")
        })
    }

    fn end_of_set_entry(&mut self) {
        let start = self.cursor;
        if self.cursor.eat("=>") {
            let problem = "a set has no values; remove them, or use `perfect_map!`";
            self.report.push_once(error_at(self.cursor.since(start), problem));
            self.cursor.skip_entry();
        } else if !self.cursor.eat(",") {
            self.wrong_separator();
        }
    }

    /// Reports what stands in place of a comma, unless the entries end here.
    fn wrong_separator(&mut self) {
        let next = self.cursor;
        if self.cursor.eat(";") {
            self.report.push_once(next.error("entries are separated by `,`; replace each `;`"));
        } else if WRONG_ARROWS.iter().any(|sign| next.peek(sign)) && !next.peek("::") {
            self.report.push_once(next.error("expected `,` after the key"));
            self.cursor.skip_entry();
        } else if !next.is_done() {
            self.report.push(next.error(NO_COMMA));
        }
    }
}

fn keys<'a>(cursor: &mut Cursor<'a>) -> Result<Vec<Cow<'a, [TokenTree]>>> {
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
                keys.extend(forwarded_keys(ungrouped(group.stream())));
            }
            key => keys.push(Cow::Borrowed(key)),
        }
        bar = *cursor;
        if !cursor.eat("|") {
            return Ok(keys);
        }
    }
}

/// A `|` means alternatives even in a key that another macro forwarded whole.
fn forwarded_keys<'a>(tokens: Vec<TokenTree>) -> Vec<Cow<'a, [TokenTree]>> {
    let mut cursor = Cursor::new(&tokens);
    match keys(&mut cursor) {
        Ok(keys) if cursor.is_done() => {
            keys.into_iter().map(|key| key.into_owned().into()).collect()
        }
        _ => vec![tokens.into()],
    }
}

/// Whether `=>` or a guard comes next, so that what came before was a key.
fn follows_key(mut cursor: Cursor<'_>) -> bool {
    cursor.peek("=>")
        || cursor.eat_word("if") && cursor.expression(Role::Value).is_ok() && cursor.peek("=>")
}

/// Where the next key starts in `tokens`, which were scanned as one value although they end with
/// that key. It is taken to look like the `keys` before it.
fn start_of_next_key(tokens: &[TokenTree], keys: &[Cow<'_, [TokenTree]>]) -> usize {
    let is_bar = |token: &TokenTree| is_punct(token, '|');
    let up_to_bar = &tokens[..tokens.iter().position(is_bar).unwrap_or(tokens.len())];
    let head = &up_to_bar[..range::operator(up_to_bar).unwrap_or(up_to_bar.len())];
    let has_brackets = matches!(keys.last().map(|key| &key[..]), Some([TokenTree::Group(_)]));
    match head {
        [before @ .., minus, TokenTree::Literal(_)] if is_punct(minus, '-') => before.len(),
        [before @ .., TokenTree::Literal(_)] => before.len(),
        [before @ .., TokenTree::Group(_)] if has_brackets => before.len(),
        _ => 0,
    }
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None))
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn completing_an_empty_value_changes_nothing_before_it() {
        let expand = |call| crate::expand::expand(call, true).to_string();
        let empty = expand(quote!(krate map { "a" => 1, "b" => }));
        let marked = expand(quote!(krate map { "a" => 1, "b" => raCompletionMarker }));
        let (before, _) = marked.split_once("raCompletionMarker").unwrap();
        assert!(empty.starts_with(before.trim_end()), "{empty}\n{marked}");
    }
}
