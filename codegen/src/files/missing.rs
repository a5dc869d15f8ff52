//! Which cells count as missing.

use super::values::Value;
use super::{Cause, Error};

/// What the options say about missing cells.
#[derive(Clone, Debug, Default)]
pub(super) struct Missing {
    pub(super) skips_rows: bool,
    /// The texts that mean "none", such as `-`.
    pub(super) markers: Vec<String>,
}

impl Missing {
    /// Whether a key or a value that is empty, absent or `null` drops its row.
    pub(super) fn skips_empty(&self) -> bool {
        self.skips_rows || self.is_marker("")
    }

    /// Whether a key or a value with this text drops its row.
    pub(super) fn skips(&self, cell: &str) -> bool {
        (self.skips_rows && cell.is_empty()) || self.is_marker(cell)
    }

    pub(super) fn is_marker(&self, cell: &str) -> bool {
        self.markers.iter().any(|marker| marker == cell)
    }

    /// `value` without the elements that are skipped, if it is a list.
    pub(super) fn without_elements(&self, value: Value) -> Value {
        match value {
            Value::List(list) => {
                Value::List(list.into_iter().filter(|it| !self.skips(it)).collect())
            }
            text => text,
        }
    }

    /// Whether a cell without quotes is taken as empty because it looks so: it holds only spaces
    /// of any kind, zero-width ones included. An empty marker says that only empty cells are.
    pub(super) fn only_looks_empty(&self, cell: &str) -> bool {
        let is_space =
            |c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}');
        self.skips_rows && !cell.is_empty() && cell.chars().all(is_space) && !self.is_marker("")
    }

    /// A warning about a cell that only looks empty, and so may be data.
    pub(super) fn warning(&self, line: usize, cell: &str) -> Option<Error> {
        let is_guess = self.only_looks_empty(cell) && !self.is_marker(cell);
        is_guess.then(|| Cause::OnlySpaces { text: cell.to_owned() }.at(line))
    }
}
