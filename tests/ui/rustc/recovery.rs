//! Half-typed calls. Each gives one error of the macro's, and one for `wrong`, which shows that the
//! values were still emitted where they have their types.

use perfect_map::{Map, perfect_map, perfect_match};

#[allow(non_upper_case_globals)]
const wrong: () = ();

static NO_VALUE: Map<&str, u8> = perfect_map! {
    "a" =>
    "b" => wrong,
};
static NO_ARROW: Map<&str, u8> = perfect_map! {
    "a"
    "b" => wrong,
};
static NO_COMMA: Map<i8, u8> = perfect_map! {
    1 => wrong
    -2 => u8::MAX,
};
static COPIED: Map<&str, fn(u8) -> u8> = perfect_map! {
    "a" => |byte| byte.pow(2),
    "a" => wrong,
};

fn no_last_arm(word: &str) -> u8 {
    perfect_match!(word, "a" => 1, other if other.is_empty() => wrong)
}

fn no_arm_value(word: &str) -> u8 {
    perfect_match!(word,
        "a" =>
        "b" if wrong => 2,
        other => other.len() as u8,
    )
}

fn no_arm_comma(word: &str) -> u8 {
    perfect_match!(word,
        "a" => wrong
        _ => 0,
    )
}

fn main() {}
