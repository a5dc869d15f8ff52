//! Any bytes with any options give entries or a one-line error, and entries give a sound table.
//!
//! The first eight bytes choose the options and the rest is the file, so that a corpus stays text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::Collection;
use perfect_map_codegen::files::{
    Cause, Column, Entries, Error, Field, Format, OnDuplicate, Reader, Type,
};
use serde_json::json;

const NAMES: [&str; 4] = ["t.csv", "t.tsv", "t.json", "t.txt"];
const TYPES: [Type; 8] = {
    use Type::*;
    [Str, Bytes, Char, Bool, U8, I64, U128, F32]
};

fuzz_target!(|data: &[u8]| {
    let Some((&[file, rows, columns, types, more, lists, parts, kind], bytes)) =
        data.split_first_chunk()
    else {
        return;
    };
    let key_type = pick(&TYPES, types);
    let mut reader = Reader::new();
    describe_file(&mut reader, file >> 2, rows);
    describe_registry(&mut reader, more);
    leave_out(&mut reader, parts);
    if kind % 4 == 3 {
        let outcome = check_records(&mut reader, pick(&NAMES, file), bytes, [types, lists]);
        return check_error(outcome, bytes);
    }
    reader.key_type(key_type).value_type(pick(&TYPES, types >> 3));
    let has_expressions = types >> 6 == 3;
    if has_expressions {
        reader.value_expressions();
    }
    choose_columns(&mut reader, columns);
    describe_dictionary(&mut reader, lists);
    if kind % 4 == 2 {
        if kind & 4 != 0 {
            reader.key_end_column(2);
        }
        let outcome = reader.key_ranges().read_bytes(pick(&NAMES, file), bytes);
        return check_error(outcome.and_then(|entries| check_ranges(&entries)), bytes);
    }

    let outcome = reader.read_bytes(pick(&NAMES, file), bytes).and_then(|entries| {
        assert!(!entries.warnings().concat().contains(char::is_control));
        check_rewritten(&entries);
        check_table(&entries, key_type)
    });
    let is_code =
        outcome.as_ref().is_err_and(|it| matches!(it.cause(), Cause::InvalidExpression { .. }));
    assert!(has_expressions || !is_code, "data was taken for code: {outcome:?}");
    check_error(outcome, bytes);
});

fn check_error(outcome: Result<(), Error>, bytes: &[u8]) {
    if let Err(error) = outcome {
        assert!(!error.to_string().contains(char::is_control), "{error}");
        assert!(error.line().is_none_or(|line| (1..=bytes.len() + 1).contains(&line)), "{error}");
    }
}

fn pick<T: Copy>(choices: &[T], bits: u8) -> T {
    choices[usize::from(bits) % choices.len()]
}

fn describe_file(reader: &mut Reader, text: u8, rows: u8) {
    if let Some(label) = pick(&[None, None, Some("utf-16be"), Some("shift_jis")], text) {
        reader.encoding(label);
    }
    if let Some(marker) = pick(&[None, Some('#'), Some('"'), Some('§')], text >> 2) {
        reader.comment(marker);
    }
    if let Some(delimiter) = pick(&[None, Some(','), Some(' '), Some('\t')], rows) {
        reader.delimiter(delimiter);
    }
    if let Some(present) = pick(&[None, Some(true), Some(false), None], rows >> 2) {
        reader.header(present);
    }
    if rows & 16 != 0 {
        reader.no_quoting();
    }
    if rows & 32 != 0 {
        reader.ragged();
    }
}

fn choose_columns(reader: &mut Reader, bits: u8) {
    let column = |bits: u8| match bits % 8 {
        0 | 1 => None,
        2 => Some(Column::from("a")),
        3 => Some(Column::from("")),
        4 => Some(Column::from(2..)),
        7 => Some(Column::from(2..=3)),
        number => Some(Column::from(usize::from(number - 4))),
    };
    if let Some(column) = column(bits) {
        reader.key_column(column);
    }
    if let Some(column) = column(bits >> 3) {
        reader.value_column(column);
    }
    if bits & 64 != 0 {
        reader.keys_only();
    }
}

