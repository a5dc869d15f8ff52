//! Generated code as text that can be read and checked in.

use perfect_map_emitter::internal::{Code, Large};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::fmt::{self, Write};

const INDENT: &str = "\n        ";
const LINE_WIDTH: usize = 88;

/// Writes the code, with its large parts in place of their marks.
pub(crate) fn expression(code: &Code, out: &mut dyn Write) -> fmt::Result {
    Printer { code, out }.tokens(code.frame.clone(), false)
}

/// Writes one large part of the code.
pub(crate) fn part(code: &Code, part: &Large, out: &mut dyn Write) -> fmt::Result {
    Printer { code, out }.part(part)
}

struct Printer<'a> {
    code: &'a Code,
    out: &'a mut dyn Write,
}

impl Printer<'_> {
    /// With `as_lines`, each part between commas gets a line.
    fn tokens(&mut self, tokens: TokenStream, as_lines: bool) -> fmt::Result {
        let (mut gap, mut last_word) = (if as_lines { "\n    " } else { "" }, None);
        let mut after_colon = false;
        for token in tokens {
            let is_word = matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
            let is_equals = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '=');
            self.out.write_str(if is_equals || is_word && last_word.is_some() {
                " "
            } else {
                gap
            })?;
            gap = "";
            match &token {
                TokenTree::Group(group) => {
                    let as_lines = last_word
                        .as_deref()
                        .is_some_and(|word| word == "__new" || word == "__packed");
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", if as_lines { "\n)" } else { ")" }),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::Brace => (if last_word.is_some() { " { " } else { "{ " }, " }"),
                        Delimiter::None => ("", ""),
                    };
                    self.out.write_str(open)?;
                    self.tokens(group.stream(), as_lines)?;
                    self.out.write_str(close)?;
                }
                TokenTree::Ident(word) => match self.code.part(word) {
                    Some(part) => self.part(part)?,
                    None => write!(self.out, "{word}")?,
                },
                TokenTree::Punct(punct) => {
                    self.out.write_char(punct.as_char())?;
                    gap = match punct.as_char() {
                        ',' if as_lines => "\n    ",
                        ',' | ';' | '=' | ':'
                            if punct.spacing() == Spacing::Alone && !after_colon =>
                        {
                            " "
                        }
                        _ => "",
                    };
                }
                TokenTree::Literal(literal) => write!(self.out, "{literal}")?,
            }
            after_colon = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':' && punct.spacing() == Spacing::Joint);
            last_word = is_word.then(|| token.to_string());
        }
        Ok(())
    }

    fn part(&mut self, part: &Large) -> fmt::Result {
        match part {
            Large::Bytes(bytes) => self.byte_string(bytes),
            Large::Text(text) => self.string(text),
            Large::Source(source) => write!(self.out, "{source}\n    "),
        }
    }

    fn byte_string(&mut self, bytes: &[u8]) -> fmt::Result {
        self.out.write_char('b')?;
        self.literal(bytes.iter().map(|&byte| byte.into()), u8::MAX.into())
    }

    fn string(&mut self, text: &str) -> fmt::Result {
        self.literal(text.chars().map(u32::from), 0x7f)
    }

    /// A literal over many lines, in ASCII. `\x` spells units up to `last_byte`. Spaces are escaped,
    /// as a continued line would drop them.
    fn literal(&mut self, units: impl Iterator<Item = u32>, last_byte: u32) -> fmt::Result {
        const HEX: &[u8; 16] = b"0123456789abcdef";
        self.out.write_char('"')?;
        let (mut line, mut units) = (Vec::with_capacity(LINE_WIDTH + 10), units.peekable());
        while let Some(unit) = units.next() {
            match unit as u8 {
                _ if unit > last_byte => line.extend(format!("\\u{{{unit:x}}}").bytes()),
                byte @ (b'!' | b'#'..=b'[' | b']'..=b'~') => line.push(byte),
                byte => line.extend_from_slice(&[
                    b'\\',
                    b'x',
                    HEX[byte as usize / 16],
                    HEX[byte as usize % 16],
                ]),
            }
            if line.len() >= LINE_WIDTH || units.peek().is_none() {
                write!(self.out, "\\{INDENT}{}", String::from_utf8_lossy(&line))?;
                line.clear();
            }
        }
        self.out.write_char('"')
    }
}
