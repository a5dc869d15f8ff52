//! Random headers that `open` accepts, over random data, through every lookup and iteration.
//!
//! Headers are edited as plain numbers, so a new number needs no change here. A new method needs a
//! line in [`starting_points`].

use super::random::{Random, assert_is_string_in};
use super::{SEED, filtered, header, integers, packed, pool, rows, sparse};
use crate::family::Kind;
use crate::hash::block::Block;
use crate::key::{Key, KeyFormat, Query};
use crate::table::compact::{hashed::Hashed, sampled::Sampled};
use crate::table::dense::Dense;
use crate::table::header::{Header, MAX_NUMBERS, Parameters};
use crate::table::levels::FirstLevel;
use crate::table::universal::UniversalHeader;
use crate::table::{BATCH, BRANCHING, BRANCHLESS, Data, Table, fast};
use crate::{Lexeme, OrderedSet};
use core::hint::black_box;
use core::mem::discriminant;
use std::{boxed::Box, vec, vec::Vec};

const LEN: usize = 128;
const TEXT: usize = 64;
const TEXT_START: u32 = (LEN - TEXT) as u32;

/// The 32-bit targets run under an emulator, so they get fewer.
const SEEDS: u64 = if usize::BITS == 64 { 300 } else { 30 };

/// A header for each method with each of its stores. Most have keys that end with the data.
fn starting_points() -> Vec<Header> {
    let sampled = Sampled { picks: [0, 0xfe, 3, 3, 3, 3, 3, 3], shortest: 0, scrambled: false };
    let first_level = FirstLevel { scale: 4, shift: 24 };
    let hashed = Hashed { seed: SEED as u32, first_level, slot_shift: 29, is_wide: false };
    let (family, seed) = (Kind::CarterWegman, SEED >> 4);
    let universal =
        UniversalHeader { family, seed, buckets: 2, slots: 8, filter_start: 0, filter_shift: 0 };

    let mut all = vec![header(Parameters::Dense(Dense { least: 0, slots: 8 }), integers(0, 1), 8)];
    for method in [sparse(61), filtered(62)] {
        let len = |width| TEXT as u32 / u32::from(width);
        all.extend([4, 8].map(|width| header(method, integers(TEXT_START, width), len(width))));
        all.extend([4, 8, 16].map(|width| header(method, rows(TEXT_START, width), len(width))));
    }
    for method in
        [Parameters::Sampled(sampled), Parameters::Hashed(hashed), Parameters::Universal(universal)]
    {
        all.push(header(method, integers(TEXT_START, 8), 8));
        all.push(header(method, pool(TEXT_START - 8), 7));
    }
    for method in [sparse(61), filtered(62), Parameters::Hashed(hashed)] {
        all.push(Header {
            key_format: KeyFormat::Packed,
            ..header(method, packed(TEXT_START, 4), 16)
        });
    }
    for method in [filtered(62), Parameters::Sampled(sampled), Parameters::Hashed(hashed)] {
        all.push(Header {
            key_format: KeyFormat::Fields,
            ..header(method, pool(TEXT_START - 8), 7)
        });
    }
    all
}

#[test]
fn every_method_has_a_starting_point() {
    let covered: Vec<_> = starting_points().iter().map(|it| discriminant(&it.parameters)).collect();
    for (method, count) in (0..64).flat_map(|it| (1..=MAX_NUMBERS).map(move |count| (it, count))) {
        let mut numbers = vec![0; count];
        numbers[0] = method;
        let header = Header::read(&numbers);
        assert!(
            header.is_none_or(|it| covered.contains(&discriminant(&it.parameters))),
            "{method}"
        );
    }
}

#[test]
fn any_header_that_is_accepted_is_harmless() {
    for (nth, start) in (0..).zip(starting_points()) {
        let mut hits = 0;
        for seed in 0..SEEDS {
            let mut random = Random::new(nth * SEEDS + seed);
            let numbers = edited(start, &mut random);
            let data = Data::<LEN, TEXT>::new(&bytes(LEN - TEXT, &mut random), &random.text(TEXT));
            let data = Box::leak(Box::new(data));
            hits += use_in_every_way(Table::open(&numbers, data), &data.bytes().0, &mut random);
        }
        // Only a lookup that gets as far as comparing keys makes all of its loads.
        assert!(hits > 0 || SEEDS < 100, "{start:?}");
    }
}

#[test]
fn any_header_of_format_1_is_harmless() {
    for seed in 0..2 * SEEDS {
        let mut random = Random::new(seed);
        let mut numbers: Vec<u32> = (0..23).map(|_| number(&mut random)).collect();
        let kinds = [6, 3, 3, 256].map(|bound| random.below(bound) as u8);
        let widths = [0; 4].map(|_| random.pick(&[0, 1, 2, 4, 5, 8, 255]));
        numbers[..3].copy_from_slice(&[1, u32::from_le_bytes(kinds), u32::from_le_bytes(widths)]);
        let data = &*Box::leak(bytes(LEN, &mut random).into());
        use_in_every_way(Table::from_numbers(numbers.leak(), data), data, &mut random);
    }
}

/// A number that could be a width, a shift, a place in the data, or an extreme of any of those.
fn number(random: &mut Random) -> u32 {
    let power = 1 << random.below(32);
    let small = [3, 9, 34, 66, LEN + 9].map(|bound| random.below(bound) as u32);
    let others = [0, power, power - 1, u32::MAX, !small[2], random.word() as u32];
    random.pick(&[&small[..], &others].concat())
}

