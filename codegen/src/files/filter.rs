//! Reading only the rows that have a given text in a column.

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
}

impl<'a> Filter<'a> {
    pub(super) fn new(conditions: &'a [Condition]) -> Self {
        let group = |own: &Condition| conditions.iter().position(|it| it.column == own.column);
        let groups = conditions.iter().filter_map(group).collect();
        Self { conditions, groups, was_met: vec![false; conditions.len()] }
    }

    /// Judges a row. `meets` is given each condition with its index.
    pub(super) fn admits(&mut self, meets: impl Fn(usize, &Condition) -> bool) -> bool {
        let mut is_group_met = vec![false; self.conditions.len()];
        for (index, condition) in self.conditions.iter().enumerate() {
            if meets(index, condition) {
                (self.was_met[index], is_group_met[self.groups[index]]) = (true, true);
            }
        }
        self.groups.iter().all(|&group| is_group_met[group])
    }

    /// The first condition that no row has met, which is likely to be misspelt.
    pub(super) fn unmet(&self) -> Option<Error> {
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
