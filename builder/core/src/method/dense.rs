//! Integers that lie so close together that they need no hashing.

use crate::input::width_of;
use crate::{FEW_INTEGERS, Failure, Input, Layout, Search, Summary, Writer};
use perfect_map_runtime::key::KeyFormat;
use perfect_map_runtime::table::dense::Dense;
use perfect_map_runtime::table::header::{Header, Parameters};

/// Makes each key's slot its distance from the least, unless that would waste too many. It also
/// takes the table with no keys. `is_constant` says that the compiler runs this, for constant keys.
#[inline]
pub const fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
    is_constant: bool,
) -> Result<Summary, Failure> {
    // Flipping the sign bit makes signed keys sort as unsigned ones do.
    let (key_format, sign) = match input.key_format {
        _ if input.len == 0 => {
            return Ok(writer.finish(input, Header::EMPTY.parameters, KeyFormat::Unsigned));
        }
        KeyFormat::Unsigned => (KeyFormat::Unsigned, 0),
        KeyFormat::Zigzag | KeyFormat::Signed => (KeyFormat::Signed, 1 << 63),
        // A lookup tells from the width of the integers whether a wider window is split, and this
        // method keeps only their distances.
        _ if matches!(input.packing, Some(packing) if packing.bits() <= 32) => {
            (KeyFormat::Packed, 0)
        }
        _ => return Err(Failure::Exhausted),
    };
    let (mut least, mut most, mut at) = (u64::MAX, 0, 0);
    let (with_distances, affordable) = affordable_slots(input, is_constant);
    while at < input.len {
        let rank = rank(input.integers[at], sign);
        least = if rank < least { rank } else { least };
        most = if rank > most { rank } else { most };
        if most - least >= affordable {
            return Err(Failure::Exhausted);
        }
        at += 1;
    }
    let distances = search.draw();
    while at > 0 {
        at -= 1;
        distances[at] = rank(input.integers[at], sign) - least;
    }
    // Only a key that is repeated can share its slot.
    ok!(search.slots_differ(input));
    let slots = (most - least + 1) as u32;
    if writer.number_entries(input, search.slots(), slots) > 0 && most - least < with_distances {
        writer.store_integers(search.fingerprints(), width_of(most - least));
    }
    Ok(writer.finish(input, Parameters::Dense(Dense { least: least ^ sign, slots }), key_format))
}

/// A key in two's complement, with the `sign` bit flipped. If there is one, `key` is in zigzag format.
#[inline(always)]
const fn rank(key: u64, sign: u64) -> u64 {
    match (sign, key & 1) {
        (0, _) => key,
        (_, 0) => key >> 1 ^ sign,
        _ => !(key >> 1) ^ sign,
    }
}

/// The most slots for a table with a column of distances, and for one without. A small index costs less
/// than the code and the descriptors that it saves.
#[inline(always)]
const fn affordable_slots(input: &Input<'_>, is_constant: bool) -> (u64, u64) {
    let keys = input.len as u64;
    let small = match input.config.layout {
        Layout::Fast if input.len > FEW_INTEGERS => 512,
        // Constants cannot have the sparse method. So their table may be no larger than the sampled one,
        // with its head, its descriptors, its index and its keys.
        Layout::Fast if is_constant && input.budget.is_none() => {
            let sampled = 12 + keys / 2 + keys + if input.width == 1 { keys } else { 2 * keys };
            let with = at_most_255(sampled - keys);
            // Records and `get_index` read the keys of an ordered table often.
            return (with, if input.config.ordered { with } else { at_most_255(sampled) });
        }
        _ => at_most_255(3 * keys),
    };
    let large = keys + keys / 20;
    if small > large { (small, small) } else { (large, large) }
}

#[inline(always)]
const fn at_most_255(slots: u64) -> u64 {
    if slots < 255 { slots } else { 255 }
}
