use perfect_map::{Key, Keyword, Map, Set, perfect_map, perfect_match, perfect_set};

enum Plain {
    A,
}

static ENUM: Map<Plain, u8> = perfect_map! { <Plain, u8> Plain::A => 1 };
static IN_TUPLE: Set<(Plain, u8)> = perfect_set! { <(Plain, u8)> (Plain::A, 1) };

fn matched(plain: Plain) -> u8 {
    perfect_match!(plain, <Plain> Plain::A => 1, _ => 0)
}

static OWNED: Map<String, u8> = perfect_map! { "a" => 1 };
static LENGTH: Set<&[u8; 4]> = perfect_set! { b"IHDR", b"END" };
static BYTES: Set<&str> = perfect_set! { "a", b"b" };

type Pair = (u8, u8);
static ALIAS: Set<Pair> = perfect_set! { <Pair> (u8::MAX, 2) };

#[derive(Key)]
struct Name(String);

#[derive(Key)]
struct Point {
    x: f32,
    y: u8,
}

#[derive(Key)]
struct Port(u16);
static BARE: Set<Port> = perfect_set! { 443 };

#[derive(Keyword)]
enum Token {
    #[keyword(default)]
    Other(Plain),
}

fn main() {}
