//! Rows that are records.

use perfect_map_codegen::Case;
use perfect_map_codegen::files::{Error, Field, OnDuplicate, Reader, Type};
use proc_macro2::{TokenStream, TokenTree};

/// The fields' names and then each row, between `|`, with `;` between the elements of a list.
fn outcome(reader: &Reader, name: &str, text: &str) -> Result<String, Error> {
    let records = reader.read_records_bytes(name, text.as_bytes())?;
    let report = records.builder("Row")?.build().map_err(|error| records.locate(error))?.report();
    let mut lines = vec![Vec::from_iter(report.fields.into_iter().map(|it| it.name)).join(",")];
    let cells = |row| records.cells(row).map(|texts| Vec::from_iter(texts).join(";"));
    lines.extend((0..report.rows).map(|row| Vec::from_iter(cells(row)).join(",")));
    Ok([&[lines.join("|")], records.warnings()].concat().join(" ! "))
}

#[track_caller]
fn check(reader: &Reader, name: &str, text: &str, expected: &str) {
    let actual = outcome(reader, name, text).unwrap_or_else(|error| error.to_string());
    crate::compare(text.as_bytes(), &actual, expected);
}

fn keyed() -> Reader {
    Reader::new().key_field("id").clone()
}

#[test]
fn every_column_of_every_shape_is_a_field() {
    for (name, text) in [
        ("t.csv", "Staff\n\nID;Full Name;note;\n1;Ada;;\n2;Bo;x;\n"),
        ("t.tsv", "id\tfull-name\tnote\n1\tAda\t\n2\tBo\tx\n"),
        (
            "t.json",
            r#"{"staff": [{"id": 1, "fullName": "Ada"}, {"note": "x", "fullName": "Bo", "id": 2}]}"#,
        ),
        ("t.json", r#"[["id", "FULL_NAME", "note"], [1, "Ada", null], [2, "Bo", "x"]]"#),
    ] {
        check(&keyed(), name, text, "id,full_name,note|1,Ada,|2,Bo,x");
    }
    check(
        &keyed(),
        "t.csv",
        "id,ISOCode,URLs,ISO3166-1 (α),type\n",
        "id,iso_code,urls,iso3166_1_α,type",
    );
    check(&keyed(), "t.json", "[]", "id");
    check(keyed().only_where("id", "1"), "t.json", r#"[{"id": 1}, {"id": 2, "a": 3}]"#, "id,a|1,");
}

#[test]
fn fields_are_chosen_by_heading_or_number_and_keys_by_name_too() {
    let text = "id,Full Name,a,b\n1,Ada,7,8\n";
    check(keyed().field("full name"), "t.csv", text, "full_name,id|Ada,1");
    check(
        Reader::new().header(true).field(2).key_field("full_name"),
        "t.csv",
        text,
        "full_name|Ada",
    );
    check(keyed().field(Field::new(3..).name("rest")), "t.csv", text, "rest,id|7;8,1");
    check(keyed().field(Field::new(1).name("id")), "t.csv", "1,Ada\n2,Bo\n", "id|1|2");
    check(keyed().only_where("a", "7"), "t.csv", "id,a\n1,6\n2,7\n", "id,a|2,7");
    check(keyed().field("age"), "t.csv", text, "t.csv:1: there is no column `age`…");
}

#[test]
fn a_heading_that_gives_no_name_is_refused() {
    check(
        &keyed(),
        "t.csv",
        "\nid,2024\n1,2\n",
        "t.csv:2: `2024`, the heading of column 2, gives no…",
    );
    check(&keyed(), "t.csv", "id,\n1,2\n", "t.csv:1: column 2 has no heading…");
    let late = format!("id,\n{}x,2\n", (0..200).map(|id| format!("{id},\n")).collect::<String>());
    check(&keyed(), "t.csv", &late, "t.csv:1: column 2 has no heading…");
    check(&Reader::new(), "t.csv", "a,1\nb,2\n", "t.csv:1: column 1 has no heading…");
    check(&Reader::new(), "t.csv", "a,b\nc,d\n", "t.csv:1: `a,b` could be a header or an entry…");
    for heading in ["self", "all", "by_id", "m²", "Id"] {
        check(&keyed(), "t.csv", &format!("id,{heading}\n"), "t.csv:1: the field of column 2: …");
    }
}

#[test]
fn text_stays_text_in_headings_and_cells() {
    let text = "id,\"a() {} */ fn b\"\n1,\"\"\"; panic!() /* \\\"\n";
    let records = keyed().read_records_bytes("t.csv", text.as_bytes()).unwrap();
    let source = records.builder("Row").unwrap().build().unwrap().to_string();
    let words = identifiers(source.parse().unwrap());
    let has = |word: &str| words.iter().any(|it| it == word);
    assert!(has("a_fn_b") && !has("b") && !has("panic"), "{source}");
}

fn identifiers(tokens: TokenStream) -> Vec<String> {
    let of = |token| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => identifiers(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of).collect()
}

#[test]
fn an_empty_cell_needs_a_field_that_can_hold_it() {
    let (text, age) = ("id,age\n1,7\n2,\n3,-\n", Field::new("age").of(Type::U8));
    let reader = |field: &Field| keyed().missing("-").field(field.clone()).clone();
    let refusal = "t.csv:3: `age` is missing; fill it in, give the field the type `Option<u8>`…";
    check(&reader(&age), "t.csv", text, refusal);
    check(reader(&age).skip_missing(), "t.csv", text, "age,id|7,1");
    check(&reader(&age.clone().optional()), "t.csv", text, "age,id|7,1|,2|,3");
    check(
        &reader(&age),
        "t.csv",
        "id,age\n1,300\n",
        "t.csv:2: field `age`: `300` is not a valid `u8`…",
    );
    check(&keyed(), "t.json", "[{\"id\": 1},\n{\"a\": 2}]", "t.json:2: `id` is missing…");
}

#[test]
fn a_repeated_key_gives_both_lines_unless_one_is_chosen() {
    let text = "id,name\n1,Ada\n2,Bo\n1,Cy\n3,BO\n";
    let reader = keyed().key_field("name").case(Case::IgnoreAscii).clone();
    check(&keyed(), "t.csv", text, "t.csv:4: duplicate key `\"1\"` in `id`, first on line 2…");
    check(reader.clone().on_duplicate(OnDuplicate::First), "t.csv", text, "id,name|1,Ada|2,Bo");
    check(reader.clone().on_duplicate(OnDuplicate::Last), "t.csv", text, "id,name|1,Cy|3,BO");
    check(Reader::new().key_field_many("id"), "t.csv", "id\n1\n1\n", "id|1|1");
}

#[test]
fn a_list_is_an_array_or_a_cell_with_a_separator() {
    let reader = keyed().field(Field::new("tags").list()).clone();
    let json = r#"[{"id": 1, "tags": ["a", "b"]}, {"id": 2}]"#;
    check(&reader, "t.json", json, "tags,id|a;b,1|,2");
    check(&keyed(), "t.json", json, "t.json:1: field `tags`: `[\"a\", \"b\"]` is not a string…");
    check(reader.clone().list_separator("/"), "t.csv", "id,tags\n1,a/b\n", "tags,id|a;b,1");
    check(&reader, "t.csv", "id,tags\n1,a/b\n", "t.csv: a list in one column needs a separator…");
}

#[test]
fn rows_that_do_not_belong_are_pointed_out() {
    check(&keyed(), "t.csv", "id,a\n1,2\n3\n", "t.csv:3: the row has 1 cell…");
    check(&keyed(), "t.csv", "id,a\n1,2\n\nThe end,\n", "id,a|1,2|The end, ! t.csv:4: this row…");
    check(&keyed(), "t.csv", "id,a\n# b,c\n1,2\n", "id,a|# b,c|1,2 ! t.csv:2: this line…");
    check(&keyed(), "t.json", "[{\"id\": 1},\n[2]]", "t.json:2: expected an element of the same…");
    let skipping = keyed().skip_missing().clone();
    check(&skipping, "t.json", r#"[["id", "a"], [1], null, [2, 3]]"#, "id,a|2,3");
    check(
        &skipping,
        "t.json",
        r#"[["id", "a"], [1, 2, 3]]"#,
        "t.json:1: expected an element of the same…",
    );
    check(&keyed(), "t.json", r#"{"a": {"id": 1}}"#, "t.json: expected an array…");
}

#[test]
fn options_and_files_past_what_records_take_are_refused() {
    check(keyed().value_type(Type::U8), "t.csv", "id\n", "t.csv: records have fields…");
    check(keyed().key_radix(16), "t.csv", "id\n", "t.csv: only integers and `char` have a radix…");
    crate::check(&keyed(), "t.csv", "id\n", "t.csv: only records have fields…");
    let wide = format!("id{}\n", ",a".repeat(256));
    check(&keyed(), "t.csv", &wide, "t.csv:1: there are more fields than the limit of 256…");
}
