//! Our tables for the lookup workloads, with the loops that share their crate.

/// The entrants that stand beside each `MAP`.
macro_rules! calls {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            let stats = MAP.stats();
            vec![
                workloads::entrant!("get", |key| MAP.get(key).copied().unwrap_or(MISS))
                    .with_footprint(stats.slots, stats.bytes),
                workloads::entrant!("get_or", |key| MAP.get_or(key, MISS)),
            ]
        }
    };
}

/// The entrants that ask `MAP` for lexemes.
#[cfg(feature = "full")]
macro_rules! lexemes {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![
                lexeme!("get/lexeme", |key| MAP.get(key).copied().unwrap_or(MISS)),
                lexeme!("get_or/lexeme", |key| MAP.get_or(key, MISS)),
            ]
        }
    };
}

/// An entrant that makes a `Lexeme` of each query. The peers get theirs already sliced, for free.
#[cfg(feature = "full")]
macro_rules! lexeme {
    ($name:literal, |$key:ident| $lookup:expr) => {{
        #[inline(never)]
        fn lexemes(_: &(), queries: &workloads::Queries, range: std::ops::Range<usize>) -> u32 {
            let (source, mut sum) = (queries.source, 0);
            for span in &queries.spans[range] {
                let $key = perfect_map::Lexeme::new(source, span.start..span.end);
                sum = workloads::tally(sum, $lookup);
            }
            sum
        }
        workloads::Entrant::new($name, (), vec![(workloads::Shape::Independent, lexemes)])
    }};
}

workloads::include_tables!();
