//! Says what kind of IPv4 address each argument is: `cargo run --example addresses -- 10.1.2.3`.
//!
//! With no argument it lists the special blocks. They cover 590 million addresses, in a table of
//! a few kilobytes.

use perfect_map::{RangeMap, perfect_range_map};
use std::net::Ipv4Addr;
use std::process::ExitCode;

static SPECIAL: RangeMap<u32, str> = perfect_range_map! {
    <u32, str>
    ..0x0100_0000 => "this network",
    0x0a00_0000..0x0b00_0000 | 0xac10_0000..0xac20_0000 | 0xc0a8_0000..0xc0a9_0000 => "private",
    0x6440_0000..0x6480_0000 => "shared by a carrier",
    0x7f00_0000..0x8000_0000 => "loopback",
    0xa9fe_0000..0xa9ff_0000 => "link-local",
    0xc000_0200..0xc000_0300 | 0xc633_6400..0xc633_6500 | 0xcb00_7100..0xcb00_7200 => "documentation",
    0xc612_0000..0xc614_0000 => "benchmarking",
    0xe000_0000..0xf000_0000 => "multicast",
    0xf000_0000..0xffff_ffff => "reserved",
    0xffff_ffff => "broadcast",
};

fn kind(address: Ipv4Addr) -> &'static str {
    SPECIAL.get_or(address.to_bits(), "public")
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if arguments.is_empty() {
        for (block, kind) in &SPECIAL {
            let [first, last] = [block.start(), block.end()].map(|&bits| Ipv4Addr::from_bits(bits));
            println!("{first:>15} to {last:<15}  {kind}");
        }
    }
    for argument in arguments.iter().map(|argument| argument.to_string_lossy()) {
        let Ok(address) = argument.parse() else {
            eprintln!("`{argument}` is not an IPv4 address; write one like 192.168.0.1");
            return ExitCode::FAILURE;
        };
        println!("{address}: {}", kind(address));
    }
    ExitCode::SUCCESS
}

#[test]
fn the_blocks_are_those_of_the_standard_library() {
    let ends = SPECIAL.iter().flat_map(|(block, _)| [*block.start(), *block.end()]);
    let near = ends.flat_map(|end| [end.wrapping_sub(1), end, end.wrapping_add(1)]);
    for address in near.map(Ipv4Addr::from_bits) {
        let kinds =
            ["private", "loopback", "link-local", "documentation", "multicast", "broadcast"];
        let expected = [
            address.is_private(),
            address.is_loopback(),
            address.is_link_local(),
            address.is_documentation(),
            address.is_multicast(),
            address.is_broadcast(),
        ];
        assert_eq!(kinds.map(|it| it == kind(address)), expected, "{address}");
    }
    assert!(SPECIAL.stats().bytes < 4500);
}
