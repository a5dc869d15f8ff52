//! JSON.

use perfect_map_codegen::files::Reader;

use crate::check;

#[track_caller]
fn json(text: &str, expected: &str) {
    check(&Reader::new(), "t.json", text, expected);
}

#[test]
fn every_shape_gives_the_same_entries_in_order() {
    for text in [
        r#"{"z": 1, "\u00e9": "b"}"#,
        r#"[["z", 1], ["é", "b"]]"#,
        r#"[{"Value": 1, "id": null, "Key": "z"}, {"key": "é", "value": "b"}]"#,
        r#"[{"name": "z", "code": 1}, {"code": "b", "name": "é"}]"#,
        r#"{"rows": [{"key": "z", "value": 1}, {"key": "é", "value": "b"}]}"#,
    ] {
        json(text, "z=1|é=b");
    }
    json(r#"["z", 7, true, ""]"#, "z|7|true|");
    json("[]", "");
}

#[test]
fn numbers_keep_every_digit() {
    let text = r#"{"a": 340282366920938463463374607431768211455, "b": 1.10}"#;
    json(text, "a=340282366920938463463374607431768211455|b=1.10");
}

#[test]
fn a_value_column_looks_inside_each_member() {
    let text = r#"{"ssh": {"port": 22, "tags": []}}"#;
    check(Reader::new().value_column("port"), "t.json", text, "ssh=22");
    check(Reader::new().keys_only(), "t.json", text, "ssh");
    check(Reader::new().key_column("port"), "t.json", text, "22=ssh");
}

#[test]
fn a_row_of_headings_is_skipped_if_it_is_stated_or_used() {
    let text = r#"[["value", "key"], ["1", "a"]]"#;
    check(Reader::new().header(true), "t.json", text, "a=1");
    check(Reader::new().key_column("value"), "t.json", text, "1=a");
    check(Reader::new().header(false), "t.json", text, "value=key|1=a");
    check(Reader::new().header(true), "t.json", r#"["word", "a"]"#, "a");
    check(Reader::new().header(true), "t.json", r#"[["key", "value"]]"#, "");
    check(Reader::new().header(true), "t.json", r#"[{"key": "a", "value": 1}]"#, "a=1");
    check(Reader::new().header(true), "t.json", r#"{"a": 1}"#, "a=1");

    let headless = "a=1|b=2 ! t.json:1: expected strings in a header; this row is read as an entry";
    check(Reader::new().header(true), "t.json", r#"[["a", 1], ["b", 2]]"#, headless);

    json(text, r#"value=key|1=a ! t.json:1: `["value", "key"]` could be a header…"#);
    json(r#"[["city", "size"], ["a", 1]]"#, "city=size|a=1 ! t.json:1: `[…");
    json(r#"[["name", "Ada"], ["born", "1815"]]"#, "name=Ada|born=1815");
}

#[test]
fn deeply_nested_values_are_sent_to_a_build_script() {
    for text in [r#"{"a": {"b": {"c": 1}}}"#, r#"{"a": [[1]]}"#, r#"{"a": [{}], "b": []}"#] {
        for reader in [&Reader::new(), Reader::new().value_lists()] {
            let error = reader.read_bytes("t.json", text.as_bytes()).unwrap_err();
            assert!(error.to_string().contains("in a build script"), "{error}");
        }
    }
}

#[test]
fn a_repeated_name_is_kept_for_the_builder_to_refuse() {
    json(r#"{"a": 1, "a": 2}"#, "a=1|a=2");
}

#[test]
fn faults_give_their_line() {
    json("{\n\"a\": 1,\n}", "t.json:3: invalid JSON…");
    json("{\"a\": 1}\n{\"b\": 2}", "t.json:2: invalid JSON: trailing characters…");
    json("{\"a\": 1,\n\"b\": null}", "t.json:2: `null` is not a string…");
    json("[\"a\",\n\"\\ud800\"]", "t.json:2: invalid JSON…");
    json("[[1, 2],\n[3]]", "t.json:2: expected an element of the same kind…");
    json("[{\"key\": 1, \"value\": 2},\n{\"key\": 3}]", "t.json:2: there is no column `value`…");
    json("\n7", "t.json:2: expected an object or an array");
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let text = "[".repeat(100_000) + &"]".repeat(100_000);
    let error = Reader::new().read_bytes("t.json", text.as_bytes()).unwrap_err();
    assert!(error.to_string().contains("is not a string"), "{error}");
}
