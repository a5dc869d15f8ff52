//! The part that every measured program shares. It is not a module of this crate: a program is this
//! text and then a table, which brings `Key`, `start` and `visit`. `visit(key, f)` looks the key up,
//! and calls `f` with the value's text, or with each text of its list.

use std::hint::black_box;
use std::time::Instant;

/// With no argument it only starts and exits. Otherwise each line of its input is a key.
fn main() {
    start();
    let Some(mode) = std::env::args().nth(1) else { return };
    let input = std::io::read_to_string(std::io::stdin()).unwrap().leak();
    let keys: Vec<Key> = input.lines().map(parse).collect();
    if mode == "print" { print(&keys) } else { time(&keys) }
}

/// Prints a line for each key, with a tab after each text.
fn print(keys: &[Key]) {
    let mut output = Vec::new();
    for &key in keys {
        visit(key, |text| output.extend([text, b"\t"].concat()));
        output.push(b'\n');
    }
    print!("{}", String::from_utf8(output).unwrap());
}

/// Prints the nanoseconds for a key in the quickest of a few passes.
fn time(keys: &[Key]) {
    let seconds = (0..4).map(|_| {
        let start = Instant::now();
        black_box(read_all(black_box(keys)));
        start.elapsed().as_secs_f64()
    });
    print!("{}", seconds.fold(f64::MAX, f64::min) * 1e9 / keys.len() as f64);
}

/// Reads the length and the last byte of each text, so that the value's memory is touched.
#[inline(never)]
fn read_all(keys: &[Key]) -> usize {
    let mut sum = 0;
    for &key in keys {
        visit(key, |text| sum += text.len() + usize::from(*text.last().unwrap_or(&0)));
    }
    sum
}
