//! Keys that are ranges.

use perfect_map_codegen::files::{Entries, OnDuplicate, Reader, Type};
use perfect_map_codegen::{Collection, Generated, Key};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::check;

fn ranges(of: Type) -> Reader {
    Reader::new().key_ranges().key_type(of).header(false).clone()
}

fn build(reader: &Reader, text: &str) -> (Entries, Generated) {
    let entries = reader.read_bytes("t.csv", text.as_bytes()).unwrap();
    let table = entries.builder(Collection::RangeMap).unwrap().build().unwrap();
    (entries, table)
}

fn value((entries, table): &(Entries, Generated), key: impl Into<Key>) -> Option<&str> {
    entries.as_slice()[table.position(&key.into())?].value()
}

#[test]
fn both_ends_count_however_the_range_is_spelt() {
    for range in ["-5..-1", "-5..=-1", "-5...-1", "-5--1", "-5 – -1", "-0x5 .. -01"] {
        let table = build(&ranges(Type::I8), &format!("{range},a\n7,b\n"));
        let values = [-6i8, -5, -1, 0, 7].map(|key| value(&table, key));
        assert_eq!(values, [None, Some("a"), Some("a"), None, Some("b")], "{range}");
    }
    let table = build(&ranges(Type::Char), "a - z,a\n-,b\n...9,c\n");
    assert_eq!(['m', '-', '.', '9'].map(|key| value(&table, key).unwrap()), ["a", "b", "c", "c"]);
    assert_eq!(
        value(&build(&ranges(Type::U64), &format!("0-{},a", u64::MAX)), u64::MAX),
        Some("a")
    );
}

#[test]
fn a_first_row_with_a_range_is_no_header() {
    let reader = Reader::new().key_ranges().key_type(Type::U8).key_radix(16).clone();
    check(&reader, "t.csv", "A0..AF,a\nB0,b\n", "A0..AF=a|B0=b");
    check(&reader, "t.csv", "00..0F,a\n10,b\n", "00..0F=a|10=b");
}

#[test]
fn what_is_no_range_is_refused_at_its_line() {
    for range in ["1..", "..1", "1-256", "1-2-3", "a"] {
        let start = format!("t.csv:2: `{range}` is neither a valid `u8` nor a range…");
        check(&ranges(Type::U8), "t.csv", format!("0,a\n{range},b\n"), &start);
    }
    check(&ranges(Type::U8), "t.csv", "9-1,a\n", "t.csv:1: the range `9-1` ends before it starts…");
    check(&ranges(Type::U128), "t.csv", "1,a\n", "t.csv: ranges are of `char` or of integers…");
    let entries = Reader::new().key_type(Type::U8).read_bytes("t.txt", b"1\n").unwrap();
    assert!(
        entries.builder(Collection::RangeSet).unwrap_err().to_string().contains("`key_ranges`")
    );
}

#[test]
fn the_ends_may_be_in_two_columns() {
    let ends = || Reader::new().key_type(Type::U8).key_end_column("to").clone();
    check(&ends(), "t.csv", "from,to,name\n1,5,a\n", "1..=5=a");
    check(&ends(), "t.csv", "name,from,to\na,1,5\n", "1..=5=a");
    check(ends().value_lists(), "t.csv", "from,to,names\n1,5,a,b\n", "1..=5=['a', 'b']");
    check(&ends(), "t.json", r#"[{"from": 1, "to": 5, "name": "a"}]"#, "1..=5=a");
    check(ends().key_column("from"), "t.json", r#"{"a": {"from": 1, "to": 5}}"#, "1..=5=a");

    let open = "from,to,name\n1,5,a\n6,,b\n";
    check(&ends(), "t.csv", open, "t.csv:3: `6..=` is neither…");
    check(ends().skip_missing(), "t.csv", open, "1..=5=a");
    check(ends().key_column(1..), "t.csv", open, "t.csv: each end of a range is in one column…");
}

#[test]
fn a_first_and_a_last_row_make_one_range() {
    let (first, last) = ("10;<Han, First>;Lo\n", "20;<Han, Last>;Lo\n");
    let reader = ranges(Type::U8).delimiter(';').clone();
    check(&reader, "t", format!("1;A;Lu\n{first}{last}"), "1=A|10..=20=<Han>");
    check(reader.clone().value_column(3), "t", format!("{first}{last}"), "10..=20=Lo");
    for text in
        [first, last, &format!("{first}15;B;Lu\n{last}"), &format!("{first}20;<Yi, Last>;Lo")]
    {
        check(&reader, "t", text, "t:1: this row is one end of a range…");
    }
}

#[test]
fn surrogates_are_cut_out_of_ranges_on_request() {
    let mut reader = ranges(Type::Char);
    let text = "D000..D8FF,a\nD900..DBFF,b\nDC00..E001,c\n";
    check(reader.key_radix(16), "t.csv", text, "t.csv:1: `D000..D8FF` holds a surrogate…");
    let keys = ['\u{d7ff}', '\u{e000}', '\u{10ffff}'];
    let cut = build(reader.clone().skip_surrogates(), text);
    assert_eq!(
        (keys.map(|key| value(&cut, key)), cut.0.skipped_rows()),
        ([Some("a"), Some("c"), None], 1)
    );
    let rest = build(reader.on_duplicate(OnDuplicate::First), "0..D7FF,a\n0..10FFFF,b\n");
    assert_eq!(keys.map(|key| value(&rest, key)), [Some("a"), Some("b"), Some("b")]);
}

#[test]
fn only_an_exact_repeat_may_overlap_unasked() {
    check(&ranges(Type::U8), "t.csv", "1-5,a\n6,b\n1..5,a\n", "1-5=a|6=b");
    check(
        &ranges(Type::U8),
        "t.csv",
        "1-5,a\n9,b\n5-7,a\n",
        "t.csv:3: `5-7` overlaps `1-5` on line 1…",
    );
}

#[test]
fn each_key_goes_to_the_first_or_the_last_range_that_holds_it() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..200 {
        let rows: Vec<_> = (0..random.random_range(1..10))
            .map(|_| {
                (
                    random.random_range(0..30u8),
                    random.random_range(0..12),
                    random.random_range(0..4),
                )
            })
            .map(|(first, more, value)| (first..=first + more, value.to_string()))
            .collect();
        let text: String =
            rows.iter().map(|(range, value)| format!("{range:?},{value}\n")).collect();
        let [first, last] = [OnDuplicate::First, OnDuplicate::Last]
            .map(|keep| build(ranges(Type::U8).on_duplicate(keep), &text));
        for key in 0..45 {
            let holders = || rows.iter().filter(|row| row.0.contains(&key)).map(|row| &*row.1);
            assert_eq!(value(&first, key), holders().next(), "{text}{key}");
            assert_eq!(value(&last, key), holders().next_back(), "{text}{key}");
        }
    }
}
