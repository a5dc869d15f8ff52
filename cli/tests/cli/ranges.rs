//! The commands on tables of ranges.

use crate::Folder;

#[test]
fn two_columns_of_ends_make_a_table_of_ranges() {
    let folder = Folder::new();
    folder.write("t.csv", "name,from,to\ncold,-40,-1\nmild,0,24\ncold,-90,-41\n");
    let flags = "t.csv --key-end-column to --key-type i8";
    assert_eq!(folder.succeeds(&format!("get {flags} -90")), "cold\n");
    folder.fails(&format!("get {flags} 25"), 1, "");
    let source = folder.succeeds(&format!("generate {flags} -o t.rs")) + &folder.read("t.rs");
    assert!(source.contains("of 2 ranges.") && source.contains("RangeMap<i8, &str>"), "{source}");
    folder.succeeds(&format!("generate {flags} -o t.rs --check"));
    folder.fails(&format!("generate {flags} -o t.rs --check --where name=cold"), 1, "stale");

    let stats = folder.succeeds(&format!("stats {flags}"));
    assert!(stats.starts_with("ranges: 2 ") && stats.contains("distinct values: 2"), "{stats}");
    folder.fails(&format!("stats {flags} --collection map"), 2, "choose a range map");
    folder.fails("stats t.csv --key-end-column to", 2, "choose such a key type (see --key-type)");
}

#[test]
fn an_overlap_gives_both_lines_and_the_flag_that_settles_it() {
    let folder = Folder::new();
    folder.write("t.csv", "key,value\n1-9,wide\n5,narrow\n");
    let flags = "t.csv --key-type u8 --collection range-map";
    folder.fails(&format!("get {flags} 5"), 2, "t.csv:3: `5` overlaps `1-9` on line 2");
    for (keep, value) in [("first", "wide\n"), ("last", "narrow\n")] {
        let run = folder.run(&format!("get {flags} 5 --on-duplicate {keep}"));
        assert!(run.stdout == value && run.stderr.contains("keys that 1 entry shared"), "{run:?}");
    }
}

#[test]
fn a_range_in_another_collection_names_the_right_one() {
    let folder = Folder::new();
    for (range, flags) in
        [("6000-6063", "u16"), ("0041..005A", "char --key-radix 16"), ("0041..005A", "u32")]
    {
        folder.write("t.csv", format!("key,value\n{range},a\n"));
        folder.fails(&format!("stats t.csv --key-type {flags}"), 2, "--collection range-map");
    }
}
