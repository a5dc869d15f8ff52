//! The compiler's check on the `stringify!` and `concat!` that a macro has expanded in keys.

/// Whether the `calls` gave the `texts` that the table was built from.
pub const fn expansions_agree(mut calls: &[&str], mut texts: &[&str]) -> bool {
    while let ([call, later_calls @ ..], [text, later_texts @ ..]) = (calls, texts) {
        if !are_equal(call.as_bytes(), text.as_bytes()) {
            return false;
        }
        (calls, texts) = (later_calls, later_texts);
    }
    true
}

/// Fails the build unless they `agree`.
#[track_caller]
pub const fn confirm_expansions(agree: bool) {
    assert!(
        agree,
        "`stringify!` or `concat!` is not the standard macro here; put braces around the keys that use it, and their type in a header"
    );
}

const fn are_equal(mut left: &[u8], mut right: &[u8]) -> bool {
    while let ([one, left_rest @ ..], [other, right_rest @ ..]) = (left, right) {
        if *one != *other {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    matches!((left, right), ([], []))
}
