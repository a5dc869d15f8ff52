//! Reading a key, or a packed value, that is written as a literal.

use crate::parse::{is_punct, ungrouped};
use crate::range;
use crate::report::error_at;
use perfect_map_emitter::Key;
use perfect_map_emitter::internal::{Integer, KeyData};
use proc_macro2::{Delimiter, Literal, TokenTree};
use std::fmt::Display;
use syn::{Error, Lit, LitInt};

/// The integer types with their bits. The compiler checks the pointer-sized ones on the target.
const INTEGERS: [(&str, u32); 12] = [
    ("u8", 8),
    ("u16", 16),
    ("u32", 32),
    ("u64", 64),
    ("u128", 128),
    ("usize", 64),
    ("i8", 8),
    ("i16", 16),
    ("i32", 32),
    ("i64", 64),
    ("i128", 128),
    ("isize", 64),
];
const MAX_DEPTH: usize = 16;
const MAX_FIELDS: usize = 12;
const FLOAT: &str = "a float cannot be a key; use an integer, such as its `to_bits()`";

/// The key that `tokens` spell, or nothing if only the compiler can tell. An integer without a
/// suffix has the type `declared`, if that is an integer type's name.
pub(crate) fn key(tokens: &[TokenTree], declared: &str) -> Result<Option<Key>, Error> {
    match value(tokens, declared, 0) {
        Ok(value) => Ok(Some(Key(value))),
        Err(Unread::Constant) => Ok(None),
        Err(Unread::Wrong(error)) => Err(error),
    }
}

/// The text that `tokens` spell, if they are a string literal.
pub(crate) fn string(tokens: &[TokenTree]) -> Option<String> {
    match value(tokens, "", 0) {
        Ok(KeyData::Str(text)) => Some(text),
        _ => None,
    }
}

/// The bytes of a literal, if it is a byte string. As with strings, one without escapes is not parsed.
pub(crate) fn byte_string(token: &Literal) -> Option<Vec<u8>> {
    match token.to_string().as_bytes() {
        [b'b', b'"', bytes @ .., b'"'] if !bytes.contains(&b'\\') => Some(bytes.to_vec()),
        _ => match Lit::new(token.clone()) {
            Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Some(bytes.value()),
            _ => None,
        },
    }
}

/// Why a key has no value yet.
enum Unread {
    Constant,
    Wrong(Error),
}

fn wrong<T>(tokens: &[TokenTree], message: impl Display) -> Result<T, Unread> {
    Err(Unread::Wrong(error_at(tokens, message)))
}

fn value(tokens: &[TokenTree], declared: &str, depth: usize) -> Result<KeyData, Unread> {
    let inner = |tokens: &[TokenTree]| value(tokens, declared, depth + 1);
    match tokens {
        [TokenTree::Literal(token)] => literal(token, false, declared, tokens),
        _ if depth > MAX_DEPTH => wrong(tokens, "this key is nested too deeply; flatten it"),
        _ if range::operator(tokens).is_some() => {
            wrong(tokens, "a range must be a whole key; list its values, joined by `|`")
        }
        [TokenTree::Ident(word)] if word == "true" || word == "false" => {
            Ok(KeyData::Bool(word == "true"))
        }
        [TokenTree::Ident(word)] if word == "_" => wrong(
            tokens,
            "`_` is not a key; use `get_or` for a default, or give it an arm of its own in `perfect_match!`",
        ),
        [TokenTree::Group(group)] => {
            let inside = ungrouped(group.stream());
            match group.delimiter() {
                Delimiter::Bracket => array(&inside, depth),
                Delimiter::Parenthesis if inside.iter().any(is_comma) => {
                    tuple(&inside, depth, tokens)
                }
                Delimiter::Parenthesis if inside.is_empty() => {
                    wrong(tokens, "`()` is not a key; put a value in it")
                }
                Delimiter::Parenthesis | Delimiter::None => inner(&inside),
                Delimiter::Brace => Err(Unread::Constant),
            }
        }
        [TokenTree::Punct(operator), operand] => {
            match (operator.as_char(), &ungrouped(operand.clone().into())[..]) {
                ('-', [TokenTree::Literal(token)]) => literal(token, true, declared, tokens),
                ('*', operand) => match inner(operand)? {
                    KeyData::Bytes(bytes) => Ok(KeyData::Array(
                        bytes.into_iter().map(|byte| Key(byte_value(byte))).collect(),
                    )),
                    _ => Err(Unread::Constant),
                },
                ('&', operand) => match inner(operand)? {
                    KeyData::Array(elements) => bytes(&elements, tokens),
                    _ => wrong(&tokens[..1], "keys are stored by value; remove the `&`"),
                },
                _ => Err(Unread::Constant),
            }
        }
        _ => Err(Unread::Constant),
    }
}

