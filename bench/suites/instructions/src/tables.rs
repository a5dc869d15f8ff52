//! The tables, which the build script writes, and their entrants.

/// An entrant that fetches each query's entry by its position, as an interner does.
macro_rules! indexed {
    ($name:literal, |$at:ident| $entry:expr) => {
        #[inline(never)]
        fn fetch(_: &(), queries: &workloads::Queries, range: std::ops::Range<usize>) -> u32 {
            let mut sum = 0;
            for value in &queries.values[range] {
                let $at = (value - MISS - 1) as usize;
                let (key, value) = $entry.unwrap_or(("", MISS));
                std::hint::black_box(key);
                sum = workloads::tally(sum, value);
            }
            sum
        }

        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![workloads::Entrant::new($name, (), vec![(workloads::Shape::Independent, fetch)])]
        }
    };
}

workloads::include_tables!();
