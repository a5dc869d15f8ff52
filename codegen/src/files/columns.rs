//! Which columns, or members of a JSON object, hold the keys and the values.

use std::fmt;
use std::ops::{RangeFrom, RangeInclusive};

use super::Cause;
use super::filter::Condition;
use super::message::Excerpt;

/// Words that head a column far more often than they are the first key. They only ever make a
/// header likely, never certain.
const HEADING_WORDS: &[&str] = &[
    "code",
    "country",
    "description",
    "extension",
    "id",
    "key",
    "keyword",
    "label",
    "name",
    "symbol",
    "term",
    "token",
    "value",
    "word",
];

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
    /// All from this place on. For keys, each cell that is not empty is one, but for the values'
    /// column. For values, the cells are a list, but for the keys' column.
    Onward(usize),
    /// As [`Onward`](Self::Onward), from the first place up to and including the second.
    Between(usize, usize),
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

impl From<RangeInclusive<usize>> for Column {
    fn from(numbers: RangeInclusive<usize>) -> Self {
        Self::Between(*numbers.start(), *numbers.end())
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => Excerpt(name).fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Onward(number) => write!(f, "{number}.."),
            Self::Between(first, last) => write!(f, "{first}..={last}"),
        }
    }
}

/// The columns that were asked for.
#[derive(Clone, Debug, Default)]
pub(super) struct Columns {
    pub(super) key: Option<Column>,
    pub(super) value: Option<Column>,
    /// The column of the last key of each range.
    pub(super) key_end: Option<Column>,
    pub(super) conditions: Vec<Condition>,
    /// Those of the fields of records.
    pub(super) fields: Vec<Column>,
    /// Whether fields are to be named after their headings.
    pub(super) needs_headings: bool,
    pub(super) keys_only: bool,
    /// Whether the values take every free column, unless one is chosen or headed `value`.
    pub(super) values_default_to_onward: bool,
    /// Whether a first column headed `value` holds the values, even if the second describes it.
    pub(super) value_heads_values: bool,
}

/// The columns that were found, counted from 0.
#[derive(Clone, Copy)]
pub(super) struct Picked {
    pub(super) key: usize,
    pub(super) key_end: Option<usize>,
    pub(super) value: Option<usize>,
    /// Whether the columns after `key` hold keys too.
    pub(super) keys_are_onward: bool,
    /// Whether the columns after `value` hold elements of a list too.
    pub(super) values_are_onward: bool,
    /// The index that further keys stop before.
    keys_stop: usize,
    /// The index that further elements stop before.
    values_stop: usize,
}

impl Picked {
    pub(super) fn is_key(self, index: usize) -> bool {
        let is_further = (self.key..self.keys_stop).contains(&index) && Some(index) != self.value;
        index == self.key || (self.keys_are_onward && is_further)
    }

    pub(super) fn is_value(self, index: usize) -> bool {
        self.value.is_some_and(|first| match self.values_are_onward {
            true => {
                (first..self.values_stop).contains(&index)
                    && index != self.key
                    && Some(index) != self.key_end
            }
            false => index == first,
        })
    }

    /// Whether rows may have any number of cells.
    pub(super) fn is_onward(self) -> bool {
        self.keys_are_onward || self.values_are_onward
    }

    /// How many cells a row needs to have a key and a value. A list may be empty.
    pub(super) fn width(self) -> usize {
        let value = self.value.filter(|_| !self.values_are_onward);
        self.key.max(value.max(self.key_end).unwrap_or(0)) + 1
    }
}

impl Columns {
    pub(super) fn is_chosen(&self) -> bool {
        self.read().next().is_some()
    }

    pub(super) fn keys_are_onward(&self) -> bool {
        self.key.as_ref().is_some_and(Column::is_range)
    }

    /// Whether the keys and the values each have a range of columns, and the two meet.
    pub(super) fn keys_and_values_overlap(&self) -> bool {
        let (Some(key), Some(value)) = (&self.key, &self.value) else { return false };
        let meet = key.number() <= Some(value.last()) && value.number() <= Some(key.last());
        key.is_range() && value.is_range() && meet
    }

    /// The columns that were chosen for keys and values.
    fn read(&self) -> impl Iterator<Item = &Column> {
        self.key.iter().chain(&self.key_end).chain(&self.value)
    }

    /// Every column that the options mention.
    pub(super) fn chosen(&self) -> impl Iterator<Item = &Column> {
        let conditions = self.conditions.iter().map(|condition| &condition.column);
        self.read().chain(&self.fields).chain(conditions)
    }

