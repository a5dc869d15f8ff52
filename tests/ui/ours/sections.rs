use perfect_map::{Map, Set, perfect_map, perfect_set};

static SAFE: Set<u8> = perfect_set! { #![link_section = ".a"] 1 };
static BARE: Set<u8> = perfect_set! { #![unsafe(link_section = fast)] 1 };
static BYTES: Set<u8> = perfect_set! { #![unsafe(link_section = b".a")] 1 };
static EMPTY: Set<u8> = perfect_set! { #![unsafe(link_section = "")] 1 };
static CALLED: Set<u8> = perfect_set! { #![unsafe(link_section(".a"))] 1 };
static OTHER: Set<u8> = perfect_set! { #![unsafe(no_mangle)] 1 };
static TWICE: Set<u8> = perfect_set! {
    #![unsafe(link_section = ".a")]
    #![unsafe(link_section = ".b")]
    1
};
static UNTYPED: Map<u8, u8> = perfect_map! { #![unsafe(link_section = ".a")] 1 => 1 };

fn main() {}
