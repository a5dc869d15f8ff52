//! Entries that share a key.

use std::borrow::Cow;
use std::collections::HashMap;

use super::types::Notation;
use super::{Entry, Type};
use crate::Case;

/// What to do with entries that share a key. One that repeats both key and value is always dropped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnDuplicate {
    /// Keep them all, so that building the table fails and names both lines.
    #[default]
    Error,
    /// Keep the first.
    First,
    /// Keep the last.
    Last,
}

/// The entries that were dropped in favour of another with the same key.
#[derive(Default)]
pub(super) struct Dropped {
    pub(super) count: usize,
    pub(super) first_line: Option<usize>,
}

/// Drops the entries that `policy` does not keep.
pub(super) fn drop(
    list: &mut Vec<Entry>,
    policy: OnDuplicate,
    keys: Notation,
    case: Case,
) -> Dropped {
    let mut is_kept = vec![true; list.len()];
    let mut holders = HashMap::with_capacity(list.len());
    for (position, entry) in list.iter().enumerate() {
        // A key that is not of its type stays, to be refused at its line.
        let Some(identity) = identity(entry.key(), keys, case) else { continue };
        let holder = holders.entry(identity).or_insert(position);
        let earlier = &list[*holder];
        match policy {
            _ if *holder == position => {}
            OnDuplicate::Error if (&earlier.key, &earlier.value) != (&entry.key, &entry.value) => {}
            OnDuplicate::Error | OnDuplicate::First => is_kept[position] = false,
            OnDuplicate::Last => is_kept[std::mem::replace(holder, position)] = false,
        }
    }
    let first_line = is_kept.iter().position(|is_kept| !is_kept).map(|at| list[at].line);
    let mut verdicts = is_kept.iter();
    list.retain(|_| verdicts.next() == Some(&true));
    Dropped { count: is_kept.len() - list.len(), first_line }
}

/// Text that is the same for two keys just if the table cannot tell them apart.
pub(super) fn identity(key: &str, keys: Notation, case: Case) -> Option<Cow<'_, str>> {
    if !matches!(keys.of, Type::Str | Type::Bytes) {
        return keys.literal(key).ok().map(Cow::Owned);
    }
    let text = keys.text(key).ok()?;
    Some(match case {
        Case::IgnoreAscii => text.to_ascii_lowercase().into(),
        #[cfg(feature = "unicase")]
        Case::IgnoreUnicode => unicase::UniCase::unicode(text).to_folded_case().into(),
        _ => text,
    })
}
