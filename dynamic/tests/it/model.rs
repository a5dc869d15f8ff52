//! Random operations on each mutable map and on a `HashMap`, which must agree throughout.

use perfect_map_dynamic::family::{BinaryMatrix, DotProduct};
use perfect_map_dynamic::probe::{Double, Linear, Quadratic};
use perfect_map_dynamic::{ChainedMap, ProbedMap};
use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// A key whose hash says little, so that equal codes and long chains are common.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Clumsy(u32);

impl Hash for Clumsy {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0 % 3);
    }
}

/// Every value holds a clone of `alive`, so its count shows a value that leaked or was dropped
/// early.
macro_rules! check {
    ($map:ty, $key:expr) => {{
        let (mut dice, alive) = (crate::dice(1), Rc::new(()));
        let (mut map, mut model) = (<$map>::with_seed(2), HashMap::new());
        let (capacity, mut refusals) = (map.capacity(), 0);
        for step in 0..6_000u32 {
            let key = $key(dice(2 * capacity as u32 + 2));
            // Spells of growth and of decline take the map from empty to full and back.
            let insertions = [90, 50, 10][step as usize / 1000 % 3];
            if step == 3_900 {
                map.clear();
                model.clear();
            } else if dice(100) < insertions {
                match map.insert(key.clone(), (step, alive.clone())) {
                    Ok(old) => assert_eq!(old.map(|old| old.0), model.insert(key.clone(), step)),
                    Err((back, value)) => {
                        assert!(model.len() == capacity && !model.contains_key(&key));
                        assert_eq!((back, value.0), (key.clone(), step));
                        refusals += 1;
                    }
                }
            } else {
                assert_eq!(map.remove(&key).map(|old| old.0), model.remove(&key));
            }
            let other = $key(dice(2 * capacity as u32 + 2));
            map.get_mut(&other).into_iter().for_each(|value| value.0 += 1);
            model.get_mut(&other).into_iter().for_each(|value| *value += 1);
            for key in [&key, &other] {
                assert_eq!(map.get(key).map(|value| &value.0), model.get(key));
                assert_eq!(map.contains_key(key), model.contains_key(key));
            }
            assert_eq!((map.len(), map.is_empty()), (model.len(), model.is_empty()));
            assert_eq!(Rc::strong_count(&alive), 1 + model.len());
            if step % 50 == 0 {
                let entries = map.iter().map(|(key, value)| (key.clone(), value.0));
                assert_eq!(entries.len(), model.len());
                assert_eq!(entries.collect::<HashMap<_, _>>(), model);
                assert!(map.iter().rev().eq(Vec::from_iter(&map).into_iter().rev()));
            }
        }
        assert!(refusals > 0, "the map was never full");
        drop(Box::new(map));
        assert_eq!(Rc::strong_count(&alive), 1);
    }};
}

type Value = (u32, Rc<()>);

macro_rules! tests {
    ($($name:ident: $map:ident $(, $more:ty)*;)*) => {$(
        #[test]
        fn $name() {
            check!($map<u32, Value, 0 $(, $more)*>, u32::from);
            check!($map<u32, Value, 1 $(, $more)*>, u32::from);
            check!($map<u64, Value, 64 $(, $more)*>, |n| u64::from(n) << 32);
            check!($map<String, Value, 100 $(, $more)*>, |n: u32| n.to_string().repeat(n as usize % 9));
            check!($map<Clumsy, Value, 13 $(, $more)*>, Clumsy);
        }
    )*};
}

tests! {
    chained: ChainedMap;
    chained_by_dot_product: ChainedMap, DotProduct;
    chained_by_binary_matrix: ChainedMap, BinaryMatrix;
    linear: ProbedMap, Linear;
    quadratic: ProbedMap, Quadratic;
    double: ProbedMap, Double;
    double_by_dot_product: ProbedMap, Double, DotProduct;
}

#[test]
fn a_map_is_a_constant_and_takes_borrowed_keys() {
    static EMPTY: ProbedMap<String, u8, 4> = ProbedMap::with_seed(1);
    assert_eq!((EMPTY.get("a"), EMPTY.probes("a")), (None, 0));

    let mut map = EMPTY.clone();
    assert_eq!(map.insert("a".to_owned(), 1), Ok(None));
    assert_eq!(format!("{map:?} {:?}", map.iter()), r#"{"a": 1} [("a", 1)]"#);
    assert_eq!(map.remove("a"), Some(1));
}
