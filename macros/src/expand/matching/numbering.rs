//! The table of a `perfect_match!`, and the numbers that it gives its keys.
//!
//! A key may stand in several arms, if all but the last have guards. So a number stands for a list
//! of arms, and each arm matches the numbers of the lists that it is in. In
//! `"a" if g => .., "a" | "b" => ..`, `"a"` is 0 and `"b"` is 1, and the arms become
//! `0 if g => .., 0 | 1 => ..`. The compiler's own `match` then runs each guard at most once.
//!
//! The macro cannot tell which constants are equal. If those may repeat, the compiler numbers the
//! distinct keys, and the arms match constants that hold those numbers.
//!
//! Ranges are not in that table. A subject that it lacks gets the number of its segment. As a
//! constant may lie in any range, a match with both uses both numbers, as a pair.

use super::numbers::Numbers;
use super::ranges;
use super::segments::{self, Interval, Segment};
use crate::expand::key::{Keys, WrittenKey};
use crate::expand::values::Values;
use crate::expand::{constants, duplicates, table};
use crate::parse::Input;
use crate::report::Report;
use perfect_map_emitter::internal::{ConstantKeys, Emitter, KeyData, KeyList};
use perfect_map_emitter::{Collection, Error as Problem, Family};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

/// If ranges and single keys all lie this close together, as bytes do, one range table takes them all.
const SMALL_SPAN: u128 = 256;

pub(super) struct Numbering {
    /// What must be in scope for the table and the patterns.
    pub(super) items: TokenStream,
    /// The table, and its method that gives a key's number. There is none without single keys.
    pub(super) table: Option<(TokenStream, &'static str)>,
    pub(super) ranges: Option<Ranges>,
    /// For each arm, the patterns of the numbers that it matches.
    pub(super) patterns: Vec<Vec<TokenTree>>,
}

/// The way to the number of the subject's segment.
pub(super) struct Ranges {
    /// The key type, or `_`.
    pub(super) key_type: TokenStream,
    pub(super) witness: Option<TokenStream>,
    /// The arms of a `match` on the subject's rank.
    pub(super) arms: TokenStream,
    /// Whether that number is paired with the table's, and does not only stand in for it.
    pub(super) is_paired: bool,
}

impl Numbering {
    /// Numbers the `keys`, whose values are the positions of their arms.
    pub(super) fn new(
        krate: &TokenStream,
        input: &Input<'_>,
        mut keys: Keys<'_>,
        arm_count: usize,
        report: &mut Report,
    ) -> Option<Self> {
        let emitter = table::emitter(krate, input);
        let mut firsts: Vec<_> = (0..keys.written.len()).collect();
        if keys.written.iter().any(|key| key.entry.guard.is_some()) {
            let list = table::check_literals(input, &mut keys.written, report)?;
            let constant_keys = match keys.constants().is_empty() {
                true => constants::for_expansions(krate, input, &keys),
                false => Some(constants::for_emitter(krate, input, &keys, report)?),
            };
            if let Some(constant_keys) = constant_keys {
                return Some(Self::by_compiler(emitter, input, &keys, &constant_keys, arm_count));
            }
            firsts = first_occurrences(&list, &keys.written);
        }
        let mut numbers = Numbers::new(arm_count);
        merge_repeats(&mut keys.written, &firsts, &mut numbers);
        Self::of_numbered(emitter, input, keys, &numbers, report)
    }

