//! The public macros. Each passes `$crate` to the procedural macro, so renames and re-exports work.

/// Builds a [`Map`](crate::Map) at compile time.
///
/// [Options](crate#options) come first, then an optional `<K, V>` header, then the entries. Each
/// entry is one or more [keys](crate#keys), joined by `|`, and a constant expression.
///
/// ```
/// use perfect_map::{Map, perfect_map};
///
/// static SCHEMES: Map<&str, u16> = perfect_map! {
///     #![ignore_ascii_case]
///     "http" | "ws" => 80,
///     "https" | "wss" => 443,
///     #[cfg(unix)]
///     "ssh" => 22,
/// };
/// assert_eq!(SCHEMES.get("WSS"), Some(&443));
///
/// let ports = perfect_map! { <u16, &str> 80 => "http", 443 => "https" };
/// assert_eq!(ports[80], "http");
/// ```
#[macro_export]
macro_rules! perfect_map {
    ($($input:tt)*) => { $crate::__private::expand!($crate map { $($input)* }) };
}

/// Builds a [`Set`](crate::Set) at compile time.
///
/// It takes what [`perfect_map!`] does, without the values. The header is `<K>`.
///
/// ```
/// use perfect_map::{Set, perfect_set};
///
/// static VOWELS: Set<char> = perfect_set! { 'a', 'e', 'i', 'o', 'u' };
/// assert!(VOWELS.contains('e'));
/// ```
#[macro_export]
macro_rules! perfect_set {
    ($($input:tt)*) => { $crate::__private::expand!($crate set { $($input)* }) };
}

/// Builds an [`OrderedMap`](crate::OrderedMap) at compile time.
///
/// It takes what [`perfect_map!`] does.
///
/// ```
/// let planets = perfect_map::perfect_ordered_map! { "Mercury" => 0, "Venus" => 0, "Earth" => 1 };
/// assert!(planets.keys().eq(["Mercury", "Venus", "Earth"]));
/// ```
#[macro_export]
macro_rules! perfect_ordered_map {
    ($($input:tt)*) => { $crate::__private::expand!($crate ordered_map { $($input)* }) };
}

/// Builds an [`OrderedSet`](crate::OrderedSet) at compile time.
///
/// It takes what [`perfect_set!`] does.
///
/// ```
/// let rates = perfect_map::perfect_ordered_set! { <u32> 9600, 19_200, 115_200 };
/// assert_eq!(rates.get_index(19_200), Some(1));
/// ```
#[macro_export]
macro_rules! perfect_ordered_set {
    ($($input:tt)*) => { $crate::__private::expand!($crate ordered_set { $($input)* }) };
}

/// Builds a [`RangeMap`](crate::RangeMap) at compile time.
///
/// It takes what [`perfect_map!`] does. Each key is a [range](crate#ranges) of integers or
/// characters, or a single one, and no two overlap.
///
/// ```
/// use perfect_map::{RangeMap, perfect_range_map};
///
/// static MEMORY: RangeMap<u32, str> = perfect_range_map! {
///     <u32, str>
///     0x0800_0000..0x0810_0000 => "flash",
///     0x2000_0000..0x2002_0000 | 0x1000_0000..0x1001_0000 => "RAM",
///     0xe000_0000.. => "system",
/// };
/// assert_eq!(MEMORY.get(0x2000_1234), Some("RAM"));
/// ```
#[macro_export]
macro_rules! perfect_range_map {
    ($($input:tt)*) => { $crate::__private::expand!($crate range_map { $($input)* }) };
}

/// Builds a [`RangeSet`](crate::RangeSet) at compile time.
///
/// It takes what [`perfect_range_map!`] does, without the values. The header is `<K>`.
///
/// ```
/// let printable = perfect_map::perfect_range_set! { <u8> b' '..=b'~', 0xa0.. };
/// assert!(printable.contains(b'x') && !printable.contains(0x7f));
/// ```
#[macro_export]
macro_rules! perfect_range_set {
    ($($input:tt)*) => { $crate::__private::expand!($crate range_set { $($input)* }) };
}

