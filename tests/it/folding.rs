//! Ignoring case.

use perfect_map::*;

#[test]
fn ascii_folding_touches_only_letters() {
    macro_rules! check {
        ($($layout:ident),*) => {$(
            let set = perfect_ordered_set! { #![ignore_ascii_case] #![layout($layout)] "Select", "a[1]", "é", "@" };
            assert!(set.iter().eq(["Select", "a[1]", "é", "@"]));
            assert_eq!((set.get_key("sELECT"), set.get_index(b"A[1]")), (Some("Select"), Some(1)));
            assert!(["a{1}", "É", "`", "a[\x11]"].iter().all(|key| !set.contains(key)));
            assert!(set.contains_const("SELECT"));
        )*};
    }
    check!(fast, compact, textbook, quadratic);
}

#[cfg(feature = "unicase")]
#[test]
fn unicode_folding_may_change_the_length() {
    macro_rules! check {
        ($($layout:ident),*) => {$(
            let map = perfect_map! { #![ignore_case] #![layout($layout)] "Straße" => 1, "ΟΔΟΣ" => 2, "kelvin" => 3, "ﬃ" => 4 };
            let found = ["STRASSE", "straẞe", "οδος", "οδοσ", "\u{212a}ELVIN", "FFI", "strase", "οδο"].map(|key| map.get_or(key, 0));
            assert_eq!(found, [1, 1, 2, 2, 3, 4, 0, 0]);
            assert_eq!((map.get_key("strasse"), map.get_const("ſtraſſe")), (Some("Straße"), Some(&1)));
            assert_eq!((map.get(b"\xc3"), map.get(b"\xff\xff")), (None, None));
        )*};
    }
    check!(fast, compact, textbook);

    // Before 2.10, `unicase` folded this ligature to "iff".
    let map = perfect_map! { #![ignore_case] "office" => 1, "oiffce" => 2 };
    assert_eq!(map.get("oﬃce"), Some(&1));

    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_case)]
    enum Season {
        Été,
    }
    assert_eq!("ÉTÉ".parse(), Ok(Season::Été));
}
