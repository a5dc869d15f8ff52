//! Logging with `defmt`, in the shapes that `Debug` prints.

use crate::{Key, Map, OrderedMap, OrderedSet, ParseKeywordError, Set, Stats, StrList, Value};
use crate::{RangeKey, RangeMap, RangeSet};
use defmt::{Format, Formatter, write};

macro_rules! format {
    ($name:ident<K: $Key:ident $(, $V:ident)? $(; $F:ident)?>, $item:pat => $($text:tt)+) => {
        impl<K: $Key + Format, $($V: Value + Format + ?Sized,)? $($F)?> Format for $name<K, $($V,)? $($F)?> {
            fn format(&self, f: Formatter<'_>) {
                write!(f, "{{");
                for (at, $item) in self.iter().enumerate() {
                    if at > 0 {
                        write!(f, ", ");
                    }
                    write!(f, $($text)+);
                }
                write!(f, "}}");
            }
        }
    };
}

format!(Map<K: Key, V; F>, (key, value) => "{}: {}", key, value);
format!(OrderedMap<K: Key, V; F>, (key, value) => "{}: {}", key, value);
format!(Set<K: Key; F>, key => "{}", key);
format!(OrderedSet<K: Key; F>, key => "{}", key);
format!(RangeMap<K: RangeKey, V>, (keys, value) => "{}..={}: {}", keys.start(), keys.end(), value);
format!(RangeSet<K: RangeKey>, keys => "{}..={}", keys.start(), keys.end());

impl Format for StrList {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "[");
        for (at, string) in self.iter().enumerate() {
            if at > 0 {
                write!(f, ", ");
            }
            write!(f, "{=str:?}", string);
        }
        write!(f, "]");
    }
}

impl Format for Stats {
    fn format(&self, f: Formatter<'_>) {
        let Self { keys, buckets, slots, bytes } = *self;
        write!(
            f,
            "Stats {{ keys: {}, buckets: {}, slots: {}, bytes: {} }}",
            keys, buckets, slots, bytes
        );
    }
}

impl Format for ParseKeywordError {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "not a keyword of `{=str}`", self.type_name);
    }
}
