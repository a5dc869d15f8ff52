//! Which columns, or members of a JSON object, hold the keys and the values.

use std::fmt;
use std::ops::RangeFrom;

use super::Cause;
use super::message::Excerpt;

/// Words for a column that explains another, and so does not hold the keys.
const EXPLAINING_WORDS: &[&str] = &[
    "caption",
    "comment",
    "definition",
    "desc",
    "description",
    "label",
    "meaning",
    "message",
    "text",
    "title",
];

/// A column of a table, or a member of the objects in a JSON array.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The one with this heading. Letter case and the spaces around it do not matter.
    Name(String),
    /// The one at this place, counted from 1.
    Number(usize),
    /// All from this place on, but for the values' column. Each cell that is not empty is a key.
    Onward(usize),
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

impl From<RangeFrom<usize>> for Column {
    fn from(numbers: RangeFrom<usize>) -> Self {
        Self::Onward(numbers.start)
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => Excerpt(name).fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Onward(number) => write!(f, "{number}.."),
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
    /// Whether the columns after `key` hold keys too.
    pub(super) is_onward: bool,
}

impl Picked {
    pub(super) fn is_key(self, index: usize) -> bool {
        index == self.key || (self.is_onward && index > self.key && Some(index) != self.value)
    }

    /// How many cells a row needs to have a key and a value.
    pub(super) fn width(self) -> usize {
        self.key.max(self.value.unwrap_or(0)) + 1
    }
}

impl Columns {
    pub(super) fn is_chosen(&self) -> bool {
        self.key.is_some() || self.value.is_some()
    }

    pub(super) fn is_onward(&self) -> bool {
        matches!(self.key, Some(Column::Onward(_)))
    }

    /// The highest number that was asked for, or 0.
    pub(super) fn last_number(&self) -> usize {
        self.key.iter().chain(&self.value).filter_map(Column::number).max().unwrap_or(0)
    }

    /// The headings that were asked for, and so must be in the file.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let columns = self.key.iter().chain(&self.value);
        columns.filter_map(|column| match column {
            Column::Name(name) => Some(name.as_str()),
            _ => None,
        })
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

        let value = find(&self.value)?;
        let key = or_headed(find(&self.key)?, "key", value)?;
        let value = match self.after_leading_value(headings) {
            Some(next) if next.is_none_or(is_explaining) => None,
            _ => or_headed(value, "value", key)?,
        };
        let key = key.or_else(|| (0..width).find(|&index| Some(index) != value));
        let key = key.ok_or_else(|| Column::from("key").missing(headings, width))?;
        let is_onward = self.is_onward();
        let free = if is_onward { key } else { width };
        let value = value.or_else(|| (0..free).find(|&index| index != key));
        let value = value.filter(|_| !self.keys_only);
        // Values in the first of the keys' columns leave the keys to the next.
        let key = key.saturating_add(usize::from(is_onward && value == Some(key)));
        Ok(Picked { key, value, is_onward })
    }

    /// A doubt about which of the first two columns holds the keys.
    pub(super) fn doubt(&self, headings: &[&str]) -> Option<Cause> {
        let next = self.after_leading_value(headings)?.filter(|next| !is_explaining(next))?;
        Some(Cause::UnclearColumns { heading: next.to_owned() })
    }

    /// The second heading, if the first is `value` and nothing says where the keys are. Registries
    /// head their codes so, and `Value,Description` maps 200 to OK.
    fn after_leading_value<'a>(&self, headings: &[&'a str]) -> Option<Option<&'a str>> {
        let has_key = self.is_chosen() || headings.iter().any(|cell| is_heading(cell, "key"));
        (!has_key && is_heading(headings.first()?, "value")).then(|| headings.get(1).copied())
    }
}

impl Column {
    pub(super) fn number(&self) -> Option<usize> {
        match *self {
            Self::Name(_) => None,
            Self::Number(number) | Self::Onward(number) => Some(number),
        }
    }

    pub(super) fn find(&self, headings: &[&str], width: usize) -> Result<usize, Cause> {
        let index = match self {
            Self::Name(name) => find_name(name, headings)?,
            Self::Number(number) | Self::Onward(number) => {
                number.checked_sub(1).filter(|&index| index < width)
            }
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

fn is_explaining(heading: &str) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphabetic());
    words.any(|word| EXPLAINING_WORDS.iter().any(|known| is_heading(word, known)))
}

pub(super) fn is_heading(cell: &str, name: &str) -> bool {
    let [cell, name] = [cell, name].map(|text| text.trim().chars().flat_map(char::to_lowercase));
    cell.eq(name)
}