    /// The same for a match with `ranges`, whose ends stand among the keys.
    pub(super) fn with_ranges(
        krate: &TokenStream,
        input: &Input<'_>,
        (mut keys, ranges): (Keys<'_>, Vec<Interval>),
        arm_count: usize,
        report: &mut Report,
    ) -> Option<Self> {
        let list = table::check_literals(input, &mut keys.written, report);
        let (list, written) = (list.filter(|_| report.is_empty())?, &keys.written);
        let emitter = table::emitter(krate, input);
        let literals: Vec<_> = written.iter().filter(|key| key.literal.is_some()).collect();
        let witness = emitter.witness_of(&list, &|position| literals[position].span());
        let is_char = matches!(literals[0].literal.as_ref()?.0, KeyData::Char(_));
        let is_paired = literals.len() < written.len();

        let all = segments_of_all(input, written, &ranges, report);
        let is_small =
            !is_paired && input.options.family == Family::Fitted && span(&literals) < SMALL_SPAN;
        let of_ranges = (!is_small).then(|| segments::divide(&ranges, written));
        let mut numbers = Numbers::new(arm_count);
        let mut number =
            |it: &Segment| numbers.of(it.matched_by.iter().map(|&at| written[at].value).collect());
        let segments = of_ranges.as_ref().unwrap_or(&all).iter();
        let segments: Vec<_> = segments.map(|it| (it.first, it.last, number(it))).collect();

        // The table takes the constants, and the single keys that an earlier range does not hide.
        let mut values: Vec<_> =
            written.iter().map(|it| it.literal.is_none().then_some(it.value)).collect();
        for segment in all.iter().filter(|_| !is_small) {
            let mut singles = segment.matched_by.iter().filter(|&&at| !written[at].is_in_range);
            match is_paired {
                true => singles.for_each(|&at| values[at] = Some(written[at].value)),
                false => {
                    singles.next().into_iter().for_each(|&at| values[at] = Some(number(segment)))
                }
            }
        }
        let mut values = values.into_iter();
        keys.written
            .retain_mut(|key| values.next().flatten().map(|value| key.value = value).is_some());

        let key_type = emitter.types.key.clone().unwrap_or_else(|| quote!(_));
        let arms = ranges::arms(&emitter, segments, &numbers, is_char);
        let mut numbering = match is_paired {
            true => {
                let constant_keys = constants::for_emitter(krate, input, &keys, report)?;
                Self::by_compiler(emitter, input, &keys, &constant_keys, arm_count).paired(&numbers)
            }
            false => Self::of_numbered(emitter, input, keys, &numbers, report)?,
        };
        numbering.ranges = Some(Ranges { key_type, witness, arms, is_paired });
        Some(numbering)
    }

    /// The table of `keys` whose values are their numbers.
    fn of_numbered(
        mut emitter: Emitter,
        input: &Input<'_>,
        keys: Keys<'_>,
        numbers: &Numbers,
        report: &mut Report,
    ) -> Option<Self> {
        // With a type, the numbers get a `static`, so that inlining the match does not copy them.
        emitter.types.value = Some(numbers.type_name(&emitter.krate));
        let values = Values::of_tokens((0..numbers.count()).map(|it| numbers.literal(it).into()));
        let has_keys = !keys.written.is_empty();
        let map = table::expand(&emitter, input, keys, Some(&values), report)?;
        Some(Self {
            items: TokenStream::new(),
            table: has_keys.then(|| (quote!(const { #map }), "get")),
            ranges: None,
            patterns: numbers.patterns(),
        })
    }

    /// A key's number is its entry in a set of the distinct keys.
    fn by_compiler(
        mut emitter: Emitter,
        input: &Input<'_>,
        keys: &Keys<'_>,
        constant_keys: &ConstantKeys,
        arm_count: usize,
    ) -> Self {
        let written = &keys.written;
        let repeatable_from = written.iter().map(|key| match key.entry.guard {
            Some(_) => written.partition_point(|other| other.value <= key.value),
            None => written.len(),
        });
        emitter.options.collection = Collection::OrderedSet;
        let (set, mut items) =
            emitter.with_repeated_constant_keys(constant_keys, &Vec::from_iter(repeatable_from));
        items.extend(constants::warnings(input, keys));
        let (krate, mut patterns) = (&emitter.krate, vec![Vec::new(); arm_count]);
        for (position, key) in written.iter().enumerate() {
            let name = format_ident!("__PERFECT_MAP_KEY_{position}");
            items.extend(quote! {
                const #name: #krate::__private::usize = __PERFECT_MAP_DISTINCT.entries[#position];
            });
            patterns[key.value].push(name.into());
        }
        let table = Some((constants::checked(&emitter, input, set), "get_index"));
        Self { items, table, ranges: None, patterns }
    }

    /// With patterns of pairs: an entry of the table, or else a number past those, and a segment.
    fn paired(mut self, segments: &Numbers) -> Self {
        for (arm, (patterns, of_segments)) in
            self.patterns.iter_mut().zip(segments.patterns()).enumerate()
        {
            let has_segments = segments.has_any(arm) || patterns.is_empty();
            let entries = patterns.iter().map(|entry| quote!((#entry, _)));
            let segments = of_segments.iter().filter(|_| has_segments).map(|it| quote!((_, #it)));
            *patterns = entries.chain(segments).flatten().collect();
        }
        self
    }
}

/// The segments of the ranges and the single literals together. It reports the repeats of those.
fn segments_of_all(
    input: &Input<'_>,
    keys: &[WrittenKey<'_>],
    ranges: &[Interval],
    report: &mut Report,
) -> Vec<Segment> {
    let single = |at: usize| keys[at].literal.as_ref().filter(|_| !keys[at].is_in_range);
    let singles =
        (0..keys.len()).filter_map(|at| Some(Interval::new(Some(single(at)?), single(at), at)));
    let segments = segments::divide(&Vec::from_iter(singles.chain(ranges.iter().copied())), keys);
    for (first, second) in segments.iter().filter_map(|segment| segment.duplicate) {
        let Some((one, other)) = single(first).zip(single(second)) else { continue };
        let problem = Problem::Duplicate { key: other.clone(), first, second };
        duplicates::literals(input, &problem, (&keys[first], one), (&keys[second], other), report);
    }
    segments
}

/// How far the greatest of these literals is from the least.
fn span(keys: &[&WrittenKey<'_>]) -> u128 {
    let ranks = || keys.iter().filter_map(|key| key.literal.as_ref().map(segments::rank));
    match ranks().min().zip(ranks().max()) {
        Some(((false, least), (true, most))) => most.saturating_add(least.wrapping_neg()),
        ends => ends.map_or(0, |(least, most)| most.1 - least.1),
    }
}

/// For each of these literals, the position of the first that the table would take for the same key.
fn first_occurrences(list: &KeyList, keys: &[WrittenKey<'_>]) -> Vec<usize> {
    let mut firsts: Vec<_> = (0..keys.len()).collect();
    let literals: Vec<_> = keys.iter().filter_map(|key| key.literal.clone()).collect();
    for problem in list.build(&literals).err().unwrap_or_default() {
        if let Problem::Duplicate { first, second, .. } = problem {
            firsts[second] = first;
        }
    }
    firsts
}

/// Removes the repeats from `keys`, and makes each key's value its number. A repeat that could never
/// match stays for the table to report.
fn merge_repeats(keys: &mut Vec<WrittenKey<'_>>, firsts: &[usize], numbers: &mut Numbers) {
    // For each key of the table, at its first position, the positions where it can match.
    let mut occurrences = vec![Vec::<usize>::new(); keys.len()];
    for (at, key) in keys.iter().enumerate() {
        match occurrences[firsts[at]].last().map(|&before| &keys[before]) {
            Some(before) if before.entry.guard.is_some() && before.value != key.value => {
                occurrences[firsts[at]].push(at);
            }
            _ => occurrences[at].push(at),
        }
    }
    let lists: Vec<Vec<_>> = (occurrences.into_iter())
        .map(|positions| positions.into_iter().map(|at| keys[at].value).collect())
        .collect();
    let mut lists = lists.into_iter();
    keys.retain_mut(|key| {
        let Some(list) = lists.next().filter(|list| !list.is_empty()) else { return false };
        key.value = numbers.of(list);
        true
    });
}
