//! Text to typed keys and to Rust literals.

use std::borrow::Cow;
use std::fmt;
use std::ops::RangeInclusive;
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

            fn integer(self, text: &str, radix: Option<u32>) -> Option<(Key, String)> {
                let (digits, radix) = digits_and_radix(text, radix)?;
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
        Notation { of: self, radix: None }.key(text)
    }

    /// Whether a range table may have keys of this type.
    pub(super) fn has_ranges(self) -> bool {
        self.has_digits() && !matches!(self, Self::U128 | Self::I128)
    }

    /// Whether it is an integer type or `char`.
    pub(super) fn has_digits(self) -> bool {
        !matches!(self, Self::Str | Self::Bytes | Self::Bool | Self::F32 | Self::F64)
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

pub(super) const NO_RADIX: &str = "only integers and `char` have a radix; \
    choose such a type too, or `str` for text that is written as code points";

/// The code points that are no `char`.
pub(super) const SURROGATES: RangeInclusive<u32> = 0xd800..=0xdfff;

/// How the keys or the values are written: their type, and the radix of their digits if stated.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Notation {
    pub(super) of: Type,
    pub(super) radix: Option<u32>,
}

impl Notation {
    pub(super) fn check(self) -> Result<(), Cause> {
        let reason = match (self.radix, self.of) {
            (Some(..2 | 37..), _) => "there is no such radix; choose one from 2 to 36",
            (Some(_), Type::Bytes | Type::Bool | Type::F32 | Type::F64) => NO_RADIX,
            _ => return Ok(()),
        };
        Err(Cause::InvalidOption { reason })
    }

    pub(super) fn key(self, text: &str) -> Result<Key, Cause> {
        let key = match self.of {
            Type::Str => Some((*self.text(text)?).into()),
            Type::Bytes => Some(text.as_bytes().into()),
            Type::Char => self.character(text).map(Key::from),
            Type::Bool => boolean(text).map(Key::from),
            Type::F32 | Type::F64 => return Err(Cause::FloatKeys),
            _ => self.of.integer(text, self.radix).map(|(key, _)| key),
        };
        key.ok_or_else(|| self.refuse(text, |text, expected| Cause::InvalidKey { text, expected }))
    }

    /// As [`key`](Self::key), for a key to look up. No digit is outside ASCII, so such text stands
    /// for itself, whatever the radix.
    pub(super) fn query(self, text: &str) -> Result<Key, Cause> {
        let is_spelt_out = !text.is_ascii() && matches!(self.of, Type::Char | Type::Str);
        if is_spelt_out { self.of.key(text) } else { self.key(text) }
    }

    /// Escapes all but printable ASCII, since what else is printable depends on the toolchain.
    pub(super) fn literal(self, text: &str) -> Result<String, Cause> {
        let literal = match self.of {
            Type::Str => Some(format!("\"{}\"", self.text(text)?.escape_default())),
            Type::Bytes => Some(format!("b\"{}\" as &[u8]", text.as_bytes().escape_ascii())),
            Type::Char => self.character(text).map(|c| format!("'{}'", c.escape_default())),
            Type::Bool => boolean(text).map(|value| value.to_string()),
            Type::F32 => float::<f32>(text),
            Type::F64 => float::<f64>(text),
            _ => self.of.integer(text, self.radix).map(|(_, decimal)| decimal),
        };
        let invalid = |text, expected| Cause::InvalidValue { text, expected };
        literal.ok_or_else(|| self.refuse(text, invalid))
    }

    /// `text` itself, or with a radix, the characters that its words number.
    pub(super) fn text(self, text: &str) -> Result<Cow<'_, str>, Cause> {
        if self.radix.is_none() {
            return Ok(text.into());
        }
        let characters = text.split_whitespace().map(|word| self.character(word));
        let invalid = |text, expected| Cause::InvalidValue { text, expected };
        characters.collect::<Option<_>>().ok_or_else(|| self.refuse(text, invalid))
    }

    /// Whether characters are read, and `text` has the number of a surrogate for one.
    pub(super) fn is_surrogate(self, text: &str) -> bool {
        let is_surrogate = |word| self.code_point(word).is_some_and(|it| SURROGATES.contains(&it));
        let reads_code_points = self.radix.is_some() && matches!(self.of, Type::Char | Type::Str);
        reads_code_points && text.split_whitespace().any(is_surrogate)
    }

    /// The value of an integer, or the code point of a character or a surrogate.
    pub(super) fn number(self, text: &str) -> Option<i128> {
        match (self.of, self.radix) {
            (Type::Char, None) => self.character(text).map(|c| u32::from(c).into()),
            (Type::Char, _) => {
                self.code_point(text).filter(|&it| it <= char::MAX.into()).map(Into::into)
            }
            _ => self.of.integer(text, self.radix)?.1.parse().ok(),
        }
    }

    /// The one character of `text`, or with a radix, the one that it numbers.
    fn character(self, text: &str) -> Option<char> {
        if self.radix.is_none() {
            return text.parse().ok();
        }
        char::from_u32(self.code_point(text)?)
    }

    fn code_point(self, text: &str) -> Option<u32> {
        let (digits, radix) = digits_and_radix(text, self.radix)?;
        u32::from_str_radix(&digits, radix).ok()
    }

    fn refuse(self, text: &str, without_radix: fn(String, Type) -> Cause) -> Cause {
        let (text, expected) = (text.to_owned(), self.of);
        let is_sequence = || {
            let as_text = Self { of: Type::Str, ..self };
            expected != Type::Str && text.trim().contains(' ') && as_text.text(&text).is_ok()
        };
        match self.radix {
            Some(_) if self.is_surrogate(&text) => Cause::Surrogate { text },
            Some(_) if is_sequence() => Cause::SeveralCodePoints { text },
            Some(radix) => Cause::InvalidDigits { text, expected, radix },
            None => without_radix(text, expected),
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

/// Splits an integer into signed digits and their radix: the `stated` one, or as Rust writes it.
fn digits_and_radix(text: &str, stated: Option<u32>) -> Option<(String, u32)> {
    let text = text.trim();
    // Spreadsheets and pandas write `22.0`. Three zeros stay an error: `22.000` may be 22,000.
    let whole = text.strip_suffix(".0").or(text.strip_suffix(".00"));
    let text = whole.unwrap_or(text);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    // Under another radix a prefix may be digits: `0b11` is hexadecimal too.
    let (digits, radix) = match (unsigned.split_at_checked(2), stated) {
        (Some(("0x" | "0X", digits)), None | Some(16)) | (Some(("U+", digits)), Some(16)) => {
            (digits, 16)
        }
        (Some(("0o", digits)), None | Some(8)) => (digits, 8),
        (Some(("0b", digits)), None | Some(2)) => (digits, 2),
        _ => (unsigned, stated.unwrap_or(10)),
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
