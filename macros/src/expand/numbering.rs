//! The numbers that the map of a `perfect_match!` gives its keys.
//!
//! A key may stand in several arms, if all but the last have guards. So a number stands for a list
//! of arms, and each arm matches the numbers of the lists that it is in. In
//! `"a" if g => .., "a" | "b" => ..`, `"a"` is 0 and `"b"` is 1, and the arms become
//! `0 if g => .., 0 | 1 => ..`. The compiler's own `match` then runs each guard at most once.

use super::key::{Reader, Written};
use crate::parse::Input;
use perfect_map_emitter::Error as Problem;
use perfect_map_emitter::internal::KeyList;
use proc_macro2::{Ident, Literal, Span};
use std::collections::BTreeMap;

pub(super) struct Numbering<'a> {
    /// The keys of the map, each with its number as its value.
    pub(super) keys: Vec<Written<'a>>,
    /// The numbers that each arm matches.
    arms: Vec<Vec<usize>>,
    count: usize,
}

impl<'a> Numbering<'a> {
    /// Numbers the `written` keys, whose values are the places of their arms. A repeat that could
    /// never match stays, for the table to report.
    pub(super) fn new(input: &Input<'_>, written: Vec<Written<'a>>, arm_count: usize) -> Self {
        let firsts = match written.iter().any(|key| key.entry.guard.is_some()) {
            true => firsts(input, &written),
            false => (0..written.len()).collect(),
        };
        // For each key of the map, at its first place, all the places where it stands.
        let mut places = vec![Vec::<usize>::new(); written.len()];
        for (at, key) in written.iter().enumerate() {
            let before = places[firsts[at]].last().map(|&before| &written[before]);
            let falls_here =
                before.is_some_and(|it| it.entry.guard.is_some() && it.value != key.value);
            places[if falls_here { firsts[at] } else { at }].push(at);
        }

        let (mut keys, mut arms) = (Vec::new(), vec![Vec::new(); arm_count]);
        let mut numbers = BTreeMap::new();
        for (key, places) in written.iter().zip(places).filter(|(_, places)| !places.is_empty()) {
            let list: Vec<_> = places.into_iter().map(|at| written[at].value).collect();
            let fresh = numbers.len();
            let value = *numbers.entry(list).or_insert_with_key(|list| {
                list.iter().for_each(|&arm| arms[arm].push(fresh));
                fresh
            });
            keys.push(Written { value, ..*key });
        }
        Self { keys, arms, count: numbers.len() }
    }

    /// A number, in the narrowest type that holds all of them.
    pub(super) fn literal(&self, number: usize) -> Literal {
        match self.count {
            ..=0xff => Literal::u8_suffixed(number as u8),
            0x100..=0xffff => Literal::u16_suffixed(number as u16),
            _ => Literal::u32_suffixed(number as u32),
        }
    }

    /// The type of those literals.
    pub(super) fn value_type(&self) -> Ident {
        Ident::new(&self.literal(0).to_string()[1..], Span::call_site())
    }

    /// The numbers that the arm at this place matches.
    pub(super) fn of_arm(&self, arm: usize) -> impl Iterator<Item = Literal> {
        self.arms[arm].iter().map(|&number| self.literal(number))
    }
}

/// For each key, the place of the first that is known to be the same: a literal that the table
/// would take for a duplicate, or a constant that is written alike.
fn firsts(input: &Input<'_>, keys: &[Written<'_>]) -> Vec<usize> {
    let mut firsts: Vec<_> = (0..keys.len()).collect();
    let Ok(mut list) = KeyList::new(input.options, 0) else { return firsts };
    let (mut reader, mut constants) = (Reader::new(input), BTreeMap::new());
    let (mut literals, mut places) = (Vec::new(), Vec::new());
    for (at, key) in keys.iter().enumerate() {
        match reader.read(key.tokens) {
            Ok(Some(literal)) if list.push(&literal).is_ok() => {
                literals.push(literal);
                places.push(at);
            }
            Ok(None) => firsts[at] = *constants.entry(key.text().into_bytes()).or_insert(at),
            _ => {}
        }
    }
    for problem in list.build(&literals).err().unwrap_or_default() {
        if let Problem::Duplicate { first, second, .. } = problem {
            firsts[places[second]] = places[first];
        }
    }
    firsts
}
