//! `perfect_records!`.

#![deny(clippy::pedantic)]

mod columns;
mod declarations;
mod keys;

use perfect_map::{StrList, perfect_records};
use std::collections::HashSet;

perfect_records! {
    /// A country.
    pub struct Country {
        /// Its two letters.
        #[key(ignore_ascii_case)] pub code: &str,
        #[key] pub number: u16,
        #[key] pub plate: Option<&str>,
        #[key(many)] pub region: &str,
        #[key(many)] pub languages: &StrList,
        pub name: &str,
        pub centre: (f32, f32),
    }
    BE = ("BE", 56, Some("B"), "Europe", ["nl", "fr"], "Belgium", (50.6, 4.7)),
    ("AQ", 10, None, "Antarctica", [], "Antarctica", (-90.0, 0.0)),
    FR = ("FR", 250, Some("F"), "Europe", ["fr"], "France", (46.0, 2.0)),
}

#[test]
fn a_row_is_found_by_each_unique_key() {
    assert_eq!(Country::by_code("be"), Some(Country::BE));
    assert_eq!(Country::by_code(b"Fr"), Some(Country::FR));
    assert_eq!(Country::by_code(String::from("AQ")).map(Country::number), Some(10));
    assert_eq!(Country::by_number(250), Some(Country::FR));
    assert_eq!(Country::by_plate("F"), Some(Country::FR));
    let misses = [
        Country::by_code("B"),
        Country::by_number(0),
        Country::by_plate("f"),
        Country::by_plate(""),
    ];
    assert_eq!(misses, [None; 4]);
}

#[test]
fn a_shared_key_gives_its_rows_in_order() {
    fn speaking(language: &str) -> impl ExactSizeIterator<Item = Country> + use<> {
        Country::by_languages(language.to_lowercase().as_str())
    }
    assert!(Country::by_region("Europe").eq([Country::BE, Country::FR]));
    assert!(Country::by_region("Europe").rev().eq([Country::FR, Country::BE]));
    assert_eq!(["FR", "nl", "de", ""].map(|language| speaking(language).len()), [2, 1, 0, 0]);
    assert!(speaking("nl").eq([Country::BE]));
}

#[test]
fn each_field_is_a_const_fn() {
    const BE: Country = Country::BE;
    const TEXTS: [&str; 3] = [BE.code(), BE.region(), BE.name()];
    const OTHERS: (u16, Option<&str>, &StrList, (f32, f32)) =
        (BE.number(), BE.plate(), BE.languages(), BE.centre());
    assert_eq!(TEXTS, ["BE", "Europe", "Belgium"]);
    assert_eq!(format!("{OTHERS:?}"), r#"(56, Some("B"), ["nl", "fr"], (50.6, 4.7))"#);
    assert!(Country::all().map(Country::plate).eq([Some("B"), None, Some("F")]));
}

#[test]
fn a_row_is_its_number() {
    assert_eq!(size_of::<Country>(), 1);
    assert!(Country::all().map(Country::row).eq(0..3));
    assert_eq!(
        [2, 3, 258, usize::MAX].map(Country::from_row),
        [Some(Country::FR), None, None, None]
    );
    assert!(Country::BE < Country::FR);
    assert_eq!(Country::all().chain(Country::all()).collect::<HashSet<_>>().len(), 3);
    let described = Country::all().map(|country| match country {
        Country::BE | Country::FR => "named",
        _ => "other",
    });
    assert!(described.eq(["named", "other", "named"]));
}

#[test]
fn debug_shows_the_fields() {
    assert_eq!(
        format!("{:?}", Country::FR),
        r#"Country { code: "FR", number: 250, plate: Some("F"), region: "Europe", languages: ["fr"], name: "France", centre: (46.0, 2.0) }"#
    );
}

#[test]
fn there_may_be_no_rows_or_one() {
    perfect_records! {
        struct Nothing { #[key] a: &str, #[key(many)] b: u8, #[key] c: Option<&[u16]>, d: f32, e: &StrList }
    }
    perfect_records! {
        struct Only { #[key] a: Option<&str>, #[key(many)] b: u8, c: &[u16], d: Option<&str> }
        (None, 7, [], None)
    }
    assert_eq!((Nothing::all().len(), Nothing::by_b(0).len()), (0, 0));
    assert_eq!([Nothing::by_a(""), Nothing::by_c(0), Nothing::from_row(0)], [None; 3]);
    assert_eq!(
        format!("{:?}", Only::by_b(7).collect::<Vec<_>>()),
        "[Only { a: None, b: 7, c: [], d: None }]"
    );
    assert_eq!(Only::by_a(""), None);
}
