use perfect_map::{Set, perfect_set};

macro_rules! stringify {
    ($word:ident) => {
        "own"
    };
}

static WORDS: Set<&str> = perfect_set! { stringify!(word) };

fn main() {}
