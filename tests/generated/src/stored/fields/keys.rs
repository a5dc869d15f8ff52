// The keys of the stored tables, which therefore never change.

fn number(at: u8) -> u64 {
    let product = (u64::from(at) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (product ^ product >> 29).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

fn grid() -> Vec<(u8, bool)> {
    (0..200).map(|at| (at / 2, at % 2 == 0)).collect()
}

fn signed(count: u8) -> Vec<(u16, i8)> {
    (0..count).map(|at| (u16::from(at) * 419, i8::from_le_bytes([at.wrapping_mul(77)]))).collect()
}

fn addresses() -> Vec<[u8; 6]> {
    (0..30).map(|at| *number(at).to_le_bytes().last_chunk().unwrap()).collect()
}

/// They differ in 80 bits in the middle.
fn uuids() -> Vec<u128> {
    (0..30).map(|at| 0xab << 120 | (u128::from(number(at)) * 0xfffb) << 24 | 0x34fb).collect()
}

fn wide() -> Vec<(u64, u64, u32)> {
    (0..30).map(|at| (number(at), number(at + 30), u32::from(at) << 26 | 1 << 31)).collect()
}

/// With `alike`, two of the texts differ only where a sample does not look.
fn named(alike: bool) -> Vec<(i64, &'static str)> {
    let texts = [
        "",
        "a",
        "Tcp",
        "É[x]",
        "Content-Security-Policy",
        "Content-Security-Policy-Report-Only-And-More-Than-48",
    ];
    let numbers = [0, 65, 97, 300, -1, -70_000, i64::MAX];
    let all = numbers.into_iter().flat_map(|number| texts.map(|text| (number, text)));
    all.chain(alike.then_some((0, "Content-Security-Polizy"))).collect()
}

/// The last is so long that the `fast` layout has no room for a filter.
fn long() -> Vec<(i64, &'static str)> {
    [named(true), vec![(1, "long ".repeat(14).leak())]].concat()
}
