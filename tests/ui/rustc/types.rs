use perfect_map::family::{CarterWegman, DotProduct};
use perfect_map::{Map, Set, perfect_map, perfect_set};

static NARROW: Map<u8, u8> = perfect_map! { 1 => 1, 300 => 2 };
static UNSIGNED: Set<u32> = perfect_set! { 1, -1 };
static KIND: Set<u8> = perfect_set! { "a" };
static INTEGER: Set<&str> = perfect_set! { 300 };
static FAMILY: Set<u8, DotProduct> = perfect_set! { #![family(CarterWegman)] 1 };
static NO_FAMILY: Set<u8, CarterWegman> = perfect_set! { 1 };
static FLOAT: Set<f32> = perfect_set! { <f32> f32::MAX };

fn query() -> bool {
    NARROW.contains_key("a")
}

fn main() {}
