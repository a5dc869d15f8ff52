//! The compiler's check on the `stringify!` and `concat!` that a macro has expanded.

use crate::hash::fold::{Fold, Folded};

/// Whether the `calls` gave the `texts` that the table was built from.
#[inline]
pub const fn expansions_agree(mut calls: &[&str], mut texts: &[&str]) -> bool {
    while let ([call, later_calls @ ..], [text, later_texts @ ..]) = (calls, texts) {
        let text = Folded::new(text.as_bytes(), Fold::None, &[]);
        if !Folded::new(call.as_bytes(), Fold::None, &[]).equals(text) {
            return false;
        }
        (calls, texts) = (later_calls, later_texts);
    }
    true
}

/// Fails the build unless they `agree`.
#[track_caller]
#[inline]
pub const fn confirm_expansions(agree: bool) {
    assert!(
        agree,
        "`stringify!` or `concat!` is not the standard macro here; put braces around the keys that use it, and their type in a header, and write packed values out"
    );
}
