//! The API for build scripts. `tests/generated` compiles what it prints.

use perfect_map_codegen::{Builder, Case, Collection, Error, Key, Layout, MAX_KEY_LEN};

fn map() -> Builder {
    Builder::new(Collection::Map)
}

fn set() -> Builder {
    Builder::new(Collection::Set)
}

#[track_caller]
fn check(builder: &Builder, message: &str) {
    assert_eq!(builder.build().unwrap_err().to_string(), message);
}

#[test]
fn a_duplicate_has_both_positions() {
    let error = set().case(Case::IgnoreAscii).key("a").key("b").key("A").build().unwrap_err();
    assert_eq!(error, Error::Duplicate { key: "A".into(), first: 0, second: 2 });
    assert_eq!(error.to_string(), "entries 0 and 2: duplicate key `\"A\"`; remove one of the two");
}

#[test]
fn wrong_keys_are_refused() {
    check(
        set().key("a").key(1),
        "entry 1: this key has type `{integer}`, but the keys before it have `&str`; give all keys one type",
    );
    check(
        set().key("a".repeat(MAX_KEY_LEN + 1)),
        "entry 0: this key takes 65536 bytes, and the limit is 65535; shorten it",
    );
    check(
        set().key(1).case(Case::IgnoreAscii),
        "only text has a case to ignore, and in a tuple only an ASCII case; remove or change the option",
    );
    let mut many = set();
    for key in 0..1025 {
        many.key(key).layout(Layout::Quadratic);
    }
    check(&many, "there are 1025 keys, and the `quadratic` layout takes 1024; use `textbook`");
}

#[test]
fn a_value_is_one_expression() {
    check(map().key(1), "entry 0: a map needs a value for each key; use `entry`");
    check(set().entry(1, "1"), "entry 0: a set has no values; use `key`");
    check(map().entry(1, " // nothing"), "entry 0: the value is empty; write an expression");
    check(
        map().entry(1, "1]"),
        "entry 0: the value is not valid Rust; close its quotes and brackets",
    );
    for value in ["1, 2", "1; 2", "1 2"] {
        let message =
            "entry 0: the value is not one expression; to use it as text, put it in quotes";
        check(map().entry(1, value), message);
    }
}

#[test]
fn wrong_options_are_refused() {
    check(set().crate_path("a; b"), "\"a; b\" is not a path; pass one like \"::perfect_map\"");
    check(set().value_type("u8"), "\"u8\" is not the type of a map's values; remove or mend it");
    check(
        set().stored().layout(Layout::Textbook),
        "a stored table has the `compact` or the `fast` layout; choose one of those",
    );
}

#[test]
fn a_stored_table_is_compact_unless_fast_is_chosen() {
    let print = |builder: &mut Builder| builder.key("a").key("bc").build().unwrap().to_string();
    let compact = print(set().stored().layout(Layout::Compact));
    assert_eq!(print(set().stored()), compact);
    assert_eq!(print(set().layout(Layout::Textbook).stored()), compact);
    let fast = print(set().stored().layout(Layout::Fast));
    assert_eq!(print(set().layout(Layout::Fast).stored()), fast);
    assert_ne!(fast, compact);
}

#[cfg(not(feature = "unicase"))]
#[test]
fn unicode_folding_needs_its_feature() {
    assert_eq!(set().key("a").case(Case::IgnoreUnicode).build().unwrap_err(), Error::NoUnicode);
}

#[test]
fn the_output_depends_on_the_input_and_the_seed_alone() {
    let print = |seed| {
        let mut builder = map();
        for key in 0..500 {
            builder.seed(seed).entry(format!("key {key}"), key.to_string());
        }
        builder.build().unwrap().to_string()
    };
    assert_eq!(print(0), print(0));
    assert_ne!(print(0), print(1));
    assert!(print(0).lines().all(|line| line.len() < 400));
}

#[test]
fn a_query_of_another_type_is_absent() {
    let table = set().key('a').key('z').build().unwrap();
    let queries: [Key; 4] = ['z'.into(), 'b'.into(), 97.into(), "a".into()];
    assert_eq!(queries.map(|key| table.position(&key)), [Some(1), None, None, None]);
}
