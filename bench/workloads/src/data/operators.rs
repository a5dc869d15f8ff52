//! The operators and punctuation of languages.

use crate::Words;
use anyhow::Result;

/// What all four languages have.
const COMMON: &str =
    "( ) [ ] { } , ; : . = == != < <= > >= + += - -= * *= / /= % %= & &= | |= ^ ^= << <<= >> >>=";

pub fn rust() -> Result<Words> {
    with_common("! && || .. ... ..= :: -> => <- @ # $ ? ~")
}

pub fn python() -> Result<Words> {
    with_common("~ ** **= // //= @ @= -> := ...")
}

/// Without the digraphs.
pub fn c() -> Result<Words> {
    with_common("! && || ~ ++ -- -> ? ... # ##")
}

pub fn javascript() -> Result<Words> {
    with_common("! && &&= || ||= ~ ++ -- === !== ** **= >>> >>>= ? ?. ?? ??= => ...")
}

fn with_common(own: &'static str) -> Result<Words> {
    Ok(COMMON.split(' ').chain(own.split(' ')).collect())
}
