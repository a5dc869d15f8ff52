//! Records from the build script and stored ones, each against a scan of the rows that it was made of.

include!("rows.rs");
include!(concat!(env!("OUT_DIR"), "/records.rs"));

/// As users have checked them in, so they are never generated again.
mod stored {
    include!("../../stored/v4/records.rs");
}

macro_rules! check {
    ($($test:ident: $type:ty, $len:literal;)*) => {$(
        #[test]
        fn $test() {
            type Record = $type;
            // The later rows supply keys that miss.
            let queries = rows($len + 50);
            let rows = &queries[..$len];
            assert_eq!((Record::all().len(), Record::FOURTH.row()), ($len, 3));
            assert_eq!(size_of::<Record>(), if $len > 256 { 2 } else { 1 });
            for (record, row) in Record::all().zip(rows) {
                assert_eq!((record.code(), record.number()), (&*row.code, row.number));
                assert_eq!((record.alias(), record.note()), (row.alias.as_deref(), row.note.as_deref()));
                assert_eq!((record.r#type(), record.weight()), (row.class, row.weight));
                assert_eq!((record.parts(), record.bytes()), (&*row.parts, &*row.bytes));
                assert!(record.tags().iter().eq(&row.tags));
            }
            let scan = |test: &dyn Fn(&Row) -> bool| {
                Vec::from_iter(Record::all().filter(|record| test(&rows[record.row()])))
            };
            for (number, query) in queries.iter().enumerate() {
                let own = Record::from_row(number);
                assert_eq!([Record::by_code(&query.code), Record::by_number(query.number)], [own; 2]);
                assert!(query.alias.iter().all(|it| Record::by_alias(it.to_uppercase()) == own));
            }
            for query in queries.iter().rev().take(300) {
                assert!(Record::by_type(query.class).eq(scan(&|row| row.class == query.class)));
                assert!(Record::by_bytes(&query.bytes).eq(scan(&|row| row.bytes == query.bytes)));
                for tag in &query.tags {
                    let has_tag = |row: &Row| row.tags.iter().any(|it| it.eq_ignore_ascii_case(tag));
                    assert!(Record::by_tags(tag).eq(scan(&has_tag)));
                }
            }
        }
    )*};
}

check! {
    written_as_text: Text, 600;
    written_as_tokens: Tokens, 257;
    written_to_be_stored: Stored, 256;
    stored_as_compact: stored::Compact, 40;
    stored_as_fast: stored::Fast, 260;
}

#[test]
fn rows_may_need_over_sixteen_bits() {
    assert_eq!((size_of::<Wide>(), Wide::all().len()), (4, 65_537));
    assert!(Wide::all().all(|wide| usize::from(wide.half()) == wide.row() / 2 % 300));
    assert!(Wide::by_half(68).map(Wide::row).eq((0..65_537).filter(|row| row / 2 % 300 == 68)));
}

#[test]
fn there_may_be_no_rows() {
    assert_eq!((Empty::all().len(), Empty::by_tags("t1").len(), Empty::by_number(0)), (0, 0, None));
}

#[test]
fn attributes_hold() {
    assert_eq!(Declared::by_bytes(b"\x01\x02"), Some(Declared::First));
    assert_eq!(
        format!("{:?} {:?}", Declared::First, Plain::First),
        "Declared { bytes: [1, 2] } Plain { row: 0 }"
    );
}
