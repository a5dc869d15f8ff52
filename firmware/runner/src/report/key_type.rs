//! Key types other than text and `u32`.
//!
//! Such a key is held as a word: its integers as one number of a fixed count of hexadecimal digits,
//! and then any text after a slash. Words are therefore in the order of their keys.

use KeyType::*;

#[derive(Clone, Copy, PartialEq)]
pub enum KeyType {
    /// `(u16, u8)`.
    Object,
    /// `(char, char)`.
    Chars,
    /// `(u16, &str)`.
    Service,
    Bytes(usize),
    /// An unsigned integer of so many bytes.
    Wide(usize),
    /// A struct of two `u16`.
    Device,
    /// An enum of [`VARIANTS`] variants with no fields.
    Opcode,
}

pub const VARIANTS: u128 = 90;

impl KeyType {
    pub fn name(self) -> String {
        match self {
            Object => "(u16, u8)".into(),
            Chars => "(char, char)".into(),
            Service => "(u16, &str)".into(),
            Bytes(len) => format!("[u8; {len}]"),
            Wide(bytes) => format!("u{}", 8 * bytes),
            Device => "Device".into(),
            Opcode => "Opcode".into(),
        }
    }

    /// The source that declares the type, if it needs any.
    pub fn declaration(self) -> Option<String> {
        let variants: String = (0..VARIANTS).map(|code| format!("Code{code}, ")).collect();
        let item = match self {
            Device => "struct Device { vendor: u16, product: u16 }".into(),
            Opcode => format!("enum Opcode {{ {variants}}}"),
            _ => return None,
        };
        let derives = "Clone, Copy, PartialEq, Eq, PartialOrd, Ord, perfect_map::Key";
        Some(format!("#[rustfmt::skip]\n#[derive({derives})]\npub {item}\n\n"))
    }

    /// The bytes that a key's integers take in a word.
    fn bytes(self) -> usize {
        match self {
            Opcode => 1,
            Service => 2,
            Object => 3,
            Device => 4,
            Chars => 8,
            Bytes(bytes) | Wide(bytes) => bytes,
        }
    }

    /// The bytes that a key of integers alone takes in memory.
    pub fn size(self) -> usize {
        if self == Object { size_of::<(u16, u8)>() } else { self.bytes() }
    }

    pub fn word(self, number: u128, text: &str) -> String {
        let (slash, digits) = (if self == Service { "/" } else { "" }, 2 * self.bytes());
        format!("{number:0digits$x}{slash}{text}")
    }

    /// The word with one bit of its number wrong, which may be no key of this type.
    pub fn spoiled(self, turn: usize, word: &str) -> Option<String> {
        let (number, text) = split(word)?;
        // The step is odd, so that a few dozen turns reach every part of a wide key.
        Some(self.word(number ^ 1 << (turn * 5 % (8 * self.bytes())), text))
    }

    /// The key as an expression or a pattern, unless the type has no such value.
    pub fn literal(self, word: &str) -> Option<String> {
        let (number, text) = split(word)?;
        let character = |shift: u32| char::from_u32((number >> shift) as u32);
        Some(match self {
            Object => format!("({}, {})", number >> 8, number as u8),
            Chars => format!("({:?}, {:?})", character(32)?, character(0)?),
            Service => format!("({number}, {text:?})"),
            Bytes(len) => format!("{:?}", &number.to_be_bytes()[16 - len..]),
            Wide(_) => number.to_string(),
            Device => format!("Device {{ vendor: {}, product: {} }}", number >> 16, number as u16),
            Opcode => (number < VARIANTS).then(|| format!("Opcode::Code{number}"))?,
        })
    }
}

/// The number and the text of a word, which may start with `0x`.
pub fn split(word: &str) -> Option<(u128, &str)> {
    let (digits, text) = word.split_once('/').unwrap_or((word, ""));
    Some((u128::from_str_radix(digits.trim_start_matches("0x"), 16).ok()?, text))
}

#[test]
fn a_word_is_a_literal_only_if_the_type_has_that_value() {
    assert_eq!(Object.literal("601002").as_deref(), Some("(24592, 2)"));
    assert_eq!(Service.literal(&Service.word(22, "tcp")).as_deref(), Some(r#"(22, "tcp")"#));
    assert_eq!(Bytes(3).literal("0x0001ff").as_deref(), Some("[0, 1, 255]"));
    assert_eq!((Chars.literal("000000410000d800"), Opcode.literal("5a")), (None, None));
}
