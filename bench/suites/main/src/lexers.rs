//! Our whole lexers, which the build script writes, and their ways of skipping blanks.

use perfect_map::{ByteSet, Lexeme};

workloads::include_generated!("lexers");

#[inline(always)]
fn scan_blanks(source: &[u8], start: usize) -> usize {
    const BLANKS: ByteSet = ByteSet::EMPTY.with(b' ').with_range(b'\t', b'\n').with(b'\r');
    start + Lexeme::scan(source, start, BLANKS).len()
}

#[inline(always)]
fn scan_indent(source: &[u8], start: usize) -> usize {
    if source[start] == b'\n' { scan_blanks(source, start + 1) } else { start + 1 }
}
