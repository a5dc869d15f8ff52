//! From entries to tables: types, escaping, and the builder's errors at their lines.

use perfect_map_codegen::files::{Error, Reader, Type};
use perfect_map_codegen::{Case, Collection, Generated, Key};

fn build(reader: &Reader, rows: &str) -> Result<Generated, Error> {
    let entries = reader.read_bytes("t.csv", format!("key,value\n{rows}").as_bytes())?;
    let table = entries.builder(Collection::Map)?.build();
    table.map_err(|error| entries.locate(error))
}

#[track_caller]
fn assert_fails(reader: &Reader, rows: &str, start: &str) {
    let message = build(reader, rows).expect_err("it should fail").to_string();
    assert!(message.starts_with(start), "{message}");
}

#[test]
fn keys_are_text_unless_a_type_is_asked_for() {
    let table = build(&Reader::new(), "007,a\n7,b\n").unwrap();
    assert_eq!(table.position(&"007".into()), Some(0));
    assert_eq!(table.position(&"7".into()), Some(1));

    let cases: [(Type, &str, Key); 9] = [
        (Type::U8, "007", 7u8.into()),
        (Type::U16, "22.0", 22u16.into()),
        (Type::U32, "0xFF_ff", 65_535u32.into()),
        (Type::I8, "-0x80", i8::MIN.into()),
        (Type::I64, "+0b11", 3i64.into()),
        (Type::U128, "340282366920938463463374607431768211455", u128::MAX.into()),
        (Type::Char, "é", 'é'.into()),
        (Type::Bool, "TRUE", true.into()),
        (Type::Bytes, "é", "é".as_bytes().into()),
    ];
    for (key_type, text, key) in cases {
        let table = build(Reader::new().key_type(key_type), &format!("{text},a\n")).unwrap();
        assert_eq!(table.position(&key), Some(0), "{text}");
    }
}

#[test]
fn text_that_is_not_of_its_type_is_refused() {
    for text in ["256", "-1", "1.5", "1.000", "1e2", "0x", "0x-1", "+-1", "_1", "1 0", "x"] {
        let (key, value) = (format!("t.csv:3: key `{text}`"), format!("t.csv:2: value `{text}`"));
        assert_fails(Reader::new().key_type(Type::U8), &format!("9,a\n{text},b\n"), &key);
        assert_fails(Reader::new().value_type(Type::U8), &format!("a,{text}\n"), &value);
    }
    for text in ["NaN", "inf", "1e39"] {
        assert_fails(Reader::new().value_type(Type::F32), &format!("a,{text}\n"), "t.csv:2: value");
    }
    assert_fails(Reader::new().key_type(Type::Char), "ab,1\n", "t.csv:2: key `ab`");
    assert_fails(Reader::new().key_type(Type::F64), "1.5,1\n", "t.csv:2: floats cannot be keys");
}

#[test]
fn values_stay_data_unless_expressions_are_asked_for() {
    for (value_type, cell, literal) in [
        (Type::Str, r#""""; panic!() /* \""#, r#""\"; panic!() /* \\""#),
        (Type::Str, "é\u{202e}", r#""\u{e9}\u{202e}""#),
        (Type::Bytes, "é", r#"b"\xc3\xa9""#),
        (Type::Char, "'", r"'\''"),
        (Type::U32, "0xbeef", "48879"),
        (Type::F64, "98765", "98765.0"),
    ] {
        let table = build(Reader::new().value_type(value_type), &format!("a,{cell}\n")).unwrap();
        assert!(table.to_string().contains(literal), "{table}");
    }
    let table = build(Reader::new().value_expressions(), "a,Token::Fn\n").unwrap().to_string();
    assert!(table.replace(' ', "").contains("Token::Fn") && !table.contains("\"Token"), "{table}");
}

#[test]
fn a_broken_expression_is_refused_at_its_line() {
    for text in ["f(", "", "1]"] {
        let start = format!("t.csv:3: value `{text}` is not one Rust expression");
        assert_fails(Reader::new().value_expressions(), &format!("a,1\nb,{text}\n"), &start);
    }
}

#[test]
fn a_duplicate_gives_both_lines_and_both_spellings() {
    assert_fails(
        &Reader::new(),
        "a,1\n\nb,2\na,3\n",
        "t.csv:5: duplicate key `a`, first on line 2",
    );
    let start = "t.csv:3: duplicate key `0x10`, the same as `16` on line 2";
    assert_fails(Reader::new().key_type(Type::U8), "16,a\n0x10,b\n", start);

    let entries = Reader::new().read_bytes("t.txt", b"if\nIF\n").unwrap();
    let mut builder = entries.builder(Collection::Set).unwrap();
    let error = builder.case(Case::IgnoreAscii).build().err().unwrap();
    let message = "t.txt:2: duplicate key `IF`, the same as `if` on line 1; remove one of them";
    assert_eq!(entries.locate(error).to_string(), message);
}

#[test]
fn a_map_needs_values() {
    let entries = Reader::new().read_bytes("t.txt", b"a\n").unwrap();
    let message = entries.builder(Collection::OrderedMap).err().unwrap().to_string();
    assert!(message.starts_with("t.txt:1: there are keys but no values"), "{message}");
}

#[test]
fn packed_values_share_a_pool() {
    let rows = "a,one\nb,three\nc,one\n";
    let pool_bytes = |reader: &Reader| build(reader, rows).unwrap().report().value_bytes;
    assert_eq!(pool_bytes(&Reader::new()), 0);
    // Each entry has a start and a length. A `StrList` also starts with its number of texts.
    assert_eq!(pool_bytes(Reader::new().pack()), 3 * 2 + "onethree".len());
    assert_eq!(pool_bytes(Reader::new().value_lists()), 3 * 2 + "1one1three".len());
    assert_eq!(pool_bytes(Reader::new().pack().value_type(Type::Bytes)), 3 * 2);

    assert_fails(Reader::new().pack().value_type(Type::U8), "a,1\n", "t.csv: only values of text");
    let numbers = Reader::new().list_separator(" ").value_type(Type::U8).clone();
    assert_fails(&numbers, "a,1 2\nb,3 300\n", "t.csv:3: value `300`");
}

#[test]
fn a_file_with_no_entries_still_gives_a_packed_table() {
    for (reader, pool) in [
        (Reader::new().pack(), "TextPool"),
        (Reader::new().value_lists(), "TextPool"),
        (Reader::new().value_lists().value_type(Type::U8), "ListPool"),
        (Reader::new().value_lists().value_expressions(), "ListArray"),
    ] {
        let table = build(reader, "").unwrap().to_string();
        assert!(table.contains(pool), "{table}");
    }
}
