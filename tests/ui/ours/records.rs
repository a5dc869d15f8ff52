use perfect_map::{StrList, perfect_records};

perfect_records! {
    struct Repeats {
        #[key] code: &str,
        #[key(ignore_ascii_case)] name: Option<&str>,
        #[key] ports: &[u16],
    }
    FIRST = ("a", Some("One"), [1, 2]),
    ("a", None, []),
    ("b", Some("ONE"), [3, 0x2]),
}

perfect_records! {
    struct Lengths { #[key] code: &str, number: Option<u8>, name: &str }
    SHORT = ("a", None),
    ("b"),
    ("c", Some(1), "name", "more"),
    ("d", , "name"),
    ("e" 1, "name"),
    ("f", #[cfg(all())] None, "name"),
}

perfect_records! {
    struct Types { #[key] number: u8, #[key] pair: Option<(i8, char)>, name: &str, #[key] tags: &StrList }
    ("1", None, "a", []),
    (256, Some((1, "a")), 7, []),
    (-1, (1, 'a'), "a", "tag"),
    (1.5, None, "a", [TAG]),
}
const TAG: &str = "tag";

perfect_records! {
    struct Names { row: u8, #[key] code: &str, by_code: u8, code: u8, #[key] weight: f32 }
    all = (1, "a", 1, 1, 1.0),
    TWICE = (1, "b", 1, 1, 1.0),
    TWICE = (1, "c", 1, 1, 1.0),
}

perfect_records! {
    #![ignore_ascii_case]
    #![prefixes]
    struct Options {
        #[key(mny)] a: u8,
        #[key(ignore_ascii_case, ignore_case)] b: &str,
        #[key(ignore_ascii_case)] c: u8,
        #[key(ignore_case)] d: &str,
        #[key] e: u8,
    }
    #![seed(1)]
    #[deprecated]
    (1, "a", 1, TAG, Self::TWO.e()),
    TWO = (1, "b", 2, "b", 2),
}

perfect_records! {
    struct Syntax<'a> { #[key] a: u8, b, c: , d: u8 }
    (1, 2, 3, 4);
    TYPING = ,
    "a" => 1,
    include!("rows.rs"),
}

perfect_records! {
    struct Owned { #[key] name: String, parts: Vec<u8> }
    ("a", [1]),
}

perfect_records! { struct NoFields; }
perfect_records! { struct Empty {} (1) }
perfect_records! { ("a", 1) }

// Each type still exists, with its rows and its methods.
fn main() {
    let _: Option<&str> = Repeats::by_ports(1).and_then(Repeats::name);
    let _: (usize, u8) = (Lengths::SHORT.row(), Names::TWICE.row());
    let _: Vec<String> = Types::all().map(|it| format!("{it:?} {}", it.tags().len())).collect();
    let _: bool = Options::by_b("a") == Options::from_row(0);
    let _: Option<u8> = Syntax::by_a(Syntax::TYPING.d()).map(Syntax::d);
}
