//! `FrozenMap`.

use perfect_map_dynamic::FrozenMap;
use perfect_map_dynamic::family::{BinaryMatrix, CarterWegman, DotProduct, Fitted};
use perfect_map_dynamic::frozen::{Error, Family, Lexeme};
use std::collections::HashMap;
use std::rc::Rc;

fn agrees_with_a_hash_map<F: Family>() {
    let mut dice = crate::dice(3);
    for len in [0, 1, 2, 50, 300, 5000] {
        let mut word = || dice(2 * len + 1).to_string().repeat(dice(8) as usize);
        let model: HashMap<String, u32> = (0..len).map(|value| (word(), value)).collect();
        let mut entries = Vec::from_iter(model.clone());
        entries.sort();
        let map = FrozenMap::<_, _, F>::with_seed(entries, 9).unwrap().clone();
        assert_eq!((map.len(), map.is_empty()), (model.len(), model.is_empty()));
        assert_eq!(HashMap::from_iter(map.iter().map(|(key, value)| (key.clone(), *value))), model);
        assert!(map.iter().rev().eq(Vec::from_iter(&map).into_iter().rev()));
        let queries: Vec<_> = model.keys().cloned().chain((0..500).map(|_| word())).collect();
        assert!(map.get_many(&queries).eq(queries.iter().map(|query| model.get(query))));
        for query in queries {
            assert_eq!(map.get_key(&query), model.contains_key(&query).then_some(&query));
            assert_eq!(map.get(&query), model.get(&query));
            assert_eq!(map.get_entry(&query), model.get_key_value(&query));
            assert_eq!(map.get_or(&query, u32::MAX), *model.get(&query).unwrap_or(&u32::MAX));
            assert_eq!(map.contains_key(&query), model.contains_key(&query));
        }
    }
}

#[test]
fn each_family_agrees_with_a_hash_map() {
    agrees_with_a_hash_map::<Fitted>();
    agrees_with_a_hash_map::<CarterWegman>();
    agrees_with_a_hash_map::<DotProduct>();
    agrees_with_a_hash_map::<BinaryMatrix>();
}

#[test]
fn keys_may_be_integers_bytes_or_borrowed() {
    let signed = FrozenMap::new([i64::MIN, -1, 0, i64::MAX].map(|key| (key, key))).unwrap();
    assert_eq!((signed[i64::MIN], signed[&-1], signed.get(1)), (i64::MIN, -1, None));
    let wide = FrozenMap::new([(u128::MAX, 'a'), (0, 'b')]).unwrap();
    assert_eq!((wide.get(u128::MAX), wide.get(1)), (Some(&'a'), None));
    let bytes = FrozenMap::new([(vec![0xff], 1), (vec![], 2)]).unwrap();
    assert_eq!((bytes[[0xff]], bytes[b""]), (1, 2));

    let text = String::from("let x = 1; let y = 2;");
    let words = FrozenMap::new([(&text[..3], 1)]).unwrap();
    assert_eq!(words.get(Lexeme::new(&text, 11..14)), Some(&1));
    assert_eq!(format!("{words:?}"), r#"{"let": 1}"#);
}

#[test]
fn a_duplicate_is_named() {
    let error = FrozenMap::new(["a", "b", "c", "b", "a"].map(|key| (key, ()))).unwrap_err();
    assert_eq!(error, Error::Duplicate { key: "b", first: 1, second: 3 });
    assert_eq!(error.to_string(), r#"entries 1 and 3: duplicate key `"b"`; remove one of the two"#);
}

#[test]
fn keys_past_a_limit_are_refused() {
    let long = [(String::new(), ()), ("x".repeat(65_536), ())];
    assert_eq!(FrozenMap::new(long).unwrap_err(), Error::KeyTooLong { position: 1 });
    let endless = std::iter::repeat((false, ()));
    assert_eq!(FrozenMap::new(endless).unwrap_err(), Error::TooManyKeys);
}

#[test]
fn each_value_is_dropped_once() {
    let alive = Rc::new(());
    let map = FrozenMap::new((0..100).map(|key| (key * key, alive.clone()))).unwrap();
    assert_eq!(Rc::strong_count(&alive), 101);
    drop(map);
    assert!(FrozenMap::new([(1, alive.clone()), (1, alive.clone())]).is_err());
    assert_eq!(Rc::strong_count(&alive), 1);
}

#[test]
fn a_map_can_be_shared_between_threads() {
    let map = FrozenMap::new([("a".to_owned(), 1)]).unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| map["a"]).join().unwrap()), 1);
    assert_eq!(std::thread::spawn(move || map["a"]).join().unwrap(), 1);
}