    /// The index of each condition's column.
    pub(super) fn of_conditions(
        &self,
        headings: &[&str],
        width: usize,
    ) -> Result<Vec<usize>, Cause> {
        self.conditions.iter().map(|condition| condition.column.find(headings, width)).collect()
    }

    /// Whether the keys or the values may take any number of cells.
    pub(super) fn is_onward(&self) -> bool {
        self.keys_are_onward() || self.values_are_onward(false)
    }

    fn values_are_onward(&self, is_headed: bool) -> bool {
        match self.value {
            Some(ref column) => column.is_range(),
            None => self.values_default_to_onward && !is_headed && !self.keys_are_onward(),
        }
    }

    /// The highest number that was asked for, or 0.
    pub(super) fn last_number(&self) -> usize {
        self.read().filter_map(Column::number).max().unwrap_or(0)
    }

    /// The headings that were asked for, and so must be in the file.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.chosen().filter_map(|column| match column {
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

        let (value, key_end) = (find(&self.value)?, find(&self.key_end)?);
        // A list leaves out the keys' column, so the two may start at the same place.
        let single = |value: Option<usize>| {
            value.filter(|_| !self.value.as_ref().is_some_and(Column::is_range))
        };
        let key = or_headed(find(&self.key)?, "key", single(value))?;
        let value = match self.after_leading_value(headings) {
            Some(next) if next.is_none_or(|next| self.describes_keys(next)) => None,
            _ => or_headed(value, "value", key)?,
        };
        let values_are_onward = self.values_are_onward(value.is_some());
        // The first key of a range is likely to stand just before its last.
        let before_end = key_end.and_then(|end| end.checked_sub(1));
        let is_free = |&index: &usize| ![single(value), key_end].contains(&Some(index));
        let key = key.or_else(|| before_end.into_iter().chain(0..width).find(is_free));
        let key = key.ok_or_else(|| Column::from("key").missing(headings, width))?;
        let keys_are_onward = self.keys_are_onward();
        let [keys_stop, values_stop] =
            [&self.key, &self.value].map(|it| it.as_ref().map_or(usize::MAX, Column::last));
        let keys = key..if keys_are_onward { keys_stop } else { key + 1 };
        let value = value
            .or_else(|| (0..width).find(|index| !keys.contains(index) && Some(*index) != key_end));
        let value = value.filter(|_| !self.keys_only);
        // Values in the first of the keys' columns leave the keys to the next.
        let key = key.saturating_add(usize::from(keys_are_onward && value == Some(key)));
        Ok(Picked {
            key,
            key_end,
            value,
            keys_are_onward,
            values_are_onward,
            keys_stop,
            values_stop,
        })
    }

    /// A warning that either of the first two columns may hold the keys.
    pub(super) fn warning(&self, headings: &[&str]) -> Option<Cause> {
        let heading = self.after_leading_value(headings)??.to_owned();
        Some(match self.describes_keys(&heading) {
            true => Cause::KeysUnderValue { heading },
            false => Cause::UnclearColumns { heading },
        })
    }

    fn describes_keys(&self, heading: &str) -> bool {
        let mut words = heading.split(|c: char| !c.is_alphabetic());
        let explains = |word| EXPLAINING_WORDS.iter().any(|known| is_heading(word, known));
        !self.value_heads_values && words.any(explains)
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
            Self::Number(number) | Self::Onward(number) | Self::Between(number, _) => Some(number),
        }
    }

    pub(super) fn is_range(&self) -> bool {
        matches!(self, Self::Onward(_) | Self::Between(..))
    }

    /// The highest number that a range of columns may reach.
    pub(super) fn last(&self) -> usize {
        if let Self::Between(_, last) = *self { last } else { usize::MAX }
    }

    pub(super) fn find(&self, headings: &[&str], width: usize) -> Result<usize, Cause> {
        self.index(headings, width)?.ok_or_else(|| self.missing(headings, width))
    }

    /// As [`find`](Self::find), for a column that may be absent.
    pub(super) fn index(&self, headings: &[&str], width: usize) -> Result<Option<usize>, Cause> {
        match self {
            Self::Name(name) => find_name(name, headings),
            _ => Ok(self.number().and_then(|it| it.checked_sub(1)).filter(|&index| index < width)),
        }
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

pub(super) fn is_usual_heading(cell: &str) -> bool {
    let last_word = cell.rsplit([' ', '_', '-']).next().unwrap_or(cell);
    HEADING_WORDS.iter().any(|word| is_heading(last_word, word))
}

pub(super) fn is_heading(cell: &str, name: &str) -> bool {
    let [cell, name] = [cell, name].map(|text| text.trim().chars().flat_map(char::to_lowercase));
    cell.eq(name)
}
