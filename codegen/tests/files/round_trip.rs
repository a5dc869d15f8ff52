//! Whatever the `csv` and `serde_json` crates write, the readers give back.

use csv::{QuoteStyle, WriterBuilder};
use perfect_map_codegen::files::Reader;

/// Every string of one or two of the characters that mean something to a format.
fn awkward_strings() -> Vec<String> {
    let pieces = ["", "a", "é", "\"", ",", ";", " ", "\n", "#", "\\", "{"];
    let pairs = pieces.iter().flat_map(|first| pieces.map(|second| format!("{first}{second}")));
    // A row of empty cells is a blank row.
    pairs.filter(|pair| !pair.is_empty()).collect()
}

#[track_caller]
fn assert_reads(name: &str, bytes: &[u8], key: &str, value: &str) {
    let file = bytes.escape_ascii();
    let entries = Reader::new().read_bytes(name, bytes);
    let entries = entries.unwrap_or_else(|error| panic!("{file}: {error}"));
    let read: Vec<_> =
        entries.as_slice().iter().map(|entry| (entry.key(), entry.value())).collect();
    assert_eq!(read, [(key, Some(value))], "{file}");
}

#[test]
fn any_key_and_value_survive() {
    let strings = awkward_strings();
    for (index, key) in strings.iter().enumerate() {
        for value in [key, &strings[index * 37 % strings.len()]] {
            for (name, delimiter) in [("t.csv", b','), ("t.csv", b';'), ("t.tsv", b'\t')] {
                let mut options = WriterBuilder::new();
                options.delimiter(delimiter).quote_style(QuoteStyle::Always);
                let mut writer = options.from_writer(Vec::new());
                writer.write_record(["key", "value"]).unwrap();
                writer.write_record([key, value]).unwrap();
                assert_reads(name, &writer.into_inner().unwrap(), key, value);
            }
            assert_reads("t.json", &serde_json::to_vec(&[[key, value]]).unwrap(), key, value);
        }
    }
}
