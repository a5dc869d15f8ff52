//! The types of fields, and how they are stored.

use perfect_map::{StrList, perfect_records};
use std::fmt::Display;

#[test]
fn a_field_has_any_copy_type() {
    #[derive(Clone, Copy)]
    struct Opaque(*const u8);
    const fn double(number: u8) -> u8 {
        2 * number
    }
    perfect_records! {
        struct Thing {
            opaque: Opaque,
            shown: &dyn Display,
            trim: fn(&str) -> &str,
            number: Option<u8>,
            nested: [(&str, Result<u8, i8>); 1 + 1],
            objects: &[&dyn Display],
        }
        A = (Opaque(std::ptr::null()), &1.5, str::trim, Some(double(2)), [("a", Ok(1)); 2], [&1, &"b"]),
        B = (Opaque(&raw const A_BYTE), &"two", |text| text, None, [("b", Err(-1)); 2], []),
    }
    static A_BYTE: u8 = 0;
    assert_eq!([Thing::A, Thing::B].map(|it| it.opaque().0.is_null()), [true, false]);
    assert_eq!([Thing::A, Thing::B].map(|it| it.shown().to_string()), ["1.5", "two"]);
    assert_eq!([Thing::A, Thing::B].map(|it| it.trim()(&String::from(" a")).len()), [1, 2]);
    assert_eq!((Thing::A.number(), Thing::B.nested()[1]), (Some(4), ("b", Err(-1))));
    assert_eq!(Thing::A.objects()[1].to_string(), "b");
    assert!(format!("{:?}", Thing::A).starts_with("Thing { opaque: .., shown: .., trim: 0x"));
}

#[test]
fn text_and_lists_may_be_any_constant() {
    const NAME: &str = "name";
    const NO_NAME: Option<&str> = None;
    const LIST: &[u16] = &[7, 8];
    perfect_records! {
        struct Mixed { text: &str, optional: Option<&str>, list: &[u16], bytes: Option<&[u8]> }
        (NAME, NO_NAME, LIST, Some([1, 1 + 1])),
        ("b", Some(NAME), [1], Some("ab")),
        (concat!("c", 1), None, &[], None),
    }
    assert_eq!(
        format!(
            "{:?}",
            Mixed::all()
                .map(|it| (it.text(), it.optional(), it.list(), it.bytes()))
                .collect::<Vec<_>>()
        ),
        r#"[("name", None, [7, 8], Some([1, 2])), ("b", Some("name"), [1], Some([97, 98])), ("c1", None, [], None)]"#
    );
}

#[test]
fn packed_values_lie_end_to_end_and_equal_ones_once() {
    perfect_records! {
        struct Packed { text: &str, list: &[u16], bytes: &[u8], optional: Option<&StrList> }
        A = ("one", [1, 2], b"ab", Some(["x", "y"])),
        B = (concat!("t", "wo"), [3], [99], None),
        C = ("one", [1, 2], "", Some([])),
    }
    let (a, b, c) = (Packed::A, Packed::B, Packed::C);
    assert_eq!((b.text(), b.list(), b.bytes(), c.bytes()), ("two", &[3][..], &b"c"[..], &b""[..]));
    assert_eq!(a.text().as_bytes().as_ptr_range().end, b.text().as_ptr());
    assert_eq!(a.list().as_ptr_range().end, b.list().as_ptr());
    assert_eq!(a.bytes().as_ptr_range().end, b.bytes().as_ptr());
    assert!(std::ptr::eq(a.text(), c.text()) && std::ptr::eq(a.list(), c.list()));
    assert_eq!([a, b, c].map(|it| it.optional().map(StrList::len)), [Some(2), None, Some(0)]);
}

#[test]
fn cells_that_are_spelled_alike_keep_their_own_values() {
    macro_rules! doubled {
        ($($sum:expr),*) => { perfect_records! { struct Doubled { value: u32 } $(($sum * 2),)* (1 + 1 * 2), (1 + 1 * 2) } };
    }
    perfect_records! {
        struct Place { line: u32 }
        (line!()),
        (line!()),
    }
    doubled!(1 + 1, 1 + 1);
    assert!(Place::all().map(Place::line).is_sorted_by(|a, b| a < b));
    assert!(Doubled::all().map(Doubled::value).eq([4, 4, 3, 3]));
}

#[test]
fn a_row_may_name_other_rows() {
    perfect_records! {
        struct Town { name: &str, twin: Option<Self>, neighbours: &[Town] }
        A = ("a", Some(Self::B), [Town::B, Town::A]),
        B = ("b", Some(Town::A), []),
    }
    assert_eq!(Town::A.twin().and_then(Town::twin), Some(Town::A));
    assert_eq!(Town::A.neighbours(), [Town::B, Town::A]);
    assert_eq!(format!("{:?}", Town::A), r#"Town { name: "a", twin: .., neighbours: .. }"#);
}
