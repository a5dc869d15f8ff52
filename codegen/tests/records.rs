//! The builder of records: its answers, its report and its errors. `tests/generated` compiles its output.

use perfect_map_codegen::records::{Builder, Cell, Error, Field, MAX_FIELDS, MAX_ROWS};
use perfect_map_codegen::{Case, Key, Layout};

fn builder(
    fields: impl IntoIterator<Item = Field>,
    rows: impl IntoIterator<Item = Vec<Cell>>,
) -> Builder {
    let mut builder = Builder::new("Thing");
    fields.into_iter().for_each(|field| _ = builder.field(field));
    rows.into_iter().for_each(|row| _ = builder.row(row));
    builder
}

fn column(field: Field, cells: impl IntoIterator<Item: Into<Cell>>) -> Builder {
    builder([field], cells.into_iter().map(|cell| vec![cell.into()]))
}

#[track_caller]
fn refuses(builder: &Builder, start: &str) {
    let message = builder.build().unwrap_err().to_string();
    assert!(message.starts_with(start), "{message}");
}

#[test]
fn rows_are_found_without_compiling() {
    let fields = [
        Field::new("code", "&str").key().case(Case::IgnoreAscii),
        Field::new("number", "Option<i8>").key(),
        Field::new("tags", "&StrList").key_many(),
        Field::new("name", "&str"),
    ];
    let row = |code: &str, number: Option<i8>, tags: &[&str]| {
        vec![code.into(), Cell::optional(number), Cell::list(tags), code.into()]
    };
    let rows =
        [row("a", None, &["x", "y"]), row("b", Some(-1), &[]), row("c", Some(1), &["x", "x"])];
    let records = builder(fields, rows).build().unwrap();
    let rows = |field, key: Key| records.rows(field, &key);
    assert_eq!(
        [rows(0, "B".into()), rows(1, 1.into()), rows(2, "x".into())],
        [vec![1], vec![2], vec![0, 2]]
    );
    let misses =
        [rows(0, "d".into()), rows(1, "a".into()), rows(3, "a".into()), rows(4, "a".into())];
    assert!(misses.iter().all(Vec::is_empty));
}

#[test]
fn the_report_shows_how_each_column_is_stored() {
    let bytes = |field: Field, cell: &dyn Fn(usize) -> Cell| {
        let report = column(field, (0..1000).map(cell)).build().unwrap().report();
        (report.fields[0].keys, report.fields[0].column_bytes)
    };
    let (text, few) =
        (|row| Cell::from(format!("{row:03}")), |row| Cell::from(["a", "b"][row % 2]));
    // An index is its column; offsets and text; a byte a row, three offsets and two letters.
    assert_eq!(bytes(Field::new("a", "&str").key(), &text), (1000, Some(0)));
    assert_eq!(bytes(Field::new("a", "&str"), &text), (0, Some(2 * 1001 + 3000)));
    assert_eq!(bytes(Field::new("a", "&str"), &few), (0, Some(1000 + 3 + 2)));
    assert_eq!(bytes(Field::new("a", "&str").key_many(), &few), (2, Some(1000)));
    assert_eq!(bytes(Field::new("a", "u64"), &|row| (row % 256).into()), (0, Some(1000 + 8 * 256)));
    assert_eq!(bytes(Field::new("a", "u64"), &|row| (row % 257).into()), (0, Some(8000)));
    assert_eq!(bytes(Field::new("a", "u64"), &|_| 7.into()), (0, Some(8)));
    assert_eq!(bytes(Field::new("a", "Own"), &|_| Cell::source("Own")), (0, None));
}

#[test]
fn a_repeated_key_names_both_rows() {
    let field = Field::new("code", "&str").key().case(Case::IgnoreAscii);
    let error = column(field, ["a", "b", "A"]).build().unwrap_err();
    assert_eq!(
        error,
        Error::Duplicate {
            field: 0,
            name: "code".into(),
            key: "\"A\"".into(),
            first: 0,
            second: 2
        }
    );
    assert!(
        format!("{error:?}").contains(
            "in the field `code`; change or remove one of the two rows, or use `key_many`"
        )
    );
    let lists = [Cell::list([1, 1]), Cell::list([2, 1])];
    refuses(
        &column(Field::new("a", "&[u16]").key(), lists),
        "rows 0 and 1, field 0: duplicate key `1`",
    );
}