fn literal(
    token: &Literal,
    negated: bool,
    declared: &str,
    whole: &[TokenTree],
) -> Result<KeyData, Unread> {
    if let (Some(text), false) = (plain_string(token), negated) {
        return Ok(KeyData::Str(text));
    }
    match Lit::new(token.clone()) {
        Lit::Int(number) if matches!(number.suffix(), "f16" | "f32" | "f64" | "f128") => {
            wrong(whole, FLOAT)
        }
        Lit::Int(number) => integer(&number, negated, declared, whole),
        Lit::Float(_) => wrong(whole, FLOAT),
        _ if negated => wrong(whole, "only an integer can be negative; remove the `-`"),
        Lit::CStr(_) => {
            wrong(whole, "a C string cannot be a key; use a byte string, and look up `to_bytes()`")
        }
        other if !other.suffix().is_empty() => {
            wrong(whole, "only an integer can have a suffix; remove it")
        }
        Lit::Str(text) => Ok(KeyData::Str(text.value())),
        Lit::ByteStr(bytes) => Ok(KeyData::Bytes(bytes.value())),
        Lit::Byte(byte) => Ok(byte_value(byte.value())),
        Lit::Char(letter) => Ok(KeyData::Char(letter.value())),
        _ => wrong(whole, "this literal cannot be a key; use a string, an integer or a character"),
    }
}

/// The text of a string without escapes. Most keys are such strings, and unoptimised, `syn` takes
/// longer to read them than the table takes to build.
fn plain_string(token: &Literal) -> Option<String> {
    let source = token.to_string();
    match source.as_bytes() {
        [b'"', text @ .., b'"'] if !text.contains(&b'\\') => {
            Some(source[1..=text.len()].to_owned())
        }
        _ => None,
    }
}

fn integer(
    number: &LitInt,
    negated: bool,
    declared: &str,
    whole: &[TokenTree],
) -> Result<KeyData, Unread> {
    // Another procedural macro may have made a literal that holds its own sign.
    let (negative, digits) = match number.base10_digits().strip_prefix('-') {
        Some(digits) => (!negated, digits),
        None => (negated, number.base10_digits()),
    };
    let (size, suffix) = (digits.parse::<u128>().ok(), number.suffix());
    let find = |name: &str| INTEGERS.into_iter().find(|(known, _)| *known == name);
    let suffix = match find(suffix) {
        None if !suffix.is_empty() => {
            let problem = format!("`{suffix}` is not an integer type; remove or mend the suffix");
            return wrong(whole, problem);
        }
        known => known,
    };
    let integer = match size {
        Some(size) if !negative || size == 0 => Integer::unsigned(size),
        Some(size) if size <= i128::MIN.unsigned_abs() => Integer { negative, bits: size - 1 },
        _ => {
            return wrong(
                whole,
                "this key does not fit in any integer type; use an array of integers",
            );
        }
    };
    if let Some((name, bits)) = suffix.or_else(|| find(declared)) {
        let signed = name.starts_with('i');
        if !integer.fits(signed, u128::MAX >> (128 - bits + u32::from(signed))) {
            let kind = if integer.negative && !signed { "signed" } else { "wider" };
            return wrong(
                whole,
                format!("key `{integer}` does not fit in `{name}`; use a {kind} key type"),
            );
        }
    }
    Ok(KeyData::Integer(integer, suffix.map(|(name, _)| name)))
}

fn array(inside: &[TokenTree], depth: usize) -> Result<KeyData, Unread> {
    let elements = list(inside, depth)?;
    match elements.iter().all(|Key(element)| {
        matches!(element, KeyData::Integer(..) | KeyData::Char(_) | KeyData::Bool(_))
    }) {
        true => Ok(KeyData::Array(elements)),
        false => wrong(inside, "an array key holds integers; use a tuple for anything else"),
    }
}

fn tuple(inside: &[TokenTree], depth: usize, whole: &[TokenTree]) -> Result<KeyData, Unread> {
    match list(inside, depth)? {
        fields if fields.len() <= MAX_FIELDS => Ok(KeyData::Tuple(fields)),
        _ => wrong(
            whole,
            format!(
                "a tuple key has at most {MAX_FIELDS} fields; nest some in a tuple of their own"
            ),
        ),
    }
}

fn list(inside: &[TokenTree], depth: usize) -> Result<Vec<Key>, Unread> {
    let part = |part: &[TokenTree]| match part.split_last() {
        Some((comma, [])) if is_comma(comma) => wrong(part, "expected a value before this comma"),
        Some((comma, part)) if is_comma(comma) => value(part, "", depth + 1).map(Key),
        _ => value(part, "", depth + 1).map(Key),
    };
    inside.split_inclusive(is_comma).map(part).collect()
}

/// `&[1, 2]`, which is another way to write a byte string.
fn bytes(elements: &[Key], whole: &[TokenTree]) -> Result<KeyData, Unread> {
    let byte = |Key(element): &Key| match element {
        KeyData::Integer(integer, None | Some("u8")) if integer.fits(false, 255) => {
            Ok(integer.bits as u8)
        }
        _ => wrong(whole, "a slice key holds bytes; remove the `&` to make this an array"),
    };
    elements.iter().map(byte).collect::<Result<_, _>>().map(KeyData::Bytes)
}

fn byte_value(byte: u8) -> KeyData {
    KeyData::Integer(Integer::unsigned(byte.into()), Some("u8"))
}

fn is_comma(token: &TokenTree) -> bool {
    is_punct(token, ',')
}
