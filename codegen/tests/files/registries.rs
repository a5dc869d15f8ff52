//! The options that published registries need.

use perfect_map_codegen::files::{Format, OnDuplicate, Reader, Type};
use perfect_map_codegen::{Case, Collection, Key};

use crate::check;

fn columns() -> Reader {
    Reader::new().format(Format::Columns).header(false).clone()
}

#[test]
fn columns_are_split_at_runs_of_blanks() {
    check(&columns(), "t", "  a \t 1\t\n\n\"b c\"  \"\"\n5\" x", "a=1|b c=|5\"=x");
    check(&columns(), "t", "\u{a0}a\u{a0} 1\u{a0}\n\"b\u{a0}c\"\u{a0}2\n", "a=1|b\u{a0}c=2");
    check(columns().key_column(2..), "t", "a b\u{a0}c\n", "b=a|c=a");
    check(Reader::new().format(Format::Columns), "t", "value  key\n1  a\n", "a=1");
    check(&columns(), "t", "Oslo 1\nNew York 8\n", "Oslo=1|New=York ! t:2: the row and line 1…");
    check(columns().ragged(), "t", "a 1\nb 2 c\n", "a=1|b=2");
    check(columns().ragged(), "t", "a\nb 2\n", "t:1: the row has 1 cell, but line 2 has 2…");
    check(&columns(), "t", "a \"1\nb 2\"\n", "t:1: a quote opens a cell…");
    check(
        columns().key_column(2..),
        "t",
        "a b\nc d\ne f # g\n",
        "b=a|d=c|f=e|#=e|g=e ! t:3: what follows `#`…",
    );
    check(columns().delimiter(','), "t", "a 1\n", "t: the `columns` format splits…");
}

#[test]
fn comments_have_any_prefix_and_may_trail() {
    let slashes = Reader::new().comment_prefix("//").clone();
    check(&slashes, "t.txt", "// a, b\n//c, d\n  // e, f\n/\n", "/");
    check(&slashes, "t.csv", "key,value\n// \"a\nb,http://c\n", "b=http://c");
    check(slashes.clone().trailing_comments(true), "t.txt", "a // b\n  //c\nd#\n", "a|d#");

    let trailing = Reader::new().trailing_comments(true).clone();
    check(&trailing, "t.csv", "# a, \"b\n28; 29 # c; d, e\n30; 31# \"f\n", "28=29|30=31");
    check(&trailing, "t.csv", "key,value # a\n\"C#\",\"# b\" # c\n", "C#=# b");
    check(&trailing, "t.tsv", "a\t1\t\t# b\nc\t2\n", "a=1|c=2");
}

