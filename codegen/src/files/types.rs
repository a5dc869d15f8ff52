//! Text to typed keys and to Rust literals.

use std::fmt;
use std::str::FromStr;

use super::Cause;
use crate::Key;

/// Declares [`Type`] from one list, so that its variants, names and integer parsers agree.
macro_rules! types {
    (integers: $($Int:ident $int:ident),*; others: $($Other:ident $name:literal),*;) => {
        /// The Rust type that text is converted to. It prints and parses as Rust spells it.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Type {
            /// `&str`: the text as it is.
            #[default]
            Str,
            $(#[doc = concat!("`", $name, "`")] $Other,)*
            $(#[doc = concat!("`", stringify!($int), "`")] $Int,)*
        }

        impl Type {
            pub(super) const ALL: &[Self] = &[Self::Str, $(Self::$Other,)* $(Self::$Int,)*];

            fn name(self) -> &'static str {
                match self {
                    Self::Str => "&str",
                    $(Self::$Other => $name,)*
                    $(Self::$Int => stringify!($int),)*
                }
            }

            fn integer(self, text: &str) -> Option<(Key, String)> {
                let (digits, radix) = digits_and_radix(text)?;
                match self {
                    $(Self::$Int => {
                        let integer = $int::from_str_radix(&digits, radix).ok()?;
                        Some((integer.into(), integer.to_string()))
                    })*
                    _ => None,
                }
            }
        }
    };
}

types! {
    integers: U8 u8, U16 u16, U32 u32, U64 u64, U128 u128, Usize usize,
              I8 i8, I16 i16, I32 i32, I64 i64, I128 i128, Isize isize;
    others: Bytes "&[u8]", Char "char", Bool "bool", F32 "f32", F64 "f64";
}

impl Type {
    /// Converts text to a key of this type, as a [`Reader`](super::Reader) does.
    ///
    /// # Errors
    ///
    /// If the text is not of this type, or this is a float type, which cannot be a key.
    pub fn key(self, text: &str) -> Result<Key, Cause> {
        let key = match self {
            Self::Str => Some(text.into()),
            Self::Bytes => Some(text.as_bytes().into()),
            Self::Char => text.parse::<char>().ok().map(Key::from),
            Self::Bool => boolean(text).map(Key::from),
            Self::F32 | Self::F64 => return Err(Cause::FloatKeys),
            _ => self.integer(text).map(|(key, _)| key),
        };
        key.ok_or_else(|| Cause::InvalidKey { text: text.to_owned(), expected: self })
    }

    /// Escapes all but printable ASCII, since what else is printable depends on the toolchain.
    pub(super) fn literal(self, text: &str) -> Result<String, Cause> {
        let literal = match self {
            Self::Str => Some(format!("\"{}\"", text.escape_default())),
            Self::Bytes => Some(format!("b\"{}\" as &[u8]", text.as_bytes().escape_ascii())),
            Self::Char => {
                (text.parse::<char>().is_ok()).then(|| format!("'{}'", text.escape_default()))
            }
            Self::Bool => boolean(text).map(|value| value.to_string()),
            Self::F32 => float::<f32>(text),
            Self::F64 => float::<f64>(text),
            _ => self.integer(text).map(|(_, decimal)| decimal),
        };
        literal.ok_or_else(|| Cause::InvalidValue { text: text.to_owned(), expected: self })
    }

    /// What text of this type looks like, for an error message.
    pub(super) fn advice(self) -> &'static str {
        match self {
            Self::Char => "write exactly one character",
            Self::Bool => "write `true` or `false`",
            Self::F32 | Self::F64 => "write a finite number such as `-1234.5`",
            _ => "write a whole number in its range, such as `1234` or `0x4d2`",
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Type {
    type Err = Cause;

    /// Also takes `str` and `bytes`, which need no quotes in a shell.
    fn from_str(name: &str) -> Result<Self, Cause> {
        match name {
            "str" => Ok(Self::Str),
            "bytes" => Ok(Self::Bytes),
            _ => (Self::ALL.iter().copied().find(|each| each.name() == name))
                .ok_or_else(|| Cause::UnknownType { name: name.into() }),
        }
    }
}

/// Splits an integer as Rust writes it into signed digits and their radix.
fn digits_and_radix(text: &str) -> Option<(String, u32)> {
    let text = text.trim();
    // Spreadsheets and pandas write `22.0`. Three zeros stay an error: `22.000` may be 22,000.
    let whole = text.strip_suffix(".0").or(text.strip_suffix(".00"));
    let text = whole.unwrap_or(text);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    let (digits, radix) = match unsigned.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0o", digits)) => (digits, 8),
        Some(("0b", digits)) => (digits, 2),
        _ => (unsigned, 10),
    };
    let starts_with_digit = digits.starts_with(|c: char| c.is_digit(radix));
    starts_with_digit.then(|| (sign.to_owned() + &digits.replace('_', ""), radix))
}

/// Spreadsheets write `TRUE`.
fn boolean(text: &str) -> Option<bool> {
    text.trim().to_ascii_lowercase().parse().ok()
}

fn float<F: FromStr + Copy + Into<f64> + fmt::Debug>(text: &str) -> Option<String> {
    let value: F = text.trim().parse().ok()?;
    value.into().is_finite().then(|| format!("{value:?}"))
}
