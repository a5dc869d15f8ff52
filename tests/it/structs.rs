//! `#[derive(Key)]` on structs and newtypes.

use perfect_map::*;

#[derive(Clone, Copy, Debug, PartialEq, Key)]
struct Port(u16);

#[derive(Debug, PartialEq, Key)]
struct Name<'a>(&'a str);

#[derive(Debug, PartialEq, Key)]
struct Device {
    vendor: u16,
    product: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Key)]
enum Verb {
    Get,
    Put,
}

#[test]
fn a_struct_is_a_key_of_every_collection() {
    const MOUSE: Device = Device { vendor: 0x46d, product: 0xc077 };
    static NAMES: Map<Device, &str> = perfect_map! {
        <Device, &str>
        MOUSE => "mouse",
        Device { vendor: 1, product: 2 } | Device { product: 3, ..MOUSE } => "other",
    };
    let ordered = perfect_ordered_set! { <Device> Device { vendor: 2, product: 1 }, MOUSE };
    let pairs = perfect_set! { <(Device, Port)> (MOUSE, Port(1)) };
    assert_eq!((NAMES[MOUSE], NAMES[&Device { vendor: 0x46d, product: 3 }]), ("mouse", "other"));
    assert_eq!(NAMES.get(Device { vendor: 2, product: 1 }), None);
    assert!(ordered.iter().eq([Device { vendor: 2, product: 1 }, MOUSE]));
    assert!(pairs.contains((&MOUSE, Port(1))) && !pairs.contains((MOUSE, Port(2))));
    assert!(pairs.iter().eq([(MOUSE, Port(1))]));
}

#[test]
fn structs_match() {
    let class = |device: &Device| {
        perfect_match!(device, <Device>
            Device { vendor: 1, product: 2 } => "hub",
            _ => "unknown",
        )
    };
    let devices = [(1, 2), (2, 1)].map(|(vendor, product)| Device { vendor, product });
    assert_eq!(devices.each_ref().map(class), ["hub", "unknown"]);
    assert_eq!(
        perfect_match!(Port(80), <Port> Port(22) => 1, Port(80) | Port(443) => 2, _ => 0),
        2
    );
}

#[test]
fn a_newtype_has_the_table_of_its_field() {
    #[derive(Debug, PartialEq, Key)]
    struct Offset {
        by: i128,
    }
    const SSH: u16 = 22;
    const IF: &str = "if";
    let ports = perfect_ordered_set! { <Port> Port(SSH), Port(23), Port(25) };
    let names = perfect_set! { <Name> Name(IF), Name("else") };
    let offsets = perfect_ordered_set! { <Offset> Offset { by: -1 }, Offset { by: i128::MIN } };
    assert_eq!(ports.stats(), perfect_ordered_set! { <u16> SSH, 23, 25 }.stats());
    assert_eq!(names.stats(), perfect_set! { <&str> IF, "else" }.stats());
    assert_eq!([22, 24, 25].map(|port| ports.get_index(Port(port))), [Some(0), None, Some(2)]);
    assert!(ports.iter().eq([22, 23, 25].map(Port)));
    assert!(offsets.iter().map(|offset| offset.by).eq([-1, i128::MIN]));
    assert!(offsets.contains(Offset { by: i128::MIN }) && !offsets.contains(Offset { by: 1 }));
}

#[test]
fn a_query_may_borrow_and_still_find_a_static_key() {
    static NAMES: Map<Name<'static>, u8> =
        perfect_map! { #![ignore_ascii_case] <Name<'_>, u8> Name("Host") => 1, Name("") => 2 };
    let found: Option<Name<'static>> = NAMES.get_key(Name(&String::from("HOST")));
    assert_eq!(found, Some(Name("Host")));
    assert!(NAMES.get_many([Name(""), Name("hos")]).eq([Some(&2), None]));
}

#[test]
fn fields_are_any_keys_and_do_not_run_together() {
    #[derive(Debug, PartialEq, Key)]
    pub struct Route<'a, 'b: 'a, const N: usize = 2>(
        Name<'a>,
        pub &'b [u8],
        #[cfg(not(test))] f32,
        (Verb, (Port,)),
        [u8; N],
    )
    where
        'a: 'a;
    const fn route<'a>(name: &'a str, rest: &'a [u8]) -> Route<'a, 'a> {
        Route(Name(name), rest, (Verb::Put, (Port(1),)), [2, 3])
    }
    let routes = perfect_ordered_set! {
        <(Route<'_, '_, 2>, bool)>
        (route("ab", b"c"), true),
        (route("a", b"bc"), true),
    };
    let index = |name, rest| routes.get_index((route(name, rest), true));
    assert_eq!([index("ab", b"c"), index("a", b"bc"), index("abc", b"")], [Some(0), Some(1), None]);
    assert_eq!(routes.index(1), Some((route("a", b"bc"), true)));
}

#[test]
fn packed_and_forwarded_structs() {
    macro_rules! packed {
        ($visibility:vis $name:ident<$life:lifetime> { $($field:ident: $type:ty),* }) => {
            #[derive(Clone, Copy, Debug, PartialEq, Key)]
            #[repr(C, packed)]
            $visibility struct $name<$life> { $($visibility $field: $type),* }
        };
    }
    packed!(Id<'a> { kind: u8, r#type: (u32, &'a str) });
    packed!(Word<'a> { text: &'a str });
    let ids = perfect_set! { <Id> Id { kind: 1, r#type: (2, "a") } };
    let words = perfect_set! { <Word> Word { text: "a" } };
    assert!(
        ids.iter().eq([Id { kind: 1, r#type: (2, "a") }]) && ids.iter().all(|id| ids.contains(id))
    );
    assert_eq!(words.get_key(Word { text: "a" }), Some(Word { text: "a" }));
}

#[test]
fn types_and_bounds_may_mention_self() {
    #[derive(Key)]
    struct Mac([u8; Self::LEN], [u8; if Self::LEN > 1 { 1 } else { 0 }]);
    impl Mac {
        const LEN: usize = 2;
    }
    trait Marked {}
    #[derive(Key, Keyword)]
    enum Side
    where
        Self: Marked + ::core::marker::Sized,
    {
        Left = if true { 4 } else { 5 },
    }
    impl Marked for Side {}
    #[derive(Key)]
    struct Name<const N: usize = { if true { 1 } else { 2 } }>(&'static str, [u8; N])
    where
        Self: Marked;
    impl<const N: usize> Marked for Name<N> {}

    let set = perfect_set! { <(Mac, Side, Name)> (Mac([1, 2], [3]), Side::Left, Name("a", [4])) };
    assert!(set.contains((Mac([1, 2], [3]), Side::Left, Name("a", [4]))));
    assert!(!set.contains((Mac([1, 2], [4]), Side::Left, Name("a", [4]))));
}
