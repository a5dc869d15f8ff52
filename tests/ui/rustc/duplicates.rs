use perfect_map::{Keyword, Map, Set, perfect_map, perfect_set};

static TEXT: Map<&str, u8> = perfect_map! {
    "a" => 1,
    "{b}" => 2,
    "\x61" => 3,
    "c" | "{b}" => 4,
};
static NUMBERS: Set<u8> = perfect_set! { 16, 0x10 };
static FOLDED: Set<&str> = perfect_set! { #![ignore_case] "Straße", "STRASSE" };
static WITH_OTHERS: Set<u8> = perfect_set! { 1, 2.5, 1 };

#[derive(Keyword)]
#[keyword(rename_all = "lowercase")]
enum Word {
    Get,
    #[keyword(alias = "get")]
    Fetch,
}

fn main() {}
