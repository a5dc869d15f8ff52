//! The part of indexing records that a macro leaves to the compiler when a key is a constant.
//!
//! A macro sees only which keys are spelled alike. In both functions, `entries` has the index's entry
//! for each spelling, and spellings with equal values share one.

use super::message::fail;

/// Fails the build if the spelling at `position` has the value of an earlier one. Generated code
/// calls this at the place of each spelling in turn, so that the error points there.
#[track_caller]
#[inline]
pub const fn refuse_repeat(entries: &[usize], position: usize, spellings: &[&str], field: &str) {
    if entries[position] != position {
        fail(&[
            "duplicate key `",
            spellings[position],
            "` in the field `",
            field,
            "`: it has the same value as `",
            spellings[entries[position]],
            "`; change or remove one of the two rows, or write `#[key(many)]` if rows may share it",
        ]);
    }
}

/// Sorts rows by their entries. It gives where the rows of each entry start, and the rows, as numbers
/// of the two `widths`. `keys` has five bytes for each key in the order of the rows: three for its
/// row, and two for its spelling.
#[inline]
pub const fn group_rows<const SPELLINGS: usize, const STARTS: usize, const ROWS: usize>(
    entries: &[usize; SPELLINGS],
    keys: &[u8],
    (start_width, row_width): (usize, usize),
) -> ([u8; STARTS], [u8; ROWS]) {
    let (mut starts, mut rows, mut next) = ([0; STARTS], [0; ROWS], [0; SPELLINGS]);
    // With nowhere to write, this counts the rows of each entry.
    distribute(entries, keys, &mut next, &mut [], 0);
    let (mut entry, mut start) = (0, 0);
    while entry < SPELLINGS {
        (next[entry], start) = (start, start + next[entry]);
        entry += 1;
        write(&mut starts, entry, start_width, start as u32);
    }
    distribute(entries, keys, &mut next, &mut rows, row_width);
    (starts, rows)
}

/// Writes each key's row at the `next` place of its entry. A list may hold a key twice.
#[inline]
const fn distribute<const SPELLINGS: usize>(
    entries: &[usize; SPELLINGS],
    mut keys: &[u8],
    next: &mut [usize; SPELLINGS],
    rows: &mut [u8],
    width: usize,
) {
    let mut last_rows = [u32::MAX; SPELLINGS];
    while let [a, b, c, low, high, rest @ ..] = keys {
        let row = *a as u32 | (*b as u32) << 8 | (*c as u32) << 16;
        let entry = entries[*low as usize | (*high as usize) << 8];
        if last_rows[entry] != row {
            write(rows, next[entry], width, row);
            (last_rows[entry], next[entry]) = (row, next[entry] + 1);
        }
        keys = rest;
    }
}

#[inline]
const fn write(numbers: &mut [u8], at: usize, width: usize, number: u32) {
    let mut byte = 0;
    while byte < width {
        numbers[at * width + byte] = (number >> (8 * byte)) as u8;
        byte += 1;
    }
}
