//! CSV and TSV.

use perfect_map_codegen::files::{Cause, Format, Reader};

use crate::check;

#[track_caller]
fn csv(text: &str, expected: &str) {
    check(&Reader::new(), "t.csv", text, expected);
}

#[test]
fn files_as_people_save_them_give_the_clean_entries() {
    for text in [
        "key,value\n007,\"a, b\"\nssh,c\n",
        "key,value\r\n007,\"a, b\"\r\nssh,c",
        "key,value\r007,\"a, b\"\rssh,c\r",
        "key;value\n007;a, b\nssh;c\n",
        "key\tvalue\n007\ta, b\nssh\tc\n",
        "sep=|\nkey|value\n007|a, b\nssh|c\n",
        "\n\nkey,value\n\n007,\"a, b\"\n,\n  \nssh,c\n,,\n",
        "Ports of 2024\nkey,value\n007,\"a, b\"\nssh,c\n",
        "Ports,\n,\nkey,value\n007,\"a, b\"\nssh,c\n",
        "Author,Operations\n\nkey,value\n007,\"a, b\"\nssh,c\n",
        "# Exported, today\nkey,value\n007,\"a, b\"\nssh,c\n",
        " KEY , Value \n007 , \"a, b\" \n ssh,c\n",
        "\"key\",\"value\"\n\"007\",\"a, b\"\n\"\",\"\"\n\"ssh\",\"c\"\n",
        "key,value,\n007,\"a, b\",\nssh,c,\n",
        ",value,note,key\n0,\"a, b\",,007\n1,c,x,ssh\n",
    ] {
        csv(text, "007=a, b|ssh=c");
    }
}

#[test]
fn quotes_keep_what_is_inside_them() {
    csv("key,value\n\" a \",\"x\"\"y\"\n\"\",\"1\n2\"\n", " a =x\"y|=1\n2");
    csv("key,value\n5\" disk,\n#fff,white\n", "5\" disk=|#fff=white");
    check(Reader::new().no_quoting(), "t.tsv", "key\tvalue\n\"\tquote\n", "\"=quote");
}

#[test]
fn a_first_row_is_dropped_or_kept_only_on_evidence() {
    csv("ssh,22\nhttp,80\n", "ssh=22|http=80");
    csv("key,value\n", "");
    csv("key,value\nkey,value\n", "key=value");
    for (text, likely) in [
        ("service,port\nssh,22\n", true),
        ("code,name\nAD,Andorra\n", true),
        ("Fruit list\n\nfruit,colour\napple,red\n", true),
        ("apple,red\nlime,green\n", false),
        ("name,2024\nAda,12\n", false),
        ("2-letter,land\nAD,Andorra\n", false),
    ] {
        let error = Reader::new().read_bytes("t.csv", text.as_bytes()).unwrap_err();
        let Cause::UnclearHeader { likely_header, .. } = error.cause() else {
            panic!("{error}");
        };
        assert_eq!(*likely_header, likely, "{text}");
    }
}

#[test]
fn a_stated_header_is_believed() {
    let text = "fruit,colour\napple,red\n";
    check(Reader::new().header(true), "t.csv", text, "apple=red");
    check(Reader::new().header(false), "t.csv", text, "fruit=colour|apple=red");
    check(Reader::new().header(true), "t.csv", format!("List\n\n{text}"), "apple=red");

    let titled = format!("List,\n{text}");
    check(Reader::new().header(true), "t.csv", &titled, "t.csv:1: this row could be the header…");
    check(Reader::new().key_column("fruit"), "t.csv", &titled, "apple=red");
}

#[test]
fn columns_are_chosen_by_heading_or_number() {
    let text = "Name,Code,Dial\nAndorra,AD,376\n";
    check(Reader::new().key_column("code"), "t.csv", text, "AD=Andorra");
    check(Reader::new().value_column(" DIAL"), "t.csv", text, "Andorra=376");
    check(Reader::new().header(true).key_column(3).value_column(2), "t.csv", text, "376=AD");
    check(Reader::new().key_column("code").keys_only(), "t.csv", text, "AD");
    let missing = "t.csv:1: there is no column `iso`; choose among `Name`, `Code`, `Dial`";
    check(Reader::new().key_column("iso"), "t.csv", text, missing);
    check(Reader::new().key_column(0), "t.csv", "a,1\n", "t.csv:1: there is no column 0…");
    check(Reader::new().key_column(3), "t.csv", "a,1\n", "t.csv:1: there is no column 3…");
}

