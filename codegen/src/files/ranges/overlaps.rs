//! Ranges that share keys.

use std::collections::BTreeMap;

use super::Bounds;
use crate::files::values::Value;
use crate::files::{Cause, Entry, Error, MAX_FILE_LEN, OnDuplicate};

/// Gives each key to the one entry that `policy` keeps for it, and counts the entries that lose
/// any. An entry that loses the middle of its range is in `list` once for each piece that is left.
pub(in crate::files) fn settle(
    list: &mut Vec<Entry>,
    bounds: &mut Vec<Bounds>,
    policy: OnDuplicate,
) -> Result<usize, Error> {
    let mut positions: Vec<usize> = (0..list.len()).collect();
    if policy == OnDuplicate::Last {
        positions.reverse();
    }
    let (mut taken, mut pieces, mut losers) = (Taken::default(), Vec::new(), 0);
    for position in positions {
        let range = bounds[position];
        if let Some(holder) = taken.holder(range) {
            losers += 1;
            let (entry, earlier) = (&list[position], &list[holder]);
            if (range, &entry.value) == (bounds[holder], &earlier.value) {
                continue;
            } else if policy == OnDuplicate::Error {
                return Err(overlap(entry, earlier));
            }
        }
        taken.add(range, position, |piece| pieces.push((position, piece)));
    }
    if losers > 0 {
        pieces.sort_unstable_by_key(|&(position, piece)| (position, piece.first));
        let size =
            |&(position, _): &(usize, _)| list[position].value.as_ref().map_or(0, Value::size);
        if pieces.iter().map(size).fold(0, usize::saturating_add) > MAX_FILE_LEN {
            return Err(Cause::ValuesTooLarge.without_line());
        }
        (*list, *bounds) = pieces.into_iter().map(|(at, piece)| (list[at].clone(), piece)).unzip();
    }
    Ok(losers)
}

fn overlap(entry: &Entry, earlier: &Entry) -> Error {
    let (range, first_range) = (entry.key().to_owned(), earlier.key().to_owned());
    Cause::Overlap { range, first_range, first_line: earlier.line }.at(entry.line)
}

/// The keys that have an entry, as disjoint ranges by their first key. Each has the position of
/// the last entry that added to it.
#[derive(Default)]
struct Taken(BTreeMap<i128, (Bounds, usize)>);

impl Taken {
    /// The taken ranges that meet `range`, from the highest down.
    fn meeting(&self, range: Bounds) -> impl Iterator<Item = (Bounds, usize)> {
        let below_end = self.0.range(..=range.last).rev().map(|(_, &taken)| taken);
        below_end.take_while(move |(taken, _)| taken.last >= range.first)
    }

    fn holder(&self, range: Bounds) -> Option<usize> {
        self.meeting(range).next().map(|(_, position)| position)
    }

    /// Takes `range`, and gives `free` each piece of it that was not taken. The ranges that it
    /// meets become one, so that none is passed twice.
    fn add(&mut self, range: Bounds, position: usize, mut free: impl FnMut(Bounds)) {
        let (mut rest, mut union) = (range, range);
        for (taken, _) in Vec::from_iter(self.meeting(range)) {
            if taken.last < rest.last {
                free(Bounds { first: taken.last + 1, last: rest.last });
            }
            rest.last = taken.first - 1;
            union =
                Bounds { first: union.first.min(taken.first), last: union.last.max(taken.last) };
            self.0.remove(&taken.first);
        }
        if rest.first <= rest.last {
            free(rest);
        }
        self.0.insert(union.first, (union, position));
    }
}
