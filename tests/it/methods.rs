//! Which method a key set gets. Every method is correct, so only this shows that one has been lost.

use crate::oracle::{AsText, build, leak, options};
use perfect_map::Key;
use perfect_map_builder::Layout::{self, Compact, Fast, Quadratic, Textbook};
use perfect_map_builder::Options;
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::table::Method::{self, Dense, Narrow, OneLevel, Small, TwoLevel};

const FILTERED: bool = true;

#[track_caller]
fn check<K: Key + AsText>(keys: &[K], layout: Layout, expected: (Method, bool)) {
    let header = build(keys, &options(layout)).1.header;
    assert_eq!((header.plan.method, header.filter.len > 0), expected);
}

fn texts(len: usize, spell: impl Fn(usize) -> String) -> Vec<&'static [u8]> {
    leak((0..len).map(|at| spell(at).into()))
}

fn spaced(len: u64, step: u64) -> Vec<u64> {
    (0..len).map(|at| 1000 + at * step).collect()
}

#[test]
fn text_in_the_fast_layout() {
    check(&texts(100, |at| format!("key{at}")), Fast, (OneLevel, FILTERED));
    // The ends do not tell these apart.
    check(&texts(100, |at| format!("key{at}end")), Fast, (OneLevel, !FILTERED));
    check(&texts(128, |at| format!("{at:015}")), Fast, (OneLevel, !FILTERED));
    check(&texts(129, |at| format!("{at:015}")), Fast, (TwoLevel, FILTERED));
    check(&texts(2, |at| format!("{at:016}")), Fast, (TwoLevel, FILTERED));
}

#[test]
fn text_in_the_compact_layout() {
    for len in 1..20 {
        check(&texts(len, |at| "a".repeat(at + 1)), Compact, (Small, !FILTERED));
    }
    check(&texts(96, |at| format!("key{at}")), Compact, (Small, !FILTERED));
    check(&texts(97, |at| format!("key{at}")), Compact, (Narrow, !FILTERED));
    check(&texts(2, |at| "a".repeat(at)), Compact, (Narrow, !FILTERED));

    let keys = texts(10, |at| format!("prefix{at}suffix"));
    assert_eq!(build(&keys, &options(Compact)).1.header.plan.prefix, 7);
}

#[test]
fn integers() {
    check(&spaced(11, 50), Fast, (Dense, !FILTERED));
    check(&spaced(11, 52), Fast, (OneLevel, !FILTERED));
    check(&spaced(129, 50), Fast, (TwoLevel, FILTERED));
    check(&spaced(11, 3), Compact, (Dense, !FILTERED));
    check(&spaced(11, 4), Compact, (Small, !FILTERED));
    check(&spaced(11, 1 << 32), Compact, (Narrow, !FILTERED));
    check(&spaced(100, 2), Compact, (Dense, !FILTERED));
    for (last, method) in [(2049, Dense), (2050, Narrow)] {
        check(&[spaced(999, 1), vec![last]].concat(), Compact, (method, !FILTERED));
    }
}

#[test]
fn a_family_gets_a_filter_in_the_fast_layout_alone() {
    for layout in [Fast, Compact, Textbook, Quadratic] {
        let options = Options { family: Some(Kind::CarterWegman), ..options(layout) };
        assert_eq!(build(&spaced(50, 1), &options).1.header.filter.len > 0, layout == Fast);
    }
}

#[test]
fn the_classical_layouts_have_the_published_sizes() {
    let keys = texts(300, |at| format!("{}", at * at));
    let textbook = build(&keys, &options(Textbook)).1;
    let squares = (0..).zip(&textbook.bucket_sizes).map(|(size, count)| size * size * count).sum();
    assert_eq!((textbook.table().buckets(), textbook.table().slots()), (300, squares));
    assert!(textbook.effort.first_level_draws > 0);
    assert!(
        textbook.effort.second_level_draws
            >= textbook.bucket_sizes[2..].iter().sum::<usize>() as u64
    );
    assert_eq!(build(&keys, &options(Quadratic)).1.table().slots(), 300 * 300);

    let squeezed = Options { family: Some(Kind::CarterWegman), ..options(Compact) };
    assert!(build(&keys, &squeezed).1.table().slots() < 300 * 3 / 2);
}