#[test]
fn faults_give_their_line() {
    csv("key,value\na,1\nb,2,3\n", "t.csv:3: the row has 3 cells, but line 1 has 2…");
    csv("key,value\r\n\r\na,\"1\r\n2\"\r\nb\r\n", "t.csv:5: the row has 1 cell,…");
    csv("key,value\na,\"1\nb,2\n", "t.csv:2: a quote opens a cell…");
    csv("key,value\na,\"1\nb,\"2\"\n", "t.csv:2: a quote opens a cell…");
    csv("key,value\n,1\n", "t.csv:2: the key is missing…");
    csv("key,value,value\na,1,2\n", "t.csv:1: two columns are named `value`…");
    csv("a,1\nkey,value\nb,2\n", "t.csv:1: this row looks like an entry, but line 2…");
    csv("a,1;2\nb,3;4\n", "t.csv: both ',' and ';' split the rows evenly…");
    csv(",\n,\n", "t.csv: the file is empty…");
    check(&Reader::new(), "t.tsv", "key\tvalue\na\t\"\nb\t\"\n", "t.tsv:2: a quote opens a cell…");
    check(Reader::new().delimiter('"'), "t.csv", "a1", "t.csv: '\"' cannot separate cells…");
    check(Reader::new().delimiter_str("-\n"), "t.csv", "a1", "t.csv: '\\n' cannot separate…");
    check(Reader::new().delimiter_str(""), "t.csv", "a1", "t.csv: the delimiter is empty…");
}

#[test]
fn any_text_may_be_the_delimiter() {
    for delimiter in ["->", "§", " - ", " → ", "::", "  ", "\t\t", " is "] {
        let text = "key@value\n a-b @\"c@d\"\n\n\"e\"@f, g \nh@\n".replace('@', delimiter);
        let expected = format!("a-b=c{delimiter}d|e=f, g|h=");
        check(Reader::new().delimiter_str(delimiter), "t", text, &expected);
    }
    let arrows = Reader::new().delimiter_str("->").clone();
    check(&arrows, "t", "teh->the\n", "t:1: `teh->the` could be a header or an entry…");
    check(&arrows, "t", "a->1\nb->2->3\n", "t:2: the row has 3 cells…");
    check(&arrows, "t", "a->1\n->2\n", "t:2: the key is missing…");
}

#[test]
fn the_last_counted_column_takes_the_rest_of_the_line() {
    let counting = |count| Reader::new().header(false).columns(count).clone();
    check(&counting(2), "t", "0001  Acme  Tools \n0002\tB\n", "0001=Acme  Tools|0002=B");
    check(counting(4).key_column(4), "t", "1 2 3\t\tdeep blue\n", "deep blue=1");
    check(&counting(2), "t", "1 2 3\t\tdeep blue\n", "1 2 3=deep blue");
    check(&counting(2), "t.csv", "a,b, c,\nd,\"e,\nf\"\n", "a=b, c,|d=e,\nf");
    check(&counting(1), "t.csv", "a,b\n", "a,b");
    check(counting(2).delimiter('='), "t", "a = b = c\n", "a=b = c");
    check(counting(2).trailing_comments(true), "t", "a b c # d\ne \"#\" # f", "a=b c|e=#");

    let quoted = "a \"Acme\" Tools\nb \"5 inch\nc \"x\" \"y\"\nd \"e f\"\n";
    check(&counting(2), "t", quoted, "a=\"Acme\" Tools|b=\"5 inch|c=\"x\" \"y\"|d=e f");
    check(counting(2).no_quoting(), "t", "d \"e f\"\n", "d=\"e f\"");

    check(&counting(2), "t", "a b\nc\n", "t:2: the row has 1 cell…");
    check(&counting(2), "t", "a  b, c\n", "t: the lines could be whole keys…");
    check(&counting(0), "t", "a b\n", "t: a row has at least one column…");
    check(counting(2).format(Format::Lines), "t", "a b\n", "t: this format does not split…");
}

#[test]
fn comments_and_ragged_rows_are_taken_on_request() {
    let text = "# \"zones\nAD\t42\n#more\nAE\t25\tnote\n";
    check(Reader::new().comment('#').ragged(), "t.tab", text, "AD=42|AE=25");
    check(Reader::new().comment('#'), "t.tab", text, "t.tab:4: the row has 3 cells…");
    check(Reader::new().ragged(), "t.csv", "key,value\na\n", "t.csv:2: the row has 1 cell,…");
}
