//! Bytes to text: the one place that knows about encodings and line ends.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, WINDOWS_1252};

use super::{Cause, Error};

/// A file's text, with `\n` for every line end.
pub(super) struct Decoded {
    pub(super) text: String,
    pub(super) assumed_encoding: Option<&'static str>,
}

/// Decodes by the byte-order mark, else by `label`, else as UTF-8, else as Windows-1252.
pub(super) fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded, Error> {
    let named = label.map(encoding_named).transpose().map_err(Cause::without_line)?;
    let (stated, bytes) = match Encoding::for_bom(bytes) {
        Some((marked, mark_len)) => (Some(marked), &bytes[mark_len..]),
        None => (named, bytes),
    };
    if stated.is_none() && bytes.contains(&0) {
        return Err(Cause::NotText.without_line());
    }
    let (text, assumed_encoding) = match decode_as(stated.unwrap_or(UTF_8), bytes) {
        Ok(text) => (text, None),
        Err(error) if stated.is_some() => return Err(error),
        Err(error) => (western_text(bytes).ok_or(error)?, Some(WINDOWS_1252.name())),
    };
    // UTF-32 starts with the mark of UTF-16, and decodes as that without complaint.
    if let Some(offset) = text.find('\0') {
        return Err(Cause::NotText.at(line_after(&text[..offset])));
    }
    Ok(Decoded { text: with_plain_line_ends(&text), assumed_encoding })
}

fn encoding_named(label: &str) -> Result<&'static Encoding, Cause> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| Cause::UnknownEncoding { label: label.to_owned() })
}

fn decode_as<'a>(encoding: &'static Encoding, bytes: &'a [u8]) -> Result<Cow<'a, str>, Error> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.ok_or_else(|| {
        let cause = Cause::Encoding { encoding: encoding.name() };
        cause.at(line_after(&text_before_fault(encoding, bytes)))
    })
}

fn text_before_fault(encoding: &'static Encoding, bytes: &[u8]) -> String {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    debug_assert!(matches!(result, DecoderResult::Malformed(..)));
    text
}

/// Any bytes are valid Windows-1252, so it is believed only if the result reads as Western text:
/// no UTF-8 mixed in, no unassigned bytes, and at most three accents in a row. Cyrillic,
/// Greek and East Asian code pages give longer runs.
fn western_text(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let has_run = bytes.split(u8::is_ascii).any(|run| run.len() > 3);
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let has_unassigned = text.contains(|c| ('\u{80}'..'\u{a0}').contains(&c));
    (!has_utf8 && !has_run && !has_unassigned).then_some(text)
}

/// Also drops the byte-order marks that joining files leaves at the start of a line.
fn with_plain_line_ends(text: &str) -> String {
    let mut text = text.trim_start_matches('\u{feff}').to_owned();
    for line_end in ["\r\n", "\r", "\n\u{feff}"] {
        if text.contains(line_end) {
            text = text.replace(line_end, "\n");
        }
    }
    text
}

fn line_after(text: &str) -> usize {
    Lines::new(&with_plain_line_ends(text)).line_at(usize::MAX)
}

/// Turns offsets into line numbers, in one pass over the text if the offsets rise.
pub(super) struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let text = text.as_bytes();
        let (offset, line) = (0, 1);
        Self { text, offset, line }
    }

    /// The line of `offset`, which must not be before the last one asked for.
    pub(super) fn line_at(&mut self, offset: usize) -> usize {
        let offset = offset.clamp(self.offset, self.text.len());
        let passed = &self.text[self.offset..offset];
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
        self.offset = offset;
        self.line
    }
}
