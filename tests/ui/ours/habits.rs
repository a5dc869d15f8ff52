//! What is written out of habit gets one error, however many entries have it.

use perfect_map::{Map, Set, perfect_map, perfect_set};

static COLONS: Map<&str, u8> = perfect_map! { "a": 1, "b": 2, "c": 3 };
static EQUALS: Map<&str, u8> = perfect_map! { "a" = 1, "b" = 2 };
static SEMICOLONS: Map<&str, u8> = perfect_map! { "a" => 1; "b" => 2; };
static VALUES: Set<&str> = perfect_set! { "a" => 1, "b" => 2 };
static GUARD: Map<&str, u8> = perfect_map! { "a" if cfg!(unix) => 1 };

static INCLUDED: Map<&str, u8> = perfect_map! { "a" => 1, include!("entries.rs") };
static INCLUDED_KEYS: Set<&str> = perfect_set! { include!("keys.rs") };

static DOUBLE_BAR: Map<&str, u8> = perfect_map! { "a" || "b" => 1, "c" => 2 };
static LAST_BAR: Map<&str, u8> = perfect_map! { "a" | => 1, "c" => 2 };
static OPEN_BAR: Map<&str, fn(u8, u8) -> u8> = perfect_map! { "a" => |x, y x + y, "b" => |x, _| x };

static ASCII: Set<&str> = perfect_set! { UniCase::ascii("a"), UniCase::ascii("b") };
static UNICODE: Set<&str> = perfect_set! { <UniCase<&str>> unicase::UniCase::unicode("ß") };
static WRAPPED: Map<&str, u8> = perfect_map! { Ascii::new("a") => 1, Ascii::new("b") => 2 };
static UNCASED: Set<&str> = perfect_set! { <&UncasedStr> UncasedStr::new("a") };

fn main() {}
