// The compiler reports each of these literals, and the macro adds nothing.

use perfect_map::*;

static BINARY: Set<u8> = perfect_set! { 0b12 };
static EXPONENT: Set<(u8, u8)> = perfect_set! { (1, 1e) };
static LETTERS: Set<char> = perfect_set! { 'ab'..='z' };
static ESCAPE: Map<u8, str> = perfect_map! { <u8, str> 1 => "\q" };

fn main() {
    let _ = perfect_match!(1, 0o9 => 1, _ => 0);
}