/// A `match` on strings, bytes or integers that costs one lookup however many arms it has.
///
/// The subject is evaluated once and borrowed, and only the chosen arm runs, so `return`, `?` and
/// `break` work. Arms have the [keys](crate#keys) of [`perfect_map!`], and the last takes all other
/// values. Ranges may have any size and open ends, and where they overlap, the first arm wins.
/// [Options](crate#options) and a `<K>` header may
/// stand before or after the subject.
///
/// ```
/// use perfect_map::perfect_match;
///
/// fn seconds(count: &str, unit: &str) -> Option<u64> {
///     let scale = perfect_match!(unit,
///         #![ignore_ascii_case]
///         "s" | "sec" => 1,
///         "min" => 60,
///         _ => return None,
///     );
///     count.parse::<u64>().ok()?.checked_mul(scale)
/// }
/// assert_eq!(seconds("2", "MIN"), Some(120));
/// ```
///
/// # Guards and bindings
///
/// Any arm may have a guard, which runs at most once. If it fails, the next arm with that key is
/// tried, with no second lookup. In place of `_`, an arm may bind the subject as `name`, `mut name`
/// or `ref name`; a name that starts with a capital is taken for a constant.
///
/// ```
/// #[derive(Debug, PartialEq)]
/// enum Token<'a> { Let, Var, Name(&'a str) }
///
/// fn token(word: &str, strict: bool) -> Token<'_> {
///     perfect_map::perfect_match!(word,
///         "let" if strict => Token::Let,
///         "let" | "var" => Token::Var,
///         other => Token::Name(other),
///     )
/// }
/// assert_eq!(token("let", true), Token::Let);
/// assert_eq!(token("let", false), Token::Var);
/// assert_eq!(token("x", true), Token::Name("x"));
/// ```
///
/// As in a `match`, only an arm that binds the subject moves it, and a guard cannot change it.
///
/// A macro cannot see which names are constants. To have one in lower case taken for a key wherever
/// it stands, put it in braces.
#[macro_export]
macro_rules! perfect_match {
    ($($input:tt)*) => { $crate::__private::expand!($crate match { $($input)* }) };
}

pub(crate) mod derives {
    /// Makes an enum without fields, or a struct whose fields are keys, a
    /// [key type](trait@crate::Key).
    ///
    /// Its values are [constants](crate#keys), so a table of them needs the `<K, V>` header. If this
    /// crate goes by another name, give that in `#[key(crate = path)]`.
    ///
    /// ```
    /// use perfect_map::{Key, Map, perfect_map};
    ///
    /// #[derive(Key)]
    /// enum Suit { Clubs, Hearts, Spades }
    ///
    /// static SIGNS: Map<Suit, char> = perfect_map! {
    ///     <Suit, char>
    ///     Suit::Clubs => '♣',
    ///     Suit::Hearts => '♥',
    /// };
    /// assert_eq!(SIGNS.get(Suit::Hearts), Some(&'♥'));
    /// assert_eq!(SIGNS.get(Suit::Spades), None);
    /// ```
    ///
    /// A struct is stored and looked up as the tuple of its fields would be, so its own `PartialEq`
    /// plays no part. A newtype has the very table and lookup of its field, and if that is text, takes
    /// `ignore_ascii_case`; a `#[repr(packed)]` one counts as a tuple.
    ///
    /// A struct may have lifetimes and const parameters, but no type parameter. The type of a field
    /// that is a tuple must be written out, not named by an alias.
    ///
    /// ```
    /// use perfect_map::{Key, Map, Set, perfect_map, perfect_set};
    ///
    /// #[derive(Key)]
    /// struct Device { vendor: u16, product: u16 }
    ///
    /// static DRIVERS: Map<Device, &str> = perfect_map! {
    ///     <Device, &str>
    ///     Device { vendor: 0x0403, product: 0x6001 } => "ftdi",
    /// };
    /// assert_eq!(DRIVERS[Device { vendor: 0x0403, product: 0x6001 }], "ftdi");
    ///
    /// #[derive(Key)]
    /// struct Tag<'a>(&'a str);
    ///
    /// static VOID: Set<Tag> = perfect_set! { #![ignore_ascii_case] <Tag> Tag("br"), Tag("hr") };
    /// assert!(VOID.contains(Tag(&String::from("BR"))));
    /// ```
    pub use perfect_map_macros::Key;

