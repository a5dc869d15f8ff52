//! Seeded input for the tests of the checks that `unsafe` code relies on.

use crate::hash::hash_u64;
use std::string::String;

pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(seed << 32)
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0 += 1;
        hash_u64(hash_u64(self.0, 0x2545_f491_4f6c_dd1d), 0xd6e8_feb8_6659_fd93)
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Text of `len` bytes, in which many characters could pass for a length or an offset.
    pub(crate) fn text(&mut self, len: usize) -> String {
        let (mut text, zeros) = (String::new(), self.pick(&[0, 2, 2, 7, 8]));
        while text.len() < len {
            let small = char::from(self.below(20) as u8);
            let other = self.pick(&[small, small, small, '@', 'a', 'é', '€', '😀']);
            let next = if self.below(8) < zeros { '\0' } else { other };
            text.push(if text.len() + next.len_utf8() <= len { next } else { small });
        }
        text
    }
}

#[track_caller]
pub(crate) fn assert_is_string_in(string: &str, bytes: &[u8]) {
    let (inner, outer) = (string.as_bytes().as_ptr_range(), bytes.as_ptr_range());
    assert!(string.is_empty() || outer.start <= inner.start && inner.end <= outer.end);
    assert!(core::str::from_utf8(core::hint::black_box(string.as_bytes())).is_ok());
}
