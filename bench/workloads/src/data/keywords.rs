//! The reserved words of languages and protocols.

use super::read;
use crate::Words;
use anyhow::{Context, Result};

pub fn http_methods() -> Result<Words> {
    split("GET POST HEAD PUT DELETE OPTIONS PATCH CONNECT TRACE")
}

/// Those of the 2024 edition, strict and reserved.
pub fn rust() -> Result<Words> {
    split(
        "Self abstract as async await become box break const continue crate do dyn else enum \
         extern false final fn for gen if impl in let loop macro match mod move mut override priv \
         pub ref return self static struct super trait true try type typeof unsafe unsized use \
         virtual where while yield",
    )
}

/// Those of Python 3.11.
pub fn python() -> Result<Words> {
    split(
        "False None True and as assert async await break class continue def del elif else except \
         finally for from global if import in is lambda nonlocal not or pass raise return try \
         while with yield",
    )
}

/// Those of C11.
pub fn c() -> Result<Words> {
    split(
        "auto break case char const continue default do double else enum extern float for goto if \
         inline int long register restrict return short signed sizeof static struct switch \
         typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex \
         _Generic _Imaginary _Noreturn _Static_assert _Thread_local",
    )
}

/// Those of strict mode.
pub fn javascript() -> Result<Words> {
    split(
        "await break case catch class const continue debugger default delete do else enum export \
         extends false finally for function if implements import in instanceof interface let new \
         null package private protected public return static super switch this throw true try \
         typeof var void while with yield",
    )
}

/// Those of every dialect that the `sqlparser` crate reads, in upper case.
pub fn sql() -> Result<Words> {
    let (_, list) = read("crates/sqlparser/keywords.rs")?
        .split_once("\ndefine_keywords!(\n")
        .context("sqlparser no longer lists its keywords in `define_keywords!`")?;
    let lines = list.lines().take_while(|line| !line.starts_with(')'));
    let names = lines.map(|line| line.trim().trim_end_matches(','));
    Ok(names.filter(|name| !name.contains(' ')).collect())
}

fn split(words: &'static str) -> Result<Words> {
    Ok(words.split(' ').collect())
}
