//! The range tables of `build.rs`, against the property that they were built from.

include!("class.rs");

#[test]
fn a_property_is_right_for_every_character() {
    use crate::built::as_text::{COMPACT_CLASSES, FAST_CLASSES};
    use crate::built::as_tokens::CASED;
    let mut ranges = FAST_CLASSES.iter().peekable();
    for letter in char::MIN..=char::MAX {
        // Planes 4 to 16 have no class, and the standard library is slow to say so unoptimised.
        let class = if letter < '\u{40000}' { class(letter) } else { None };
        assert_eq!(FAST_CLASSES.get(letter).copied(), class, "{letter:?}");
        assert_eq!(COMPACT_CLASSES.get(letter).copied(), class, "{letter:?}");
        assert_eq!(CASED.contains(letter), matches!(class, Some(0 | 1)), "{letter:?}");
        ranges.next_if(|(keys, _)| *keys.end() < letter);
        let listed = ranges.peek().filter(|(keys, _)| keys.contains(&letter));
        assert_eq!(listed.map(|&(_, &class)| class), class, "{letter:?}");
    }
}
