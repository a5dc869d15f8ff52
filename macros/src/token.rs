//! The value of one literal token. The compiler has checked its form, so this only decodes it. A
//! library for that would add a twentieth to every cold build, or with `syn`, a sixth.

use std::str::Chars;

#[derive(Debug, PartialEq)]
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
            if !text.contains(&b'\\') {
                return Self::Str(source[1..=text.len()].to_owned());
            }
        }
        match source.as_bytes() {
            [b'-', ..] => number(&source[1..], true),
            [b'0'..=b'9', ..] => number(&source, false),
            _ => quoted(&source).unwrap_or(Self::Unknown),
        }
    }
}

fn number(source: &str, negative: bool) -> Lit {
    let (radix, source) = match source.as_bytes() {
        [b'0', b'x', ..] => (16, &source[2..]),
        [b'0', b'o', ..] => (8, &source[2..]),
        [b'0', b'b', ..] => (2, &source[2..]),
        _ => (10, source),
    };
    let (mut size, mut suffix) = (Some(0_u128), source);
    while let [byte, ..] = suffix.as_bytes() {
        match char::from(*byte).to_digit(radix) {
            Some(digit) => {
                size = size.and_then(|it| it.checked_mul(radix.into())?.checked_add(digit.into()))
            }
            None if *byte == b'_' => {}
            None => break,
        }
        suffix = &suffix[1..];
    }
    match suffix.as_bytes() {
        [b'.' | b'e' | b'E', ..] if radix == 10 => Lit::Float,
        b"f16" | b"f32" | b"f64" | b"f128" => Lit::Float,
        _ => Lit::Integer { negative, size, suffix: suffix.to_owned() },
    }
}

/// A string or a character, of any kind.
fn quoted(source: &str) -> Option<Lit> {
    let open = source.bytes().position(|byte| byte == b'"' || byte == b'\'')?;
    let quote = source.as_bytes()[open];
    let close = source.bytes().rposition(|byte| byte == quote)?;
    let (prefix, inside) = (&source.as_bytes()[..open], source.get(open + 1..close)?);
    let text = if prefix.contains(&b'r') { inside.to_owned() } else { unescape(inside)? };
    Some(match (prefix, quote) {
        ([b'c', ..], _) => Lit::CStr,
        _ if !source[close + 1..].bytes().all(|byte| byte == b'#') => Lit::Suffixed,
        ([b'b', ..], b'"') => Lit::Bytes(text.chars().map(|byte| byte as u8).collect()),
        ([b'b'], _) => Lit::Byte(text.chars().next()? as u8),
        (_, b'"') => Lit::Str(text),
        _ => Lit::Char(text.chars().next()?),
    })
}

/// An escaped byte becomes the character of that number.
fn unescape(inside: &str) -> Option<String> {
    let (mut rest, mut text) = (inside.chars(), String::new());
    while let Some(letter) = rest.next() {
        text.push(match letter {
            '\\' => match rest.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                '0' => '\0',
                'x' => {
                    char::from_u32(16 * rest.next()?.to_digit(16)? + rest.next()?.to_digit(16)?)?
                }
                'u' => code_point(&mut rest)?,
                '\n' => {
                    while let [b' ' | b'\t' | b'\n' | b'\r', ..] = rest.as_str().as_bytes() {
                        rest.next();
                    }
                    continue;
                }
                itself @ ('\\' | '\'' | '"') => itself,
                _ => return None,
            },
            plain => plain,
        });
    }
    Some(text)
}

/// Steps past `{`, hexadecimal digits and `}`.
fn code_point(rest: &mut Chars<'_>) -> Option<char> {
    let mut number = 0_u32;
    loop {
        match rest.next()? {
            '}' => return char::from_u32(number),
            '{' | '_' => {}
            digit => number = number.checked_mul(16)? + digit.to_digit(16)?,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Lit;

    fn by_syn(literal: syn::Lit) -> Lit {
        match literal {
            syn::Lit::Int(it) if it.suffix().starts_with('f') => Lit::Float,
            syn::Lit::Int(it) => Lit::Integer {
                negative: false,
                size: it.base10_parse().ok(),
                suffix: it.suffix().into(),
            },
            syn::Lit::Float(_) => Lit::Float,
            syn::Lit::CStr(_) => Lit::CStr,
            other if !other.suffix().is_empty() => Lit::Suffixed,
            syn::Lit::Str(it) => Lit::Str(it.value()),
            syn::Lit::ByteStr(it) => Lit::Bytes(it.value()),
            syn::Lit::Byte(it) => Lit::Byte(it.value()),
            syn::Lit::Char(it) => Lit::Char(it.value()),
            _ => Lit::Unknown,
        }
    }

    /// Every frame around every run of up to three pieces, as far as that is a literal.
    fn agrees_with_syn(frames: &[(&str, &str)], pieces: &[&str], at_least: usize) {
        let (count, mut compared) = (pieces.len(), 0);
        for (number, (before, after)) in
            (0..count.pow(3)).flat_map(|it| frames.iter().map(move |frame| (it, frame)))
        {
            let inside =
                [1, count, count * count].map(|step| pieces[number / step % count]).concat();
            let source = format!("{before}{inside}{after}");
            if let Ok(token) = source.parse::<proc_macro2::Literal>() {
                assert_eq!(Lit::new(&token), by_syn(syn::Lit::new(token)), "{source}");
                compared += 1;
            }
        }
        assert!(compared >= at_least, "only {compared} were literals");
    }

    #[test]
    fn text_reads_as_in_syn() {
        let frames = [
            ("\"", "\""),
            ("b\"", "\""),
            ("c\"", "\""),
            ("r\"", "\""),
            ("r##\"", "\"##"),
            ("br#\"", "\"#"),
            ("'", "'"),
            ("b'", "'"),
            ("\"", "\"x"),
            ("r#\"", "\"#x"),
        ];
        let pieces = [
            "",
            "r",
            "é",
            "\u{a0}",
            " ",
            "\n",
            "'",
            "\"",
            "#",
            r"\n",
            r"\r",
            r"\t",
            r"\0",
            r"\\",
            r"\'",
            "\\\"",
            r"\x7f",
            r"\xFf",
            r"\u{1_F600}",
            "\\\n",
        ];
        agrees_with_syn(&frames, &pieces, 30_000);
    }

    #[test]
    fn numbers_read_as_in_syn() {
        let frames =
            [("1", ""), ("0x", ""), ("0o", "u8"), ("0b", "i128"), ("0", "f32"), ("9", "usize")];
        let pieces = ["", "0", "1", "7", "_", "e1", ".5", "34028236692093846346337460743176821145"];
        agrees_with_syn(&frames, &pieces, 1000);
    }
}
