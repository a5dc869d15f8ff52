#![allow(unused_assignments)]

use perfect_map::perfect_match;

// As in a `match`, a guard cannot change the subject.
fn assigned(mut word: &str, mut pair: (u8, u8), mut list: [u8; 2]) {
    perfect_match!(word, "a" if { word = "b"; false } => "", other => other);
    perfect_match!(pair.0, 1 if { pair.0 = 2; false } => 0, _ => 1);
    perfect_match!(list[0], 1 if { list[0] = 2; false } => 0, other => other);
}

// The comparison would heed case, so this is refused. `{ kw }` is a key.
fn constant(word: &str) -> usize {
    #[allow(non_upper_case_globals)]
    const kw: &str = "let";
    perfect_match!(word, #![ignore_ascii_case] <&str> kw if true => kw.len(), _ => 0)
}

fn main() {}
