//! A reading that is only a guess gives a warning, and a file that merely resembles one does not.

use perfect_map_codegen::files::{Format, Reader, Type};

use crate::check;

/// Checks that each line of `text` is read as a key, with a warning that starts as given.
#[track_caller]
fn whole_lines(name: &str, text: &str, warning: &str) {
    let keys = text.lines().map(str::trim).collect::<Vec<_>>().join("|");
    let warning =
        if warning.is_empty() { String::new() } else { format!(" ! {name}:{warning}…") };
    check(&Reader::new(), name, text, &(keys + &warning));
}

#[test]
fn a_first_column_named_value_holds_the_keys_of_its_descriptions() {
    let reader = &Reader::new();
    let iana = "Value,Description,Reference\n200,OK,RFC 9110\n";
    let note = "t.csv:1: the keys are read from `value`, but could be under `Description`; \
                set `key_column`";
    check(Reader::new().header(true), "t.csv", iana, &format!("200=OK ! {note}"));
    check(Reader::new().header(true).keys_only(), "t.csv", iana, &format!("200 ! {note}"));
    check(Reader::new().key_column("value"), "t.csv", iana, "200=OK");
    check(Reader::new().key_column("description"), "t.csv", iana, "OK=200");
    check(reader, "t", r#"[{"value": 1, "label": "One"}]"#, "1=One ! t:1: the keys are read…");
    check(reader, "t", r#"[{"value": 1}]"#, "1");
    check(reader, "t", r#"[{"value": 1, "label": "One", "key": "a"}]"#, "a=1");
    check(reader, "t", r#"[{"label": "One", "id": 0, "value": 1}]"#, "One=1");

    let unclear = "ssh=22 ! t:1: the keys are read from `name`, but could be under `value`…";
    check(reader, "t", r#"[{"value": 22, "name": "ssh"}]"#, unclear);
    check(Reader::new().header(true).format(Format::Csv), "t", "value,name\n22,ssh\n", unclear);
}

#[test]
fn a_first_column_named_value_holds_the_values_if_nothing_else_gives_a_table() {
    let headed = || Reader::new().header(true).clone();
    let warning = "! t.csv:1: the keys are read from `label`…";
    let text = "value,label\n1,one\n";
    check(headed().value_type(Type::U8), "t.csv", text, &format!("one=1 {warning}"));
    check(&headed(), "t.csv", format!("{text}1,uno\n"), &format!("one=1|uno=1 {warning}"));
    check(&headed(), "t.csv", format!("{text},none\n"), &format!("one=1|none= {warning}"));
    check(headed().key_type(Type::U8), "t.csv", text, "1=one ! t.csv:1: the keys are read…");
}

#[test]
fn tabs_that_align_text_do_not_give_empty_values_in_silence() {
    let warning = "! t.tsv:1: the second column is empty…";
    let even = "ssh\t\t22/tcp\nhttp\t\t80/tcp\n";
    check(&Reader::new(), "t.tsv", even, &format!("ssh=|http= {warning}"));
    let uneven = "ssh\t\t22\nftp-data\t20\nftp\t\t21\n";
    let expected = format!("ssh=|ftp-data=20|ftp= {warning}");
    check(Reader::new().ragged().header(false), "t.tsv", uneven, &expected);
    let expected = format!("b c=a {warning}");
    check(Reader::new().key_column(2..).header(false), "t.tsv", "a\t\tb c\n", &expected);

    check(&Reader::new(), "t.tsv", "a\t\t1\nb\tx\t2\n", "a=|b=x");
    check(&Reader::new(), "t.tsv", "key\tvalue\tnote\na\t\t1\n", "a=");
    check(Reader::new().keys_only(), "t.tsv", "a\t\t1\n", "a");
}

#[test]
fn rows_are_not_taken_for_whole_keys_in_silence() {
    for (name, text, line, separator) in [
        ("t.ini", "[en]\nyes = Yes\nno = No\n", 2, "'='"),
        ("t", "a=/b\nc=/d\n", 1, "'='"),
        ("t", "yes: Yes\nno: No\n", 1, "':'"),
        ("t", "a   1\nbb  2\n", 1, "' '"),
        ("t", "ssh 22\nhttp 80\n", 1, "' '"),
        ("t", "'bout B AW T\n'em AH M\na AH\n", 1, "' '"),
        ("t", "teh the\nadn and\nwich which\n", 1, "' '"),
        ("t", "AD Andorra\nAE United Arab Emirates\nNZ New Zealand\n", 1, "' '"),
        ("mime.types", "a/b\na/c\ntext/html\t\thtml htm\n", 3, r"'\t'"),
        ("t", "teh->the\nadn->and\nwich->which, witch,\n", 1, "`->`"),
        ("t", "Fixes\nit's => it is\na=>b\n", 2, "`=>`"),
        ("t", "x-ray → 1\nß→2\n", 1, "`→`"),
        ("t", "a:1\nb:http://c\n", 1, "`:`"),
        ("t", "a - 1\nb - 2\n", 1, "` - `"),
    ] {
        let warning = "the lines are read as whole keys, but could be cells around";
        whole_lines(name, text, &format!("{line}: {warning} {separator}"));
        let keys = text.trim_end().replace('\n', "|");
        check(Reader::new().format(Format::Lines), name, text, &keys);
    }
    check(Reader::new().header(false), "t.tsv", "a,1\n", "a,1 ! t.tsv:1: the lines are read…");
    check(Reader::new().header(false), "t.csv", "a->1\n", "a->1 ! t.csv:1: the lines are read…");

    for text in [
        "==\n<=\n|=\n||",
        "order by\ngroup by",
        "order by\nleft join\nleft outer join\nselect",
        "New York\nRio de Janeiro\nSan Luis Obispo\nLos Angeles",
        "YQ==\nYWI=",
        "http://a/?b=c",
        "a=b\nc\nd",
        "text/html\nimage/svg+xml",
        "a.b@c.org\nd_e@f-g.org",
        "--all\n--no-color",
        "हिन्दी\nशब्द",
    ] {
        whole_lines("t.txt", text, "");
    }
    check(Reader::new().header(true), "t.tsv", "name\nDoe, J\nRoe, R\n", "Doe, J|Roe, R");
    check(Reader::new().header(false), "t.csv", "\"a,b\"\n\"c,d\"\n", "a,b|c,d");
}

#[test]
fn further_words_of_an_aligned_value_are_not_dropped_in_silence() {
    let aligned = || Reader::new().format(Format::Columns).clone();
    check(&aligned(), "t", "0001  Acme Tools\n", "0001=Acme ! t:1: the words after the value…");
    check(aligned().value_column(2), "t", "0001  Acme Tools\n", "0001=Acme");
}

#[test]
fn other_formats_are_sent_to_a_build_script() {
    for (name, text, format) in [
        ("en.toml", "a = 1", "TOML"),
        ("en.YML", "en:", "YAML"),
        ("t", "<?xml version=\"1.0\"?>", "XML"),
    ] {
        let warning = format!("{text} ! {name}: {format} is not read; parse it in a build script…");
        check(&Reader::new(), name, text, &warning);
    }
    check(&Reader::new(), "en.toml", "a = [1, 2]\n", "en.toml: TOML is not read…");
    check(Reader::new().delimiter('='), "en.toml", "a = 1\n", "a=1");
    check(&Reader::new(), "en.yaml", "{\"a\": 1}", "a=1");
    whole_lines("en.yaml", "a\nb\n", "");
}

#[test]
fn a_tree_is_not_flattened_in_silence() {
    let warning = "this line is indented as in a tree";
    whole_lines("t", "fruit\n  apple\nnuts\n", &format!("2: {warning}"));
    let usb = "# Vendors\n0001  Acme Tools\n\t0002  Drill\n";
    let mut reader = Reader::new();
    reader.comment('#').columns(2);
    check(&reader, "t", usb, &format!("0001=Acme Tools|0002=Drill ! t:3: {warning}…"));
    check(reader.ignore_indentation(), "t", usb, "0001=Acme Tools|0002=Drill");

    check(Reader::new().columns(2), "t", "255 white\n  0 black\n", "255=white|0=black");
    check(Reader::new().key_column(2).keys_only(), "t.tsv", "a\t1\n\t2\n", "1|2");
    check(&Reader::new(), "t.csv", "key,value\na,\"b\n    c\"\n", "a=b\n    c");
    whole_lines("t", "  a\n  b\n   c\n", "");
}

#[test]
fn comments_are_not_taken_for_entries_in_silence() {
    for (text, line) in [
        ("# SQL keywords\nselect\n", 1),
        ("select\n## More\nfrom\n", 2),
        ("// Verbs\nselect\n", 1),
        ("/* Verbs */\nselect\n", 1),
        ("select\n#SQL keywords\nfrom\n", 2),
    ] {
        whole_lines("t.txt", text, &format!("{line}: this line is read as an entry, but could"));
    }
    let reader = &Reader::new();
    check(reader, "t.txt", "#\n#\nselect\n", "#|select ! t.txt:2: this line is read as an entry…");
    check(reader, "t.csv", "key,value\n# b,2\n", "# b=2 ! t.csv:2: this line is read as an entry…");

    for text in ["#\n##\n//\n--\n;\n#if\n--all\n", "#pragma once\n#if\n", "#1 fan\nbig fan\n"] {
        whole_lines("t.txt", text, "");
    }
    check(reader, "t.csv", "key,value\n\"# of legs\",4\n# ,5\n", "# of legs=4|#=5");
    check(Reader::new().comment_prefix(""), "t.txt", "# a\nb # c\n", "# a|b # c");

    check(reader, "t.csv", "key;value\n28; 29 # L\n", "28=29 # L ! t.csv:2: what follows `#`…");
    check(reader, "t.csv", "key;value\n28; 29 // L\n", "28=29 // L ! t.csv:2: what follows `//`…");
    check(reader, "t.csv", "key,value\na,\"No # 5\"\n", "a=No # 5");
    check(reader, "t.csv", "key,value\na,No # 5\nb,c\n", "a=No # 5|b=c");
}

#[test]
fn what_starts_with_a_digit_may_head_a_column_of_numbers() {
    for heading in ["2023", "2020-06", "3D", "2nd place", "0-9", "50%"] {
        let text = format!("Item,{heading}\na,1\nb,2.5\n");
        let warning = format!("t.csv:1: `Item,{heading}` could be a header or an entry…");
        check(&Reader::new(), "t.csv", &text, &format!("Item={heading}|a=1|b=2.5 ! {warning}"));
        check(Reader::new().header(true), "t.csv", &text, "a=1|b=2.5");
    }
    check(&Reader::new(), "t.csv", "Day,1st\na,12:30\n", "Day=1st|a=12:30 ! t.csv:1: `Day,1st`…");

    for [first, next] in
        [["2015", "1972"], ["2049", "22"], ["-1.5e3", "2"], ["0x1F", "2"], ["22/tcp", "7/udp"]]
    {
        let text = format!("a,{first}\nb,{next}\n");
        check(&Reader::new(), "t.csv", text, &format!("a={first}|b={next}"));
    }
    check(Reader::new().value_type(Type::U8).value_radix(16), "t.csv", "a,3D\nb,1\n", "a=3D|b=1");
}

#[test]
fn a_first_object_without_its_value_does_not_make_a_set_in_silence() {
    let text = "[{\"key\": \"a\"},\n{\"key\": \"b\", \"value\": 1}]";
    check(&Reader::new(), "t.json", text, "a|b ! t.json:1: this object has no `value`…");
    check(Reader::new().skip_missing(), "t.json", text, "b=1");
    check(Reader::new().keys_only(), "t.json", text, "a|b");
    check(&Reader::new(), "t.json", r#"[{"name": "a"}, {"name": "b", "note": 1}]"#, "a|b");
}
