//! Compile errors from const evaluation.

use crate::bytes::copy;

/// The most bytes of one part of a message that are shown.
const MAX_PART: usize = 200;

/// Fails the build with a message in up to ten parts, which `panic!` cannot join in a constant.
#[track_caller]
#[inline]
pub const fn fail(mut parts: &[&str]) -> ! {
    let (mut bytes, mut len) = ([0; 10 * (MAX_PART + 3)], 0);
    while let [part, rest @ ..] = parts {
        let (part, mut shown) = (part.as_bytes(), part.len());
        // A cut must not fall inside a character.
        while shown > MAX_PART || shown < part.len() && part[shown] & 0xc0 == 0x80 {
            shown -= 1;
        }
        let dots: &[u8] = if shown < part.len() { b"..." } else { b"" };
        copy(part.split_at(shown).0, &mut bytes, len);
        copy(dots, &mut bytes, len + shown);
        (len, parts) = (len + shown + dots.len(), rest);
    }
    match core::str::from_utf8(bytes.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
