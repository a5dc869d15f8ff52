//! Readings that are only guesses are errors, and files that merely resemble them are not.

use perfect_map_codegen::files::{Format, Reader};

use crate::check;

#[test]
fn a_first_column_named_value_holds_the_keys_of_its_descriptions() {
    let reader = &Reader::new();
    let iana = "Value,Description,Reference\n200,OK,RFC 9110\n";
    check(Reader::new().header(true), "t.csv", iana, "200=OK");
    check(Reader::new().header(true).keys_only(), "t.csv", iana, "200");
    check(Reader::new().key_column("description"), "t.csv", iana, "OK=200");
    check(reader, "t.json", r#"[{"value": 1, "label": "One"}]"#, "1=One");
    check(reader, "t.json", r#"[{"value": 1}]"#, "1");
    check(reader, "t.json", r#"[{"value": 1, "label": "One", "key": "a"}]"#, "a=1");
    check(reader, "t.json", r#"[{"label": "One", "id": 0, "value": 1}]"#, "One=1");

    let unclear = "t:1: the keys could be under `value` or under `name`; set `key_column`";
    check(reader, "t", r#"[{"value": 22, "name": "ssh"}]"#, unclear);
    check(Reader::new().header(true).format(Format::Csv), "t", "value,name\n22,ssh\n", unclear);
}

#[test]
fn tabs_that_align_text_do_not_give_empty_values() {
    let unclear = "t.tsv:1: the second column is empty…";
    check(&Reader::new(), "t.tsv", "ssh\t\t22/tcp\nhttp\t\t80/tcp\n", unclear);
    let uneven = "ssh\t\t22\nftp-data\t20\nftp\t\t21\n";
    check(Reader::new().ragged().header(false), "t.tsv", uneven, unclear);
    check(Reader::new().key_column(2..).header(false), "t.tsv", "a\t\tb c\n", unclear);

    check(&Reader::new(), "t.tsv", "a\t\t1\nb\tx\t2\n", "a=|b=x");
    check(&Reader::new(), "t.tsv", "key\tvalue\tnote\na\t\t1\n", "a=");
    check(Reader::new().keys_only(), "t.tsv", "a\t\t1\n", "a");
}

#[test]
fn rows_are_not_taken_for_whole_keys() {
    for (name, text, line) in [
        ("t.tsv", "a,1\nb,2\n", 1),
        ("t.csv", "a|1\nb|2\n", 1),
        ("t.ini", "[en]\nyes = Yes\nno = No\n", 2),
        ("t", "yes: Yes\nno: No\n", 1),
        ("t", "a   1\nbb  2\n", 1),
        ("mime.types", "a/b\na/c\ntext/html\t\thtml htm\n", 3),
    ] {
        let unclear = format!("{name}:{line}: the lines could be whole keys, or cells…");
        check(&Reader::new(), name, text, &unclear);
        let keys = text.trim_end().replace('\n', "|");
        check(Reader::new().format(Format::Lines), name, text, &keys);
    }
    for text in ["==\n<=\n|=\n||", "order by\ngroup by", "YQ==\nYWI=", "http://a/?b=c", "a=b\nc\nd"]
    {
        check(&Reader::new(), "t.txt", text, &text.replace('\n', "|"));
    }
    check(Reader::new().header(true), "t.tsv", "name\nDoe, J\nRoe, R\n", "Doe, J|Roe, R");
    check(Reader::new().header(false), "t.csv", "\"a,b\"\n\"c,d\"\n", "a,b|c,d");
}

#[test]
fn other_formats_are_sent_to_a_build_script() {
    let refusal =
        |name, format| format!("{name}: {format} is not read; parse it in a build script…");
    check(&Reader::new(), "en.toml", "a = 1\n", &refusal("en.toml", "TOML"));
    check(&Reader::new(), "en.YML", "en:\n  a: 1\n", &refusal("en.YML", "YAML"));
    check(&Reader::new(), "t", "<?xml version=\"1.0\"?>\n<a/>\n", &refusal("t", "XML"));
    check(Reader::new().delimiter('='), "en.toml", "a = 1\n", "a=1");
    check(&Reader::new(), "en.yaml", "{\"a\": 1}", "a=1");
}

#[test]
fn comments_are_not_taken_for_entries() {
    for (name, text, line) in [
        ("t.txt", "# SQL keywords\nselect\n", 1),
        ("t.txt", "select\n## More\nfrom\n", 2),
        ("t.txt", "// Verbs\nselect\n", 1),
        ("t.txt", "#\n#\nselect\n", 2),
        ("t.csv", "key,value\na,1\n# b,2\n", 3),
        ("t.csv", "key,value\n# Small\na,1\n", 2),
        ("t.txt", "/* Verbs */\nselect\n", 1),
        ("t.txt", "select\n#SQL keywords\nfrom\n", 2),
    ] {
        check(&Reader::new(), name, text, &format!("{name}:{line}: this line could be a comment…"));
    }
    check(&Reader::new(), "t.txt", "#\n##\n//\n--\n;\n#if\n--all\n", "#|##|//|--|;|#if|--all");
    check(&Reader::new(), "t.txt", "#pragma once\n#if\n", "#pragma once|#if");
    check(&Reader::new(), "t.txt", "#1 fan\nbig fan\n", "#1 fan|big fan");
    check(&Reader::new(), "t.csv", "key,value\n\"# of legs\",4\n# ,5\n", "# of legs=4|#=5");
    check(Reader::new().comment_prefix(""), "t.txt", "# a\nb # c\n", "# a|b # c");

    let unclear = "t.csv:2: what follows `#` could be a comment or data; set `trailing_comments`";
    check(&Reader::new(), "t.csv", "key;value\n28; 29 # LEFT\n", unclear);
    check(&Reader::new(), "t.csv", "key;value\n28; 29 // LEFT\n", "t.csv:2: what follows `//`…");
    check(&Reader::new(), "t.csv", "key,value\na,\"No # 5\"\n", "a=No # 5");
    check(&Reader::new(), "t.csv", "key,value\na,No # 5\nb,c\n", "a=No # 5|b=c");
}

#[test]
fn years_may_head_columns_of_numbers() {
    for text in ["City,2023\nParis,68\n", "City,1990,2020-06\nParis,68,2001\nOslo,5,6\nRome,7,8\n"]
    {
        let unclear = format!("t.csv:1: `{}` could be a header…", text.lines().next().unwrap());
        check(&Reader::new(), "t.csv", text, &unclear);
    }
    check(&Reader::new(), "t.csv", "Rust,2015\nC,1972\n", "Rust=2015|C=1972");
    check(&Reader::new(), "t.csv", "nfs,2049\nssh,22\n", "nfs=2049|ssh=22");
}

#[test]
fn a_first_object_without_its_value_does_not_make_a_set() {
    let text = "[{\"key\": \"a\"},\n{\"key\": \"b\", \"value\": 1}]";
    check(&Reader::new(), "t.json", text, "t.json:1: there is no column `value`…");
    check(Reader::new().skip_missing(), "t.json", text, "b=1");
    check(Reader::new().keys_only(), "t.json", text, "a|b");
    check(&Reader::new(), "t.json", r#"[{"name": "a"}, {"name": "b", "note": 1}]"#, "a|b");
}
