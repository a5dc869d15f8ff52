//! The commands under `--records`.

use crate::Folder;

const MONEY: &str = "Code,Number,Minor Unit,Used In\nEUR,978,2,BE FR\nCHF,756,2,CH\nXAU,959,-,\n";
const FLAGS: &str = "t.csv --records Currency --field code --field number:u16 --missing - \
    --field 'unit=Minor Unit:Option<u8>' --field 'used in:[str]' --list-separator ' ' \
    --key code --key number --key-many unit --key-many used_in";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("t.csv", MONEY);
    folder
}

#[test]
fn get_prints_the_rows_that_any_index_finds() {
    let (folder, euro, franc) = (folder(), "EUR\t978\t2\tBE FR\n", "CHF\t756\t2\tCH\n");
    let get = |query: &str| folder.succeeds(&format!("get {FLAGS} {query}"));
    assert_eq!([get("EUR"), get("978"), get("FR"), get("eur --ignore-ascii-case")], [euro; 4]);
    assert_eq!(get("2"), format!("{euro}{franc}"));
    assert_eq!(get("XAU --by code"), "XAU\t959\t\t\n");
    folder.fails(&format!("get {FLAGS} eur"), 1, "");
    folder.fails(&format!("get {FLAGS} 2 --by number"), 1, "");
    folder.fails(&format!("get {FLAGS} EUR --by number"), 2, "not a valid `u16`");
    folder.fails(&format!("get {FLAGS} EUR --by name"), 2, "among code, number, unit, used_in");
    folder.fails("get t.csv EUR --records Currency --header", 2, "pass --key");

    folder.write("t.csv", "key,value\na,\"b\tc\nd\"\n");
    assert_eq!(folder.succeeds("get t.csv a --records Pair --key key"), "a\tb\\tc\\nd\n");
}

#[test]
fn one_key_may_be_case_sensitive_while_the_others_are_not() {
    let folder = Folder::new();
    folder.write("t.csv", "name,symbol\nmilli,m\nmega,M\n");
    let flags = "t.csv --records Prefix --header --key name --key symbol --ignore-ascii-case";
    folder.fails(&format!("get {flags} M"), 2, "--key-many");
    for others in ["--case-sensitive symbol", "--case-sensitive 2 --on-duplicate first"] {
        let get = |query: &str| folder.succeeds(&format!("get {flags} {others} {query}"));
        assert_eq!([get("MILLI"), get("m"), get("M")], ["milli\tm\n", "milli\tm\n", "mega\tM\n"]);
    }
    let no_key = "get t.csv m --records Prefix --header --key name --case-sensitive symbol";
    folder.fails(no_key, 2, "make that field a key");
    folder.fails(&format!("get {flags} m --case-sensitive sign"), 2, "sign");
}

#[test]
fn stats_gives_each_field_and_index() {
    let stats = folder().succeeds(&format!("stats {FLAGS}"));
    let keys = |field| stats.lines().find(|it| it.starts_with(field))?.split(' ').next_back();
    assert_eq!(["code ", "number ", "unit ", "used_in "].map(keys), ["3", "3", "1", "3"].map(Some));
    assert!(
        stats.starts_with("compact: 3 rows\n") && stats.contains("\nfast: 3 rows\n"),
        "{stats}"
    );
}

#[test]
fn the_header_regenerates_the_records_and_check_covers_them() {
    let folder = folder();
    folder.succeeds(&format!("generate {FLAGS} -o t.rs"));
    let first = folder.read("t.rs");
    let (_, again) = first.lines().nth(1).unwrap().split_once("perfect-map ").unwrap();
    folder.succeeds(&format!("{again} --check"));
    folder.write("t.csv", MONEY.replace("756", "757"));
    folder.fails(&format!("{again} --check"), 1, "t.rs is stale");
}

#[test]
fn rustfmt_is_told_to_leave_each_item_as_it_is() {
    let source = folder().succeeds(&format!("generate {FLAGS}"));
    for start in ["const _", "pub struct", "impl"] {
        let count = |above: &str| source.matches(&format!("{above}\n{start}")).count();
        assert!(count("") > 0 && count("") == count("#[rustfmt::skip]"), "{source}");
    }
}

#[test]
fn a_refusal_names_the_line_and_the_flag() {
    let folder = folder();
    for (flags, start, hint) in [
        ("--field 'minor unit:u8'", "t.csv:4: field `minor_unit`: `-` is not", "--missing"),
        ("--field 'minor unit:u8' --missing -", "t.csv:4: `minor_unit` is missing", "Option<u8>"),
        ("--key 'minor unit'", "t.csv:3: duplicate key", "--key-many"),
        ("--field row=code", "t.csv:1: the field of column 1", "--field NAME=COLUMN"),
        ("--key iso", "t.csv:1: there is no column `iso`", "--field, --key"),
        ("--field code:String", "--field: `String`", "--expressions"),
        ("--value-type u8", "the argument '--records", "--value-type"),
    ] {
        let line = format!("stats t.csv --records Currency {flags}");
        folder.fails(&line, 2, &format!("error: {start}"));
        folder.fails(&line, 2, hint);
    }
    folder.fails("stats t.csv --key code", 2, "--records");
}

#[test]
fn only_a_field_of_another_type_holds_expressions() {
    let folder = folder();
    folder.write("t.csv", "key,value\nfn(,crate::Token::Fn\n");
    let line = "generate t.csv --records Word --field key --field value:crate::Token --expressions";
    let source = folder.succeeds(line).replace(' ', "");
    assert!(source.contains("crate::Token::Fn"), "{source}");
    folder.fails(&line.replace("--field key", "--field key:Key"), 2, "t.csv:2: field `key`");
}
