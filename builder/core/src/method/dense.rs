//! Integers that lie so close together that they need no hashing.

use crate::job::width_of;
use crate::{Draft, FEW_INTEGERS, Failure, Job, Layout, Outline, Search};
use perfect_map_runtime::form::Form;
use perfect_map_runtime::table::method::Name;

/// Makes each key's slot its distance from the least, unless that would waste too many. It also
/// takes the table with no keys.
#[inline]
pub const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    // Flipping the sign bit makes signed keys sort as their words do.
    let (form, sign) = match job.form {
        _ if job.len == 0 => return Ok(draft.finish(job, Name::Dense, Form::Unsigned, &[0; 3])),
        Form::Bytes => return Err(Failure::Exhausted),
        Form::Unsigned => (Form::Unsigned, 0),
        Form::Zigzag | Form::Signed => (Form::Signed, 1 << 63),
    };
    let (mut least, mut most, mut at) = (u64::MAX, 0, 0);
    while at < job.len {
        let rank = rank(job.words[at], sign);
        least = if rank < least { rank } else { least };
        most = if rank > most { rank } else { most };
        if most - least >= affordable_slots(job) {
            return Err(Failure::Exhausted);
        }
        at += 1;
    }
    let distances = search.draw();
    while at > 0 {
        at -= 1;
        distances[at] = rank(job.words[at], sign) - least;
    }
    // Only a key that is repeated can share its slot.
    ok!(search.slots_differ(job));
    let slots = (most - least + 1) as u32;
    if draft.number_entries(job, search.slots(), slots) > 0 {
        draft.store_words(search.fingerprints(), width_of(most - least));
    }
    let least = least ^ sign;
    Ok(draft.finish(job, Name::Dense, form, &[least as u32, (least >> 32) as u32, slots]))
}

/// A key in two's complement, with the `sign` bit flipped. With one, its word is in zigzag form.
#[inline(always)]
const fn rank(word: u64, sign: u64) -> u64 {
    match (sign, word & 1) {
        (0, _) => word,
        (_, 0) => word >> 1 ^ sign,
        _ => !(word >> 1) ^ sign,
    }
}

/// A small index costs less than the code and the descriptors that it saves.
#[inline(always)]
const fn affordable_slots(job: &Job<'_>) -> u64 {
    let keys = job.len as u64;
    let small = match job.options.layout {
        // The method for a few integers is quicker than testing the range and then for a gap.
        Layout::Fast if job.len <= FEW_INTEGERS => return keys,
        Layout::Fast => 512,
        _ if keys < 85 => 3 * keys,
        _ => 255,
    };
    let large = keys + keys / 20;
    if small > large { small } else { large }
}
