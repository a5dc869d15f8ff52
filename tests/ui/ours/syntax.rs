use perfect_map::{Map, Set, perfect_map, perfect_set};

static ENTRIES: Map<&str, u8> = perfect_map! {
    "no arrow" 1,
    "colon": 2,
    "no value" => ,
    => 3,
    "no comma" => 4
    "semicolon" => 5;
    "a path" => u8::MAX
    "next" => 6,
};
static SET: Set<&str> = perfect_set! { "a" => 1, "b": 2, "c" "d" };
static OPEN_ANGLE: Map<&str, u8> = perfect_map! { "a" => f::<u8 };
static OPEN_BAR: Map<&str, u8> = perfect_map! { "a" => |x, y };
static OPEN_HEADER: Map<&str, u8> = perfect_map! { <&str, u8 };
static SHORT_HEADER: Map<&str, u8> = perfect_map! { <&str> "a" => 1 };
static LONG_HEADER: Set<&str> = perfect_set! { <&str, u8> "a" };

fn main() {}
