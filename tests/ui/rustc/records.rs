use perfect_map::{Key, perfect_records};

#[derive(Clone, Copy, Key)]
enum Kind {
    Text,
    Image,
}

const PICTURE: Kind = Kind::Image;

perfect_records! {
    struct SameValue { #[key] kind: Kind }
    (Kind::Text),
    (Kind::Image),
    (PICTURE),
}

perfect_records! {
    struct WrongTypes { number: u8, #[key] kind: Kind, name: &str, optional: Option<u8>, list: &[u16] }
    ("1", Kind::Text, "a", None, []),
    (2, 2, PICTURE, 2, [2.0]),
}

#[derive(Clone, Copy)]
struct NoKey;
struct NoCopy;

perfect_records! {
    struct Bounds { #[key] a: NoKey, b: NoCopy }
    (NoKey, NoCopy),
}

perfect_records! {
    struct HalfTyped { #[key] code: &str, kind: Kind, number: u8 }
    ("a", Kind::),
}

perfect_records! {
    struct AlmostDone { #[key] code: &str, kind: Kind, number: u8 }
    ("a", Kind::, 1),
}

fn main() {
    let _: Option<u8> = AlmostDone::by_code("a").map(AlmostDone::number);
    let _: Option<u8> = HalfTyped::by_code("a").map(HalfTyped::number);
}
