//! `#[derive(Key)]` and `#[derive(Keyword)]`.

use perfect_map::*;

#[derive(Debug, PartialEq, Key)]
#[repr(i64)]
enum Signal {
    Hangup = -1,
    #[cfg(not(test))]
    Absent,
    Kill = 1 << 40,
    Stop,
}

impl Signal {
    /// Generated code has a function of this name too.
    fn write(&self) -> String {
        format!("{self:?}")
    }
}

#[test]
fn variants_are_keys() {
    static NAMES: OrderedMap<Signal, &str> = perfect_ordered_map! {
        <Signal, &str>
        Signal::Stop => "stop",
        Signal::Hangup => "hup",
    };
    let pairs = perfect_set! { #![layout(compact)] <(Signal, u8)> (Signal::Kill, 9) };
    assert_eq!(
        [Signal::Hangup, Signal::Kill].map(|signal| NAMES.get(signal)),
        [Some(&"hup"), None]
    );
    assert!(NAMES.keys().map(|signal| signal.write()).eq(["Stop", "Hangup"]));
    assert!(pairs.contains((&Signal::Kill, 9)) && !pairs.contains((Signal::Stop, 9)));
    assert!(pairs.iter().eq([(Signal::Kill, 9)]));
}

#[derive(Debug, PartialEq, Keyword)]
#[keyword(rename_all = "SCREAMING_SNAKE_CASE", ignore_ascii_case)]
enum Sql {
    GroupBy,
    #[keyword(rename = "<>", alias = "!=", alias = "{\"}")]
    NotEqual,
    #[keyword(alias = "INT")]
    Integer,
}

#[test]
fn keywords_go_both_ways() {
    let text = const { Sql::GroupBy.as_str() };
    assert_eq!(text, "GROUP_BY");
    assert_eq!([Sql::NotEqual.as_str(), Sql::Integer.as_str()], ["<>", "INTEGER"]);
    assert_eq!(
        ["group_by", "!=", "{\"}", "int"].map(str::parse),
        [Sql::GroupBy, Sql::NotEqual, Sql::NotEqual, Sql::Integer].map(Ok)
    );
    assert_eq!("NOT_EQUAL".parse::<Sql>().unwrap_err().to_string(), "not a keyword of `Sql`");
}

#[test]
fn by_default_a_keyword_is_its_exact_name() {
    #[derive(Debug, PartialEq, Keyword, Key)]
    #[expect(non_camel_case_types, reason = "to be a raw identifier")]
    enum Word {
        r#fn,
        Let,
    }
    #[derive(Debug, Keyword, Key)]
    enum Never {}
    assert_eq!(
        ["fn", "Let", "let"].map(|word| word.parse().ok()),
        [Some(Word::r#fn), Some(Word::Let), None]
    );
    assert!("".parse::<Never>().is_err());
}

#[test]
fn an_item_may_be_put_together_from_fragments() {
    macro_rules! items {
        ($hidden:vis, $shown:vis, $field:ty, $setting:meta, $number:expr) => {
            #[derive(Key, Clone, Copy)]
            struct Fields($hidden $field, $shown $field, pub (u8, u8), pub(in crate::derives) u8);

            #[derive(perfect_map::Keyword, Debug, PartialEq)]
            #[$setting]
            #[repr(u8)]
            enum Word {
                First = $number,
                Second = 1 << 2,
                #[keyword(skip,)]
                Third(u8) = if 1 < 2 { size_of::<Result<u8, u8>>() as u8 } else { 0 },
                #[rustfmt::skip]
                Last = 9,
            }
        };
    }
    items!(, pub(crate), (u8, bool), keyword(rename_all = "lowercase"), 3 + 4);

    const KEY: Fields = Fields((1, true), (2, false), (3, 4), 5);
    static MAP: Map<Fields, u8> = perfect_map! { <Fields, u8> KEY => 1 };
    assert_eq!([KEY, Fields(KEY.1, KEY.0, KEY.2, KEY.3)].map(|key| MAP.get_or(key, 0)), [1, 0]);
    let words = ["first", "second", "third", "last"].map(|word| word.parse().ok());
    assert_eq!(words, [Some(Word::First), Some(Word::Second), None, Some(Word::Last)]);
    assert_ne!(Word::Third(0), Word::Last);
}
