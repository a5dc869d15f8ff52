use perfect_map::*;

const PAIR: (u8, u8) = (1, 2);
static NO_TEXT: Set<(u8, u8)> = perfect_set! { #![ignore_ascii_case] <(u8, u8)> PAIR };
static UNICODE: Set<(u8, &str)> = perfect_set! { #![ignore_case] (1, "a") };
static TWICE: Set<(u8, &str)> = perfect_set! { #![ignore_ascii_case] (65, "a"), (97, "a"), (65, "A") };

fn main() {}