#[test]
fn a_cell_must_suit_its_field() {
    let cases = [
        ("u8", Cell::from(256), "`256` does not fit in `u8`"),
        ("Option<u8>", Cell::from(-1), "`-1` does not fit in `u8`; give the field `a` a signed"),
        ("&str", Cell::from(1), "the field `a` takes `&str`, which `1` is not"),
        ("(u8, &str)", Cell::from((1, 2)), "the field `a` takes `(u8, &str)`"),
        ("[u8; 2]", Cell::list([1]), "the field `a` takes `[u8; 2]`"),
        ("[u8; 1]", Cell::list([Cell::source("A")]), "in the field `a`, the elements of an array"),
        ("&str", Cell::none(), "in the field `a`, `&str` needs a value"),
        ("&str", Cell::list(["a"]), "in the field `a`, this is a list"),
        ("&[u16]", Cell::from(1), "in the field `a`, `&[u16]` needs a list; use `Cell::list`"),
        ("&StrList", Cell::list([Cell::source("A")]), "a `StrList` holds string literals"),
        ("u8", Cell::source("1, 2"), "in the field `a`, the value is not one expression"),
    ];
    for (field_type, cell, start) in cases {
        refuses(&column(Field::new("a", field_type), [cell]), &format!("row 0, field 0: {start}"));
    }
    let key = || Field::new("a", "&str").key();
    refuses(
        &column(key(), [Cell::source("A")]),
        "row 0, field 0: a build script takes only literals",
    );
    refuses(
        &column(key(), [String::new(), "a".repeat(70_000)]),
        "row 1, field 0: this key takes 70000",
    );
}

#[test]
fn a_row_has_a_cell_for_each_field() {
    let fields = || ["a", "b"].map(|name| Field::new(name, "u8"));
    refuses(&builder(fields(), [vec![1.into()]]), "row 0: this row has no cell for the field `b`");
    refuses(
        &builder(fields(), [vec![1.into(); 3]]),
        "row 0: this row goes on after its last field, `b`",
    );
    refuses(
        builder(fields(), []).named_row("a", [1, 2]),
        "row 0: `a` is already the name of a field",
    );
    refuses(builder(fields(), []).named_row("1st", [1, 2]), "row 0: \"1st\" cannot be a name");
}

#[test]
fn fields_and_options_are_checked() {
    for name in ["", "a b", "self", "_", "a // b", "r#r#a", "a: u8, b"] {
        refuses(
            &builder([Field::new(name, "u8")], []),
            &format!("field 0: {name:?} cannot be a name"),
        );
    }
    refuses(
        &builder([Field::new("row", "u8")], []),
        "field 0: `row` is already the name of a method",
    );
    refuses(&builder([Field::new("a", "(")], []), "field 0: \"(\" is not a type");
    refuses(&builder([Field::new("a", "f32").key()], []), "field 0: `f32` cannot be a key");
    refuses(
        &builder([Field::new("a", "&str").case(Case::IgnoreAscii)], []),
        "field 0: only a key has",
    );
    refuses(
        &column(Field::new("a", "u8").key().case(Case::IgnoreAscii), [1]),
        "field 0: only text has a case",
    );
    refuses(&builder([Field::new("a", "Option<String>")], []), "field 0: a field is `Copy`");
    refuses(&Builder::new("a-b"), "\"a-b\" cannot be a name");
    refuses(Builder::new("A").visibility("public"), "\"public\" is not a visibility");
    refuses(Builder::new("A").attribute("#[a]"), "\"#[a]\" is not an attribute");
    refuses(Builder::new("A").stored().layout(Layout::Textbook), "a stored table has");
}

#[test]
fn the_limits_are_stated() {
    let fields = |count| (0..count).map(|at| Field::new(format!("f{at}"), "u8"));
    assert!(builder(fields(MAX_FIELDS), []).build().is_ok());
    refuses(&builder(fields(MAX_FIELDS + 1), []), "there are 257 fields, and the limit is 256");
    refuses(
        &builder([], vec![Vec::new(); MAX_ROWS + 1]),
        "there are 1000001 rows, and the limit is 1000000",
    );
}