#[test]
fn rows_that_lack_a_part_are_skipped_and_counted() {
    let skipping = Reader::new().skip_missing().clone();
    for (name, text, skipped) in [
        ("t.csv", "key,value\n,1\na,2\nb,\nc\n\"\",3\n", 4),
        ("t.json", r#"{"b": null, "a": 2, "c": ""}"#, 2),
        ("t.json", r#"[["b"], [], null, ["a", 2], [null, 1]]"#, 4),
        ("t.json", r#"[{"value": 1}, {"key": "b"}, {}, {"key": "a", "value": 2}]"#, 3),
    ] {
        check(&skipping, name, text, "a=2");
        assert_eq!(skipping.read_bytes(name, text.as_bytes()).unwrap().skipped_rows(), skipped);
    }
    check(columns().skip_missing(), "t", "b\na 2\n", "a=2");
    check(&skipping, "t.csv", "key,value\na,1,2\n", "t.csv:2: the row has 3 cells…");
    check(&skipping, "t.json", r#"{"a": {}}"#, "t.json:1: `{}` is not a string…");
    let misspelt = skipping.clone().value_column("prot").clone();
    check(&misspelt, "t.json", r#"{"a": {"port": 1}}"#, "t.json: no row has both…");
    check(&misspelt, "t.json", r#"[{"a": 1, "port": 1}]"#, "t.json:1: there is no column `prot`…");
    for empty in ["[[]]", "[{}]"] {
        check(&Reader::new(), "t.json", empty, "t.json:1: this element is empty…");
    }
}

#[test]
fn a_cell_that_looks_empty_is_missing() {
    let skipping = Reader::new().skip_missing().clone();
    let text = "key,value\n\u{a0},1\n\u{a0},2\na,\u{3000} \u{200b}\nb,3\n";
    check(&skipping, "t.csv", text, r"b=3 ! t.csv:2: `\u{a0}` is only spaces, so it is skipped…");
    assert_eq!(skipping.read_bytes("t.csv", text.as_bytes()).unwrap().skipped_rows(), 3);
    check(&skipping, "t.txt", "a\n\u{a0}\nb\n", "a|b ! t.txt:2: `…");
    check(&skipping, "t.csv", "key\na\n\u{a0}\n", "a ! t.csv:3: `…");
    check(skipping.clone().key_column(2..), "t.csv", "1,\u{a0},a\n2,b\n", "a=1|b=2 ! t.csv:1: `…");

    let text = "key,value,note\nnbsp,\u{a0},\nb,,\nc,3,\u{3000}\n";
    check(skipping.clone().missing("\u{a0}"), "t.csv", text, "c=3");
    check(skipping.clone().missing(""), "t.csv", text, "nbsp=\u{a0}|c=3");
    check(&skipping, "t.csv", "key,value\nnbsp,\"\u{a0}\"\n", "nbsp=\u{a0}");
    check(&skipping, "t.json", r#"{"nbsp": "\u00a0"}"#, "nbsp=\u{a0}");
    check(&Reader::new(), "t.csv", "key,value\nnbsp,\u{a0}\n", "nbsp=\u{a0}");
}

#[test]
fn duplicates_are_judged_as_the_table_would() {
    let keeping = |policy| Reader::new().header(false).on_duplicate(policy).clone();
    let text = "a,1\nb,2\na,1\na,3\nB,4\n";
    check(&keeping(OnDuplicate::Error), "t.csv", text, "a=1|b=2|a=3|B=4");
    check(&keeping(OnDuplicate::First), "t.csv", text, "a=1|b=2|B=4");
    check(&keeping(OnDuplicate::Last), "t.csv", text, "b=2|a=3|B=4");
    let numbers = "16,a\n0x10,b\nx,c\nx,d\n";
    check(keeping(OnDuplicate::Last).key_type(Type::U8), "t.csv", numbers, "0x10=b|x=c|x=d");
    #[cfg(feature = "unicase")]
    check(keeping(OnDuplicate::First).case(Case::IgnoreUnicode), "t", "Maße\nMASSE\n", "Maße");

    let mut reader = keeping(OnDuplicate::Last);
    let entries = reader.case(Case::IgnoreAscii).read_bytes("t.csv", text.as_bytes()).unwrap();
    assert_eq!(entries.dropped_duplicates(), 3);
    let table = entries.builder(Collection::Map).unwrap().build().unwrap();
    assert_eq!(entries.as_slice()[table.position(&"b".into()).unwrap()].value(), Some("4"));
}

#[test]
fn a_value_may_have_several_keys() {
    check(columns().key_column(2..), "t", "none\na b c\nd e\n", "b=a|c=a|e=d");
    check(columns().key_column(1..).value_column(2), "t", "a 1 b\nc 2\n", "a=1|b=1|c=2");
    check(columns().key_column(1..).value_column(1), "t", "1 a b\n", "a=1|b=1");
    check(columns().key_column(1..), "t", "a b\nc\n", "a|b|c");
    check(columns().key_column(2..), "t", "none\n".repeat(200) + "a b\n", "b=a");
    check(columns().key_column(1..).value_column(2), "t", "a 1\nb\n", "t:2: the row has 1 cell…");
    check(Reader::new().header(true).key_column(2..), "t.csv", "a,b,c\n1,x,,y\n", "x=1|y=1");

    for (reader, text) in [
        (&mut Reader::new(), r#"[[["a", "b"], 1], [[], 2]]"#),
        (&mut Reader::new(), r#"[{"key": ["a"], "value": 1}, {"key": "b", "value": 1}]"#),
        (Reader::new().key_column(2..), r#"[[2], [1, "a", "b"]]"#),
        (Reader::new().key_column(2), r#"{"1": ["a", "b"]}"#),
        (Reader::new().key_column(2..), r#"{"1": ["a", "b"]}"#),
        (Reader::new().key_column("ids"), r#"{"1": {"ids": ["a", "b"]}}"#),
        (
            Reader::new().key_column("ids").value_column("n"),
            r#"{"x": {"ids": ["a", "b"], "n": 1}}"#,
        ),
    ] {
        check(reader, "t.json", text, "a=1|b=1");
    }
}

#[test]
fn copies_of_a_value_cannot_outgrow_memory() {
    let row = "v".repeat(100_000) + &" k".repeat(20_000);
    check(columns().key_column(2..), "t", row, "t:1: with a copy for each key, the values pass…");
}

#[test]
fn digits_are_read_in_the_radix_that_is_chosen() {
    let cases: [(Type, u32, &str, Key, &str); 8] = [
        (Type::Str, 16, "\"263A U+FE0F\"", "☺\u{fe0f}".into(), r#""\u{263a}\u{fe0f}""#),
        (Type::U32, 16, "004A", 74u32.into(), "74"),
        (Type::U32, 16, "0b11", 0xb11u32.into(), "2833"),
        (Type::U32, 16, "0x1E3", 0x1e3u32.into(), "483"),
        (Type::I16, 8, "-755", (-493i16).into(), "-493"),
        (Type::U16, 2, "1111_0000_1", 481u16.into(), "481"),
        (Type::Char, 16, "U+00E9", 'é'.into(), r"'\u{e9}'"),
        (Type::Char, 10, "65", 'A'.into(), "'A'"),
    ];
    for (of, radix, text, key, literal) in cases {
        let mut reader = columns();
        reader.key_type(of).key_radix(radix).value_type(of).value_radix(radix);
        let entries = reader.read_bytes("t", format!("{text} {text}").as_bytes()).unwrap();
        let table = entries.builder(Collection::Map).unwrap().build().unwrap();
        assert_eq!(table.position(&key), Some(0), "{text}");
        assert!(table.to_string().contains(literal), "{table}");
    }
    let entries = columns().key_type(Type::Char).key_radix(16).read_bytes("t", b"D800").unwrap();
    let message = entries.builder(Collection::Set).unwrap_err().to_string();
    assert!(message.starts_with("t:1: `D800` is a surrogate"), "{message}");
    check(columns().key_type(Type::U8).key_radix(37), "t", "1", "t: there is no such radix…");
    check(columns().value_radix(16), "t", "1 1", "t: only integers and `char` have a radix…");
}