fn describe_registry(reader: &mut Reader, bits: u8) {
    use OnDuplicate::{Error, First, Last};
    reader.on_duplicate(pick(&[Error, Error, First, Last], bits));
    if let Some(present) = pick(&[None, Some(true), Some(false), None], bits >> 2) {
        reader.trailing_comments(present);
    }
    if bits & 16 != 0 {
        reader.format(Format::Columns);
    }
    if bits & 32 != 0 {
        reader.skip_missing();
    }
    if bits & 64 != 0 {
        reader.comment_prefix("//");
    }
    if bits & 128 != 0 {
        reader.value_radix(16);
    }
}

fn leave_out(reader: &mut Reader, bits: u8) {
    if let Some(column) =
        pick(&[None, None, Some(Column::from(2)), Some(Column::from("a"))].each_ref(), bits)
    {
        reader.only_where(column.clone(), "a");
    }
    if let Some(text) = pick(&[None, None, Some("-"), Some("")], bits >> 2) {
        reader.missing(text);
    }
    if let Some(lines) = pick(&[None, None, Some(0), Some(1)], bits >> 4) {
        reader.footer(lines);
    }
    if bits & 64 != 0 {
        reader.skip_surrogates();
    }
}

fn describe_dictionary(reader: &mut Reader, bits: u8) {
    if let Some(delimiter) = pick(&[None, None, Some("->"), Some(" § ")], bits) {
        reader.delimiter_str(delimiter);
    }
    if let Some(count) = pick(&[None, None, Some(1), Some(3)], bits >> 2) {
        reader.columns(count);
    }
    if let Some(separator) = pick(&[None, Some(""), Some(" "), Some("|")], bits >> 4) {
        reader.list_separator(separator);
    }
    if bits & 64 != 0 {
        reader.value_lists();
    }
}

/// Each entry, written as clean JSON, reads back the same.
fn check_rewritten(entries: &Entries) {
    for entry in entries.as_slice() {
        let mut reader = Reader::new();
        let mut row = vec![json!(entry.key())];
        row.extend(entry.value().map(|value| json!(value)));
        if let Some(elements) = entry.elements() {
            row.push(json!(elements));
            reader.value_lists();
        }
        let again = reader.read_bytes("t.json", json!([row]).to_string().as_bytes()).unwrap();
        let [again] = again.as_slice() else { panic!("{again:?}") };
        assert_eq!((again.key(), again.value()), (entry.key(), entry.value()));
        assert_eq!(again.elements(), entry.elements());
    }
}

/// What was read as ranges has no overlap left for the builder to find.
fn check_ranges(entries: &Entries) -> Result<(), Error> {
    entries.builder(Collection::RangeSet)?.stored().build().unwrap();
    Ok(())
}

/// Records that build are source that can be lexed, whatever their headings and cells.
fn check_records(
    reader: &mut Reader,
    name: &str,
    bytes: &[u8],
    [types, shape]: [u8; 2],
) -> Result<(), Error> {
    let mut field = Field::new(2).of(pick(&TYPES, types));
    if shape & 1 != 0 {
        field = field.optional();
    }
    if shape & 2 != 0 {
        field = field.list();
        reader.list_separator("|");
    }
    if shape & 4 != 0 {
        reader.field(field);
    }
    if shape & 8 != 0 {
        reader.key_field_many(2);
    }
    let records = reader.key_field(1).read_records_bytes(name, bytes)?;
    let built = records.builder("Row")?.stored().build().map_err(|error| records.locate(error))?;
    built.to_string().parse::<proc_macro2::TokenStream>().unwrap();
    Ok(())
}

fn check_table(entries: &Entries, key_type: Type) -> Result<(), Error> {
    let collection = if entries.has_values() { Collection::Map } else { Collection::Set };
    let table = entries.builder(collection)?.stored().build();
    let table = table.map_err(|error| entries.locate(error))?;
    for (position, entry) in entries.as_slice().iter().enumerate() {
        assert_eq!(table.position(&key_type.key(entry.key()).unwrap()), Some(position));
    }
    Ok(())
}
