//! Attributes, visibility and names.

use perfect_map::perfect_records;

perfect_records! {
    #[cfg(any())]
    struct Port { broken: Missing }
    (1, 2, 3),
}

perfect_records! {
    #[cfg(all())]
    struct Port {
        #[key] name: &str,
        #[cfg(any())] #[key] secret: Missing,
        #[cfg_attr(all(), key, cfg_attr(any(), key(many)))] number: u16,
        #[cfg_attr(any(), key)] r#type: u8,
    }
    #[cfg(any())]
    SSH = ("ssh", missing(), 2222, 0),
    #[cfg(all())] #[cfg(not(any()))]
    SSH = ("ssh", missing(), 22, 0),
    #[cfg(all())] #[cfg(any())]
    ("ssh", missing(), 22, 0),
    ("http", missing(), 80, 0),
}

#[test]
fn conditions_choose_the_struct_its_fields_and_its_rows() {
    perfect_records! {
        struct Local { #[key] r#type: u8 }
        #[cfg(any())] (1), (2),
    }
    assert_eq!(format!("{:?}", Port::SSH), r#"Port { name: "ssh", number: 22, type: 0 }"#);
    assert_eq!((Port::all().len(), Port::by_number(2222)), (2, None));
    assert_eq!(Port::by_number(80).map(Port::row), Some(1));
    assert_eq!([1, 2].map(Local::by_type), [None, Local::from_row(0)]);
}

#[forbid(dead_code, missing_docs, unsafe_code, unused, non_upper_case_globals)]
#[no_implicit_prelude]
mod strict {
    #[expect(non_camel_case_types, reason = "it is in the way")]
    pub struct usize;

    ::perfect_map::perfect_records! {
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct Level {
            #[key] pub name: &str,
            #[key(many)] pub(crate) rank: ::core::option::Option<u8>,
            #[deprecated] pub min: u8,
            unused: &[u8],
        }
        Info = ("info", Some(1), 0, []),
        pub(crate) WARN = ("warn", None, 1, []),
    }
}

#[test]
fn attributes_and_visibility_pass_through() {
    use strict::{Level, usize as InTheWay};
    let InTheWay = InTheWay;
    assert_eq!((Level::default(), Level::WARN.rank()), (Level::Info, None));
    #[expect(deprecated, reason = "the user's own uses still warn")]
    let min = Level::WARN.min();
    assert_eq!(min, 1);
}

#[test]
fn another_macro_may_forward_every_part() {
    macro_rules! forward {
        (
            $(#[$outer:meta])* $vis:vis $name:ident { $($(#[$inner:meta])* $field_vis:vis $field:ident: $type:ty),* }
            $($row_vis:vis $row:ident = [$($cell:expr),*]),*; $last:expr
        ) => {
            perfect_records! {
                $(#[$outer])* $vis struct $name { $($(#[$inner])* $field_vis $field: $type),* }
                $($row_vis $row = ($($cell),*),)* $last
            }
        };
    }
    forward! {
        #[derive(Debug)] Unit { #[key] pub name: &str, #[cfg(all())] #[key(many)] powers: Option<&[i8]> }
        pub METRE = ["m", Some([1, -1])], NONE = [stringify!(none), None]; ("s", Some([-1]))
    }
    assert_eq!([Unit::by_name("m"), Unit::by_name("none")], [Some(Unit::METRE), Some(Unit::NONE)]);
    assert!(Unit::by_powers(-1).map(Unit::name).eq(["m", "s"]));
}

#[test]
fn debug_may_be_left_to_the_user() {
    perfect_records! { #[no_debug] struct Own { name: &str } A = ("a") }
    perfect_records! { #[no_debug] #[derive(Debug)] struct Derived { name: &str } A = ("a") }
    impl std::fmt::Debug for Own {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str(self.name())
        }
    }
    assert_eq!(format!("{:?} {:?}", Own::A, Derived::A), "a Derived { row: 0 }");
}

#[test]
fn a_row_may_allow_a_lint() {
    #[deprecated]
    const OLD: u8 = 1;
    perfect_records! {
        struct Version { #[key] number: u8, list: &[u16] }
        #[allow(deprecated)] (OLD, [OLD as u16]),
    }
    assert_eq!(Version::by_number(1).map(Version::list), Some(&[1][..]));
}

#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "the attribute is the user's")]
#[test]
fn all_data_may_go_in_a_section() {
    unsafe extern "C" {
        static __start_records: u8;
        static __stop_records: u8;
    }
    perfect_records! {
        #![unsafe(link_section = "records")]
        struct Placed { #[key] key: &str, text: &str, bytes: &[u8] }
        A = ("a", "b", b"c"),
    }
    let section = &raw const __start_records..&raw const __stop_records;
    let row = std::hint::black_box(Placed::A);
    let places = [row.key().as_ptr(), row.text().as_ptr(), row.bytes().as_ptr()];
    assert!(places.iter().all(|place| section.contains(place)));
}
