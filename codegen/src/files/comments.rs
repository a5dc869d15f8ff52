//! Comments: skipping those that the options name, and noticing those that they do not.

use super::{Cause, Error, PADDING};

/// What starts a comment in the files that people turn into tables.
const USUAL_PREFIXES: [&str; 5] = ["#", "//", "/*", "--", ";"];

/// What the options say about comments. An empty prefix says that there are none.
#[derive(Clone, Debug, Default)]
pub(super) struct Comments {
    pub(super) prefix: Option<String>,
    pub(super) trailing: Option<bool>,
}

impl Comments {
    /// Whether `text` starts with a line of comment. An indented one needs a space after its
    /// prefix, which tells it from the key `#fff`.
    pub(super) fn is_line(&self, text: &str, padding: &[char]) -> bool {
        self.prefix().is_some_and(|prefix| {
            let indented = text.trim_start_matches(padding).strip_prefix(prefix);
            text.starts_with(prefix) || indented.is_some_and(|rest| rest.starts_with(' '))
        })
    }

    pub(super) fn are_skipped(&self) -> bool {
        self.prefix().is_some()
    }

    /// The prefix, if a comment may follow an entry on its line.
    pub(super) fn trailing_prefix(&self) -> Option<&str> {
        self.prefix().filter(|_| self.trailing == Some(true))
    }

    /// A warning about lines such as `#SQL keywords` in a list of single words. The prefix has no
    /// space after it there, so only the other lines tell it from the key `#pragma once`.
    pub(super) fn unspaced_comment<'a>(
        &self,
        lines: impl Iterator<Item = (usize, &'a str)>,
    ) -> Option<Error> {
        let mut first = None;
        for (line, key) in lines {
            let prefix = self.possible_prefixes().iter().find(|prefix| key.starts_with(**prefix));
            if prefix.is_some() != key.contains(PADDING) {
                return None;
            }
            first = first.or(prefix.map(|&prefix| (line, prefix)));
        }
        first.map(|(line, prefix)| Cause::UnclearComment { prefix: prefix.to_owned() }.at(line))
    }

    /// The prefixes that may start a comment, if the options say nothing.
    fn possible_prefixes(&self) -> &'static [&'static str] {
        if self.prefix.is_none() && self.trailing != Some(true) { &USUAL_PREFIXES } else { &[] }
    }

    fn prefix(&self) -> Option<&str> {
        let implied = (self.trailing == Some(true)).then_some("#");
        self.prefix.as_deref().or(implied).filter(|prefix| !prefix.is_empty())
    }
}

/// Looks through the rows that become entries for comments that the options do not mention.
pub(super) struct CommentFinder {
    /// The prefixes to look for at the start of a row.
    leading: &'static [&'static str],
    /// What to look for inside a row: each a prefix between spaces.
    inner: Vec<String>,
    /// The prefixes that stood alone on a row. One may be a key, but two suggest empty comments.
    lone: Vec<&'static str>,
    first_line: Option<(usize, &'static str)>,
    /// The first row such as `#version: 2`, with no space after its prefix.
    first_unspaced: Option<(usize, &'static str)>,
    first_tail: Option<(usize, String)>,
    rows: usize,
    prefixed_rows: usize,
    tails: usize,
}

impl CommentFinder {
    pub(super) fn new(comments: &Comments) -> Self {
        let inner = match comments.prefix.as_deref() {
            _ if comments.trailing.is_some() => Vec::new(),
            Some("") => Vec::new(),
            Some(prefix) => vec![prefix],
            None => vec!["#", "//"],
        };
        Self {
            leading: comments.possible_prefixes(),
            inner: inner.into_iter().map(|prefix| format!(" {prefix} ")).collect(),
            lone: Vec::new(),
            first_line: None,
            first_unspaced: None,
            first_tail: None,
            rows: 0,
            prefixed_rows: 0,
            tails: 0,
        }
    }

    /// Looks at a row's `source`, at the `head` of it that a comment's first words would be, and
    /// at the `tail` of it that a trailing comment would spoil.
    pub(super) fn see(&mut self, line: usize, source: &str, head: &str, tail: &str) {
        self.rows += 1;
        if let Some(inner) = self.inner.iter().find(|inner| tail.contains(*inner)) {
            self.tails += 1;
            self.first_tail.get_or_insert_with(|| (line, inner.trim().to_owned()));
        }
        let Some(&prefix) = self.leading.iter().find(|prefix| source.starts_with(**prefix)) else {
            return;
        };
        self.prefixed_rows += 1;
        let words = head.trim_start_matches(prefix);
        if words.starts_with(|c: char| c.is_alphabetic() || c == '!') && words.contains([' ', ':'])
        {
            self.first_unspaced.get_or_insert((line, prefix));
        }
        let is_lone = source == prefix;
        if source.trim_start_matches(prefix).starts_with(' ')
            || (is_lone && self.lone.contains(&prefix))
        {
            self.first_line.get_or_insert((line, prefix));
        } else if is_lone {
            self.lone.push(prefix);
        }
    }

    /// The first whole line that looked like a comment, unless it has been asked for before.
    pub(super) fn line_warning(&mut self) -> Option<Error> {
        // Where most rows have the prefix, it is a part of the keys, as in `#pragma once`.
        let is_rare = 2 * self.prefixed_rows <= self.rows;
        let unspaced = self.first_unspaced.take().filter(|_| is_rare);
        let (line, prefix) = self.first_line.take().into_iter().chain(unspaced).min()?;
        self.leading = &[];
        Some(Cause::UnclearComment { prefix: prefix.to_owned() }.at(line))
    }

    /// What looked like a comment. A trailing one counts if most rows have it, or if `is_strict`.
    pub(super) fn warning(mut self, is_strict: bool) -> Option<Error> {
        self.line_warning().or_else(|| {
            let is_regular = is_strict || 2 * self.tails > self.rows;
            let (line, prefix) = self.first_tail.filter(|_| is_regular)?;
            Some(Cause::UnclearTrailingComment { prefix }.at(line))
        })
    }
}
