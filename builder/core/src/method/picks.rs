//! Choosing the bytes by which the `sampled` method tells texts apart.
//!
//! A key's *sample* is a sum of its length and the bytes picked so far, and the goal is that all
//! samples differ. The search is greedy, and starts with no picks. In each round, pairs of keys
//! whose samples are still equal vote for the positions where they differ, and the position with
//! the most votes is picked.

use crate::{Failure, Input, Search};
use perfect_map_runtime::table::compact::sampled::{MAX_PICKS, Pick};

/// About this many keys vote in a round, which bounds the work of const evaluation.
const VOTERS: usize = 128;
/// How many of the earlier keys with the same sample a key is paired with.
const PARTNERS: usize = 3;

/// The votes for each [`Pick`], at its number.
type Votes = [u32; 256];

/// Picks bytes until the keys' samples all differ, and leaves those in the search.
#[inline]
pub(super) const fn choose(
    input: &Input<'_>,
    search: &mut Search<'_>,
) -> Result<[u8; MAX_PICKS], Failure> {
    let (mut picks, mut count, mut tied) = ([Pick::NONE.0; MAX_PICKS], 0, input.len);
    let fold = input.config.fold.is_on();
    loop {
        let mut at = 0;
        while at < input.len {
            search.samples[at] = match count {
                0 => input.keys.len_of(at),
                _ => search.samples[at].wrapping_add(Pick(picks[count - 1]).term(
                    count - 1,
                    input.keys.get(at),
                    fold,
                )),
            };
            // Scrambling keeps distinct samples distinct, and spreads them evenly over the buckets
            // of the sort.
            let product = search.samples[at] as u64 * 0x9e37_79b1;
            search.fingerprints[at] = product ^ product >> 29;
            at += 1;
        }
        search.gather_equals();
        let mut votes = [0; 256];
        tied = ok!(poll(input, search, 1 + tied / VOTERS, &mut votes));
        match winner(&votes, input.shortest as usize) {
            _ if tied == 0 => return Ok(picks),
            Some(pick) if count < MAX_PICKS => (picks[count], count) = (pick.0, count + 1),
            _ => return Err(Failure::Exhausted),
        }
    }
}

/// Counts the keys that share their sample with an earlier one, and lets every `stride`-th of those
/// keys vote.
#[inline]
const fn poll(
    input: &Input<'_>,
    search: &Search<'_>,
    stride: usize,
    votes: &mut Votes,
) -> Result<usize, Failure> {
    let (mut tied, mut later) = (0, 1);
    while later < input.len {
        let key = search.members[later] as usize;
        let start = search.starts[search.places[key] as usize] as usize;
        let (votes_now, mut partners, mut earlier) = (tied % stride == 0, 0, later);
        while earlier > start && partners < if votes_now { PARTNERS } else { 1 } {
            earlier -= 1;
            if search.grouped[earlier] == search.grouped[later] {
                if votes_now {
                    ok!(vote(input, search.members[earlier] as usize, key, votes));
                }
                partners += 1;
            }
        }
        (tied, later) = (tied + (partners > 0) as usize, later + 1);
    }
    Ok(tied)
}

/// Shares one pair's vote among the places that would separate it. A pair that differs in few places
/// thus has more say in each, as one of them must be picked in the end.
#[inline]
const fn vote(
    input: &Input<'_>,
    first: usize,
    second: usize,
    votes: &mut Votes,
) -> Result<(), Failure> {
    let (a, b) = (input.keys.get(first), input.keys.get(second));
    let (len, seen) =
        (if a.len() == b.len() { a.len() } else { 0 }, !((input.config.fold.is_on() as u8) << 5));
    let (mut differing, mut at) = (0, 0);
    while at < len {
        differing += ((a[at] ^ b[at]) & seen != 0) as u32;
        at += 1;
    }
    if differing == 0 {
        return input.differ(first, second);
    }
    while at > 0 {
        at -= 1;
        let mut anchor = if (a[at] ^ b[at]) & seen != 0 { 0 } else { 3 };
        while anchor < 3 {
            if let distance @ -32..32 = at as i32 - (len * anchor / 2) as i32 {
                votes[(distance << 2) as u8 as usize | anchor] += 1 + 1024 / differing;
            }
            anchor += 1;
        }
    }
    Ok(())
}

/// The pick with the most votes. Cheaper picks are favoured: one that lies within the shortest key
/// needs no bounds check in a lookup, so it gets a sixteenth more votes, and one from the middle of
/// a key needs more arithmetic.
#[inline]
const fn winner(votes: &Votes, shortest: usize) -> Option<Pick> {
    let (mut best, mut most, mut number) = (None, 0, 0);
    while number < votes.len() {
        if votes[number] > 0 {
            let pick = Pick(number as u8);
            let worth = 32 + 2 * (pick.index(shortest) < shortest) as u64 - (number & 1) as u64;
            if votes[number] as u64 * worth > most {
                (best, most) = (Some(pick), votes[number] as u64 * worth);
            }
        }
        number += 1;
    }
    best
}
