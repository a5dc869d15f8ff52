//! Range tables from a build script. `tests/generated` compiles what it prints.

use perfect_map_codegen::{Builder, Case, Collection, Error, Family, Key, Layout, MAX_RANGES};

fn set() -> Builder {
    Builder::new(Collection::RangeSet)
}

#[track_caller]
fn check(builder: &Builder, message: &str) {
    let error = builder.build().unwrap_err().to_string();
    assert!(error.starts_with(message), "{error}");
}

#[test]
fn a_key_is_found_in_the_range_that_was_added() {
    let mut builder = Builder::new(Collection::RangeMap);
    builder.entry(100i16.., "Far").entry(..-5i16, "Far").entry(1..5, "Near").entry(5, "Near");
    let table = builder.build().unwrap();
    let positions = [-6, -5, 4, 5, 99, i16::MAX].map(|key| table.position(&key.into()));
    assert_eq!(positions, [Some(1), None, Some(2), Some(3), None, Some(0)]);
    assert_eq!(table.position(&'\u{4}'.into()), None);
    assert_eq!((table.report().keys, table.report().slots), (3, 2));
}

#[test]
fn an_overlap_has_both_ranges() {
    let error = set().key(10..20).key(0..5).key(Key::range(19, 30)).build().unwrap_err();
    let (first_range, second_range) = ((10..20).into(), (19..=30).into());
    assert_eq!(error, Error::Overlap { first: 0, second: 2, first_range, second_range });
    let message =
        "entries 0 and 2: `10..20` and `19..=30` overlap; narrow one of the two, or remove it";
    assert_eq!(error.to_string(), message);
}

#[test]
fn wrong_ranges_and_options_are_refused() {
    check(set().key(1).key(Key::range(9, 1)), "entry 1: this range is empty");
    check(set().key('a'..'a'), "entry 0: this range is empty");
    check(set().key(Key::range('a', 200)), "entry 0: a range joins two integers");
    check(set().key("a"), "entry 0: the keys of a range table are integers or characters");
    check(set().key('a').key(1..2), "entry 1: this key has type `{integer}`");
    check(set().key(0..=u128::MAX), "entry 0: the keys of a range table must all fit in `u64`");
    check(set().key(u64::MAX).key(-1), "entry 1: the keys of a range table must all fit in `u64`");
    check(set().entry(1..2, "1"), "entry 0: a set has no values");
    check(set().family(Family::DotProduct), "a range table hashes nothing");
    check(set().layout(Layout::Textbook), "a range table has the `fast` or the `compact` layout");
    check(set().case(Case::IgnoreAscii), "only text has a case");
    for key in [Key::from(1..2), Key::from((1..2, 3))] {
        check(
            Builder::new(Collection::Set).key(key),
            "entry 0: this collection has an entry for each key",
        );
    }
}

#[test]
fn too_many_ranges_are_refused_before_any_is_read() {
    let mut builder = set();
    (0..=MAX_RANGES).for_each(|_| _ = builder.key(Key::from(true)));
    check(&builder, "there are 4000001 ranges, and the limit is 4000000; split the table");
}

#[test]
fn the_size_of_a_table_does_not_depend_on_that_of_its_ranges() {
    let bytes = |shift: u32| {
        let mut builder = set();
        (0..500u64)
            .for_each(|at| _ = builder.key((at * at * 4) << shift..(at * at * 4 + 1) << shift));
        builder.layout(Layout::Compact).build().unwrap().report().table_bytes
    };
    assert!(bytes(40) < 2 * bytes(0) && bytes(0) < 2500, "{} {}", bytes(0), bytes(40));
}
