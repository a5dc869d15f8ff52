//! A scanned word finds what its bytes would, in every kind of table.

use perfect_map::{ByteSet, Lexeme, Map, perfect_match};
use perfect_map::{perfect_map, perfect_ordered_map, perfect_ordered_set, perfect_set};

const LONG: &str = "a_word_of_more_than_sixteen_bytes";

/// Calls `check` with each word, scanned with every amount of text after it up to a whole vector.
fn each_word(check: impl Fn(Lexeme<'_>, &str)) {
    let words = ["", "i", "if", "IF", "iff", "else", "Else", "sixteen_bytes_16", LONG, &LONG[1..]];
    for word in words {
        for after in 0..=17 {
            let source = format!("({word}{}", &" else if else if else"[..after]).into_boxed_str();
            let lexeme = Lexeme::scan(&*source, 1, ByteSet::WORD);
            assert_eq!(lexeme.as_bytes(), word.as_bytes());
            check(lexeme, word);
        }
    }
}

fn position(word: &str) -> Option<usize> {
    ["if", "else", "sixteen_bytes_16", LONG].iter().position(|key| *key == word)
}

macro_rules! map {
    ($macro:ident $($options:tt)*) => {
        $macro! { $($options)*
            "if" => 0, "else" => 1, "sixteen_bytes_16" => 2, "a_word_of_more_than_sixteen_bytes" => 3,
        }
    };
}

#[test]
fn all_four_collections_take_a_scanned_word() {
    let (map, ordered) = (map!(perfect_map), map!(perfect_ordered_map));
    let compact = map!(perfect_map #![layout(compact)]);
    let (set, ordered_set) = (perfect_set! { "if", "" }, perfect_ordered_set! { "if", "else" });
    each_word(|lexeme, word| {
        let right = position(word);
        assert_eq!([map.get(lexeme).copied(), compact.get(lexeme).copied()], [right; 2], "{word}");
        assert_eq!([map.get_or(lexeme, 9), ordered.get_or(lexeme, 9)], [right.unwrap_or(9); 2]);
        assert_eq!(ordered.get_index(lexeme), right, "{word}");
        assert_eq!(set.contains(lexeme), matches!(word, "if" | ""), "{word}");
        assert_eq!(ordered_set.get_index(lexeme), right.filter(|&at| at < 2), "{word}");
    });
}

#[test]
fn a_scanned_word_can_ignore_case() {
    let map = map!(perfect_map #![ignore_ascii_case]);
    let short = perfect_map! { #![ignore_ascii_case] "if" => 0, "else" => 1 };
    each_word(|lexeme, word| {
        let right = position(&word.to_ascii_lowercase());
        assert_eq!(map.get(lexeme).copied(), right, "{word}");
        assert_eq!(short.get_or(lexeme, 9), right.filter(|&at| at < 2).unwrap_or(9), "{word}");
    });
}

#[test]
fn a_scanned_word_can_be_matched() {
    each_word(|lexeme, word| {
        let arm = perfect_match!(lexeme, "if" => Some(0), "else" => Some(1), _ => None);
        assert_eq!(arm, position(word).filter(|&at| at < 2), "{word}");
    });
}

#[test]
fn bytes_that_are_no_text_can_be_scanned() {
    static MARKS: Map<&[u8], u8> = perfect_map! { b"\xff\xfe" => 16, b"\xef\xbb\xbf" => 8 };
    const HIGH: ByteSet = ByteSet::EMPTY.with_range(0x80, 0xff);
    assert_eq!(
        MARKS.get(Lexeme::scan(b"\xff\xfea\0 \0l\0o\0n\0g\0 \0o\0n\0e\0", 0, HIGH)),
        Some(&16)
    );
}
