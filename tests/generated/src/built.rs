//! The tables of `build.rs`.

include!("text.rs");

macro_rules! check {
    ($module:ident, $file:literal) => {
        pub(crate) mod $module {
            use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

            include!(concat!(env!("OUT_DIR"), $file));

            #[test]
            fn every_key_is_found() {
                assert!(
                    SQUARES
                        .iter()
                        .map(|(key, &root)| (key, root.into()))
                        .eq((0..500).map(|root| (-root * root, root)))
                );
                assert!(SQUARES.iter().all(|(key, root)| SQUARES.get(key) == Some(root)));
                assert!((0..200_000).all(|n| NUMBERS.contains(format!("{n:x}")) == (n < 100_000)));
                assert!(TEXTBOOK.contains(u128::MAX) && !TEXTBOOK.contains(1));
                assert!(BYTES.iter().eq([&b" \xff"[..], b""]));
                assert!(TUPLES.contains(("a", true, [1, 300])) && FOLDED.contains("STRASSE"));
                assert_eq!(EMPTY.get(0), None);
            }

            #[test]
            fn stored_output_is_read_in_both_layouts() {
                for (words, cubes) in [(&COMPACT_WORDS, &COMPACT_CUBES), (&FAST_WORDS, &FAST_CUBES)]
                {
                    for n in 0..600 {
                        assert_eq!(words.get(format!("w{n}")), (n < 300).then_some(&n));
                        let place = cubes.get_index((i64::from(n) - 150).pow(3));
                        assert_eq!(place, (n < 300).then_some(n.into()));
                    }
                }
            }

            #[test]
            fn range_tables_are_read() {
                assert!(FAST_CLASSES.iter().eq(&COMPACT_CLASSES) && FAST_CLASSES['7'] == 3);
                assert!(CASED.contains('é') && !CASED.contains('語'));
                let blocks =
                    [(i64::MIN..=-1, "below"), (7..=7, "\"seven\""), (1 << 40..=i64::MAX, "below")];
                assert!(BLOCKS.iter().eq(blocks));
            }

            #[test]
            fn packed_values_are_those_given() {
                for n in 0..3000 {
                    assert_eq!(TEXTS[n], super::text(n));
                    assert!(LISTS[n].iter().copied().eq(n % 7..n % 5));
                    assert!(NAMES[n].iter().eq((n..n + n % 3).map(super::text)));
                    assert_eq!(SLICES[n], [n]);
                }
                assert_eq!((TEXTS.get(3000), NO_TEXTS.get(0)), (None, None));
            }

            #[test]
            fn text_stays_text_and_values_stay_whole() {
                assert_eq!(
                    ["\"; //\n", "comment", "\0é"].map(|key| VALUES[key]),
                    ["}; //", "a", "12"]
                );
                ATOMICS['a'].fetch_add(1, Relaxed);
                assert_eq!(ATOMICS['a'].load(Relaxed), 2);
            }
        }
    };
}

check!(as_text, "/text.rs");
check!(as_tokens, "/tokens.rs");
