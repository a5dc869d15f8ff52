//! Tables that this release cannot read, cut down to what tells it so.

use perfect_map::__private::{Data, Table};

// The stamps of a table that another release built, and of a stored one from the future.
const OTHER_RELEASE: Table = Table::from_numbers(&[0, 9, 87, 0], b"");
const UNKNOWN_FORMAT: Table = Table::from_numbers(&[99], b"");

// Format 1: a `fast` table from a build script of release 0.1.0, and a method that never was.
const OLD_FAST: Table = Table::from_numbers(&format_1(7), b"");
const UNKNOWN_OLD_METHOD: Table = Table::from_numbers(&format_1(99), b"");

const UNKNOWN_METHOD: Table = {
    let mut header = [0; 18];
    header[0] = 99;
    Table::open(&header, const { &Data::<0, 0>::new(b"", "") })
};

const fn format_1(method: u32) -> [u32; 23] {
    let mut header = [0; 23];
    (header[0], header[1]) = (1, method);
    header
}

fn main() {}
