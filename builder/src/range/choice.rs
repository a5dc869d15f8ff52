//! Which form a table takes: stages, a search, or stages that lead to a short search.
//!
//! Stages are quickest, and smallest too where ranges are many and aligned or close together. Each
//! end that lies far from the others costs them a block in every stage, so there a search wins.

use super::sorted::Sorted;
use super::trie::{Plan, Trie};
use super::{Draft, Input, Segment, stages, width_of};
use crate::Layout;

/// `fast` may always take this much.
const MIN_BUDGET: usize = 4096;
/// It gives characters fewer than three stages if those take no more than this.
const SMALL: usize = 1024;
/// In `compact`, stages must save this much. In `firmware ranges` their code is larger than that of a
/// search, and on a few dozen ranges they take nearly three times the instructions.
const MIN_SAVING: usize = 100;
/// The windows that `fast` tries.
const WINDOWS: [usize; 6] = [2, 4, 8, 16, 32, 64];

/// `end` is the last offset that a query can have.
pub(super) fn best(segments: &[Segment], end: u64, input: &Input<'_>) -> Draft {
    let sorted = Sorted::new(segments, end, input.values);
    let mut searched = Draft::default();
    sorted.write(sorted.len(), &mut searched);
    let other = match input.layout {
        Layout::Fast if input.is_char => for_characters(segments, end),
        Layout::Fast => quickest(segments, &sorted, input),
        _ => smallest(segments, &searched),
    };
    other.unwrap_or(searched)
}

/// The stages that take the least, if that is clearly less than the search takes.
fn smallest(segments: &[Segment], searched: &Draft) -> Option<Draft> {
    let budget = searched.bytes().checked_sub(MIN_SAVING)?;
    let trie = Trie::new(segments, limit(segments), budget)?;
    let plans = trie.plans();
    let least = plans.iter().map(|plan| plan.bytes).min()?;
    // Overlapping may change the order of plans that are close.
    let close = plans.iter().filter(|plan| plan.bytes - least <= least / 16);
    close.filter_map(|plan| within(budget, &trie, plan)).min_by_key(Draft::bytes)
}

/// The form with the fewest loads within the budget, unless that is a plain search.
fn quickest(segments: &[Segment], sorted: &Sorted, input: &Input<'_>) -> Option<Draft> {
    let (budget, limit) = (budget(segments.len(), input), limit(segments));
    let mut loads = sorted.loads(sorted.len());
    let mut best = fewest_stages(segments, limit, loads, budget);
    loads = best.as_ref().map_or(loads, |draft| draft.stages.len());
    for window in WINDOWS.into_iter().filter(|&window| window < sorted.len()) {
        let Some(most @ 1..) = loads.checked_sub(sorted.loads(window) + 1) else { break };
        let room = budget.saturating_sub(sorted.bytes());
        if let Some(mut draft) = fewest_stages(&sorted.windows(window), limit, most, room) {
            loads = draft.stages.len() + sorted.loads(window);
            sorted.write(window, &mut draft);
            best = Some(draft);
        }
    }
    best
}

/// Characters are looked up in tight loops, so `fast` gives them at most three stages, whatever those take.
///
/// In the `ranges` benchmark two would double the size, and four would save a quarter.
fn for_characters(segments: &[Segment], end: u64) -> Option<Draft> {
    if let small @ Some(_) = fewest_stages(segments, limit(segments), 2, SMALL) {
        return small;
    }
    // No query passes the last character, so the compiler drops a comparison with that limit.
    let limit = if end == char::MAX.into() { end } else { limit(segments) };
    let trie = &Trie::new(segments, limit, usize::MAX)?;
    let mut plans = trie.plans_of_three();
    let least = plans.iter().map(|plan| plan.bytes).min()?;
    plans.retain(|plan| plan.bytes - least <= least / 4);
    plans.iter().filter_map(|plan| within(usize::MAX, trie, plan)).min_by_key(Draft::bytes)
}

/// The fewest stages, and at most `most`, that fit in the budget.
fn fewest_stages(segments: &[Segment], limit: u64, most: usize, budget: usize) -> Option<Draft> {
    let trie = Trie::new(segments, limit, budget)?;
    let plans = trie.plans();
    let mut plans = plans.iter().filter(|plan| plan.cuts.len() - 1 <= most);
    plans.find_map(|plan| within(budget, &trie, plan))
}

/// The stages of a plan, if they fit in the budget. Overlapping seldom saves more than a third.
fn within(budget: usize, trie: &Trie, plan: &Plan) -> Option<Draft> {
    if plan.bytes / 3 * 2 > budget {
        return None;
    }
    let mut draft = Draft::default();
    stages::write(trie, plan, &mut draft);
    (draft.bytes() <= budget).then_some(draft)
}

/// The offset from which on all have one answer.
fn limit(segments: &[Segment]) -> u64 {
    segments.last().map_or(0, |segment| segment.first)
}

/// What `fast` may take: a tenth more than the plain arrays of a binary search, handle included.
/// Those hold both ends of each range, or the start of each range and gap.
fn budget(segments: usize, Input { ranges, values, .. }: &Input<'_>) -> usize {
    let bytes = |greatest: i128| width_of(greatest as u64).div_ceil(8) as usize;
    let key = bytes(ranges[ranges.len() - 1].last - ranges[0].first.min(0));
    let value = if *values > 1 { bytes((*values).into()) } else { 0 };
    let arrays = (ranges.len() * (2 * key + value)).min(segments * (key + value));
    (arrays + arrays / 10).saturating_sub(128 + *values as usize * value).max(MIN_BUDGET)
}
