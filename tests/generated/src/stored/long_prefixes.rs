//! The prefix index for long keys, which format 4 added.

#[allow(clippy::all, clippy::pedantic, reason = "as the command marks its output")]
mod stored {
    include!("../../stored/v4/long_prefixes.rs");
}
use stored::{COMPACT, FAST_ASCII};

const LENGTHS: [usize; 12] = [0, 3, 8, 14, 15, 57, 352, 7, 30, 56, 41, 100];

#[test]
fn each_key_is_found_before_more_text() {
    for table in [&COMPACT, &FAST_ASCII] {
        assert!(table.iter().map(str::len).eq(LENGTHS));
        assert!(
            table.iter().map(|key| table.longest_prefix(format!("{key}?"))).eq(LENGTHS.map(Some))
        );
    }
}

#[test]
fn case_counts_only_where_it_is_not_ignored() {
    let text = COMPACT.index(5).unwrap().to_ascii_uppercase() + "?";
    assert_eq!(
        [COMPACT.longest_prefix(&text), FAST_ASCII.longest_prefix(&text)],
        [Some(0), Some(57)]
    );
}
