//! Comments: skipping those that the options name, and noticing those that they do not.

use super::{Cause, Error};

/// What starts a comment in the files that people turn into tables.
const USUAL_PREFIXES: [&str; 4] = ["#", "//", "--", ";"];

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

    /// The prefix, if a comment may follow an entry on its line.
    pub(super) fn trailing_prefix(&self) -> Option<&str> {
        self.prefix().filter(|_| self.trailing == Some(true))
    }

    fn prefix(&self) -> Option<&str> {
        let implied = (self.trailing == Some(true)).then_some("#");
        self.prefix.as_deref().or(implied).filter(|prefix| !prefix.is_empty())
    }
}

/// Watches the rows that become entries for comments that the options do not mention.
pub(super) struct Watch {
    /// The prefixes to look for at the start of a row.
    leading: &'static [&'static str],
    /// What to look for inside a row: a prefix between spaces.
    inner: Option<String>,
    /// The prefixes that stood alone on a row. Once, that is a token; twice, a comment's margin.
    lone: Vec<&'static str>,
    first_line: Option<(usize, &'static str)>,
    first_tail: Option<usize>,
    rows: usize,
    tails: usize,
}

impl Watch {
    pub(super) fn new(comments: &Comments) -> Self {
        let prefix = comments.prefix.as_deref().unwrap_or("#");
        let is_open = comments.trailing.is_none() && !prefix.is_empty();
        Self {
            leading: if comments.prefix().is_none() && !prefix.is_empty() {
                &USUAL_PREFIXES
            } else {
                &[]
            },
            inner: is_open.then(|| format!(" {prefix} ")),
            lone: Vec::new(),
            first_line: None,
            first_tail: None,
            rows: 0,
            tails: 0,
        }
    }

    /// Looks at a row's `source`, and at the `tail` of it that a trailing comment would spoil.
    pub(super) fn see(&mut self, line: usize, source: &str, tail: &str) {
        self.rows += 1;
        if self.inner.as_ref().is_some_and(|inner| tail.contains(inner)) {
            self.tails += 1;
            self.first_tail.get_or_insert(line);
        }
        let Some(&prefix) = self.leading.iter().find(|prefix| source.starts_with(**prefix)) else {
            return;
        };
        let is_lone = source == prefix;
        if source.trim_start_matches(prefix).starts_with(' ')
            || (is_lone && self.lone.contains(&prefix))
        {
            self.first_line.get_or_insert((line, prefix));
        } else if is_lone {
            self.lone.push(prefix);
        }
    }

    /// What looked like a comment. A trailing one counts if most rows have it, or if `is_strict`.
    pub(super) fn doubt(self, is_strict: bool) -> Option<Error> {
        if let Some((line, prefix)) = self.first_line {
            return Some(Cause::UnclearComment { prefix: prefix.to_owned() }.at(line));
        }
        let line = self.first_tail.filter(|_| is_strict || 2 * self.tails > self.rows)?;
        Some(Cause::UnclearTrailingComment { prefix: self.inner?.trim().to_owned() }.at(line))
    }
}
