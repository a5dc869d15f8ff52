//! Which method a key set gets. Every method is correct, so only this shows that one has been lost.

use crate::oracle::Method::{self, Dense, Filtered, Hashed, Sampled, Sparse};
use crate::oracle::{AsText, build, leak, method, options};
use perfect_map::Key;
use perfect_map_builder::Config;
use perfect_map_builder::Layout::{self, Compact, Fast, Quadratic, Textbook};
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::table::header::Parameters;

#[track_caller]
fn check<K: Key + AsText>(keys: &[K], layout: Layout, expected: Method) {
    assert_eq!(method(build(keys, &options(layout)).1), expected);
}

fn texts(len: usize, spell: impl Fn(usize) -> String) -> Vec<&'static [u8]> {
    leak((0..len).map(|at| spell(at).into()))
}

fn spaced(len: u64, step: u64) -> Vec<u64> {
    (0..len).map(|at| 1000 + at * step).collect()
}

#[test]
fn text_in_the_fast_layout() {
    check(&texts(100, |at| format!("key{at}")), Fast, Sparse);
    check(&texts(255, |at| format!("{at:015}")), Fast, Sparse);
    check(&texts(256, |at| format!("{at:015}")), Fast, Filtered);
    check(&texts(100, |at| format!("{at:040}")), Fast, Sparse);
    // These differ only between their ends, which is not in their digests.
    check(&texts(2, |at| format!("{at:^33}")), Fast, Filtered);
}

#[test]
fn bit_5_is_ignored_only_where_that_keeps_the_keys_apart() {
    for (other, ignored) in [("e", true), ("É", false)] {
        let keys = texts(300, |at| format!("{}{}", ["é", other][at % 2], at / 2));
        let built = build(&keys, &Config { fold: Fold::Ascii, ..options(Fast) }).1;
        let parameters = built.summary.header.parameters;
        assert!(matches!(parameters, Parameters::Filtered(it) if it.ignores_bit_5 == ignored));
    }
}

#[test]
fn rows_are_as_narrow_as_the_longest_key_allows() {
    for (len, row) in [(3, 4), (4, 8), (7, 8), (8, 16), (15, 16)] {
        let built = build(&texts(1000, |at| format!("{at:0len$}")), &options(Fast)).1;
        assert_eq!(built.summary.data_len - built.summary.keys_start, 1000 * row);
    }
}

#[test]
fn text_in_the_compact_layout() {
    for len in 1..20 {
        check(&texts(len, |at| "a".repeat(at)), Compact, Sampled);
    }
    check(&texts(1024, |at| format!("key{at}")), Compact, Sampled);
    check(&texts(1025, |at| format!("key{at}")), Compact, Hashed);
    // It would take nine bytes to tell these apart.
    check(&texts(10, |at| format!("{:010b}", 1 << at)), Compact, Hashed);

    // One byte does for these: the seventh, which is 6 from the start, or 0 from the middle.
    let built = build(&texts(10, |at| format!("prefix{at}suffix")), &options(Compact)).1;
    let Parameters::Sampled(sampled) = built.summary.header.parameters else { panic!() };
    assert_eq!(sampled.picks[..4], [6 << 2, 3, 3, 3]);
}

#[test]
fn a_few_integers_are_placed_by_their_low_bits_if_those_differ() {
    for (step, by_low_bits) in [(5, true), (1 << 20, false)] {
        let summary = build(&spaced(60, step), &options(Fast)).1.summary;
        let Parameters::Sparse(it) = summary.header.parameters else { panic!("it is not sparse") };
        assert_eq!({ it.seed } == 1 << it.shift, by_low_bits);
    }
}

