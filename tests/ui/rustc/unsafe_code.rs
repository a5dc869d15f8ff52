#![forbid(unsafe_code)]

use perfect_map::{Set, perfect_set};

static FAST: Set<u8> = perfect_set! { #![unsafe(link_section = ".data.fast")] 1 };

fn main() {}
