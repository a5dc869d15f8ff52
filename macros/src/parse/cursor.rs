//! Walking over tokens.

use crate::report::Error;
use perfect_map_emitter::internal::{Role, expression_len, is_punct, ungrouped};
use proc_macro2::{Delimiter, TokenTree};

/// A place in a run of tokens.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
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
    pub(super) fn error(&self, message: impl Into<String>) -> Error {
        let end = self.tokens.len().min(self.at + 1);
        Error::new(&self.tokens[end.saturating_sub(1)..end], message)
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

    /// Steps past `opening` and the square brackets after it, and gives what is in them.
    pub(super) fn attribute(&mut self, opening: &str) -> Option<Vec<TokenTree>> {
        if !self.peek(opening) {
            return None;
        }
        match self.rest().get(opening.len())? {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                self.at += opening.len() + 1;
                Some(ungrouped(group.stream()))
            }
            _ => None,
        }
    }

    /// Steps past an expression, which may be empty.
    pub(super) fn expression(&mut self, role: Role) -> Result<&'a [TokenTree], Error> {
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
                Err(Error::new(&rest[at..=at], problem))
            }
        }
    }

    /// Steps past `<`, a list and `>`, and gives the parts of the list.
    pub(super) fn angles(&mut self) -> Option<Vec<&'a [TokenTree]>> {
        let rest = self.rest();
        let (mut parts, mut depth, mut start) = (Vec::new(), 0, 1);
        for (at, token) in rest.iter().enumerate() {
            let closes = is_punct(token, '>') && at > 0 && !is_punct(&rest[at - 1], '-');
            depth += i32::from(is_punct(token, '<')) - i32::from(closes);
            if at == 0 && depth == 0 {
                break;
            } else if depth == 1 && is_punct(token, ',') || depth == 0 && start < at {
                parts.push(&rest[start..at]);
                start = at + 1;
            }
            if depth == 0 {
                self.at += at + 1;
                return Some(parts);
            }
        }
        None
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
