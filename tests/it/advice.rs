//! What each error about a key's type advises, followed. The errors are in `tests/ui`.

use perfect_map::*;
use std::ffi::OsStr;

#[derive(perfect_map::Key)]
enum Op {
    Add,
    Sub,
}

impl Op {
    fn sign(self) -> char {
        perfect_match!(self, <Op> Op::Add => '+', _ => '?')
    }
}

#[test]
fn derive_the_key_and_write_names_and_tuples_out() {
    type Pair = (Op, u8);
    static PAIRS: Set<Pair> = perfect_set! { <(Op, u8)> (Op::Add, u8::MAX) };
    assert_eq!([Op::Add, Op::Sub].map(Op::sign), ['+', '?']);
    assert!(PAIRS.contains((Op::Add, 255)));
}

#[test]
fn convert_the_query() {
    let (words, ports) = (perfect_set! { "a" }, perfect_set! { <u16> 80 });
    let (name, boxed) = (OsStr::new("a"), Box::<str>::from("a"));
    assert!(name.to_str().is_some_and(|name| words.contains(name)));
    assert!(words.contains(name.as_encoded_bytes()) && words.contains(&*boxed));
    let has = |port: u32| u16::try_from(port).is_ok_and(|port| ports.contains(port));
    assert_eq!([80, 0x1_0050].map(has), [true, false]);
}

#[test]
fn look_up_the_number_of_a_variant_in_a_constant() {
    const SIGNS: Map<u8, char> = perfect_map! { <u8, char> Op::Add as u8 => '+' };
    let signs = const { [SIGNS.get_const(Op::Add as u8), SIGNS.get_const(Op::Sub as u8)] };
    assert_eq!(signs, [Some(&'+'), None]);
}
