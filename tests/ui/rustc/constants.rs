use perfect_map::{Set, perfect_set};

const BASE: u16 = 0x40;
const BYTE: u8 = 1;
const LONG: &[u8] = &[0; 65_536];

static DUPLICATE: Set<u16> = perfect_set! { <u16> 0x44, BASE, BASE + 4 };
static CASELESS: Set<u8> = perfect_set! { #![ignore_ascii_case] <u8> BYTE };
static ONE_LONG: Set<&[u8]> = perfect_set! { <&[u8]> LONG };
static ALL_LONG: Set<&[u8]> = perfect_set! { <&[u8]> LONG, (LONG), { LONG } };

fn main() {}
