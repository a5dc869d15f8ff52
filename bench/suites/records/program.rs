//! The part that every measured program shares. It is not a module of this crate: a program is this
//! text and then a `run`, which calls `measure` with the lookups of one key field.

use std::hint::black_box;
use std::time::Instant;

/// The arguments are `print` or `time`, and a field. Each line of the input is a key.
fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    run(&arguments[2], arguments[1] == "time", &input.lines().collect::<Vec<_>>());
}

/// `print` shows every field of every row with a key. `read` gives one field of the first such row.
fn measure(
    is_timed: bool,
    keys: &[&str],
    print: fn(&str),
    read: impl Fn(&str) -> Option<&'static str>,
) {
    if !is_timed {
        return keys.iter().for_each(|key| {
            print(key);
            println!("{:?}", read(key));
        });
    }
    let seconds = (0..4).map(|_| {
        let start = Instant::now();
        black_box(read_all(black_box(keys), &read));
        start.elapsed().as_secs_f64()
    });
    print!("{}", seconds.fold(f64::MAX, f64::min) * 1e9 / keys.len() as f64);
}

/// Reads the length and the last byte of each text, so that its memory is touched.
#[inline(never)]
fn read_all(keys: &[&str], read: impl Fn(&str) -> Option<&'static str>) -> usize {
    let mut sum = 0;
    for key in keys {
        if let Some(text) = read(key) {
            sum += text.len() + usize::from(*text.as_bytes().last().unwrap_or(&0));
        }
    }
    sum
}
