//! Reading a part of a file: some of its rows, or some of its columns.

use perfect_map_codegen::files::{Format, Reader, Type};

use crate::check;

const PORTS: &str = "name,port,protocol\nssh,22,tcp\nntp,123,udp\nssh,22,sctp\nnone,0,\n";

#[test]
fn conditions_on_one_column_are_alternatives_and_those_on_two_must_both_hold() {
    let only = |column: &str, text| Reader::new().only_where(column, text).clone();
    check(&only("Protocol", "udp"), "t.csv", PORTS, "ntp=123");
    check(&only("protocol", ""), "t.csv", PORTS, "none=0");
    check(only("protocol", "udp").only_where("protocol", "tcp"), "t.csv", PORTS, "ssh=22|ntp=123");
    check(only("name", "ssh").only_where(3, "sctp").value_column(3), "t.csv", PORTS, "ssh=sctp");
}

#[test]
fn every_format_takes_conditions() {
    let only = |column: &str| Reader::new().only_where(column, "x").clone();
    check(&only("t"), "t", r#"[{"t": "y"}, {"key": "a", "value": 1, "t": "x"}, {}]"#, "a=1");
    check(&only("t"), "t", r#"[["k", "v", "t"], ["a", 1, "x"], ["b", 2, null]]"#, "a=1");
    let members = r#"{"a": {"v": 1, "t": ["y", "x"]}, "b": {"t": "y"}, "c": 3}"#;
    check(only("t").value_column("v"), "t", members, "a=1");
    check(Reader::new().format(Format::Lines).only_where(1, "b"), "t", "a\nb\n", "b");
}

#[test]
fn only_the_rows_that_are_read_must_line_up() {
    let text = "1;Math\n".repeat(200) + "2;InCB;Linker\n3;Math\n";
    check(Reader::new().only_where(2, "Math"), "t", &text, "1=Math|3=Math");
    check(Reader::new().only_where(2, "InCB").value_column(3), "t", &text, "2=Linker");
    check(Reader::new().only_where(2, "x").value_column(3..), "t", "1;x;2\n3;y;4;x\n", "1=['2']");
    let shifted = format!("{PORTS}web, secure,443,tcp\n");
    check(Reader::new().only_where("protocol", "tcp"), "t.csv", shifted, "t.csv:6: the row has 4…");
}

#[test]
fn a_condition_that_no_row_meets_is_pointed_out() {
    let only = |text| Reader::new().only_where("protocol", text).clone();
    let unmet = "t.csv: no row has `TCP` in column `protocol`…";
    check(&only("TCP"), "t.csv", PORTS, unmet);
    check(only("TCP").only_where("protocol", "udp"), "t.csv", PORTS, &format!("ntp=123 ! {unmet}"));
    check(only("tcp").only_where("name", "ntp"), "t.csv", PORTS, "t.csv: no row meets all…");
    check(Reader::new().only_where(3, "x"), "t.csv", "a,1\n", "t.csv: no row has `x` in column 3…");
    check(&only("x"), "t.json", r#"[{"a": 1}]"#, "t.json: no row has `x`…");
    check(only("x").only_where("kind", "y"), "t.csv", PORTS, "t.csv:1: there is no column `kind`…");
    check(Reader::new().only_where(2.., "x"), "t.csv", PORTS, "t.csv: a condition is on one…");
}

#[test]
fn a_row_that_nearly_meets_a_condition_is_pointed_out() {
    let only = || Reader::new().only_where("protocol", "udp").clone();
    for spelling in ["UDP", "udp.", "udp\u{a0}"] {
        let text = format!("{PORTS}dns,53,{spelling}\n");
        check(&only(), "t.csv", &text, "ntp=123 ! t.csv: rows that have `…");
        check(only().only_where("protocol", spelling), "t.csv", &text, "ntp=123|dns=53");
    }
}

#[test]
fn a_cell_that_means_none_drops_its_row_or_element() {
    let reader = Reader::new().missing("-").missing("N/A").clone();
    let text = "key,value\nEUR,2\nXAU,-\nXXX,\"N/A\"\n-,1\nXTS,\n";
    check(&reader, "t.csv", text, "EUR=2|XTS=");
    assert_eq!(reader.read_bytes("t.csv", text.as_bytes()).unwrap().skipped_rows(), 3);
    check(reader.clone().skip_missing(), "t.csv", text, "EUR=2");
    check(&reader, "t.json", r#"{"a": "-", "b": -1}"#, "b=-1");
    check(reader.clone().header(false).value_lists(), "t.csv", "a,1,-\nb,-\n", "a=['1']|b=[]");
}

#[test]
fn surrogates_are_left_out_on_request() {
    let mut reader = Reader::new();
    reader.header(false).key_radix(16).skip_surrogates();
    let text = "D7FF;a\nD800;b\nDFFF;c\nE000;d\n";
    check(reader.key_type(Type::Char), "t.csv", text, "D7FF=a|E000=d");
    check(reader.key_type(Type::U32), "t.csv", text, "D7FF=a|D800=b|DFFF=c|E000=d");
    check(reader.value_type(Type::Char).value_radix(16), "t.csv", "1;D800\n2;41\n", "2=41");
}

#[test]
fn a_range_of_columns_may_end() {
    let reader = || Reader::new().header(false).clone();
    let text = "a,1,2,3,note\nb,4,,,note\nc,5\n";
    check(reader().value_column(2..=4), "t.csv", text, "a=['1', '2', '3']|b=['4']|c=['5']");
    check(reader().key_column(1..=2), "t.csv", "a,b,1\nc,,2\n", "a=1|b=1|c=2");
    check(reader().key_column(1..=2).value_column(3..), "t.csv", "a,b,1\n", "a=['1']|b=['1']");
    check(reader().value_column(2..=3), "t.json", r#"[["a", 1, 2, "note"]]"#, "a=['1', '2']");

    check(reader().value_column(2..=3), "t.json", r#"{"a": [1]}"#, "t.json:1: expected an array…");
    check(
        reader().key_column(1..=2).value_column(2..=3),
        "t.csv",
        text,
        "t.csv: the keys and the…",
    );
    let (first, last) = (3, 2);
    check(reader().value_column(first..=last), "t.csv", text, "t.csv: the range of columns ends…");
}
