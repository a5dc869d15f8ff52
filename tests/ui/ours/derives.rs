use perfect_map::{Key, Keyword, Set, perfect_match, perfect_set};

#[derive(Key)]
struct Unit;

#[derive(Key)]
struct Wrapper<T>(T);

// Using a type whose derive failed adds no error.
static WRAPPED: Set<Wrapper<u8>> = perfect_set! { <Wrapper<u8>> Wrapper(1), Wrapper(2) };

#[derive(Key)]
enum Generic<const N: usize> {}

#[derive(Key)]
enum Shape {
    Circle(u8),
}

#[derive(Key)]
union Union {
    byte: u8,
}

#[derive(Keyword)]
struct Struct;

#[derive(Keyword)]
enum Fields {
    Tuple(u8),
    Named { field: u8 },
}

#[derive(Keyword)]
#[keyword(rename_all = "snakecase")]
#[keyword(ignore_acsii_case)]
enum Settings {
    #[keyword(rename = "a", rename = "b")]
    Twice,
    #[keyword(skip, default)]
    Both,
    #[keyword(skip, alias = "c")]
    Alias,
}

#[derive(Keyword)]
enum Defaults {
    #[keyword(default)]
    Pair(String, u8),
    #[keyword(default)]
    First,
    #[keyword(default)]
    Second,
}

#[derive(Key)]
enum Op {
    Add,
}

impl Op {
    fn sign(self) -> char {
        perfect_match!(self, <Op> Self::Add => '+', _ => '?')
    }
}

#[derive(Keyword)]
#[keyword(display = true)]
#[keyword(crate)]
enum Values {
    #[keyword(rename = one)]
    Unquoted,
    #[keyword = "two"]
    Unbracketed,
}

#[derive(Keyword)]
#[keyword(prefix = "--")]
enum Flags {
    Help,
}

fn main() {}
