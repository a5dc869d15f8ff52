//! Writing text into rows, and fitting the loader to its lengths.

use perfect_map_builder_core::{Input, Writer};
use perfect_map_runtime::hash::block::{Loader, MAX_SHORT};
use perfect_map_runtime::table::fast::rows::{Rows, long_row};

/// At each length, the number of short keys that have it.
type Lengths = [usize; MAX_SHORT + 1];

/// What a mispredicted branch costs, in instructions. Tuned on the `lookup` benchmark.
const MISPREDICTION: usize = 30;

/// If fewer than one key in this many is long, the lookup of those is not inlined.
const FEW_LONG: usize = 20;

/// Appends the rows, and then the long keys.
pub(super) fn write(input: &Input<'_>, writer: &mut Writer<'_>, width: u8) {
    let (width, mut lengths) = (usize::from(width), [0; MAX_SHORT + 1]);
    let start = writer.column(input.len as u32, width, width);
    for entry in 0..input.len {
        let (key, mut row) = (input.keys.get(writer.positions()[entry] as usize), [0; 16]);
        if key.len() <= MAX_SHORT {
            row[..key.len()].copy_from_slice(key);
            row[width - 1] = key.len() as u8;
            lengths[key.len()] += 1;
        } else {
            row = long_row(writer.append(key) as u32, key.len() as u32);
        }
        writer.since(start + entry * width)[..width].copy_from_slice(&row[..width]);
    }
    let shortest = lengths.iter().position(|&count| count > 0).unwrap_or(MAX_SHORT + 1);
    let longest = lengths.iter().rposition(|&count| count > 0).unwrap_or(0);
    let many_long = (input.len - lengths.iter().sum::<usize>()) * FEW_LONG >= input.len;
    let [width, shortest, longest] = [width, shortest, longest].map(|small| small as u8);
    writer.note_rows(Rows {
        start: start as u32,
        width,
        shortest,
        longest,
        loader: loader(&lengths),
        many_long,
    });
}

/// The loader that costs least if all keys are asked for equally often, in random order. A
/// processor then guesses the path that most keys take, and is wrong for all the others.
fn loader(lengths: &Lengths) -> Loader {
    let keys = |from: usize, to: usize| lengths[from..=to].iter().sum::<usize>();
    let all = keys(0, MAX_SHORT);
    // Loads of eight bytes drop out of a table that has no key so long.
    let eights = if keys(8, MAX_SHORT) > 0 { 4 } else { 0 };
    let choices = [
        (Loader::FromFour, eights, keys(4, MAX_SHORT).max(keys(1, 3))),
        (Loader::TwoToEight, 6, keys(2, 8)),
        (Loader::FromTwo, 6 + eights, keys(2, MAX_SHORT)),
    ];
    let cost = |&(_, extra, covered): &_| extra * all + MISPREDICTION * (all - covered);
    choices.into_iter().min_by_key(cost).map_or(Loader::FromFour, |(loader, ..)| loader)
}
