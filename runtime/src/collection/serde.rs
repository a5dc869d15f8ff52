//! Serialising: a map as a map and a set or a list as a sequence, in the order of iteration.

use crate::{Key, Map, OrderedMap, OrderedSet, RangeKey, RangeMap, RangeSet, Set, StrList, Value};
use serde_core::{Serialize, Serializer};

macro_rules! serialize {
    ($name:ident<K $(, $V:ident)?>, $collect:ident) => {
        impl<K: Key + Serialize, $($V: Value + Serialize + ?Sized,)? F> Serialize for $name<K, $($V,)? F> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.$collect(self)
            }
        }
    };
}

serialize!(Map<K, V>, collect_map);
serialize!(OrderedMap<K, V>, collect_map);
serialize!(Set<K>, collect_seq);
serialize!(OrderedSet<K>, collect_seq);

/// A sequence of pairs, as most formats take no range for the key of a map.
impl<K: RangeKey + Serialize, V: Value + Serialize + ?Sized> Serialize for RangeMap<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl<K: RangeKey + Serialize> Serialize for RangeSet<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl Serialize for StrList {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
