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

/// Drops the entries that `policy` does not keep, and gives their number.
pub(super) fn drop(
    list: &mut Vec<Entry>,
    policy: OnDuplicate,
    keys: Notation,
    case: Case,
) -> usize {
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
    let mut verdicts = is_kept.iter();
    list.retain(|_| verdicts.next() == Some(&true));
    is_kept.len() - list.len()
}

/// Text that is the same for two keys just if the table cannot tell them apart.
fn identity(key: &str, keys: Notation, case: Case) -> Option<Cow<'_, str>> {
    match (keys.of, case) {
        (Type::Str | Type::Bytes, Case::IgnoreAscii) => Some(key.to_ascii_lowercase().into()),
        #[cfg(feature = "unicase")]
        (Type::Str | Type::Bytes, Case::IgnoreUnicode) => {
            Some(unicase::UniCase::unicode(key).to_folded_case().into())
        }
        (Type::Str | Type::Bytes, _) => Some(key.into()),
        _ => keys.literal(key).ok().map(Cow::Owned),
    }
}
