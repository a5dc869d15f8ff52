//! The value of one literal token. `litrs` reads it, as `syn` would be a fifth of a cold build.

use litrs::Literal;

pub(crate) enum Lit {
    /// Another procedural macro may have made a literal that holds its own sign. One that is past
    /// 128 bits has no size.
    Integer {
        negative: bool,
        size: Option<u128>,
        suffix: String,
    },
    Float,
    Str(String),
    Bytes(Vec<u8>),
    Byte(u8),
    Char(char),
    CStr,
    /// A string or a character with a suffix.
    Suffixed,
    Unknown,
}

impl Lit {
    pub(crate) fn new(token: &proc_macro2::Literal) -> Self {
        let source = token.to_string();
        // Most keys are strings without escapes, and unoptimised, a parser is slow to read one.
        if let [b'"', text @ .., b'"'] = source.as_bytes() {
            if !text.contains(&b'\\') && !text.contains(&b'\r') {
                return Self::Str(source[1..=text.len()].to_owned());
            }
        }
        let negative = source.starts_with('-');
        match Literal::parse(&source[usize::from(negative)..]) {
            Ok(Literal::Integer(it)) if matches!(it.suffix(), "f16" | "f32" | "f64" | "f128") => {
                Self::Float
            }
            Ok(Literal::Integer(it)) => {
                Self::Integer { negative, size: it.value(), suffix: it.suffix().to_owned() }
            }
            Ok(Literal::Float(_)) => Self::Float,
            Ok(Literal::CString(_)) => Self::CStr,
            Ok(other) if !other.suffix().is_empty() => Self::Suffixed,
            Ok(Literal::String(it)) => Self::Str(it.value().to_owned()),
            Ok(Literal::ByteString(it)) => Self::Bytes(it.value().to_vec()),
            Ok(Literal::Byte(it)) => Self::Byte(it.value()),
            Ok(Literal::Char(it)) => Self::Char(it.value()),
            _ => Self::Unknown,
        }
    }
}
