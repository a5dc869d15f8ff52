//! Ranges that take two rows, as in `UnicodeData.txt`:
//!
//! ```text
//! 4E00;<CJK Ideograph, First>;Lo
//! 9FFF;<CJK Ideograph, Last>;Lo
//! ```

use std::borrow::Cow;

use crate::files::{Cause, Error};

const FIRST: &str = ", First>";
const LAST: &str = ", Last>";

/// Keeps the first row of a pair until the second comes.
#[derive(Default)]
pub(in crate::files) struct Pairs {
    open: Option<Open>,
}

struct Open {
    line: usize,
    key: String,
    name: String,
}

impl Pairs {
    /// The line and the text of the range that this row completes, unless it only starts one.
    pub(in crate::files) fn range<'a>(
        &mut self,
        line: usize,
        key: &'a str,
        mut cells: impl Iterator<Item = &'a str>,
    ) -> Result<Option<(usize, Cow<'a, str>)>, Error> {
        let mark = cells.find_map(|cell| {
            [FIRST, LAST].into_iter().find_map(|end| Some((name(cell, end)?, end)))
        });
        match (self.open.take(), mark) {
            (None, None) => Ok(Some((line, key.into()))),
            (None, Some((name, FIRST))) => {
                self.open = Some(Open { line, key: key.into(), name: name.into() });
                Ok(None)
            }
            (Some(open), Some((name, LAST))) if open.name == name => {
                Ok(Some((open.line, super::joined(&open.key, key).into())))
            }
            (open, _) => Err(Cause::UnpairedRow.at(open.map_or(line, |open| open.line))),
        }
    }

    /// The name of a pair's whole range, if `cell` names its last key.
    pub(in crate::files) fn whole_name(cell: &str) -> Option<String> {
        name(cell, LAST).map(|name| format!("<{name}>"))
    }

    pub(in crate::files) fn finish(self) -> Result<(), Error> {
        self.open.map_or(Ok(()), |open| Err(Cause::UnpairedRow.at(open.line)))
    }
}

fn name<'a>(cell: &'a str, end: &str) -> Option<&'a str> {
    cell.strip_prefix('<')?.strip_suffix(end)
}
