//! Each language's comments and strings: enough of its grammar to tell code from the rest.

use memchr::{memchr, memchr2};

/// Defines, for one language, the step for a token that is no word, and a list of the same rules
/// for logos. A rule is an opening, a kind, and a function from what follows to its length.
macro_rules! language {
    ($step:ident, $rules:ident: $([$($byte:literal),+] => $kind:ident, $len:ident;)+) => {
        #[inline(always)]
        pub fn $step(source: &[u8], start: usize) -> (super::Kind, usize) {
            match &source[start..] {
                $([$($byte),+, rest @ ..] => (super::$kind, source.len() - rest.len() + $len(rest)),)+
                _ => (super::SYMBOL, start + 1),
            }
        }

        pub const $rules: &[Rule] = &[$((&[$($byte),+], super::$kind, stringify!($len))),+];
    };
}

/// The opening of a token, its kind, and the name of the function that measures the rest.
pub type Rule = (&'static [u8], super::Kind, &'static str);

language! { rust, RUST:
    [b'/', b'/'] => COMMENT, line;
    [b'/', b'*'] => COMMENT, block;
    [b'"'] => TEXT, escaped_double;
    [b'#', b'"'] => TEXT, raw;
    [b'\''] => TEXT, character;
}

language! { python, PYTHON:
    [b'#'] => COMMENT, line;
    [b'"', b'"', b'"'] => TEXT, triple_double;
    [b'\'', b'\'', b'\''] => TEXT, triple_single;
    [b'"'] => TEXT, escaped_double;
    [b'\''] => TEXT, escaped_single;
}

language! { sql, SQL:
    [b'-', b'-'] => COMMENT, line;
    [b'/', b'*'] => COMMENT, block;
    [b'"'] => TEXT, plain_double;
    [b'\''] => TEXT, plain_single;
}

pub fn line(rest: &[u8]) -> usize {
    memchr(b'\n', rest).unwrap_or(rest.len())
}

pub fn block(rest: &[u8]) -> usize {
    through(rest, b"*/", false)
}

pub fn raw(rest: &[u8]) -> usize {
    through(rest, b"\"#", false)
}

pub fn plain_double(rest: &[u8]) -> usize {
    through(rest, b"\"", false)
}

pub fn plain_single(rest: &[u8]) -> usize {
    through(rest, b"'", false)
}

pub fn escaped_double(rest: &[u8]) -> usize {
    through(rest, b"\"", true)
}

pub fn escaped_single(rest: &[u8]) -> usize {
    through(rest, b"'", true)
}

pub fn triple_double(rest: &[u8]) -> usize {
    through(rest, b"\"\"\"", true)
}

pub fn triple_single(rest: &[u8]) -> usize {
    through(rest, b"'''", true)
}

/// The rest of an ASCII character, or nothing after the quote of a lifetime.
pub fn character(rest: &[u8]) -> usize {
    match rest {
        [b'\\', ..] | [_, b'\'', ..] => escaped_single(rest),
        _ => 0,
    }
}

/// The length up to the end of `closing`. With `escapes`, a backslash hides the byte after it.
#[inline(always)]
fn through(rest: &[u8], closing: &[u8], escapes: bool) -> usize {
    let find =
        |text| if escapes { memchr2(closing[0], b'\\', text) } else { memchr(closing[0], text) };
    let mut at = 0;
    while let Some(skipped) = rest.get(at..).and_then(find) {
        at += skipped;
        if rest[at..].starts_with(closing) {
            return at + closing.len();
        }
        at += if rest[at] == b'\\' { 2 } else { 1 };
    }
    rest.len()
}
