//! Byte-order marks and code pages.

use perfect_map_codegen::files::Reader;

use crate::check;

const FILES: [(&str, &str, &str); 4] = [
    ("t.csv", "key,value\r\ncafé,5 €\r\n", "café=5 €"),
    ("t.tsv", "key\tvalue\r\ncafé\t5 €\r\n", "café=5 €"),
    ("t.json", "{\"café\": \"5 €\"}\r\n", "café=5 €"),
    ("t.txt", "café\r\n5 €\r\n", "café|5 €"),
];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_format_reads_in_every_usual_encoding() {
    for (name, text, expected) in FILES {
        let marked = format!("\u{feff}{text}");
        let western = text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 });
        for bytes in [
            text.into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            western.collect(),
        ] {
            check(&Reader::new(), name, bytes, expected);
        }
    }
}

#[test]
fn an_assumed_encoding_is_reported() {
    let assumed =
        |reader: &Reader, bytes| reader.read_bytes("t.txt", bytes).unwrap().assumed_encoding();
    assert_eq!(assumed(&Reader::new(), b"caf\xe9"), Some("windows-1252"));
    assert_eq!(assumed(&Reader::new(), b"caf\xc3\xa9"), None);
    assert_eq!(assumed(Reader::new().encoding("latin1"), b"caf\xe9"), None);
}

#[test]
fn other_encodings_have_to_be_named() {
    let cyrillic = b"a\n\xcc\xee\xf1\xea\xe2\xe0\n";
    check(&Reader::new(), "t.txt", cyrillic, "t.txt:2: the text is not valid UTF-8…");
    check(Reader::new().encoding("windows-1251"), "t.txt", cyrillic, "a|Москва");

    let unmarked = utf16("ab\n", u16::to_le_bytes);
    check(&Reader::new(), "t.txt", &unmarked, "t.txt: the file holds NUL bytes…");
    check(Reader::new().encoding("utf-16le"), "t.txt", &unmarked, "ab");
    check(Reader::new().encoding("klingon"), "t.txt", "a", "t.txt: `klingon` is not an encoding…");
}

#[test]
fn damaged_text_is_never_guessed_at() {
    let reader = &Reader::new();
    check(reader, "t.txt", b"caf\xc3\xa9\r\nb\r\n\xe9", "t.txt:3: the text is not valid UTF-8…");
    check(reader, "t.txt", b"\xff\xfea\0\n\0b", "t.txt:2: the text is not valid UTF-16LE…");
    check(reader, "t.txt", b"\xff\xfe\0\0a\0\0\0", "t.txt:1: the file holds NUL bytes…");
}

#[test]
fn joined_files_lose_their_inner_marks() {
    check(&Reader::new(), "t.txt", "\u{feff}a\r\n\u{feff}b\r\n", "a|b");
}
