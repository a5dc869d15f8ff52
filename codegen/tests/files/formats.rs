//! Lists of keys, how a format is told, and the limits.

use perfect_map_codegen::files::{Cause, Format, MAX_FILE_LEN, Reader};
use perfect_map_codegen::{MAX_KEY_LEN, MAX_KEYS};

use crate::check;

#[test]
fn a_list_has_one_key_a_line() {
    let text = "key\n\n order by \t\n007\n\"a\"\n#b\n";
    check(&Reader::new(), "t.txt", text, "key|order by|007|\"a\"|#b");
    check(Reader::new().comment('#').header(true), "t.txt", text, "order by|007|\"a\"");
    check(&Reader::new(), "t.txt", "{\n}\n,\n;\n", "{|}|,|;");
}

#[test]
fn the_content_tells_the_format_when_the_name_does_not() {
    let reader = &Reader::new();
    check(reader, "t", "{\"a\": 1}", "a=1");
    check(reader, "t.txt", "a\t1\nb\t2\n", "a=1|b=2");
    check(reader, "t.txt", "Key;Value\na;1\n", "a=1");
    check(reader, "T.CSV", "a,1\nb,2\n", "a=1|b=2");
    check(reader, "t.txt", "a,1\nb,2\n", "t.txt: the lines could be whole keys…");
    check(reader, "t.txt", "{\"a\": 1", "t.txt: the lines could be whole keys…");
    check(Reader::new().format(Format::Lines), "t.csv", "a,1\n", "a,1");
    check(Reader::new().delimiter('|'), "t.txt", "a|1\n", "a=1");
}

#[test]
fn an_empty_file_is_a_failed_export() {
    for name in ["t.csv", "t.tsv", "t.json", "t.txt"] {
        check(&Reader::new(), name, "\u{feff}\r\n", &format!("{name}: the file is empty…"));
    }
}

#[test]
fn a_missing_file_is_named() {
    let error = Reader::new().read("no/such.csv").unwrap_err();
    assert!(matches!(error.cause(), Cause::Io(_)));
    assert!(format!("{error:?}").starts_with("no/such.csv: cannot read the file: "));
}

#[test]
fn messages_show_file_text_short_and_harmless() {
    let text = format!("\x1b[2J{},b\nc,d\n", "a".repeat(1000));
    let message = Reader::new().read_bytes("t.csv", text.as_bytes()).unwrap_err().to_string();
    assert!(message.starts_with("t.csv:1: `\\u{1b}[2Jaaa"), "{message}");
    assert!(message.len() < 250, "{message}");
    check(&Reader::new(), "é\x1b\u{202e}.csv", "", r"é\u{1b}\u{202e}.csv: the file is empty…");
}

#[test]
fn a_key_may_reach_its_limit_but_not_pass_it() {
    let longest = "k".repeat(MAX_KEY_LEN);
    check(&Reader::new(), "t.txt", &longest, &longest);
    check(&Reader::new(), "t.txt", format!("a\n{longest}k"), "t.txt:2: the key has 65536 bytes…");
}

#[test]
#[ignore = "takes ten seconds unless optimised"]
fn reading_stops_at_the_first_key_past_the_limit() {
    let text = "k\n".repeat(MAX_KEYS + 5);
    let error = Reader::new().read_bytes("t.txt", text.as_bytes()).unwrap_err();
    assert!(matches!(error.cause(), Cause::TooManyKeys));
    assert_eq!(error.line(), Some(MAX_KEYS + 1));
}

#[test]
fn a_file_past_the_limit_is_refused() {
    // Zeroed memory that is never read costs nothing.
    let error = Reader::new().read_bytes("t.txt", &vec![0; MAX_FILE_LEN + 1]).unwrap_err();
    assert!(matches!(error.cause(), Cause::FileTooLarge));
}
