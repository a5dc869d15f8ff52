//! Reading only the rows that have a given text in a column.

use super::columns::is_heading;
use super::{Cause, Column, Error};

/// A text that a column must hold.
#[derive(Clone, Debug)]
pub(super) struct Condition {
    pub(super) column: Column,
    pub(super) text: String,
}

/// Admits a row if each column that has conditions meets one of them.
pub(super) struct Filter<'a> {
    conditions: &'a [Condition],
    /// For each condition, the index of the first one on the same column.
    groups: Vec<usize>,
    /// For each condition, whether any row has met it.
    was_met: Vec<bool>,
    /// The first cell that kept a row out, though it is only spelt differently from a condition.
    near_miss: Option<Cause>,
}

impl<'a> Filter<'a> {
    pub(super) fn new(conditions: &'a [Condition]) -> Self {
        let group = |own: &Condition| conditions.iter().position(|it| it.column == own.column);
        let groups = conditions.iter().filter_map(group).collect();
        Self { conditions, groups, was_met: vec![false; conditions.len()], near_miss: None }
    }

    /// Judges a row. `cell` is given each condition's index and column, and gives the text there,
    /// or the elements of an array.
    pub(super) fn admits<I>(&mut self, cell: impl Fn(usize, &Column) -> I) -> bool
    where
        I: IntoIterator<Item: AsRef<str>>,
    {
        let (mut is_group_met, mut near_misses) = (vec![false; self.conditions.len()], Vec::new());
        for (index, Condition { column, text }) in self.conditions.iter().enumerate() {
            for found in cell(index, column) {
                if found.as_ref() == text {
                    (self.was_met[index], is_group_met[self.groups[index]]) = (true, true);
                } else if self.near_miss.is_none() && is_misspelling(found.as_ref(), text) {
                    near_misses.push((index, found.as_ref().to_owned()));
                }
            }
        }
        if let Some((index, found)) =
            near_misses.into_iter().find(|it| !is_group_met[self.groups[it.0]])
        {
            self.near_miss =
                Some(Cause::NearlyWanted { found, wanted: self.conditions[index].text.clone() });
        }
        self.groups.iter().all(|&group| is_group_met[group])
    }

    /// A warning that a condition or a cell is likely to be misspelt.
    pub(super) fn warning(&mut self) -> Option<Error> {
        self.unmet().or(self.near_miss.take().map(Cause::without_line))
    }

    /// The first condition that no row has met.
    fn unmet(&self) -> Option<Error> {
        let index = self.was_met.iter().position(|was_met| !was_met)?;
        let Condition { column, text } = self.conditions[index].clone();
        Some(Cause::NoSuchRow { column, text }.without_line())
    }

    /// Why no row gave anything, if the conditions may be the reason.
    pub(super) fn why_no_rows(&self) -> Option<Error> {
        let reason = "no row meets all of the conditions; leave one out";
        let has_conditions = !self.conditions.is_empty();
        self.unmet().or(has_conditions.then(|| Cause::InvalidOption { reason }.without_line()))
    }
}

/// Whether two texts differ only in case, in the spaces around them, or by a full stop.
fn is_misspelling(found: &str, wanted: &str) -> bool {
    !wanted.is_empty() && is_heading(found.trim_end_matches('.'), wanted)
}
