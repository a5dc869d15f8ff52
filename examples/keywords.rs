//! Counts the keywords in a Rust file: `cargo run --example keywords -- [FILE]`.
//!
//! With no file it reads its own source. Comments, strings, characters, lifetimes and raw
//! identifiers are skipped, so the `fn` in this sentence is not counted.

use perfect_map::{ByteSet, Lexeme, OrderedSet, perfect_ordered_set};
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

static KEYWORDS: OrderedSet<&str> = perfect_ordered_set! {
    "Self", "as", "async", "await", "break", "const", "continue", "crate", "dyn", "else", "enum",
    "extern", "false", "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod", "move",
    "mut", "pub", "ref", "return", "self", "static", "struct", "super", "trait", "true", "type",
    "unsafe", "use", "where", "while",
};

/// Every byte of a character beyond ASCII is 0x80 or more.
const WORD: ByteSet = ByteSet::WORD.with_range(0x80, 0xff);
const LINE: ByteSet = ByteSet::EMPTY.with_range(0, b'\n' - 1).with_range(b'\n' + 1, 0xff);
const HASHES: ByteSet = ByteSet::EMPTY.with(b'#');

fn main() -> ExitCode {
    let source = match env::args_os().nth(1) {
        None => include_bytes!("keywords.rs").into(),
        Some(path) => match fs::read(&path) {
            Ok(source) => source,
            Err(error) => {
                eprintln!("cannot read {}: {error}", std::path::Path::new(&path).display());
                return ExitCode::FAILURE;
            }
        },
    };
    let lines =
        count(&source).into_iter().map(|(keyword, count)| format!("{count:>6} {keyword}\n"));
    match io::stdout().write_all(lines.collect::<String>().as_bytes()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(_) => ExitCode::FAILURE,
    }
}

/// The keywords that occur, the commonest first.
fn count(source: &[u8]) -> Vec<(&'static str, usize)> {
    let mut counts: Vec<_> = KEYWORDS.iter().map(|keyword| (keyword, 0)).collect();
    let mut start = 0;
    while start < source.len() {
        if let Some(len) = skipped_len(&source[start..]) {
            start += len;
            continue;
        }
        let word = Lexeme::scan(source, start, WORD);
        if let Some(index) = KEYWORDS.get_index(word) {
            counts[index].1 += 1;
        }
        start += word.len();
    }
    counts.retain(|&(_, count)| count > 0);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// The length of the token that `text` starts with, unless that is a word. One that is not closed
/// takes all the rest.
fn skipped_len(text: &[u8]) -> Option<usize> {
    Some(match text {
        [b'/', b'/', ..] => Lexeme::scan(text, 0, LINE).len(),
        [b'/', b'*', ..] => block_comment_len(text),
        [b'"', ..] | [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => quoted_len(text),
        [b'\'', name @ ..] => match Lexeme::scan(name, 0, WORD).len() {
            // A character of several bytes, or else a lifetime.
            len if name.get(len) == Some(&b'\'') => len + 2,
            len => len + 1,
        },
        [b'r', b'#' | b'"', ..] => 1 + raw_len(&text[1..]),
        [b'b' | b'c', b'r', b'#' | b'"', ..] => 2 + raw_len(&text[2..]),
        [b'A'..=b'Z' | b'a'..=b'z' | b'0'..=b'9' | b'_' | 0x80.., ..] => return None,
        _ => 1,
    })
}

fn block_comment_len(text: &[u8]) -> usize {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 && at < text.len() {
        (depth, at) = match text[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

fn quoted_len(text: &[u8]) -> usize {
    let mut at = 1;
    while at < text.len() && text[at] != text[0] {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    text.len().min(at + 1)
}

/// What follows the `r` of a raw string or a raw identifier.
fn raw_len(text: &[u8]) -> usize {
    let (hashes, rest) = text.split_at(Lexeme::scan(text, 0, HASHES).len());
    let Some(body) = rest.strip_prefix(b"\"") else {
        return hashes.len() + Lexeme::scan(rest, 0, WORD).len();
    };
    let end = [b"\"", hashes].concat();
    let len = body.windows(end.len()).position(|window| window == end);
    len.map_or(text.len(), |len| len + 2 * end.len())
}

#[test]
fn only_code_is_counted() {
    let source = r###"
        /* fn /* fn */ fn */ fn r#fn<'static>(fné: char) { // fn
            let _ = ('"', '\'', 'é', "\" fn", r#"" fn"#, br"\"); let fn_ = "fn
    "###;
    assert_eq!(count(source.as_bytes()), [("let", 2), ("fn", 1)]);
}
