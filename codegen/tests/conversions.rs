//! What a build script has in hand goes into a `Builder` as it is.

use perfect_map_codegen::{Builder, Collection, Key};
use std::borrow::Cow;

#[test]
fn references_give_the_key_that_they_point_to() {
    let owned = String::from("a");
    let texts: [Key; 6] = [
        (&&"a").into(),
        (&"a").into(),
        (&&owned).into(),
        Box::<str>::from("a").into(),
        (&Cow::from("a")).into(),
        owned.into(),
    ];
    assert!(texts.iter().all(|key| *key == Key::from("a")));
    let bytes: [Key; 4] = [(&b"a").into(), (&&b"a"[..]).into(), (&vec![97]).into(), (&[97]).into()];
    assert!(bytes.iter().all(|key| *key == Key::from(b"a")));
    let others: [Key; 5] =
        [(&7_u32).into(), (&&-7_i8).into(), (&'a').into(), (&true).into(), (&("a", 1)).into()];
    assert_eq!(others.map(|key| key.to_string()), ["7", "-7", "'a'", "true", r#"("a", 1)"#]);
}

#[test]
fn pairs_collect_into_a_map_and_extend_any() {
    let ports = [("ssh", 22), ("http", 80)];
    let entries = || ports.iter().map(|(name, port)| (name, port.to_string()));
    let source = |builder: &Builder| builder.build().unwrap().to_string();
    let by_hand =
        |collection| source(Builder::new(collection).entry("ssh", "22").entry("http", "80"));
    assert_eq!(source(&entries().collect()), by_hand(Collection::Map));

    let mut ordered = Builder::new(Collection::OrderedMap);
    ordered.extend(entries());
    assert_eq!(source(&ordered), by_hand(Collection::OrderedMap));
}

#[test]
fn strings_may_stand_among_byte_strings() {
    let table = Builder::new(Collection::Set).key("get").key(b"\xff").stored().build().unwrap();
    assert_eq!(
        [table.position(&b"get".into()), table.position(&b"\xff".into())],
        [Some(0), Some(1)]
    );
    assert!(table.to_string().contains(r#"b"".as_slice()"#), "a stored witness is a plain literal");
}
