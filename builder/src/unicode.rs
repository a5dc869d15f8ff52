//! The Unicode foldings that a table needs, so that its lookups can do without Unicode data.

use crate::KeySet;
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use perfect_map_runtime::hash::fold::FOLDING_BYTES;
use unicase::UniCase;

/// No character past the first two planes has a case.
const LAST_CASED: char = '\u{1ffff}';

/// Lists each character beyond ASCII whose folding could be part of a folded key.
pub(crate) fn foldings(set: &KeySet) -> Vec<u8> {
    let mut alphabet = BTreeSet::new();
    for chunk in (0..set.len()).flat_map(|position| set.get(position).utf8_chunks()) {
        alphabet.extend(fold(chunk.valid()).chars());
    }
    let mut list = Vec::new();
    for letter in ('\u{80}'..=LAST_CASED).filter(|letter| !is_caseless(*letter)) {
        let mut record = [0; FOLDING_BYTES];
        let (from, to) = record.split_at_mut(4);
        let letter = &*letter.encode_utf8(from);
        let folded = fold(letter);
        if folded != letter && folded.chars().all(|part| alphabet.contains(&part)) {
            to[..folded.len()].copy_from_slice(folded.as_bytes());
            list.extend(record);
        }
    }
    list
}

fn fold(text: &str) -> String {
    UniCase::unicode(text).to_folded_case()
}

/// The large blocks of scripts without case, which are not worth asking about.
fn is_caseless(letter: char) -> bool {
    matches!(letter, '\u{2e00}'..'\u{a640}' | '\u{ac00}'..'\u{fb00}' | '\u{12000}'..'\u{16e00}' | '\u{17000}'..'\u{1d400}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_letter_that_is_skipped_has_a_folding() {
        for letter in
            ('\0'..=char::MAX).filter(|&letter| is_caseless(letter) || letter > LAST_CASED)
        {
            let letter = String::from(letter);
            assert_eq!(fold(&letter), letter);
        }
    }
}
