//! Counts the keywords in a Rust file: `cargo run --example keywords -- [FILE]`.
//!
//! With no file it reads its own source. Comments, strings, characters, lifetimes and raw
//! identifiers are skipped, so the `fn` in this sentence is not counted.

use perfect_map::{Lexeme, OrderedSet, perfect_ordered_set};
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

static KEYWORDS: OrderedSet<&str> = perfect_ordered_set! {
    "Self", "as", "async", "await", "break", "const", "continue", "crate", "dyn", "else", "enum",
    "extern", "false", "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod", "move",
    "mut", "pub", "ref", "return", "self", "static", "struct", "super", "trait", "true", "type",
    "unsafe", "use", "where", "while",
};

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
        let end = start + token_len(&source[start..]);
        if let Some(index) = KEYWORDS.get_index(Lexeme::new(source, start..end)) {
            counts[index].1 += 1;
        }
        start = end;
    }
    counts.retain(|&(_, count)| count > 0);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// The length of the token that `text` starts with. One that is not closed takes all the rest.
fn token_len(text: &[u8]) -> usize {
    match text {
        [b'/', b'/', ..] => run(text, |byte| byte != b'\n'),
        [b'/', b'*', ..] => block_comment_len(text),
        [b'"', ..] | [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => quoted_len(text),
        [b'\'', name @ ..] => match run(name, is_word) {
            // A character of several bytes, or else a lifetime.
            len if name.get(len) == Some(&b'\'') => len + 2,
            len => len + 1,
        },
        [b'r', b'#' | b'"', ..] => 1 + raw_len(&text[1..]),
        [b'b' | b'c', b'r', b'#' | b'"', ..] => 2 + raw_len(&text[2..]),
        _ => run(text, is_word).max(1),
    }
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
    let (hashes, rest) = text.split_at(run(text, |byte| byte == b'#'));
    let Some(body) = rest.strip_prefix(b"\"") else { return hashes.len() + run(rest, is_word) };
    let end = [b"\"", hashes].concat();
    let len = body.windows(end.len()).position(|window| window == end);
    len.map_or(text.len(), |len| len + 2 * end.len())
}

fn run(text: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte| wanted(byte)).count()
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

#[test]
fn only_code_is_counted() {
    let source = r###"
        /* fn /* fn */ fn */ fn r#fn<'static>(fné: char) { // fn
            let _ = ('"', '\'', 'é', "\" fn", r#"" fn"#, br"\"); let fn_ = "fn
    "###;
    assert_eq!(count(source.as_bytes()), [("let", 2), ("fn", 1)]);
}
