//! The types and the options of keys.

use perfect_map::{Key, StrList, perfect_records};

#[derive(Clone, Copy, Debug, PartialEq, Key)]
enum Kind {
    Text,
    Image,
    Unused,
}

#[derive(Clone, Copy, Debug, PartialEq, Key)]
struct Tag<'a>(&'a str);

#[test]
fn any_key_type_is_a_key() {
    type Port = u16;
    perfect_records! {
        struct Thing {
            #[key] letter: char,
            #[key] flag: bool,
            #[key] wide: i128,
            #[key] port: Port,
            #[key] pair: (&str, u8),
            #[key] address: Option<[u8; 4]>,
            #[key] bytes: &[u8],
            #[key] magic: &[u8; 2],
            #[key] kind: Kind,
            #[key(ignore_ascii_case)] tag: Tag<'static>,
        }
        A = ('a', true, -1, 80, ("x", 1), Some([10, 0, 0, 1]), b"\xff", b"MZ", Kind::Text, Tag("br")),
        B = ('é', false, i128::MAX, 443, ("x", 2), None, "GET", b"PK", Kind::Image, Tag("hr")),
    }
    let owned = ["x".to_owned(), "HR".to_owned()];
    let found = [
        Thing::by_letter('é'),
        Thing::by_flag(false),
        Thing::by_wide(i128::MAX),
        Thing::by_port(443),
        Thing::by_pair((&owned[0], 2)),
        Thing::by_bytes("GET"),
        Thing::by_magic(b"PK"),
        Thing::by_kind(Kind::Image),
        Thing::by_tag(Tag(&owned[1])),
    ];
    assert_eq!(found, [Some(Thing::B); 9]);
    assert_eq!([Thing::by_address([10, 0, 0, 1]), Thing::by_bytes([0xff])], [Some(Thing::A); 2]);
    assert_eq!(
        [Thing::by_kind(Kind::Unused), Thing::by_address(b"none"), Thing::by_magic("P")],
        [None; 3]
    );
    assert_eq!(
        format!("{:?}", Thing::A),
        r#"Thing { letter: 'a', flag: true, wide: -1, port: 80, pair: ("x", 1), address: Some([10, 0, 0, 1]), bytes: [255], magic: [77, 90], kind: Text, tag: Tag("br") }"#
    );
}

#[test]
fn the_elements_of_a_list_are_keys_and_may_repeat_in_their_row() {
    perfect_records! {
        struct Format {
            #[key(ignore_ascii_case)] extensions: &StrList,
            #[key(many)] ports: Option<&[u16]>,
            #[key] names: &[&str],
        }
        JPEG = (["jpg", "jpeg", "JPG"], Some([1, 2, 1]), ["a", "b"]),
        NONE = ([], None, []),
        PNG = (&["png"], Some(&[2; 3]), ["c"]),
    }
    assert_eq!(
        ["JPEG", "jpg", "png", "gif"].map(Format::by_extensions),
        [Some(Format::JPEG), Some(Format::JPEG), Some(Format::PNG), None]
    );
    assert!(Format::JPEG.extensions().iter().eq(["jpg", "jpeg", "JPG"]));
    assert!(
        Format::by_ports(1).eq([Format::JPEG])
            && Format::by_ports(2).eq([Format::JPEG, Format::PNG])
    );
    assert_eq!([Format::NONE.ports(), Format::PNG.ports()], [None, Some(&[2; 3][..])]);
    assert_eq!(Format::by_names("b").map(Format::names), Some(&["a", "b"][..]));
}

#[test]
fn each_key_has_its_own_case_and_each_row_its_own_spelling() {
    perfect_records! {
        struct Word { #[key] exact: &str, #[key(many, ignore_ascii_case)] folded: Option<&str> }
        ("a", Some("Tea")), ("A", Some("milk")), ("b", None), ("B", Some("TEA")), ("c", Some("Tea")),
    }
    assert!(Word::by_folded("tea").map(Word::exact).eq(["a", "B", "c"]));
    assert!(Word::all().filter_map(Word::folded).eq(["Tea", "milk", "TEA", "Tea"]));
    assert_eq!(["A", "C"].map(|key| Word::by_exact(key).map(Word::row)), [Some(1), None]);
}

#[cfg(feature = "unicase")]
#[test]
fn a_key_may_ignore_unicode_case() {
    perfect_records! {
        struct Street { #[key(ignore_case)] name: &str, #[key(many, ignore_case)] town: &str }
        ("Straße", "Köln"), ("Rue", "KÖLN"),
    }
    assert_eq!(Street::by_name("STRASSE").map(Street::name), Some("Straße"));
    assert!(Street::by_town("köln").map(Street::town).eq(["Köln", "KÖLN"]));
}

#[test]
fn constants_with_one_value_are_one_shared_key() {
    const PICTURE: Kind = Kind::Image;
    const BASE: u8 = 4;
    const FOUR: i8 = 4;
    const WEB: &str = "web";
    perfect_records! {
        struct File { #[key(many)] kind: Kind, #[key(many)] codes: &[u8; 1], #[key(many)] levels: &[i8], #[key] name: Option<&str> }
        (Kind::Image, b"a", [5, FOUR + 1], Some(WEB)),
        (Kind::Text, b"a", [], None),
        (PICTURE, &[BASE], [-1, 5], Some("mail")),
        (Kind::Image, b"\x04", [FOUR + 1], None),
    }
    assert!(File::by_kind(Kind::Image).map(File::row).eq([0, 2, 3]));
    assert!(File::by_kind(Kind::Text).map(File::row).eq([1]));
    assert_eq!(File::by_kind(Kind::Unused).len(), 0);
    assert!(File::by_codes([4]).map(File::row).eq([2, 3]));
    assert!(File::by_levels(5).map(File::row).eq([0, 2, 3]));
    assert!(File::by_levels(-1).map(File::row).eq([2]));
    assert_eq!(["mail", "web"].map(|name| File::by_name(name).map(File::row)), [Some(2), Some(0)]);
}

#[test]
fn options_hold_for_every_index() {
    macro_rules! check {
        ($([$($option:tt)*])*) => {$({
            perfect_records! {
                #![$($option)*]
                struct Unit { #[key] name: &str, #[key(many)] scale: u32, #[key] kind: Option<Kind> }
                ("s", 1, None), ("a name of over sixteen bytes", 60, Some(Kind::Text)), ("é", 60, None),
            }
            assert!(Unit::all().all(|unit| Unit::by_name(unit.name()) == Some(unit)));
            assert!(Unit::by_scale(60).map(Unit::name).eq(["a name of over sixteen bytes", "é"]));
            assert_eq!(Unit::by_kind(Kind::Text), Unit::from_row(1));
        })*};
    }
    check!([layout(compact)][layout(textbook)][family(CarterWegman)][seed(7)]);
}
