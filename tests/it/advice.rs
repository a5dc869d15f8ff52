//! What errors advise, followed. The errors are in `tests/ui`.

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

#[test]
fn declare_the_type_that_the_text_suits() {
    static CHUNKS: Set<&[u8]> = perfect_set! { b"IHDR", b"END", "a" };
    assert!(CHUNKS.contains(b"END") && CHUNKS.contains("a"));
}

#[test]
fn write_alternatives_outside_brackets_and_a_bitwise_or_in_braces() {
    let either = perfect_ordered_set! { <[u8; 2]> [b'0', b'x'] | [b'0', b'b'] };
    let both = perfect_ordered_set! { <[u8; 2]> [b'0', { b'x' | b'b' }] };
    assert!(either.iter().eq([*b"0x", *b"0b"]) && both.iter().eq([*b"0z"]));

    let modes = perfect_map! { <u8, &str> 0x1 => "r", { 0x1 | 0x2 } => "rw" };
    assert_eq!([1, 2, 3].map(|mode| modes.get_or(mode, "")), ["r", "", "rw"]);
}

#[test]
fn have_the_other_macro_give_the_whole_call() {
    macro_rules! ports {
        ($($entries:tt)*) => { perfect_map! { "ssh" => 22, $($entries)* } };
    }
    static PORTS: Map<&str, u16> = ports! { "http" => 80 };
    assert_eq!((PORTS["ssh"], PORTS["http"]), (22, 80));
}

#[test]
fn name_the_option_in_place_of_wrapping_each_key() {
    static ASCII: Set<&str> = perfect_set! { #![ignore_ascii_case] "a", "b" };
    assert!(ASCII.contains("A"));
    #[cfg(feature = "unicase")]
    assert!(perfect_set! { #![ignore_case] <&str> "ß" }.contains("SS"));
}
