//! The macro for records.

/// Defines a type whose values are the rows of a table, each found by any of its keys.
///
/// [Options](crate#options) come first, then a struct, then a row of constant expressions for each
/// record. A row may have a name.
///
/// ```
/// perfect_map::perfect_records! {
///     /// A service that listens on a port.
///     pub struct Service {
///         #[key(ignore_ascii_case)] pub names: &perfect_map::StrList,
///         #[key] pub port: u16,
///         #[key(many)] pub is_secure: bool,
///         pub purpose: &str,
///     }
///     SSH = (["ssh"], 22, true, "Secure Shell"),
///     HTTP = (["http", "www"], 80, false, "The web"),
///     #[cfg(unix)]
///     (["https"], 443, true, "The web over TLS"),
/// }
///
/// assert_eq!(Service::by_names("WWW").map(Service::port), Some(80));
/// assert!(matches!(Service::by_port(22), Some(Service::SSH)));
/// assert!(Service::by_is_secure(false).eq([Service::HTTP]));
/// const PURPOSE: &str = Service::SSH.purpose();
/// ```
///
/// # The type
///
/// It is the row's number in the narrowest integer, and is `Copy`, `Eq`, `Hash`, `Ord` by that number,
/// and `Debug` with its fields, unless the struct has `#[no_debug]`. No type of this crate shows in its
/// methods, unless a field names one.
///
/// | Item | Gives |
/// |---|---|
/// | `const fn port(self)`, for each field | its value, with `'static` for any lifetime |
/// | `by_port(query)`, for a `#[key]` | `Option<Self>` |
/// | `by_is_secure(query)`, for a `#[key(many)]` | an exact-size, double-ended iterator, in the order written |
/// | `all()` | the same, of every row |
/// | `const fn row(self)`, `const fn from_row(row)` | the row's number from 0, and the way back |
/// | `SSH`, for each named row | a constant, which is also a pattern |
///
/// Docs, visibility, `#[cfg]` and other attributes work on the struct, the fields and the named rows.
/// A row keeps its cell for a field that is configured out, and `#[cfg_attr(.., key)]` makes an
/// index optional.
///
/// # Keys
///
/// A key field has any [key type](crate#keys). Its query is of that type; for an array it may be a
/// reference, and for text anything that is `AsRef<[u8]>`. Two rows with the same key are an error, unless it is `many`.
///
/// | The field | Its keys |
/// |---|---|
/// | `Option<K>` | those in a `Some(..)`; rows with `None` are not in the index |
/// | `&StrList`, `&[K]` | each element; but `&[u8]` is one key of text |
/// | `#[key(ignore_ascii_case)]`, `#[key(ignore_case)]` | match in any case, and the field keeps its spelling |
///
/// A field with a key that is not a literal, such as an enum's variant, takes as many different keys
/// as [such a map](crate#limits).
///
/// # What it costs
///
/// A field has any `Copy` type, and is stored as a column. One of `&str`, `&[T]` or `&StrList`, or an
/// `Option` of those, is [packed](crate#packed-values) if every cell is written out as a literal or
/// a list. A column with few distinct values takes a byte a row. The macro goes by how a type is
/// written, so it does not see through an alias.
///
/// A program links only the columns and indexes that it uses. The index of a text key is also its
/// column, and `Debug` uses every column.
#[macro_export]
macro_rules! perfect_records {
    ($($input:tt)*) => { $crate::__private::expand! { $crate records { $($input)* } } };
}