    /// Gives an enum [`FromStr`](core::str::FromStr) and [`Keywords`](crate::Keywords) through a
    /// perfect table, and `const fn as_str(&self) -> &'static str` for the way back.
    ///
    /// | In `#[keyword(..)]` | On | Meaning |
    /// |---|---|---|
    /// | `rename_all = "snake_case"` | the enum | also `lowercase`, `UPPERCASE`, `PascalCase`, `camelCase`, `SCREAMING_SNAKE_CASE`, `kebab-case`, `SCREAMING-KEBAB-CASE` |
    /// | `ignore_ascii_case`, `ignore_case`, `prefixes` | the enum | as the [options](crate#options) of the macros |
    /// | `display` | the enum | implements [`Display`](core::fmt::Display) by `as_str` |
    /// | `crate = path` | the enum | where this crate is, if it goes by another name |
    /// | `rename = "text"` | a variant | its spelling |
    /// | `alias = "text"` | a variant | one more spelling to accept; it may be repeated |
    /// | `skip` | a variant | it is never parsed, and may have any fields; `as_str` gives its spelling |
    /// | `default` | one variant | it takes all other text; see [below](#the-default-variant) |
    ///
    /// To `rename_all`, a run of capitals is one word, and digits join the word before them: in `snake_case`,
    /// `USBDevice` is `usb_device` and `Utf8Error` is `utf8_error`.
    ///
    /// ```
    /// use perfect_map::Keyword;
    ///
    /// #[derive(Debug, PartialEq, Keyword)]
    /// #[keyword(rename_all = "kebab-case", ignore_ascii_case)]
    /// enum Header {
    ///     ContentType,
    ///     #[keyword(rename = "referer", alias = "referrer")]
    ///     Referrer,
    /// }
    /// assert_eq!("Content-Type".parse(), Ok(Header::ContentType));
    /// assert_eq!(Header::Referrer.as_str(), "referer");
    /// assert!("cookie".parse::<Header>().is_err());
    /// ```
    ///
    /// # The default variant
    ///
    /// It has no field, or one that is `From<&str>`, and it gives the enum `From<&str>` too.
    ///
    /// | Its field | `parse` of other text | `as_str` |
    /// |---|---|---|
    /// | none | the default | as above |
    /// | `&'a str` | an error, as `FromStr` cannot borrow | the text, for `'a`; still `const` |
    /// | another type with a lifetime, such as `Cow<'a, str>` | an error, likewise | borrows from `self`; not `const` |
    /// | an owned type, such as `String` | the default | borrows from `self`; not `const` |
    ///
    /// For a field that is not `AsRef<str>`, `as_str` gives the variant's spelling. If the field's
    /// type has a type parameter in it, `as_str` and `Display` require `AsRef<str>` of it instead.
    ///
    /// ```
    /// use perfect_map::Keyword;
    ///
    /// #[derive(Debug, PartialEq, Keyword)]
    /// #[keyword(rename_all = "lowercase", display)]
    /// enum Token<'a> {
    ///     If,
    ///     Else,
    ///     #[keyword(skip)]
    ///     Number(f64),
    ///     #[keyword(default)]
    ///     Name(&'a str),
    /// }
    /// assert_eq!(["if", "number"].map(Token::from), [Token::If, Token::Name("number")]);
    /// assert_eq!(format!("{} {}", Token::Else, Token::Name("x")), "else x");
    /// ```
    pub use perfect_map_macros::Keyword;
}
