//! The table of a `perfect_match!`, and the numbers that it gives its keys.
//!
//! A key may stand in several arms, if all but the last have guards. So a number stands for a list
//! of arms, and each arm matches the numbers of the lists that it is in. In
//! `"a" if g => .., "a" | "b" => ..`, `"a"` is 0 and `"b"` is 1, and the arms become
//! `0 if g => .., 0 | 1 => ..`. The compiler's own `match` then runs each guard at most once.
//!
//! The macro cannot tell which constants are equal. If those may repeat, the compiler numbers the
//! distinct keys, and the arms match constants that hold those numbers.

use crate::expand::key::{Keys, WrittenKey};
use crate::expand::values::Values;
use crate::expand::{constants, table};
use crate::parse::Input;
use crate::report::Report;
use perfect_map_emitter::internal::{ConstantKeys, Emitter, KeyList};
use perfect_map_emitter::{Collection, Error as Problem};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::BTreeMap;

pub(super) struct Numbering {
    /// What must be in scope for the table and the patterns.
    pub(super) items: TokenStream,
    /// The table, and its method that gives a key's number. There is none without keys.
    pub(super) table: Option<(TokenStream, &'static str)>,
    /// For each arm, the patterns of the numbers that it matches.
    pub(super) patterns: Vec<Vec<TokenTree>>,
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
        let mut emitter = table::emitter(krate, input);
        let mut firsts: Vec<_> = (0..keys.written.len()).collect();
        if keys.written.iter().any(|key| key.entry.guard.is_some() || key.is_in_range) {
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

        let (numbers, count) = merge_repeats(&mut keys.written, &firsts, arm_count);
        let (literal, number_type): (fn(usize) -> Literal, _) = match count {
            ..=0xff => (|number| Literal::u8_suffixed(number as u8), quote!(u8)),
            0x100..=0xffff => (|number| Literal::u16_suffixed(number as u16), quote!(u16)),
            _ => (|number| Literal::u32_suffixed(number as u32), quote!(u32)),
        };
        // With a type, the numbers get a `static`, so that inlining the match does not copy them.
        emitter.types.value = Some(quote!(#krate::__private::#number_type));
        let values = Values::of_tokens((0..count).map(|number| literal(number).into()));
        let map = table::expand(&emitter, input, keys, Some(&values), report)?;
        let patterns =
            |numbers: Vec<usize>| numbers.into_iter().map(|it| literal(it).into()).collect();
        Some(Self {
            items: TokenStream::new(),
            table: (count > 0).then(|| (quote!(const { #map }), "get")),
            patterns: numbers.into_iter().map(patterns).collect(),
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
        let has_ranges = written.iter().any(|key| key.is_in_range);
        let repeatable_from = written.iter().map(|key| match key.entry.guard {
            _ if has_ranges => 0,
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
        Self {
            items,
            table: Some((constants::checked(&emitter, input, set), "get_index")),
            patterns,
        }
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

/// Removes the repeats from `keys`, and makes each key's value its number. Returns the numbers that
/// each arm matches, and how many numbers there are. A repeat that could never match stays for the
/// table to report, unless it comes from a range or lies in one.
fn merge_repeats(
    keys: &mut Vec<WrittenKey<'_>>,
    firsts: &[usize],
    arm_count: usize,
) -> (Vec<Vec<usize>>, usize) {
    // For each key of the table, at its first position, the positions where it can match.
    let mut occurrences = vec![Vec::<usize>::new(); keys.len()];
    for (at, key) in keys.iter().enumerate() {
        match occurrences[firsts[at]].last().map(|&before| &keys[before]) {
            Some(before) if before.entry.guard.is_some() && before.value != key.value => {
                occurrences[firsts[at]].push(at);
            }
            Some(before) if before.is_in_range || key.is_in_range => {}
            _ => occurrences[at].push(at),
        }
    }
    let lists: Vec<Vec<_>> = (occurrences.into_iter())
        .map(|positions| positions.into_iter().map(|at| keys[at].value).collect())
        .collect();
    let (mut of_arms, mut numbers) = (vec![Vec::new(); arm_count], BTreeMap::new());
    let mut lists = lists.into_iter();
    keys.retain_mut(|key| {
        let Some(list) = lists.next().filter(|list| !list.is_empty()) else { return false };
        let fresh = numbers.len();
        key.value = *numbers.entry(list).or_insert_with_key(|list| {
            list.iter().for_each(|&arm| of_arms[arm].push(fresh));
            fresh
        });
        true
    });
    // An arm that earlier ranges cover matches a number that no key has.
    let count = numbers.len();
    of_arms.iter_mut().filter(|it| it.is_empty()).for_each(|it| it.push(count));
    (of_arms, count)
}