#[test]
fn integers() {
    check(&spaced(128, 1), Fast, Dense);
    check(&spaced(128, 2), Fast, Dense);
    check(&spaced(128, 3), Fast, Sparse);
    check(&spaced(11, 3), Fast, Dense);
    check(&spaced(11, 4), Fast, Sparse);
    check(&spaced(129, 2), Fast, Dense);
    check(&spaced(11, 52), Fast, Sparse);
    check(&spaced(129, 50), Fast, Filtered);
    check(&spaced(11, 3), Compact, Dense);
    check(&spaced(11, 4), Compact, Sampled);
    check(&spaced(11, 1 << 32), Compact, Hashed);
    check(&spaced(100, 2), Compact, Dense);
    for (last, method) in [(2049, Dense), (2050, Sampled)] {
        check(&[spaced(999, 1), vec![last]].concat(), Compact, method);
    }
}

/// A multiply keeps evenly spaced keys evenly spaced, which can leave no small buckets to fill gaps.
#[test]
fn evenly_spaced_integers_keep_their_method() {
    for len in [12, 16, 17, 32, 64, 128, 129, 256, 511, 1024, 2047] {
        for step in [60, 100, 256, 1000, 4096, 65_536, 65_537, 1 << 20, 1 << 32, 1 << 52] {
            let keys = spaced(len, step);
            check(&keys, Fast, if len <= 128 { Sparse } else { Filtered });
            check(&keys, Compact, if len <= 1024 && step < 1 << 32 { Sampled } else { Hashed });
        }
    }
    // Just under four keys a bucket is the tightest that a table gets.
    check(&spaced(32_767, 2), Fast, Filtered);
    check(&spaced(32_767, 2), Compact, Hashed);
}

#[test]
fn counters_in_text_keep_their_method() {
    let spellings: [fn(usize) -> String; 5] = [
        |at| format!("{at}"),
        |at| format!("10.0.{}.{}", at / 256, at % 256),
        |at| format!("{}-{:02}-{:02}", 2000 + at / 372, at / 31 % 12 + 1, at % 31 + 1),
        |at| format!("{at:08x}-0000-1000-8000-00805f9b34fb"),
        |at| format!("/usr/share/doc/package-{at:04}/changelog.Debian.gz"),
    ];
    for (spell, len) in spellings.into_iter().flat_map(|it| [16, 256, 1000].map(|len| (it, len))) {
        check(&texts(len, spell), Compact, Sampled);
        let method = method(build(&texts(len, spell), &options(Fast)).1);
        assert!(method == Filtered || method == Sparse && len == 16, "{}: {method:?}", spell(len));
    }
}

#[test]
fn negative_neighbours_are_dense_too() {
    for least in [-133, -60, i64::MIN, i64::MAX - 132] {
        let keys: Vec<i64> = (0..133).map(|at| least + at).collect();
        let others = [least.wrapping_sub(1), least.wrapping_add(133), !least, i64::MIN, i64::MAX];
        for layout in [Fast, Compact] {
            crate::oracle::check(&keys, &others, &options(layout));
            assert_eq!(build(&keys, &options(layout)).1.summary.data_len, 0);
        }
    }
}

#[test]
fn a_family_gets_a_filter_in_the_fast_layout_alone() {
    for layout in [Fast, Compact, Textbook, Quadratic] {
        let options = Config { family: Some(Kind::CarterWegman), ..options(layout) };
        let built = build(&spaced(50, 1), &options).1;
        assert_eq!(
            matches!(built.summary.header.parameters, Parameters::Universal(it) if it.filter_shift > 0),
            layout == Fast
        );
    }
}

#[test]
fn the_classical_layouts_have_the_published_sizes() {
    let keys = texts(300, |at| format!("{}", at * at));
    let textbook = build(&keys, &options(Textbook)).1;
    let squares = (0..).zip(&textbook.bucket_sizes).map(|(size, count)| size * size * count).sum();
    assert_eq!(textbook.table().shape(), (300, squares, textbook.summary.data_len));
    assert!(textbook.effort.first_level_draws > 0);
    assert!(
        textbook.effort.second_level_draws
            >= textbook.bucket_sizes[2..].iter().sum::<usize>() as u64
    );
    assert_eq!(build(&keys, &options(Quadratic)).1.table().shape().1, 300 * 300);

    let squeezed = Config { family: Some(Kind::CarterWegman), ..options(Compact) };
    assert!(build(&keys, &squeezed).1.table().shape().1 < 300 * 3 / 2);
}
