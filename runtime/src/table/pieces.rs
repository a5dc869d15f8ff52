//! Keys that are too long to gather on the stack. A lookup has them spelled out twice: once to
//! hash them, and once to compare them.

use super::found::Found;

/// Gives each byte of a key to its argument.
pub(crate) type Pieces<'a> = &'a dyn Fn(&mut dyn FnMut(u8));

/// Compares a key with that of an entry.
#[inline]
pub(super) fn confirm(entry: usize, stored: &[u8], key: Pieces<'_>) -> Found {
    let (mut stored, mut is_same) = (stored.iter(), true);
    key(&mut |byte| is_same &= stored.next() == Some(&byte));
    Found::at(entry, is_same && stored.len() == 0)
}
