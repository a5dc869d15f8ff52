//! What all the lexers share, so that they differ only in the steps that are being raced.
//!
//! Each writes the kind and the place of every token. Blanks part tokens and are dropped. A word is
//! a keyword or a name. Comments and strings are skipped by the same functions in every lexer,
//! logos's too. Any other byte is a symbol.

pub mod generate;
pub mod languages;

/// One of the constants below, or a keyword's number from [`FIRST_KEYWORD`] on.
pub type Kind = u32;

pub const NAME: Kind = 0;
pub const NUMBER: Kind = 1;
pub const SYMBOL: Kind = 2;
pub const TEXT: Kind = 3;
pub const COMMENT: Kind = 4;
pub const FIRST_KEYWORD: Kind = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub start: u32,
    pub end: u32,
}

/// One way of splitting one language into tokens.
pub struct Lexer {
    pub language: &'static str,
    pub name: &'static str,
    /// The same code at each of the places that [`shift`] gives it.
    pub copies: [Lex; COPIES],
}

pub const COPIES: usize = 4;

/// Appends the tokens of a source.
pub type Lex = fn(&[u8], &mut Vec<Token>);

/// Moves the code after it to `BYTES` past the start of a cache line. Where the linker happens to
/// put a lexer changes its speed by up to a tenth, so each is timed at several places.
#[inline(always)]
pub fn shift<const BYTES: usize>() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the padding is made of instructions that do nothing.
    unsafe {
        std::arch::asm!(".p2align 6", ".fill {}, 1, 0x90", const BYTES, options(nomem, nostack));
    }
}

/// The loop of every hand-written lexer. Each step takes the source and a place in it, and gives
/// the end of what starts there.
#[inline(always)]
pub fn lex(
    source: &[u8],
    tokens: &mut Vec<Token>,
    blanks: impl Fn(&[u8], usize) -> usize,
    word: impl Fn(&[u8], usize) -> (Kind, usize),
    other: impl Fn(&[u8], usize) -> (Kind, usize),
) {
    let mut start = 0;
    while let Some(&byte) = source.get(start) {
        // As a `match` this becomes an indirect jump, which slows every lexer.
        let class = CLASSES[usize::from(byte)];
        let (kind, end) = if class & LETTER != 0 {
            word(source, start)
        } else if class & BLANK != 0 {
            start = blanks(source, start);
            continue;
        } else if class == 0 {
            (SYMBOL, start + 1)
        } else if class & OPENER != 0 {
            other(source, start)
        } else {
            (NUMBER, word_end(source, start))
        };
        tokens.push(Token { kind, start: start as u32, end: end as u32 });
        start = end;
    }
}

/// The byte loop that finds the end of a word, given its first byte's place.
#[inline(always)]
pub fn word_end(source: &[u8], start: usize) -> usize {
    run_end(source, start + 1, LETTER | DIGIT)
}

/// The byte loop that finds the end of any blanks.
#[inline(always)]
pub fn blanks_end(source: &[u8], start: usize) -> usize {
    run_end(source, start + 1, BLANK)
}

#[inline(always)]
fn run_end(source: &[u8], mut at: usize, classes: u8) -> usize {
    while source.get(at).is_some_and(|&byte| CLASSES[usize::from(byte)] & classes != 0) {
        at += 1;
    }
    at
}

const LETTER: u8 = 1;
const DIGIT: u8 = 2;
const BLANK: u8 = 4;
/// It may start a comment or a string.
const OPENER: u8 = 8;

/// The class of each byte, which takes one load where comparisons would take several branches.
const CLASSES: &[u8; 256] = &{
    let (mut classes, mut byte) = ([0; 256], 0);
    while byte < 256 {
        classes[byte] = match byte as u8 {
            b'A'..=b'Z' | b'a'..=b'z' | b'_' => LETTER,
            b'0'..=b'9' => DIGIT,
            b' ' | b'\t' | b'\n' | b'\r' => BLANK,
            b'"' | b'#' | b'\'' | b'-' | b'/' => OPENER,
            _ => 0,
        };
        byte += 1;
    }
    classes
};
