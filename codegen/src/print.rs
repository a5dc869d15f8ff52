//! Generated code as text that can be read and checked in.
//!
//! The data and the values can run to many megabytes, so they never become tokens: the emitter is
//! given a mark for each, and the text goes in where the marks come out.

use crate::values::is_plain;
use perfect_map_emitter::internal::{BLOCK_LEN, Packed, Parts, Pool, Values};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use std::fmt::{self, Write};

const DATA_MARK: &str = "__PERFECT_MAP_DATA_MARK";
const VALUES_MARK: &str = "__PERFECT_MAP_VALUES_MARK";
const OFFSETS_MARK: &str = "__PERFECT_MAP_OFFSETS_MARK";
const TEXT_MARK: &str = "__PERFECT_MAP_TEXT_MARK";
/// What the emitter's `split_block` puts around a value.
const SPLIT_BLOCK: [&str; 2] = ["{ _ = \"\".len(); ", " }"];
const INDENT: &str = "\n        ";
const LINE_WIDTH: usize = 88;

pub(crate) fn data_mark() -> TokenStream {
    mark(DATA_MARK)
}

/// Values with a mark for each of their parts.
pub(crate) fn marked_values(pool: Option<&Pool>) -> Values {
    let packed = |pool: &Pool| Packed {
        shape: pool.shape,
        offsets: mark(OFFSETS_MARK),
        text: mark(TEXT_MARK),
        written_as: None,
    };
    Values { expressions: mark(VALUES_MARK), packed: pool.map(packed) }
}

fn mark(name: &str) -> TokenStream {
    format_ident!("{name}").into_token_stream()
}

/// The source of expressions, each with its comma, and with a line for each value or list.
/// `are_in_static` says that they make the array of a `static`.
pub(crate) fn values<'a>(lines: impl Iterator<Item = &'a [String]>, are_in_static: bool) -> String {
    let (mut source, mut count) = (String::new(), 0);
    for (at, value) in lines.flat_map(|line| line.iter().enumerate()) {
        // A line comment must not swallow the comma.
        let end = if value.contains("//") && !is_one_string(value) { INDENT } else { "" };
        count += usize::from(are_in_static && !is_plain(value));
        let [open, close] = if count == BLOCK_LEN { SPLIT_BLOCK } else { ["", ""] };
        count %= BLOCK_LEN;
        source.extend([if at == 0 { INDENT } else { " " }, open, value, end, close, ","]);
    }
    source
}

fn is_one_string(value: &str) -> bool {
    matches!(value.as_bytes(), [b'"', text @ .., b'"'] if !text.contains(&b'"'))
}

/// Writes `frame`, with the data and the values in place of their marks.
pub(crate) fn expression(
    frame: TokenStream,
    data: Parts<'_>,
    (values, pool): (&str, Option<&Pool>),
    out: &mut dyn Write,
) -> fmt::Result {
    let (offsets, text) = pool.map_or((&[][..], ""), |pool| (&pool.offsets, &pool.text));
    Printer { data, values, offsets, text, out }.tokens(frame, false)
}

struct Printer<'a> {
    data: Parts<'a>,
    values: &'a str,
    offsets: &'a [u8],
    text: &'a str,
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
                TokenTree::Ident(mark) if mark == DATA_MARK => {
                    self.byte_string(self.data.numbers)?;
                    self.out.write_str(", ")?;
                    self.string(self.data.text)?;
                }
                TokenTree::Ident(mark) if mark == OFFSETS_MARK => self.byte_string(self.offsets)?,
                TokenTree::Ident(mark) if mark == TEXT_MARK => self.string(self.text)?,
                TokenTree::Ident(mark) if mark == VALUES_MARK => {
                    write!(self.out, "{}\n    ", self.values)?
                }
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
                word => write!(self.out, "{word}")?,
            }
            after_colon = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':' && punct.spacing() == Spacing::Joint);
            last_word = is_word.then(|| token.to_string());
        }
        Ok(())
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
