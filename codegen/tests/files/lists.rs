//! Values that are lists.

use perfect_map_codegen::files::{Format, Reader, Type};

use crate::check;

fn lists() -> Reader {
    Reader::new().header(false).value_lists().clone()
}

#[test]
fn a_list_takes_the_cells_from_its_column_on() {
    let text = "none\nteh,the,,\nwich,which,\"a, b\"\n";
    let expected = "none=[]|teh=['the']|wich=['which', 'a, b']";
    check(&lists(), "t.csv", text, expected);
    check(Reader::new().header(false).value_column(2..), "t.csv", text, expected);
    check(lists().value_column(3..), "t.csv", text, "none=[]|teh=[]|wich=['a, b']");
    check(lists().value_column(2..), "t.csv", "none\n".repeat(200) + "a,b\n", "none=[]|a=['b']");
    check(lists().keys_only(), "t.csv", text, "none|teh|wich");

    let colours = "1 2 3\t\tdeep blue\n";
    check(lists().columns(4).key_column(4), "t", colours, "deep blue=['1', '2', '3']");
    check(lists().value_column(1..), "t.csv", "a,1,2\n", "a=['1', '2']");
    check(Reader::new().value_lists(), "t.csv", "key,value,note\na,1,x\n", "a=['1']");
    check(lists().key_column(1..).value_column(2..), "t", "a,1\n", "t: the keys and the values…");
}

#[test]
fn an_empty_element_keeps_the_later_ones_in_place() {
    check(&lists(), "t.csv", "a,,2\nb,\n", "a=['', '2']|b=[] ! t.csv:1: the second column…");
    check(lists().value_column(2..), "t.csv", "a,,2\nb,\n", "a=['', '2']|b=[]");
    check(lists().list_separator("|"), "t.csv", "a,1||3|\n", "a=['1', '', '3']");
    check(lists().value_column(2..).skip_missing(), "t.csv", "a,,2\nb,\n", "a=['2']");
}

#[test]
fn cells_after_a_list_are_not_dropped_in_silence() {
    let ragged = || Reader::new().value_lists().ragged().clone();
    let text = "key,value\nweb,80,8080\nftp,20,21\n";
    let warning = "t.csv:2: the row has more cells than line 1, and they are left out of its list; \
                   set `value_column` to a range such as `2..`, or to one number";
    let cut = "web=['80']|ftp=['20']";
    check(&ragged(), "t.csv", text, &format!("{cut} ! {warning}"));
    check(ragged().list_separator(","), "t.csv", text, &format!("{cut} ! {warning}"));
    let padded = text.replacen('\n', ",\n", 1);
    check(Reader::new().value_lists(), "t.csv", padded, &format!("{cut} ! {warning}"));
    check(ragged().value_column(2), "t.csv", text, cut);
    check(ragged().value_column(2..), "t.csv", text, "web=['80', '8080']|ftp=['20', '21']");
}

#[test]
fn a_separator_splits_a_cell() {
    let codespell = "teh->the\nwich->which, witch,\nnone->\n";
    let expected = "teh=['the']|wich=['which', 'witch']|none=[]";
    check(lists().delimiter_str("->").list_separator(","), "t", codespell, expected);
    check(lists().list_separator(" "), "t.csv", "ff;0066  0066;x\n", "ff=['0066', '0066']");
    check(lists().list_separator(""), "t.csv", "a,\"é b\"\n", "a=['é', ' ', 'b']");
    check(lists().list_separator(", "), "t.json", r#"{"a": "b, c"}"#, "a=['b', 'c']");
    let aliases = "1/2 a b\n";
    let mut reader = lists();
    reader.format(Format::Columns).key_column(2..).list_separator("/");
    check(&reader, "t", aliases, "a=['1', '2']|b=['1', '2']");
}

#[test]
fn a_json_array_is_a_list() {
    for (reader, text) in [
        (&mut lists(), r#"{"a": [1, "b"], "c": []}"#),
        (lists().value_column(2..), r#"{"a": [1, "b"], "c": []}"#),
        (lists().value_column("n"), r#"{"a": {"n": [1, "b"]}, "c": {"n": []}}"#),
        (&mut lists(), r#"[["a", [1, "b"]], ["c", []]]"#),
        (&mut lists(), r#"[["a", 1, "b"], ["c"]]"#),
        (&mut lists(), r#"[{"id": "a", "n": [1, "b"], "x": 0}, {"n": [], "id": "c"}]"#),
    ] {
        check(reader, "t.json", text, "a=['1', 'b']|c=[]");
    }
    check(&lists(), "t.json", r#"{"a": [" b,c ", ""], "d": 1}"#, "a=[' b,c ', '']|d=['1']");
    check(
        lists().value_type(Type::Char),
        "t.json",
        r#"{"a": [196, 9, "9"]}"#,
        r"a=['Ä', '\t', '9']",
    );

    let gaps = r#"{"a": [1, null], "b": null}"#;
    check(&lists(), "t.json", gaps, "t.json:1: `null` is not a string…");
    check(lists().skip_missing(), "t.json", gaps, "a=['1']");
    check(
        lists().value_column(2..),
        "t.json",
        r#"[{"a": 1, "b": 2}]"#,
        "t.json:1: expected an array…",
    );
}

#[test]
fn copies_of_a_list_cannot_outgrow_memory() {
    let row = "v".repeat(10_000) + &",k".repeat(5_000);
    check(lists().list_separator("").key_column(2..), "t", row, "t:1: with a copy for each key…");
}
