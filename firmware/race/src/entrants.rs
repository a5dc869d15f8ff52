//! Each macro takes a key type and sorted entries, and defines `lookup` as a user would write it.

/// The one function that is measured. Its plain name marks where a count starts in the trace.
#[macro_export]
macro_rules! lookup {
    (|$key:ident: $type:ty| $body:expr) => {
        #[inline(never)]
        #[unsafe(no_mangle)]
        fn lookup($key: $type) -> Option<u32> {
            $body
        }
    };
}

/// No table: the image that the others' flash is measured against.
#[macro_export]
macro_rules! baseline {
    ($type:ty; $($entries:tt)*) => {
        $crate::lookup!(|_key: $type| None);
    };
}

/// `perfect_map!` with the options, if any, that come before the entries.
#[macro_export]
macro_rules! default {
    ($type:ty; $($entries:tt)*) => {
        static MAP: perfect_map::Map<$type, u32> = perfect_map::perfect_map! { $($entries)* };
        $crate::lookup!(|key: $type| MAP.get(key).copied());
    };
}

/// `perfect_map!` with the `fast` layout.
#[macro_export]
macro_rules! fast {
    ($type:ty; $($entries:tt)*) => {
        $crate::default! { $type; #![layout(fast)] $($entries)* }
    };
}

/// `phf_map!`.
#[macro_export]
macro_rules! phf {
    ($type:ty; $($entries:tt)*) => {
        static MAP: phf::Map<$type, u32> = phf::phf_map! { $($entries)* };
        $crate::lookup!(|key: $type| MAP.get(&key).copied());
    };
}

/// `hashify::map!`, which takes an integer as its big-endian bytes.
#[macro_export]
macro_rules! hashify {
    (u32; $($entries:tt)*) => {
        $crate::lookup!(|key: u32| hashify::map! { key.to_be_bytes(), u32, $($entries)* }.copied());
    };
    (&str; $($entries:tt)*) => {
        $crate::lookup!(|key: &str| hashify::map! { key.as_bytes(), u32, $($entries)* }.copied());
    };
}

/// A `match` with an arm for each key.
#[macro_export]
macro_rules! r#match {
    ($type:ty; $($key:tt => $value:tt,)*) => {
        $crate::lookup!(|key: $type| match key {
            $($key => Some($value),)*
            _ => None,
        });
    };
}

/// Binary search in a sorted slice of pairs.
#[macro_export]
macro_rules! search {
    ($type:ty; $($key:tt => $value:tt,)*) => {
        static SORTED: &[($type, u32)] = &[$(($key, $value)),*];
        $crate::lookup!(|key: $type| {
            let position = SORTED.binary_search_by_key(&key, |entry| entry.0).ok()?;
            SORTED.get(position).map(|entry| entry.1)
        });
    };
}
