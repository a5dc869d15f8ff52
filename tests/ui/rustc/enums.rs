use perfect_map::{Key, Keyword, Set, perfect_match, perfect_set};

#[derive(Clone, Copy, Default, Key)]
enum Side {
    #[default]
    Left,
}

#[derive(Key)]
enum Bare {
    A,
}

enum Plain {
    A,
}

static ARRAY: Set<[Side; 2]> = perfect_set! { <[Side; 2]> [Side::Left, Side::Left] };
static BARE_ARRAY: Set<[Bare; 1]> = perfect_set! { <[Bare; 1]> [Bare::A] };
static PLAIN_ARRAY: Set<[Plain; 1]> = perfect_set! { <[Plain; 1]> [Plain::A] };

fn not_derived(plain: Plain, strict: bool) -> u8 {
    perfect_match!(plain, <Plain> Plain::A if strict => 1, _ => 0)
}

#[derive(Keyword)]
enum Token<S> {
    #[keyword(default)]
    Name(S),
}

fn main() {
    Token::Name(vec![0u8]).as_str();
}
