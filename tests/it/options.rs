//! Seeds, layouts and families, as the macros take them.

use perfect_map::family::*;
use perfect_map::*;

macro_rules! months {
    ($($option:tt)*) => {
        perfect_set! { $($option)* "jan", "feb", "mar", "apr", "may", "june", "july", "aug", "sept" }
    };
}

#[test]
fn the_seed_decides_the_table() {
    let order = |set: Set<&'static str>| set.iter().collect::<Vec<_>>();
    let default = order(months!(#![layout(compact)]));
    assert_eq!(default, order(months!(#![seed(0)] #![layout(compact)])));
    assert_ne!(default, order(months!(#![layout(compact)] #![seed(0xffff_ffff_ffff_ffff)])));
}

#[test]
fn the_default_layout_follows_the_pointer_width() {
    let expected = match usize::BITS {
        64 => months!(#![layout(fast)]),
        _ => months!(#![layout(compact)]),
    };
    assert_eq!(months!().stats(), expected.stats());
    assert_ne!(months!(#![layout(fast)]).stats(), months!(#![layout(compact)]).stats());
}

#[test]
fn every_family_works_with_every_layout() {
    macro_rules! check {
        ($($family:ident: $buckets:literal buckets, $slots:literal slots;)*) => {$(
            let sets: [Set<&str, $family>; 4] = [
                months!(#![family($family)] #![layout(fast)]),
                months!(#![family($family)] #![layout(compact)]),
                months!(#![family($family)] #![layout(textbook)]),
                months!(#![family(family::$family)] #![layout(quadratic)]),
            ];
            assert!(sets.iter().all(|set| set.is_superset(&months!()) && !set.contains("oct")));
            assert_eq!((sets[2].stats().buckets, sets[3].stats().slots), ($buckets, $slots));
        )*};
    }
    check! {
        Fitted: 9 buckets, 81 slots;
        CarterWegman: 9 buckets, 81 slots;
        DotProduct: 11 buckets, 83 slots;
        BinaryMatrix: 16 buckets, 128 slots;
    }
}

#[test]
fn a_function_can_be_drawn_on_its_own() {
    fn check<F: Universal + PartialEq + std::fmt::Debug>() {
        let function = F::draw(1, 1000);
        assert_eq!(function, F::draw(1, 1000));
        assert_ne!(function, F::draw(2, 1000));
        let texts = (0..200).map(|len| function.slot("\0".repeat(len).as_str()));
        let wide = (0..128).map(|bit| function.slot(&(1u128 << bit)));
        let words = (0..64).map(|bit| function.slot(&(1u64 << bit)));
        let small = (0..=255u8).map(|byte| function.slot(&(byte, u16::from(byte) << 8, 7usize)));
        for slots in [texts.collect::<Vec<_>>(), wide.collect(), words.collect(), small.collect()] {
            let distinct: std::collections::BTreeSet<_> = slots.iter().collect();
            assert!(slots.iter().all(|&slot| slot < function.slots()));
            assert!(distinct.len() > slots.len() / 2, "{function:?}");
        }
    }
    check::<CarterWegman>();
    check::<DotProduct>();
    check::<BinaryMatrix>();
}
