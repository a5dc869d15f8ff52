use perfect_map::{Set, perfect_set};

static CONSTANTS: Set<u8> = perfect_set! { #![prefixes] <u8> u8::MAX };

fn main() {
    let _ = perfect_set! { 'a' }.longest_prefix("ab");
}
