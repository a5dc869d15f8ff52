//! Refusing, at compile time, a table that this release cannot be sure to read.

use super::message::fail;

/// The stored format of a table that release 0.1.1 can read too.
pub const FORMAT_2: u32 = 2;
/// The stored format of a table that needs release 0.1.2, such as one with packed values.
pub const FORMAT_3: u32 = 3;
/// The stored format of a table that needs release 0.1.3.
pub const FORMAT_4: u32 = 4;

/// Stands in place of a format in a table that is not stored. Its release follows.
const NOT_STORED: u32 = 0;

/// What a table that is not stored carries, if this release built it.
pub const RELEASE: [u32; 4] = [
    NOT_STORED,
    parse(env!("CARGO_PKG_VERSION_MAJOR")),
    parse(env!("CARGO_PKG_VERSION_MINOR")),
    parse(env!("CARGO_PKG_VERSION_PATCH")),
];

/// Fails the build unless a table with this version marker is for this release.
#[track_caller]
#[inline]
pub(crate) const fn check(stamp: &[u32]) {
    match *stamp {
        [FORMAT_2 | FORMAT_3 | FORMAT_4] => {}
        [NOT_STORED, a, b, c] if a == RELEASE[1] && b == RELEASE[2] && c == RELEASE[3] => {}
        [NOT_STORED, a, b, c] => other_release([a, b, c]),
        _ => newer_format(),
    }
}

#[track_caller]
#[inline]
pub(crate) const fn newer_format() -> ! {
    panic!("this table has a newer format; update `perfect_map`, or generate it again")
}

#[track_caller]
#[inline]
pub(crate) const fn other_release([major, minor, patch]: [u32; 3]) -> ! {
    let (major, minor, patch) = (Decimal::new(major), Decimal::new(minor), Decimal::new(patch));
    fail(&[
        "this table was built by `perfect_map_codegen` ",
        major.as_str(),
        ".",
        minor.as_str(),
        ".",
        patch.as_str(),
        concat!(", and `perfect_map` is ", env!("CARGO_PKG_VERSION")),
        "; update both to one version and build it again, or use `Builder::stored`",
    ])
}

const fn parse(digits: &str) -> u32 {
    match u32::from_str_radix(digits, 10) {
        Ok(number) => number,
        Err(_) => panic!("Cargo gives a version as numbers"),
    }
}

/// A number as text, which a constant cannot format: its digits, and where they start.
struct Decimal([u8; 10], usize);

impl Decimal {
    #[inline]
    const fn new(mut number: u32) -> Self {
        let (mut digits, mut start) = ([0; 10], 10);
        while start == 10 || number > 0 {
            start -= 1;
            (digits[start], number) = (b'0' + (number % 10) as u8, number / 10);
        }
        Self(digits, start)
    }

    #[inline]
    const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.0.split_at(self.1).1) {
            Ok(digits) => digits,
            Err(_) => "",
        }
    }
}
