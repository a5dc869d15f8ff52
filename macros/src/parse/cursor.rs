//! Walking over the tokens of the entries.
//!
//! `syn` would first copy every token, at every depth, into a buffer of its own. This looks only at
//! the outermost ones, and hands out slices of them.

use crate::report::error_at;
use perfect_map_emitter::internal::{Role, expression_len, is_punct};
use proc_macro2::{Delimiter, Group, TokenTree};
use std::fmt::Display;
use syn::{Error, Result};

/// A place in a run of tokens.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    tokens: &'a [TokenTree],
    at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(tokens: &'a [TokenTree]) -> Self {
        Self { tokens, at: 0 }
    }

    pub(super) fn rest(&self) -> &'a [TokenTree] {
        &self.tokens[self.at..]
    }

    pub(super) fn is_done(&self) -> bool {
        self.at == self.tokens.len()
    }

    /// The tokens from `start` up to here.
    pub(super) fn since(&self, start: Self) -> &'a [TokenTree] {
        &self.tokens[start.at..self.at]
    }

    /// An error at the next token, or at the end, at the last.
    pub(super) fn error(&self, message: impl Display) -> Error {
        let end = self.tokens.len().min(self.at + 1);
        error_at(&self.tokens[end.saturating_sub(1)..end], message)
    }

    /// An error at the two tokens before this place, which are those of `=>`.
    pub(super) fn error_before(&self, message: impl Display) -> Error {
        error_at(&self.tokens[self.at.saturating_sub(2)..self.at], message)
    }

    /// Whether these punctuation marks come next.
    pub(super) fn peek(&self, marks: &str) -> bool {
        let (marks, mut at) = (marks.as_bytes(), 0);
        while at < marks.len()
            && self.at + at < self.tokens.len()
            && is_punct(&self.tokens[self.at + at], marks[at] as char)
        {
            at += 1;
        }
        at == marks.len()
    }

    /// Steps past these punctuation marks, if they come next.
    pub(super) fn eat(&mut self, marks: &str) -> bool {
        let found = self.peek(marks);
        if found {
            self.at += marks.len();
        }
        found
    }

    /// Steps past this word, if it comes next.
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        let found = matches!(self.rest(), [TokenTree::Ident(next), ..] if next == word);
        self.at += usize::from(found);
        found
    }

    /// Steps past `opening` and the square brackets after it, and gives those brackets.
    pub(super) fn attribute(&mut self, opening: &str) -> Option<&'a Group> {
        if !self.peek(opening) {
            return None;
        }
        match self.rest().get(opening.len())? {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                self.at += opening.len() + 1;
                Some(group)
            }
            _ => None,
        }
    }

    /// Steps past an expression, which may be empty.
    pub(super) fn expression(&mut self, role: Role) -> Result<&'a [TokenTree]> {
        let rest = self.rest();
        match expression_len(rest, role) {
            Ok(len) => {
                self.at += len;
                Ok(&rest[..len])
            }
            Err(at) => {
                let problem = match &*rest[at].to_string() {
                    "<" => "this `<` is not closed; add `>`",
                    "|" => {
                        "this `|` starts a closure; write it as `|a, b| value`, or remove the `|`"
                    }
                    "let" => "this `let` is not complete; write `let pattern = value`",
                    _ => "this `for` is not complete; write `for pattern in values`",
                };
                Err(error_at(&rest[at..=at], problem))
            }
        }
    }

    /// Steps past `<` and all up to its `>`, and gives what is between them.
    pub(super) fn angles(&mut self) -> Option<&'a [TokenTree]> {
        let (rest, mut depth) = (self.rest(), 0);
        for (at, token) in rest.iter().enumerate() {
            let closes = is_punct(token, '>') && at > 0 && !is_punct(&rest[at - 1], '-');
            depth += i32::from(is_punct(token, '<')) - i32::from(closes);
            if depth == 0 {
                let inside = rest.get(1..at)?;
                self.at += at + 1;
                return Some(inside);
            }
        }
        None
    }

    pub(super) fn advance(&mut self, tokens: usize) {
        self.at += tokens;
    }

    /// Steps up to the next `=>` or `,`, to go on after an error in a key or a guard.
    pub(super) fn skip_to_value(&mut self) {
        while !self.is_done() && !self.peek("=>") && !self.peek(",") {
            self.at += 1;
        }
    }

    /// Steps past the next comma that ends an entry, to go on after an error.
    pub(super) fn skip_entry(&mut self) {
        while !self.is_done() && !self.eat(",") {
            match expression_len(self.rest(), Role::Value) {
                Ok(len) => self.at += len.max(1),
                Err(open) => self.skip_unclosed(open),
            }
        }
    }

    /// Steps past what is left open, `open` tokens from here. Its commas end no entry, but for the
    /// last one before a `=>`.
    fn skip_unclosed(&mut self, open: usize) {
        self.at += open + 1;
        let mut comma = None;
        while !self.is_done() && !self.peek("=>") {
            comma = if self.peek(",") { Some(self.at) } else { comma };
            self.at += 1;
        }
        self.at = comma.filter(|_| !self.is_done()).unwrap_or(self.at);
    }
}