fn bytes(len: usize, random: &mut Random) -> Vec<u8> {
    // Zeros lead every lookup to some entry, where noise would mostly end it early.
    let noise = random.pick(&[1, 4, 8]);
    let mut word = |_| if random.below(8) < noise { number(random) } else { 0 }.to_le_bytes();
    (0..len / 4).flat_map(&mut word).collect()
}

/// The numbers of a header after a few edits, each of which `open` accepts. Some edits move a number
/// for as long as it does, and so end at a boundary.
fn edited(start: Header, random: &mut Random) -> Vec<u32> {
    let kind = |header: &Header| (discriminant(&header.parameters), discriminant(&header.store));
    let is_accepted = |numbers: &[u32]| {
        Header::read(numbers).is_some_and(|it| kind(&it) == kind(&start) && fast::fits(&it, LEN))
    };
    let (numbers, count) =
        Header { prefix_bits: random.pick(&[0, 0, 4, 7, 31, 36, 39]), ..start }.write();
    let mut numbers = numbers[..count].to_vec();
    for _ in 0..random.pick(&[0, 2, 6, 40]) {
        let at = random.below(count);
        let old = numbers[at];
        let values: Vec<u32> = match random.below(6) {
            0 => (1..=LEN as u32).map(|step| old.wrapping_add(step)).collect(),
            1 => (1..=LEN as u32).map(|step| old.wrapping_sub(step)).collect(),
            2 => vec![old ^ 1 << random.below(32)],
            _ => vec![number(random)],
        };
        for value in values {
            let accepted = core::mem::replace(&mut numbers[at], value);
            if !is_accepted(&numbers) {
                numbers[at] = accepted;
                break;
            }
        }
    }
    numbers
}

/// Reads the table's keys back, looks them and others up as every kind of key, and counts the hits.
fn use_in_every_way(table: Table<'static>, data: &[u8], random: &mut Random) -> usize {
    black_box(OrderedSet::<u8>::__new(table, &[]).stats());
    keys::<&str>(table).into_iter().for_each(|key| assert_is_string_in(key, data));
    black_box((keys::<i128>(table), keys::<(&str, u8)>(table)));

    // Each query has an allocation of its own, so the sanitizer sees a read past its end too.
    let mut texts: Vec<Box<[u8]>> = keys::<&[u8]>(table).into_iter().map(Box::from).collect();
    let lengths = [0, 1, 2, 3, 7, 15, 16, random.below(16), random.below(41), random.below(300)];
    texts.extend(lengths.map(|len| random.text(len).into_bytes().into()));
    let mut integers = keys::<u64>(table);
    integers.extend((0..12).map(|_| random.word() >> random.below(64)));

    for text in &texts {
        let head = Block::of(&text[..text.len().min(15)]);
        black_box((table.entry_of_text(text), table.longest_prefix(text)));
        black_box(table.follow_text_route::<BRANCHING, _>(text, ()));
        black_box(table.follow_text_route::<BRANCHLESS, _>(text, head));
    }
    for &integer in &integers {
        black_box(OrderedSet::<u64>::__new(table, &[]).contains_const(integer));
        black_box(table.follow_integer_route::<BRANCHING>(integer));
        black_box(table.follow_integer_route::<BRANCHLESS>(integer));
    }
    let texts = || texts.iter().map(|text| &**text);
    hits::<&[u8]>(&table, texts())
        + hits::<&[u8]>(&table, texts().map(|text| Lexeme::new(text, 0..text.len())))
        + hits::<(&[u8], u8)>(&table, texts().zip(0..4))
        + hits::<(&[u8], u8)>(&table, keys::<(&[u8], u8)>(table).into_iter())
        + hits::<[u16; 2]>(&table, keys::<[u16; 2]>(table).into_iter().chain([[0; 2]]))
        + hits::<[u64; 4]>(&table, integers.iter().map(|&it| [it; 4]))
        + hits::<u64>(&table, integers.iter().copied())
        + hits::<i128>(&table, integers.iter().map(|&it| i128::from(it) << (it % 2 * 60)))
}

/// The first keys and the last, and whatever a lookup's entry past those would give.
fn keys<K: Key>(table: Table<'static>) -> Vec<K> {
    let (set, len) = (OrderedSet::<K>::__new(table, &[]), table.entries());
    black_box(set.iter().size_hint());
    let entries = (0..len.min(16)).chain(len.saturating_sub(1)..len.saturating_add(2));
    let mut keys: Vec<K> = entries.filter_map(|entry| table.key(entry)).collect();
    if len <= LEN {
        keys.extend(set.iter().rev().take(2));
    }
    keys
}

fn hits<K>(table: &Table, queries: impl Iterator<Item: Query<K>> + Clone) -> usize {
    black_box(table.find_batch(queries.clone(), |_| (), black_box(&mut [0; BATCH])));
    let found = queries.flat_map(|query| {
        let branching = table.find_in_unknown::<K, BRANCHING>(&query);
        [table.find::<K, BRANCHING>(&query), table.find::<K, BRANCHLESS>(&query), branching]
    });
    found.filter(|found| black_box(found).is_hit()).count()
}
