//! Which columns, or members of a JSON object, hold the keys and the values.

use std::fmt;

use super::Cause;
use super::message::Excerpt;

/// A column of a table, or a member of the objects in a JSON array.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The one with this heading. Letter case and the spaces around it do not matter.
    Name(String),
    /// The one at this place, counted from 1.
    Number(usize),
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

impl From<usize> for Column {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => Excerpt(name).fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

/// The columns that were asked for.
#[derive(Clone, Debug, Default)]
pub(super) struct Columns {
    pub(super) key: Option<Column>,
    pub(super) value: Option<Column>,
    pub(super) keys_only: bool,
}

/// The columns that were found, counted from 0.
#[derive(Clone, Copy)]
pub(super) struct Picked {
    pub(super) key: usize,
    pub(super) value: Option<usize>,
}

impl Columns {
    pub(super) fn is_chosen(&self) -> bool {
        self.key.is_some() || self.value.is_some()
    }

    /// The headings that were asked for, and so must be in the file.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let columns = self.key.iter().chain(&self.value);
        columns.filter_map(|column| match column {
            Column::Name(name) => Some(name.as_str()),
            Column::Number(_) => None,
        })
    }

    /// Picks among `width` columns that have no headings.
    pub(super) fn pick_unnamed(&self, width: usize) -> Result<Picked, Cause> {
        self.pick(&[], width)
    }

    /// Picks what was asked for, else what is headed `key` and `value`, else the first free ones.
    pub(super) fn pick(&self, headings: &[&str], width: usize) -> Result<Picked, Cause> {
        let find = |column: &Option<Column>| {
            let index = column.as_ref().map(|column| column.find(headings, width));
            index.transpose()
        };
        let or_headed = |chosen: Option<usize>, name, taken: Option<usize>| match chosen {
            None => Ok(find_name(name, headings)?.filter(|&index| Some(index) != taken)),
            chosen => Ok::<_, Cause>(chosen),
        };
        let first_free = |taken: Option<usize>| (0..width).find(|&index| Some(index) != taken);

        let value = find(&self.value)?;
        let key = or_headed(find(&self.key)?, "key", value)?;
        let value = or_headed(value, "value", key)?;
        let key = key.or_else(|| first_free(value));
        let key = key.ok_or_else(|| Column::from("key").missing(headings, width))?;
        let value = value.or_else(|| first_free(Some(key)));
        let value = value.filter(|_| !self.keys_only);
        Ok(Picked { key, value })
    }
}

impl Column {
    pub(super) fn find(&self, headings: &[&str], width: usize) -> Result<usize, Cause> {
        let index = match self {
            Self::Name(name) => find_name(name, headings)?,
            Self::Number(number) => number.checked_sub(1).filter(|&index| index < width),
        };
        index.ok_or_else(|| self.missing(headings, width))
    }

    fn missing(&self, headings: &[&str], width: usize) -> Cause {
        Cause::NoSuchColumn {
            column: self.clone(),
            headings: headings.iter().map(ToString::to_string).collect(),
            width,
        }
    }
}

/// An exact heading wins over one that differs in case or spaces.
fn find_name(name: &str, headings: &[&str]) -> Result<Option<usize>, Cause> {
    let is_exact = headings.contains(&name);
    let mut matches = (0..headings.len()).filter(|&index| match is_exact {
        true => headings[index] == name,
        false => is_heading(headings[index], name),
    });
    match (matches.next(), matches.next()) {
        (first, None) => Ok(first),
        _ => Err(Cause::RepeatedHeading { heading: name.to_owned() }),
    }
}

pub(super) fn is_heading(cell: &str, name: &str) -> bool {
    let [cell, name] = [cell, name].map(|text| text.trim().chars().flat_map(char::to_lowercase));
    cell.eq(name)
}
