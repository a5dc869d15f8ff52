use perfect_map::{Map, StrList, perfect_map};

const NAME: &str = "name";
const PRIMES: &[u8] = &[2, 3];

static TEXTS: Map<u8, str> = perfect_map! { <u8, str> 1 => "one", 2 => NAME, 3 => 3, 4 => b"four" };

static LISTS: Map<u8, [u8]> = perfect_map! {
    <u8, [u8]>
    1 => PRIMES,
    2 => [0; PRIMES.len()],
    3 => [0; 5000],
    4 => [1, #[cfg(any())] 2],
    5 => [1,, 2],
    6 => [1 2],
};

static NAMES: Map<u8, StrList> = perfect_map! { <u8, StrList> 1 => [], 2 => ["a", NAME], 3 => "b" };

static HALF_TYPED: Map<u8, str> = perfect_map! { <u8, str> 1 => "one", 2 => };

fn main() {}
