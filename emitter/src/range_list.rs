//! Checking ranges one by one, and handing them to the builder.

use crate::key::KeyData;
use crate::key_type::KeyType;
use crate::options::{Case, Family, Layout, Options};
use crate::{Error, Key, MAX_RANGES};
use perfect_map_builder::range::{self, Input, Range};

/// Past this many overlaps, the rest would only bury the first.
const MAX_OVERLAPS: usize = 100;

/// Ranges of one key type, none of them empty.
#[derive(Clone, Debug)]
pub struct RangeList {
    options: Options,
    key_type: Option<KeyType>,
    /// The number of each is its position.
    ranges: Vec<Range>,
    /// The least and the greatest key so far, or 0.
    extent: (i128, i128),
}

/// A range table, and what it was built from.
#[derive(Clone, Debug)]
pub struct BuiltRanges {
    /// The table.
    pub table: range::Built,
    /// The value that each of its numbers stands for.
    pub order: Vec<usize>,
    pub(crate) key_type: Option<KeyType>,
    /// In ascending order. The number of each is its position.
    ranges: Vec<Range>,
}

impl RangeList {
    /// An empty list for `count` ranges, unless those are too many, or an option does not apply.
    pub fn new(options: Options, count: usize) -> Result<Self, Error> {
        let refuse = |reason: &str| Err(Error::InvalidOption { reason: reason.into() });
        if count > MAX_RANGES {
            Err(Error::TooManyRanges { count })
        } else if options.case != Case::Sensitive {
            Err(Error::NoCase)
        } else if options.prefixes {
            Err(Error::NoPrefixes)
        } else if options.family != Family::Fitted {
            refuse("a range table hashes nothing, so it has no family; remove the option")
        } else if !matches!(options.layout, Layout::Fast | Layout::Compact) {
            refuse("a range table has the `fast` or the `compact` layout; choose one of those")
        } else {
            Ok(Self { options, key_type: None, ranges: Vec::with_capacity(count), extent: (0, 0) })
        }
    }

    /// Adds a range or a single key, or if there is something wrong with it, changes nothing.
    pub fn push(&mut self, key: &Key) -> Result<(), Error> {
        let position = self.ranges.len();
        let invalid = |reason: &str| Error::InvalidRange { position, reason: reason.into() };
        let ends = key.first_and_last().map_err(invalid)?;
        // The last key has the suffix of either end.
        if let Some(known) = self.key_type.as_ref().filter(|known| !known.admits(&ends[1])) {
            let (expected, found) =
                (known.to_string(), KeyType::of(&ends[1], position).to_string());
            return Err(Error::MixedKeys { position, expected, found });
        }
        let too_wide = || {
            invalid(
                "the keys of a range table must all fit in `u64`, or all in `i64`; leave out the low bits of wider ones",
            )
        };
        let (first, last) = number(&ends[0]).zip(number(&ends[1])).ok_or_else(too_wide)?;
        let (least, most) = (self.extent.0.min(first), self.extent.1.max(last));
        if least < i64::MIN.into()
            || most > if least < 0 { i64::MAX.into() } else { u64::MAX.into() }
        {
            return Err(too_wide());
        }
        let key_type = self.key_type.get_or_insert_with(|| KeyType::of(&ends[0], position));
        ends.iter().for_each(|end| key_type.widen(end, position));
        self.extent = (least, most);
        self.ranges.push(Range { first, last, number: position as u32 });
        Ok(())
    }

    /// Builds the table, or lists the errors. `keys` are those that were added, and `value` gives a
    /// small number for the value at a position, which is the same for ranges that share one.
    pub fn build(
        mut self,
        keys: &[Key],
        value: &dyn Fn(usize) -> usize,
    ) -> Result<BuiltRanges, Vec<Error>> {
        self.ranges.sort_unstable_by_key(|range| range.first);
        let overlaps = overlaps(&self.ranges, keys);
        if !overlaps.is_empty() {
            return Err(overlaps);
        }
        // With the values in the order of their ranges, a search may need no column of numbers.
        let (mut order, mut numbers, mut numbered) = (Vec::new(), Vec::new(), self.ranges.clone());
        for range in &mut numbered {
            let value = value(range.number as usize);
            numbers.resize(numbers.len().max(value + 1), None);
            range.number = *numbers[value].get_or_insert_with(|| {
                order.push(value);
                order.len() as u32 - 1
            });
        }
        let input = Input {
            ranges: &numbered,
            values: order.len() as u32,
            is_char: matches!(self.key_type, Some(KeyType::Char)),
            layout: self.options.for_builder().layout,
        };
        let table = range::build(&input).ok_or_else(|| vec![Error::NotFound])?;
        Ok(BuiltRanges { table, order, key_type: self.key_type, ranges: self.ranges })
    }
}

impl BuiltRanges {
    /// The position of the range that holds a key, if the table finds that key.
    pub fn position(&self, key: &Key) -> Option<usize> {
        let key =
            number(key).filter(|_| self.key_type.as_ref().is_some_and(|it| it.admits(key)))?;
        self.table.with_lookup(|find| find(key))?;
        let range = self.ranges.get(self.ranges.partition_point(|range| range.last < key))?;
        (range.first <= key).then_some(range.number as usize)
    }
}

/// Each of these sorted ranges that starts inside an earlier one, in the order of their positions.
fn overlaps(ranges: &[Range], keys: &[Key]) -> Vec<Error> {
    let (mut pairs, mut furthest) = (Vec::new(), None::<&Range>);
    for range in ranges {
        if let Some(other) = furthest.filter(|other| other.last >= range.first) {
            let (one, other) = (range.number as usize, other.number as usize);
            pairs.push((one.max(other), one.min(other)));
        }
        furthest = furthest.filter(|other| other.last >= range.last).or(Some(range));
    }
    pairs.sort_unstable();
    // A range that covers many others is one mistake.
    pairs.dedup_by(|next, pair| next.0 == pair.0 || next.1 == pair.1);
    let error = |(second, first): (usize, usize)| {
        let (first_range, second_range) = (keys[first].clone(), keys[second].clone());
        Error::Overlap { first, second, first_range, second_range }
    };
    pairs.into_iter().take(MAX_OVERLAPS).map(error).collect()
}

fn number(key: &Key) -> Option<i128> {
    match key.0 {
        KeyData::Char(letter) => Some(u32::from(letter).into()),
        KeyData::Integer(it, _) => it.fits(true, i128::MAX as u128).then(|| it.wrapped() as i128),
        _ => None,
    }
}
