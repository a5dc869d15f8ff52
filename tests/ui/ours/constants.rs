use perfect_map::{Map, Set, perfect_map, perfect_set};

const KEY: &str = "a";

static MAP: Map<&str, u8> = perfect_map! { "b" => 1, KEY => 2 };
static SET: Set<&str> = perfect_set! { KEY };
static UNICODE: Set<&str> = perfect_set! { #![ignore_case] <&str> KEY };

fn main() {}
